import { InputError } from "../../primitives/input-error.js";
import type { Family } from "../../threads/catalogue.js";
import { lookUpThread } from "../../threads/lookup.js";
import { LookupError } from "../../threads/lookup-error.js";
import { profileSvg } from "../../threads/profile-svg.js";
import type { Thread } from "../../threads/thread.js";
import { writeWhole } from "../publish/staging.js";
import type { SourceOptions } from "./build.js";
import { catalogueOf } from "./built-catalogue.js";
import { guardFile } from "./guard-output.js";
import { sourcesFolder } from "./sources-folder.js";

export interface ShowOptions extends SourceOptions {
  /** Path of a drawing of the profile to write. */
  svg?: string;
}

/** The dimensions of one thread, as `lookup` of a package built from the same sources gives them. */
export async function show(designation: string, options: ShowOptions = {}): Promise<Thread> {
  const folder = sourcesFolder(options.sources);
  if (options.svg !== undefined) guardFile(options.svg, folder);
  const catalogue = await catalogueOf(folder, options, async () =>
    (await import("./library.js")).openLibrary(folder, options).pack(),
  );
  try {
    const thread = lookUpThread(catalogue, designation, options.lang);
    const family = catalogue.families.find((one) => one.family === thread.family) as Family;
    if (options.svg !== undefined) writeWhole(options.svg, profileSvg(family, thread));
    return thread;
  } catch (error) {
    throw error instanceof LookupError ? new InputError(error.message, { cause: error }) : error;
  }
}
