import { groupBy, largest, range } from "../../primitives/collections.js";
import type { ColumnSpec, TableSpec } from "../../schema/recipe.js";
import { NO_VALUE } from "../formula/evaluate.js";
import type { Hints } from "./find-laws.js";
import { type Explained, findLaws } from "./find-laws.js";
import { formulaOf } from "./law.js";
import { nounIn } from "./names.js";
import { type Series, seriesOf } from "./precision.js";
import type { Field, Sheet } from "./sheets.js";
import { sheetOf } from "./sheets.js";
import { specOf } from "./spec.js";
import { findBoundPatterns } from "./structure/bounds.js";
import { findFormPatterns } from "./structure/designations.js";
import { findNeighbourPatterns } from "./structure/neighbours.js";
import type { Pattern } from "./structure/pattern.js";
import { findRangePatterns } from "./structure/ranges.js";
import { findSeriesPatterns } from "./structure/series.js";
import { findSpellingPatterns } from "./structure/spelling.js";

/** A table with the laws that it follows, and the recipe that says the same. */
export interface Inference {
  sheet: Sheet;
  columns: Series[];
  laws: Explained[];
  patterns: Pattern[];
  spec: TableSpec;
}

export function inferTable(sheet: Sheet, id: string): Inference {
  const { fields } = sheet;
  const columns = fields.map((field) => ({
    ...seriesOf(field.numeric ? field.readings : []),
    label: field.label,
    mass: nounIn(field.title) === "mass",
    given: holdsFractions(field),
  }));
  const hints = hintsOf(sheet);
  // Fractions that fill only some rows are equivalents of another size, and OCR misreads their small figures.
  const isUsable = (field: Field): boolean =>
    field.numeric &&
    !isCode(field) &&
    (field.part?.of ?? "size") === "size" &&
    !(
      isDeviation(field) &&
      hints.toleranced.length > 0 &&
      fields.some(({ title }) => /^(?:area|mass)$/.test(nounIn(title) ?? ""))
    ) &&
    (!holdsFractions(field) || field.readings.every((reading) => reading && !reading.cell.scanned));
  const laws = findLaws(
    columns,
    fields.flatMap((field, at) => (isUsable(field) ? [at] : [])),
    hints,
  );
  const names = fields.map(({ name }) => name);
  const lawful = [...groupBy(laws, ({ column }) => column)].map(([column, parts]): [string, Partial<ColumnSpec>] => {
    const { holding } = parts[0] as Explained;
    const formula = parts.reduceRight(
      (rest, { regime, holding: { law } }) =>
        regime ? `${regime.condition(names)} ? ${formulaOf(law, names)} : ${rest}` : formulaOf(law, names),
      NO_VALUE,
    );
    return [
      names[column] as string,
      {
        ...(holding.rounding.decimals === undefined
          ? { decimals: columns[column]?.roundings[1]?.decimals }
          : holding.rounding),
        formula,
        slack: String(largest(parts.map((part) => part.holding.slack))),
        padded: holding.padded || holding.rounding.decimals === undefined,
        inferred: true,
        ...(holding.band && { band: bandOf(holding.band) }),
      },
    ];
  });
  const given = fields.flatMap((field, at) =>
    isUsable(field) && !laws.some(({ column }) => column === at) ? [] : [at],
  );
  const patterns = [
    ...findNeighbourPatterns(sheet, columns, new Set(given)),
    ...[findRangePatterns, findBoundPatterns, findSeriesPatterns, findSpellingPatterns, findFormPatterns].flatMap(
      (find) => find(sheet),
    ),
  ];
  const spec = specOf(sheet, id, new Map(lawful));
  const checks = patterns.flatMap(({ check }) =>
    !check || ((check.check === "rises" || check.check === "form") && spec.columns[check.column]?.formula)
      ? []
      : [check],
  );
  return { sheet, columns, laws, patterns, spec: { ...spec, checks } };
}

/** A few codes in a column may look like sizes by a slip. */
const MAX_SIZES_AMONG_CODES = 0.1;

/** A designation such as 160205 is a name. It may encode a size, but by conventions that have their exceptions. */
function isCode({ title, readings }: Field): boolean {
  const statesSize = (text: string): boolean => /\d ?[×xх] ?\d|\d[.,]\d|^[MМ]J? ?\d/.test(text);
  return (
    nounIn(title) === "designation" &&
    readings.filter((reading) => statesSize(reading?.cell.text ?? "")).length < MAX_SIZES_AMONG_CODES * readings.length
  );
}

/** Signed figures under a header that calls them deviations. They count only in the mean of the size that they belong to. */
function isDeviation({ part, title, readings }: Field): boolean {
  return (
    part?.of === "deviations" ||
    (nounIn(title) === "deviation" &&
      readings.every((reading) => !reading?.value || /^[-+±−–—0]/.test(reading.cell.text)) &&
      readings.some((reading) => reading?.value))
  );
}

/** Words that part the rows into more groups than this name the rows, and are no sections. */
const MAX_GROUPS = 8;

function hintsOf({ fields, places, table }: Sheet): Hints {
  const indexes = range(fields.length);
  const sizes = indexes.filter(
    (at) => fields[at]?.label && fields[at].numeric && !fields[at].part && !isDeviation(fields[at]),
  );
  const deviations = [
    ...groupBy(
      indexes.filter((at) => fields[at]?.numeric && isDeviation(fields[at])),
      (at) => fields[at]?.at,
    ).values(),
  ].filter(
    ([at = 0, lower]) =>
      lower !== undefined || !fields[at]?.readings.some((reading) => reading?.cell.text.startsWith("±")),
  );
  const groupings = fields.flatMap(({ label, numeric, readings }, column) => {
    const values = readings.map((reading) => reading?.value);
    return label && !numeric && new Set(values).size <= MAX_GROUPS ? [{ column, values }] : [];
  });
  const across = fields.findIndex(({ at, numeric, part }) => at === table.matrix?.[0] && numeric && !part);
  const keys = places.map((_, row) => fields[across]?.readings[row]?.value);
  return {
    matrix: across < 0 ? undefined : { column: across, values: keys, numeric: true },
    toleranced: sizes.flatMap((size) => deviations.map((own) => ({ size, deviations: own }))),
    groupings,
  };
}

/** The same for publishing: a column that no law needs is text if any of its cells says more than a number can. */
export function withWordsKept(inference: Inference, witness: string): Inference {
  const { sheet, laws, spec } = inference;
  const lawful = laws.flatMap(({ column, holding }) =>
    [column, ...holding.law.inputs].map((at) => sheet.fields[at]?.at),
  );
  const saysMore = ({ part, pattern, readings }: Field): boolean =>
    pattern !== undefined ||
    readings.some((reading) => reading && (reading.value === undefined || (!part && /^[±([]/.test(reading.cell.text))));
  const wordy = sheet.fields
    .filter((field) => field.numeric && !lawful.includes(field.at) && saysMore(field))
    .map(({ at }) => at);
  return wordy.length === 0 ? inference : inferTable(sheetOf(sheet.table, witness, wordy) ?? sheet, spec.id);
}

function bandOf(share: number): [number, number] {
  return [Number((1 - share).toFixed(3)), Number((1 + share).toFixed(3))];
}

function holdsFractions({ readings }: Field): boolean {
  return readings.filter((reading) => reading?.cell.text.includes("/")).length * 3 > readings.filter(Boolean).length;
}
