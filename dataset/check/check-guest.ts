import { isGrid } from "../../extract/blocks.js";
import { figuresIn } from "../../extract/table/table.js";
import { badRequest } from "../../messages/errors/requests.js";
import { ofLimits } from "../../messages/limits.js";
import { InputError } from "../../primitives/input-error.js";
import type { Language } from "../../primitives/phrase.js";
import { classify } from "../../verify/guest/classify.js";
import type { Checked } from "../../verify/guest/guest.js";
import { coverageOf, findingsAgainst, readingsOf } from "../../verify/guest/guest.js";
import { describeTable, listUnchecked, uncheckedOf } from "../../verify/unchecked.js";
import type { OpenWitness } from "../library/judge.js";
import type { Library } from "../library/library.js";
import { checkLimits } from "./audit.js";
export interface GuestOptions {
  standard?: string;
  recognise?: boolean;
  lang?: Language;
}

export interface CheckedGuest extends Checked {
  standard?: string;
  recognised: boolean;
  limits?: string[];
}

/** Checks each table of a file as what it is: a copy of a standard's, a table of thread limits, or one with laws of its own. */
export async function checkGuest(guest: OpenWitness, library: Library, options: GuestOptions): Promise<CheckedGuest> {
  const { standard: named, recognise = true, lang } = options;
  const tables = recognise || named !== undefined ? await classify(guest, library, named) : [];
  const standard = named ?? tables.find((one) => one.kind === "copy")?.standard;
  const limits = tables.filter((one) => one.kind === "limits");
  const recognised = named === undefined;
  if (limits.length === 0 && standard === undefined)
    return { ...(await (await import("./infer.js")).checkByLaws(guest, lang)), recognised: false };
  if (limits.length === 0 && standard !== undefined) {
    const copy = await checkCopy(guest, library, standard);
    if (copy.tables.length > 0) return { ...copy, standard, recognised };
    throw new InputError(
      badRequest("nothing-to-check", {
        file: guest.file,
        standard: copy.view.recipe.name,
        nearest: copy.view.explain?.(guest) ?? "",
      }),
    );
  }

  const audited = new Set(limits.flatMap(({ table }) => table.rows));
  const rest = {
    ...guest,
    blocks: guest.blocks.filter((block) => !isGrid(block) || !block.rows.some((row) => audited.has(row))),
  };
  const others = tables.filter(({ kind }) => kind !== "limits");
  const copy = standard !== undefined && others.length > 0 ? await checkCopy(rest, library, standard) : undefined;
  const audit = await checkLimits(
    guest,
    await library.catalogue(),
    limits.map((one) => one.limits),
    copy?.tables.length ? standard : undefined,
  );
  const left =
    copy?.unchecked ??
    others.flatMap(({ table }) =>
      uncheckedOf(guest.file, null, figuresIn(table.body), ofLimits("no-limits", { table: describeTable(table) })),
    );
  const { view } = audit;
  return {
    standard: view.recipe.id,
    recognised,
    limits: audit.limits,
    view: copy?.tables.length
      ? {
          ...copy.view,
          tables: [...copy.view.tables, ...view.tables],
          findings: [...copy.view.findings, ...view.findings],
          witnesses: [guest, ...copy.view.witnesses],
        }
      : view,
    tables: [...(copy?.tables ?? []), ...audit.tables],
    unchecked: [...audit.unchecked, ...left],
  };
}

async function checkCopy(guest: OpenWitness, library: Library, standard: string): Promise<Checked> {
  const judged = await library.judge(standard, [...(await library.witnesses(standard)), guest]);
  const tables = coverageOf(judged.tables, guest.id);
  const held = judged.tables.map((table) => ({
    ...table,
    rows: table.rows.filter((row) => readingsOf(row, guest.id).length > 0),
  }));
  return {
    view: {
      ...judged,
      tables: held.filter(({ rows }) => rows.length > 0),
      findings: findingsAgainst(judged, guest.id),
    },
    tables,
    unchecked: listUnchecked(judged, guest),
  };
}
