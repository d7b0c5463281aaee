import { callsIn } from "../../formula/parse.js";
import { groupBy, isDefined, sum } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import type { Random } from "../../primitives/random.js";
import { seeded, shuffled } from "../../primitives/random.js";
import type { Voucher } from "../../schema/vocabulary.js";
import { familiesOf } from "../../threads/family.js";
import type { Row, Verdict } from "../../verify/core/verdict.js";
import { vouchersIn } from "../../verify/judge/vouchers.js";
import type { SourceOptions } from "../api/build.js";
import type { Library } from "../library/library.js";
import { openLibrary, requireStandards } from "../library/library.js";
import { sourcesFolder } from "../library/sources-folder.js";
import { standardId } from "../library/standard-id.js";
import type { Misprint } from "./misprints.js";
import { figuresOf, misprintOf, sourcesIn, withMisprints } from "./misprints.js";
import type { Outcome } from "./outcome.js";
import { OUTCOMES, outcomesIn } from "./outcome.js";

export interface ProbeOptions extends SourceOptions {
  /** Default: every standard of the sources. */
  standard?: string;
  /** How many figures of each column get a misprint. Default: 30. */
  sample?: number;
  /** The same seed plants the same misprints. Default: 1. */
  seed?: number;
}

export type Counts = Record<Outcome | "planted", number>;

export interface ProbedColumn extends Counts {
  standard: string;
  table: string;
  column: string;
  /** Its printed figures that were read without fault, of which `planted` got a misprint. */
  figures: number;
  /** The answers of `lookup` take figures from its table. */
  forLimits: boolean;
}

/** A cell whose `vouchedBy` says that a misprint would be noticed, where one was not. */
export interface FalseClaim {
  standard: string;
  table: string;
  row: string;
  column: string;
  printed: string;
  planted: string;
  vouchedBy: Voucher[];
}

export interface ProbeResult {
  columns: ProbedColumn[];
  falseClaims: FalseClaim[];
  total: Counts;
  /** The same for the columns that have `forLimits`. */
  limits: Counts;
}

/** Enough to show a column that misses one misprint in ten, and few enough for the whole dataset to take minutes. */
const DEFAULT_SAMPLE = 30;
/** These say that arithmetic or another table would notice a misprint of the book. The rest speak only of its reading. */
const CLAIMS: readonly Voucher[] = ["formula", "consensus", "table"];
/** In one run. With more misprints than this, they would hide each other, and a formula would be blamed for its misses. */
const CROWD = { shareOfRows: 1 / 6, inColumn: 7 } as const;

/** With more false claims than this, some are real. Other misses are tried again until this many cells have been judged, a few seconds' work. */
const RETRIALS = { claims: 20, cells: 20_000 } as const;

/** Plants one-digit misprints in the witnesses, in memory, and tells for each column what a build would make of them. */
export async function probe(options: ProbeOptions = {}): Promise<ProbeResult> {
  const { standard, sample = DEFAULT_SAMPLE, seed = 1 } = options;
  const library = openLibrary(sourcesFolder(options.sources), options);
  requireStandards(library);
  const known = [...library.sources().keys()];
  const ids = standard === undefined ? known : [library.source(standardId(standard, known)).recipe.id];
  const result = { columns: [] as ProbedColumn[], falseClaims: [] as FalseClaim[] };
  for (const id of ids) {
    const { columns, falseClaims } = await probeStandard(library, id, sample, seeded(seed));
    result.columns.push(...columns);
    result.falseClaims.push(...falseClaims);
  }
  return {
    ...result,
    total: addUp(result.columns),
    limits: addUp(result.columns.filter(({ forLimits }) => forLimits)),
  };
}

function addUp(columns: readonly Counts[]): Counts {
  const names = ["planted", ...OUTCOMES] as const;
  return Object.fromEntries(names.map((name) => [name, sum(columns.map((column) => column[name]))])) as Counts;
}

