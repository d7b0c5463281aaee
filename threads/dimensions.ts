import type { Scope } from "../formula/evaluate.js";
import { isNumber } from "../formula/evaluate.js";
import { termsOfRecipe, workOut, writeSum } from "../formula/explain.js";
import { callsIn, parseFormula } from "../formula/parse.js";
import { ofThread } from "../messages/threads.js";
import { groupBy, once, unique } from "../primitives/collections.js";
import type { Words } from "../primitives/phrase.js";
import { inTurn } from "../primitives/phrase.js";
import type { PublishedColumn, PublishedRow } from "../schema/published.js";
import type { PrintedDimensions, Side } from "../schema/threads.js";
import type { Calculation, Taken, Variables } from "./data/calculate.js";
import { calculate, isTrue, lookupsIn, scopesOf } from "./data/calculate.js";
import type { Catalogue, CatalogueTable, Family, Marks } from "./data/catalogue.js";
import { cellIn, correctedRowsOf } from "./data/catalogue.js";
import type { Size } from "./data/sizes.js";
import { rowsFor } from "./data/sizes.js";
import type { ToleranceClass } from "./data/tolerance-class.js";
import type { ThreadErratum, ValueSource } from "./thread.js";

/** One dimension of a thread, with all that the data says about it. */
export interface Dimension {
  name: string;
  column: PublishedColumn;
  value?: number;
  source: Pick<ValueSource, "status" | "table" | "from" | "formula" | "errata">;
  /** Other tables that print it otherwise. */
  others: { table: string; value: number }[];
  errata: ThreadErratum[];
  warnings: Words[];
  /** The published cells that it is, or is the first to take. */
  cells: (Marks & { table: CatalogueTable })[];
  /** Its sum, and the ids of all the cells behind it. Only a lookup needs them. */
  explain(): { sum?: Words; cells: string[] };
  /** The figures of other tables that its formula takes, in the order of use. */
  takes?(): Taken[];
  /** Why its formula gives no value. */
  lack?: Words;
}

/** One thread, with the variables that the conditions of its family can use. */
export interface Subject {
  catalogue: Catalogue;
  family: Family;
  size: Size;
  variables: Variables;
}

/** The basic dimensions. A size that a table lacks gets them from that table's formulas. */
export function basicsOf(subject: Subject): Dimension[] {
  const { catalogue, family, size } = subject;
  const found: Found[] = [];
  const take = (entry: PrintedDimensions): Found[] => {
    // A table may be keyed by a dimension that an earlier one gave, as the profile is by the pitch.
    const known = {
      ...Object.fromEntries(found.filter(({ name }) => name === "P").map(({ name, value }) => [name, value])),
      ...size,
    };
    const [printed, table] = [printedIn(subject, entry, known), catalogue.table(entry.table[0] as string)];
    if (printed.length > 0 || entry.compare) return printed;
    const wanted = Object.values(entry.columns ?? {});
    const columns = table.columns.map((column) =>
      wanted.length === 0 || wanted.includes(column.name) ? column.name : "",
    );
    return computed(catalogue, table.id.split("/")[0] ?? family.standard, table, size, []).filter(({ name }) =>
      columns.includes(name),
    );
  };
  for (const entry of entriesFor(subject, undefined)) found.push(...take(entry));
  return merge(found);
}

/** The limits of one part: as they are printed, and otherwise as the family's calculation gives them. */
export function limitsOf(subject: Subject, tolerance: ToleranceClass, basics: readonly Dimension[]): Dimension[] {
  const { catalogue, family, size } = subject;
  const { text, side, ...grades } = tolerance;
  const own = { ...subject, variables: { ...subject.variables, ...grades, class: text } };
  const printed = merge(
    entriesFor(own, side)
      .filter(({ compare }) => !compare)
      .flatMap((entry) => printedIn(own, entry, { ...size, class: text })),
  );
  const compared = entriesFor(own, side)
    .filter(({ compare }) => compare)
    .flatMap((entry) => printedIn(own, entry, size));
  const calculation = catalogue.formulas(family.standard).calculations[family.limits[side] ?? ""];
  const isPrinted = ({ name }: { name: string }): boolean => printed.some((one) => one.name === name);
  if (!calculation || calculation.columns.every(isPrinted)) return merge([...printed, ...compared]);
  const inputs = basics.filter(({ name }) => !calculation.columns.some((column) => column.name === name));
  const rest = computed(catalogue, family.standard, calculation, { ...own.variables, ...size }, inputs);
  return merge([...rest.filter((one) => !isPrinted(one)), ...printed, ...compared]);
}

function entriesFor({ catalogue, family, size, variables }: Subject, side: Side | undefined): PrintedDimensions[] {
  return (family.tables ?? [{ table: family.sizes }]).filter(
    ({ part, when }) => part === side && isTrue(catalogue, family, when, { ...variables, ...size }),
  );
}

