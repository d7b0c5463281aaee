import { groupBy, range } from "../../primitives/collections.js";
import type { ColumnSpec, TableSpec } from "../../schema/recipe.js";
import type { Opinion } from "../checks/neighbours/spot.js";
import { type Series, seriesOf } from "../core/precision.js";
import { type Explained, findLaws } from "./find-laws.js";
import type { Toleranced } from "./forms.js";
import { formulaOf } from "./law.js";
import { nounIn, resultIn } from "./names.js";
import type { Field, Sheet } from "./sheets.js";
import { isCode } from "./sheets.js";
import { specOf } from "./spec.js";
import { findBoundPatterns } from "./structure/bounds.js";
import { findFormPatterns } from "./structure/designations.js";
import { findNeighbours } from "./structure/neighbours.js";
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
  /** What the cells around them say of those that no exact law gives. */
  opinions: Opinion[];
  spec: TableSpec;
}

const FINDERS = [findRangePatterns, findBoundPatterns, findSeriesPatterns, findSpellingPatterns, findFormPatterns];

/** For a draft, only the laws that are meant for every row are kept. */
export function inferTable(sheet: Sheet, id: string, forDraft = false): Inference {
  const { fields } = sheet;
  const columns = fields.map((field) => ({
    ...seriesOf(field.numeric ? field.readings : []),
    label: field.label,
    result: resultIn(field.title),
    given: holdsFractions(field),
  }));
  const toleranced = tolerancedIn(sheet);
  // Fractions that fill only some rows are equivalents of another size, and OCR misreads their small figures.
  const isUsable = (field: Field): boolean =>
    field.numeric &&
    !isCode(field) &&
    (field.part?.of ?? "size") === "size" &&
    !(
      isDeviation(field) &&
      toleranced.length > 0 &&
      fields.some(({ title }) => /^(?:area|mass)$/.test(nounIn(title) ?? ""))
    ) &&
    (!holdsFractions(field) || field.readings.every((reading) => reading && !reading.cell.scanned));
  const laws = findLaws(
    columns,
    fields.flatMap((field, at) => (isUsable(field) ? [at] : [])),
    toleranced,
  ).filter(({ holding }) => !(forDraft && holding.partial));
  const names = fields.map(({ name }) => name);
  const lawful = laws.map(({ column, holding }): [string, Partial<ColumnSpec>] => {
    return [
      names[column] as string,
      {
        ...(holding.rounding.decimals === undefined
          ? { decimals: columns[column]?.roundings[1]?.decimals }
          : holding.rounding),
        formula: formulaOf(holding.law, names),
        slack: String(holding.slack),
        padded: holding.padded || holding.rounding.decimals === undefined,
        inferred: true,
        ...(holding.band && { band: bandOf(holding.band) }),
      },
    ];
  });
  const exact = laws.flatMap(({ column, holding }) => (holding.band ? [] : [column]));
  const { opinions, check: byNeighbours } = findNeighbours(sheet, columns, new Set(exact));
  const patterns = FINDERS.flatMap((find) => find(sheet));
  const spec = specOf(sheet, id, new Map(lawful));
  const checks = [...patterns, { check: byNeighbours }].flatMap(({ check }) =>
    !check || (check.check === "form" && spec.columns[check.column]?.formula) ? [] : [check],
  );
  return { sheet, columns, laws, patterns, opinions, spec: { ...spec, checks } };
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

function tolerancedIn({ fields }: Sheet): Toleranced[] {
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
  return sizes.flatMap((size) => deviations.map((own) => ({ size, deviations: own })));
}

function bandOf(share: number): [number, number] {
  return [Number((1 - share).toFixed(3)), Number((1 + share).toFixed(3))];
}

function holdsFractions({ readings }: Field): boolean {
  return readings.filter((reading) => reading?.cell.text.includes("/")).length * 3 > readings.filter(Boolean).length;
}
