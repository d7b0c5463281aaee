import { InputError } from "../../primitives/input-error.js";
import type { Catalogue, Family } from "../../threads/data/catalogue.js";
import { LookupError } from "../../threads/data/lookup-error.js";
import { identifyThread } from "../../threads/identify.js";
import { lookUpPart } from "../../threads/part.js";
import { profileSvg } from "../../threads/profile-svg.js";
import type { Match, Measurement, Thread } from "../../threads/thread.js";
import { writeWhole } from "../files/staging.js";
import { catalogueOf } from "../library/built-catalogue.js";
import { guardFile } from "../library/guard-output.js";
import { sourcesFolder } from "../library/sources-folder.js";
import type { SourceOptions } from "./build.js";

export interface ShowOptions extends SourceOptions {
  /** Path of a drawing of the profile to write. */
  svg?: string;
  /** The diameter of the measuring wires, in mm. Default: the best wire. */
  wire?: number;
}

/** The dimensions of one thread, as `lookup` of a package built from the same sources gives them, and of the part that has it. */
export async function show(designation: string, options: ShowOptions = {}): Promise<Thread> {
  const folder = sourcesFolder(options.sources);
  if (options.svg !== undefined) guardFile(options.svg, folder);
  return withCatalogue(options, (catalogue) => {
    const thread = lookUpPart(catalogue, designation, options);
    const family = catalogue.families.find((one) => one.family === thread.family) as Family;
    if (options.svg !== undefined) writeWhole(options.svg, profileSvg(family, thread, options.lang));
    return thread;
  });
}

/** The threads that a measured one may be, best first. */
export async function identify({
  diameter,
  pitch,
  tpi,
  internal,
  ...options
}: Measurement & SourceOptions): Promise<Match[]> {
  return withCatalogue(options, (catalogue) =>
    identifyThread(catalogue, { diameter, pitch, tpi, internal, lang: options.lang }),
  );
}

async function withCatalogue<Result>(options: SourceOptions, ask: (catalogue: Catalogue) => Result): Promise<Result> {
  const folder = sourcesFolder(options.sources);
  const catalogue = await catalogueOf(folder, options, async () =>
    (await import("../library/library.js")).openLibrary(folder, options).pack(),
  );
  try {
    return ask(catalogue);
  } catch (error) {
    throw error instanceof LookupError ? new InputError(error.phrase, { cause: error }) : error;
  }
}