type Found = Dimension & { compare?: boolean };

export function printedIn({ catalogue, family }: Subject, entry: PrintedDimensions, given: Size): Found[] {
  return entry.table.flatMap((id) => {
    const table = catalogue.table(id);
    const [row] = rowsFor(family, table, given);
    const own = table.columns.filter(
      ({ name, type }) => type === "number" && !(entry.part && table.key.includes(name)),
    );
    const names = entry.columns ? Object.entries(entry.columns) : own.map(({ name }) => [name, name] as const);
    return names.flatMap(([name, theirs]): Found[] => {
      const column = own.find((one) => one.name === theirs);
      if (!row || !column) return [];
      const { status, errata, ...marks } = cellIn(table, row, theirs);
      const value = (row[theirs] ?? undefined) as number | undefined;
      const see = errata
        .slice(0, 1)
        .flatMap(({ id, expected }) => [
          ...(expected && Number(expected) !== value ? [ofThread("law-gives", { expected })] : []),
          ofThread("see-erratum", { id }),
        ]);
      const warnings = [
        ...(isFirstHand(table)
          ? []
          : [ofThread("unsure-standard", { standard: table.standardName, note: table.reliability.note })]),
        ...(entry.compare ? [] : misprintsIn(table, row, theirs)),
        ...(status === "suspect" || status === "missing"
          ? [inTurn(ofThread(status, { name: entry.compare ? `${id}, ${theirs}` : name, value: value ?? "" }), ...see)]
          : []),
      ];
      const source = { status, table: id, errata: errata.map((erratum) => erratum.id) };
      return [
        {
          name,
          column,
          value,
          source,
          others: [],
          errata: entry.compare ? [] : errata,
          warnings,
          compare: entry.compare,
          cells: [{ table, ...marks }],
          explain: () => ({ cells: [cellId(table, row, theirs)] }),
        },
      ];
    });
  });
}

function isFirstHand({ reliability }: CatalogueTable): boolean {
  return ["recomputed", "proofread", "transcribed"].includes(reliability.level);
}

/** The user's own book may print another figure than the answer has. A slip of a digital copy is in no book. */
function misprintsIn(table: CatalogueTable, row: PublishedRow, column: string): Words[] {
  const { status, errata } = cellIn(table, row, column);
  return errata.flatMap(({ id, origin, printed, published, severity }) =>
    status === "corrected" && severity === "error" && origin !== "ocr" && printed !== null
      ? ofThread(origin === "print" ? "misprinted" : "maybe-misprinted", {
          standard: table.standardName,
          table: table.caption,
          column,
          printed,
          value: published ?? "",
          id,
        })
      : [],
  );
}

/** What is misprinted for this size and class in the tables that repeat a family's limits. */
export function misprintsRepeated(
  { catalogue, family, size }: Subject,
  { text }: ToleranceClass,
): Pick<Dimension, "name" | "warnings" | "errata">[] {
  return (family.repeatedIn ?? []).flatMap((id) => {
    const table = catalogue.table(correctedRowsOf(id));
    // A range is of the diameters over its lower end.
    const [lower = ""] = [family.keys.d ?? []].flat();
    const rows = rowsFor(family, table, size).filter((row) => row.class === text && row[lower] !== size.d);
    return rows.flatMap((row) =>
      table.columns.map(({ name }) => ({
        // A misprinted lower deviation is told of beside the minimum.
        name: name.replace(/_ei$/i, "_min").replace(/_es$/i, "_max"),
        warnings: misprintsIn(table, row, name),
        errata: cellIn(table, row, name).errata,
      })),
    );
  });
}

/** One line on the figures of an answer that only a model has read, or that nothing vouches for. */
export function caveatOn(dimensions: readonly Dimension[]): Words | undefined {
  const cells = dimensions.flatMap((one) => one.cells);
  const sentences = (["byModel", "unvouched"] as const).flatMap((mark) => {
    const tables = unique(cells.filter((cell) => cell[mark]).map(({ table }) => table));
    const named = [...groupBy(tables, ({ standardName }) => standardName)].map(([standard, own]) =>
      ofThread("tables-of", { standard, count: own.length, tables: own.map(({ caption }) => caption).sort() }),
    );
    return named.length > 0 ? [ofThread(mark, { tables: named })] : [];
  });
  const [first, second] = sentences;
  return first && second ? inTurn(first, second) : first;
}

/** Whether an erratum says that a book or a copy has a wrong figure. */
export function isWrong({ severity, printed }: ThreadErratum): boolean {
  return severity === "error" && printed !== null;
}

function cellId({ id, key }: CatalogueTable, row: PublishedRow, column: string): string {
  return `${id}/${key.map((name) => String(row[name]).replaceAll("/", "⁄")).join(",")}/${column}`;
}