async function probeStandard(
  library: Library,
  id: string,
  sample: number,
  random: Random,
): Promise<Pick<ProbeResult, "columns" | "falseClaims">> {
  const [judged, witnesses] = [await library.judged(id), await library.witnesses(id)];
  const everyTable = [judged, ...(await library.peers(id))].flatMap(({ tables }) => tables);
  const sourceOf = sourcesIn(witnesses);
  const claims = new Map<Verdict, Voucher[]>();
  const columns = judged.tables.flatMap((table) => {
    const vouchersOf = vouchersIn(table, everyTable);
    return table.model.columns.map(({ name }) => {
      const figures = figuresOf(table, name);
      const misprints = shuffled(figures, random)
        .slice(0, sample)
        .map((cells) => {
          claims.set(
            cells[0],
            CLAIMS.filter((claim) => cells.some((cell) => vouchersOf(cell).includes(claim))),
          );
          return misprintOf(table, cells, claims.get(cells[0])?.length !== 0, sourceOf, random);
        });
      return { table: table.model.spec.id, column: name, figures, misprints: misprints.filter(isDefined) };
    });
  });

  const outcomes = new Map<Misprint, Outcome>();
  const run = async (misprints: readonly Misprint[]): Promise<void> => {
    try {
      const outcomeOf = outcomesIn(judged, await library.judge(id, withMisprints(witnesses, misprints)));
      for (const misprint of misprints) outcomes.set(misprint, outcomeOf(misprint));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A misprint that stops the build has been noticed. Halving the run finds which one it is.
      const half = misprints.length >> 1;
      if (half === 0) outcomes.set(misprints[0] as Misprint, "doubted");
      else for (const some of [misprints.slice(0, half), misprints.slice(half)]) await run(some);
    }
  };
  const all = shuffled(
    columns.flatMap(({ misprints }) => misprints),
    random,
  );
  // A wrong label casts doubt on the rows around it, which would pass for noticing the misprints in them.
  for (const kind of groupBy(all, ({ cells }) => cells[0].column.isKey).values())
    for (const misprints of intoRuns(kind)) await run(misprints);
  // Another misprint of its run may have hidden the evidence, so a miss gets a run of its own.
  const isFalse = (one: Misprint): boolean => outcomes.get(one) === "missed" && claims.get(one.cells[0])?.length !== 0;
  const others = all.filter((one) => outcomes.get(one) === "missed" && !isFalse(one));
  const size = sum(judged.tables.map(({ rows, model }) => rows.length * model.columns.length));
  for (const misprint of [...all.filter(isFalse).slice(0, RETRIALS.claims), ...others.slice(0, RETRIALS.cells / size)])
    await run([misprint]);

  const forLimits = tablesOfFamilies(library);
  return {
    columns: columns
      .filter(({ figures }) => figures.length > 0)
      .map(({ table, column, figures, misprints }) => ({
        standard: id,
        table,
        column,
        figures: figures.length,
        planted: misprints.length,
        ...(Object.fromEntries(
          OUTCOMES.map((name) => [name, misprints.filter((one) => outcomes.get(one) === name).length]),
        ) as Record<Outcome, number>),
        forLimits: forLimits.has(`${id}/${table}`),
      })),
    falseClaims: all.filter(isFalse).map(({ table: { model }, cells: [cell], value = "" }) => ({
      standard: id,
      table: model.spec.id,
      row: model.labelOf(cell.row.key),
      column: cell.column.name,
      printed: cell.value ?? "",
      planted: value,
      vouchedBy: claims.get(cell) ?? [],
    })),
  };
}

/** Packs misprints into runs. No two in a run share a printed cell, or a size, which several tables may print. */
function intoRuns(misprints: readonly Misprint[]): Misprint[][] {
  const runs: { misprints: Misprint[]; taken: Set<unknown> }[] = [];
  const sizeOf = ({ key }: Row): string => Object.values(key).join();
  for (const misprint of misprints) {
    const { table, cells, texts } = misprint;
    const needs = [...texts.keys(), ...cells.map(({ row }) => sizeOf(row))];
    const hasRoom = (run: (typeof runs)[number]): boolean => {
      const own = run.misprints.filter((other) => other.table === table);
      const alike = groupBy(own, (other) => other.cells[0].column).get(cells[0].column) ?? [];
      return (
        own.length < CROWD.shareOfRows * table.rows.length &&
        alike.length < CROWD.inColumn &&
        !needs.some((one) => run.taken.has(one))
      );
    };
    const run =
      runs.find(hasRoom) ?? (runs[runs.push({ misprints: [], taken: new Set() }) - 1] as (typeof runs)[number]);
    run.misprints.push(misprint);
    for (const one of needs) run.taken.add(one);
  }
  return runs.map((run) => run.misprints);
}

/** The tables that the sizes and limits of a family are taken or computed from, unless its source is only approximate. */
function tablesOfFamilies(library: Library): Set<string> {
  const recipes = [...library.sources().values()].map(({ recipe }) => recipe);
  return new Set(
    recipes
      .filter(({ reliability }) => reliability?.level !== "approximate")
      .flatMap((recipe) =>
        familiesOf(recipe).flatMap(({ sizes, tables = [], limits }) => {
          const called = callsIn(
            Object.values(limits).flatMap((name) => {
              const { definitions = {}, columns = {} } = recipe.calculations[name] ?? {};
              return [...Object.values(definitions), ...Object.values(columns).map(({ formula }) => formula)];
            }),
          );
          const taken = Object.entries(recipe.lookups).flatMap(([name, { table }]) => (called.has(name) ? table : []));
          return [...sizes, ...tables.flatMap(({ table }) => table), ...taken];
        }),
      ),
  );
}
