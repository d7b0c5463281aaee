import { findTables } from "../../extract/table/find-tables.js";
import type { Table } from "../../extract/table/table.js";
import { figuresIn } from "../../extract/table/table.js";
import { badRequest } from "../../messages/errors/requests.js";
import { isDefined, unique } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import type { Language, Words } from "../../primitives/phrase.js";
import type { Cell } from "../../schema/grid.js";
import type { Unchecked } from "../../verify/core/gaps.js";
import { listGaps } from "../../verify/core/gaps.js";
import { checkCopy } from "../../verify/guest/check-copy.js";
import { checkLaws } from "../../verify/guest/check-laws.js";
import { checkThreads, threadsOf } from "../../verify/guest/check-threads.js";
import type { Checked } from "../../verify/guest/checked.js";
import { foreignTable, looseFigures } from "../../verify/guest/unchecked.js";
import { faultyRows } from "../../verify/judge/scanned.js";
import { referenceOf } from "../../verify/threads/compare.js";
import type { ThreadTable } from "../../verify/threads/thread-table.js";
import type { OpenWitness } from "../library/judge.js";
import { lookAgain } from "../library/judge.js";
import type { Library } from "../library/library.js";
import { linksOf, standardOf } from "../library/sources.js";
import type { Found } from "./recognise.js";
import { recognise } from "./recognise.js";

export interface GuestOptions {
  standard?: string;
  recognise?: boolean;
  lang?: Language;
}

export interface CheckedGuest {
  /** One for each source of expectations that had a say. */
  parts: Checked[];
  unchecked: Unchecked<Words>[];
  /** The standard that the ids of its first findings begin with, unless laws were inferred for all of it. */
  standard?: string;
  /** The standards of the threads that its rows were compared with. */
  limits?: string[];
}

/**
 * The one road of every table. Each column is held against whoever knows it: first a recipe, then the thread that its row
 * names, and last the checks that inference proposes for what is left.
 */
export async function checkGuest(guest: OpenWitness, library: Library, options: GuestOptions): Promise<CheckedGuest> {
  const { standard: named, lang } = options;
  const catalogue = options.recognise !== false || named !== undefined ? await library.catalogue() : undefined;
  const reference = catalogue && referenceOf(catalogue);
  // A second look at a scan mends the text of its cells, so each round finds the tables again.
  const find = (): Found[] =>
    findTables(guest.blocks).map((table) => ({
      table,
      threads: reference && threadsOf(table, guest.file, catalogue, reference),
    }));
  let found = find();

  const copies: Checked[] = [];
  for (const [standard, tables] of catalogue ? await recognise(found, guest.id, library, named) : []) {
    const rows = new Set(tables.flatMap((table) => table.rows));
    const own = { ...guest, offers: (table: Table) => table.rows.some((row) => rows.has(row)) };
    copies.push(checkCopy(await library.judge(standard, [...(await library.witnesses(standard)), own]), own));
  }
  const known = copies.filter(({ tables }) => tables.length > 0);

  const checkRest = (): { threads?: Checked & { standards: string[] }; laws: Checked } => {
    if (guest.document.lookAgain) found = find();
    const charts = found.flatMap(({ threads }) => threads ?? []);
    const threads = reference && checkThreads(guest, charts, known, catalogue, reference, known[0]?.view.recipe.id);
    const held = new Set([...known, threads].flatMap((part) => [...(part?.held ?? [])]));
    return {
      threads,
      laws: checkLaws(
        guest,
        found.map(({ table }) => table),
        held,
        lang,
      ),
    };
  };
  await lookAgain([guest], () => Object.values(checkRest()).flatMap((part) => part?.view.tables.map(faultyRows) ?? []));
  const { threads, laws } = checkRest();

  const first = known[0] ?? threads;
  if (
    named !== undefined &&
    !known[0] &&
    !(threads && found.some((one) => one.threads && suits(one.threads, library, named)))
  ) {
    const judged = await library.judge(named, [...(await library.witnesses(named)), { ...guest, offers: () => false }]);
    throw new InputError(
      badRequest("nothing-to-check", {
        file: guest.file,
        standard: judged.recipe.name,
        nearest: judged.explain?.(guest) ?? "",
      }),
    );
  }
  if (!first && laws.tables.length === 0) throw new InputError(badRequest("no-figures", { file: guest.file }));

  const hasLaws = !first || laws.held.size + laws.view.findings.length > 0;
  const parts = [...known, threads, hasLaws ? laws : undefined].filter(isDefined);
  const held = new Set(parts.flatMap((part) => [...part.held]));
  const idle = known[0] ? found.filter(({ table }) => ![...figuresIn(table.body)].some((cell) => held.has(cell))) : [];
  const gaps = [
    ...parts.flatMap((part) => (part === laws ? [] : part.gaps)),
    ...idle.map(({ table }) => foreignTable(table, first?.view.recipe.name ?? "")),
    ...laws.gaps,
  ];
  return {
    parts: parts.map((part) => withoutStrays(part, held)),
    unchecked: [...listGaps(guest.file, gaps, held), ...looseFigures(guest)],
    standard: first?.view.recipe.id,
    limits: threads?.standards,
  };
}

/** Whether --standard names a standard that a chart of threads can be checked by. Limits rest on several, and any will do. */
function suits({ measures, sizes }: ThreadTable, library: Library, named: string): boolean {
  const linksTo = (from: string, to: string): boolean =>
    linksOf(library.source(from)).some((link) => standardOf(link) === to);
  const standards = unique(sizes.flatMap((size) => size?.family.standard ?? []));
  return measures.length > 0 || standards.some((own) => own === named || linksTo(own, named) || linksTo(named, own));
}

/** A recipe notes the columns that are none of its own. That needs no saying where something else has checked them. */
function withoutStrays(part: Checked, held: ReadonlySet<Cell>): Checked {
  const findings = part.view.findings.filter(
    ({ name, readings }) => !name.endsWith("-stray") || readings.some(({ cell }) => !held.has(cell)),
  );
  return { ...part, view: { ...part.view, findings } };
}