/** The first of each name stands. The reader may have another table open, so what differs in the rest is noted on it. */
function merge(found: readonly Found[]): Dimension[] {
  return [...groupBy(found, ({ name }) => name).values()].flatMap((same) => {
    const first = same.find(({ compare }) => !compare);
    if (!first) return [];
    const differing = same.filter(
      ({ value }) => value !== undefined && first.value !== undefined && value !== first.value,
    );
    return {
      ...first,
      others: [...first.others, ...differing.map(({ source, value = 0 }) => ({ table: source.table ?? "", value }))],
      errata: same.flatMap(({ errata }) => errata),
      source: {
        ...first.source,
        errata: unique([
          ...first.source.errata,
          ...same.flatMap(({ errata }) => errata.filter(isWrong).map(({ id }) => id)),
        ]),
      },
      warnings: [first, ...differing].flatMap(({ warnings }) => warnings),
    };
  });
}

/** The columns that have a formula. What cannot be computed without a suspect figure is suspect too. */
export function computed(
  catalogue: Catalogue,
  standard: string,
  calculation: Calculation,
  variables: Variables,
  inputs: readonly Dimension[],
): Dimension[] {
  const taken: Taken[] = [];
  const isSure = ({ table, row, column }: Taken): boolean => !row || cellIn(table, row, column).status !== "suspect";
  const valuesOf = (some: readonly Dimension[]): Variables =>
    Object.fromEntries(some.map(({ name, value }) => [name, value]));
  const get = calculate(
    calculation,
    { ...variables, ...valuesOf(inputs) },
    lookupsIn(catalogue, standard, (one) => taken.push(one) > 0),
  );
  const scopeFor = (name: string): Scope =>
    scopesOf(calculation, { ...variables, ...valuesOf(inputs) }, lookupsIn(catalogue, standard))(name);
  const doubted = inputs.filter(({ source }) => source.status === "suspect");
  const sure = once(() =>
    calculate(
      calculation,
      { ...variables, ...valuesOf(inputs), ...Object.fromEntries(doubted.map(({ name }) => [name, undefined])) },
      lookupsIn(catalogue, standard, isSure),
    ),
  );
  return calculation.columns.flatMap((column): Dimension[] => {
    const { name, formula } = column;
    if (formula === null) return [];
    const from = taken.length;
    const exact = get(name);
    const value = isNumber(exact) && (exact.gt(0) || !/^[dD]\d?(?:_m..)?$/.test(name)) ? exact.toNumber() : undefined;
    const absent = taken.findLast(({ row }) => !row);
    // A formula may say `none`, as for a limit that only some classes have.
    if (exact === undefined && !absent && inputs.every((input) => input.value !== undefined)) return [];
    const suspect = value !== undefined && (doubted.length > 0 || !taken.every(isSure)) && sure()(name) === undefined;
    const used = taken.slice(from);
    const warnings = used.flatMap(({ table, row, column: theirs }) => [
      ...(isFirstHand(table)
        ? []
        : [ofThread("rests-on", { level: table.reliability.level, standard: table.standardName })]),
      ...(row ? misprintsIn(table, row, theirs) : []),
    ]);
    const takes = (): Taken[] => {
      const own: Taken[] = [];
      calculate(
        calculation,
        { ...variables, ...valuesOf(inputs) },
        lookupsIn(catalogue, standard, (one) => own.push(one) > 0),
      )(name);
      return own;
    };
    // A figure is looked up once, perhaps for an earlier column, but the column that names the lookup is from its table too.
    const { lookups } = catalogue.formulas(standard);
    const looksUp = (): boolean => [...callsIn([formula])].some((lookup) => lookup in lookups);
    const lack = absent
      ? ofThread("no-figure", { standard: absent.table.standardName, name: absent.column, given: absent.given })
      : ofThread("too-coarse", { name });
    return [
      {
        name,
        column,
        value,
        source: {
          status: suspect ? "suspect" : "computed",
          formula,
          from: unique((used.length === 0 && looksUp() ? takes() : used).map(({ table }) => table.id)),
          errata: [],
        },
        others: [],
        errata: used.flatMap((one) => (one.row ? cellIn(one.table, one.row, one.column).errata : [])),
        warnings: suspect ? [...warnings, ofThread("rests-on-suspect", { name, value })] : warnings,
        lack: value === undefined ? lack : undefined,
        cells: used.flatMap(({ table, row, column: theirs }) => (row ? { table, ...cellIn(table, row, theirs) } : [])),
        takes,
        explain() {
          const worked = workOut(
            parseFormula(formula),
            scopeFor(name),
            termsOfRecipe(calculation.definitions, lookups, standard),
            name,
          );
          const own = looksUp() || used.length > 0 ? takes() : [];
          return {
            sum: writeSum(name, worked, value?.toFixed(column.decimals ?? undefined) ?? "", column.unit),
            cells: unique(own.flatMap((one) => (one.row ? cellId(one.table, one.row, one.column) : []))),
          };
        },
      },
    ];
  });
}
