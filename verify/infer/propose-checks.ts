import type { Extreme } from "../../extract/notation/extremes.js";
import { extremeIn, spellExtremes } from "../../extract/notation/extremes.js";
import { fold } from "../../extract/notation/markup.js";
import { ofLaw } from "../../messages/laws.js";
import { groupBy, median, range, unique, uniqueBy } from "../../primitives/collections.js";
import { LANGUAGES, word } from "../../primitives/phrase.js";
import type { CheckOf, CheckSpec } from "../../schema/recipe.js";
import { runCheck } from "../checks/run-checks.js";
import { CELLS_PER_BREAK, checkSlips, MIN_DISTINCT } from "../checks/slips.js";
import { isUnsure } from "../core/readings.js";
import type { Remark } from "../core/remarks.js";
import { withRemarks } from "../core/remarks.js";
import type { JudgedTable } from "../core/verdict.js";
import { cellOf, publishedReading } from "../core/verdict.js";
import { proposeForms } from "./propose-forms.js";
import { proposeNeighbours } from "./propose-neighbours.js";
import type { Field, Sketch } from "./sketch.js";
import { isCode, numberAt } from "./sketch.js";

/** A check of min ≤ max, or of ranges, needs this many rows for each exception: 10 rows may have 2. */
const ROWS_PER_CROSSING = 5;

/**
 * The checks that a table keeps. Each is tried by the code that runs a recipe's checks, and is kept if it has few
 * exceptions. `judged` is the table under its formulas alone.
 */
export function proposeChecks(sketch: Sketch, judged: JudgedTable, isAsked: (field: Field) => boolean): CheckSpec[] {
  const { fields, table } = sketch;
  const { spec } = judged.model;
  const free = fields.filter((field) => isAsked(field) && !spec.columns[field.name]?.formula);
  const isFree = (name: string): boolean => free.some((field) => field.name === name);
  const neighbours = proposeNeighbours(sketch);
  const columns = neighbours.columns.filter((name) => fields.some((field) => field.name === name && isAsked(field)));
  const figures = free.filter(({ numeric, part }) => numeric && !part).map(({ name }) => name);
  const slips: CheckOf<"slips"> = {
    check: "slips",
    columns: figures,
    across: neighbours.across,
    within: groupingLabels(sketch),
  };
  // These two checks need no trial: each tests whether a column has a pattern, and reports nothing if it has none.
  const cautious = [{ ...neighbours, columns }, slips].filter((check) => check.columns.length > 0);
  const mended = withRemarks(judged, checkSlips(judged, slips));
  const isKept = (check: CheckSpec, name: string, perBreak: number, mayBreak = true): boolean => {
    const cells = uniqueBy(
      judged.rows.flatMap((row) => publishedReading(cellOf(row, name)) ?? []),
      ({ cell }) => cell,
    );
    const usual = median(cells.map(({ cell }) => cell.text.length));
    // Faded print loses digits in many cells running, so a scanned cell that is unsure or too short counts for nothing.
    const counts = ({ cell }: Remark): boolean =>
      !cell.readings.some((one) => isUnsure(one) || (one.cell.scanned && one.cell.text.length < usual));
    const breaks = unique(
      [...runCheck(mended, check)].filter(counts).map(({ expectation }) => expectation?.evidence()[0]),
    ).length;
    return cells.length >= perBreak * Math.max(1, breaks) && (mayBreak || breaks === 0);
  };
  const plain = table.matrix ? [] : fields;
  const size = plain.find(
    (field) =>
      field.numeric &&
      !isCode(field) &&
      !spec.columns[field.name]?.formula &&
      distinctIn(field) >= MIN_DISTINCT * sketch.rows,
  );
  const orders = plain
    .filter((field) => free.includes(field) && distinctIn(field) > 1)
    .flatMap((field): CheckSpec[] => {
      const column = field.name;
      const once: CheckSpec[] = isCode(field) && spec.key.join() !== column ? [{ check: "unique", column }] : [];
      const ways =
        size && field !== size && (field.numeric || isCode(field)) ? [undefined, ...(field.numeric ? [true] : [])] : [];
      const rises = ways.map(
        (falls): CheckSpec => ({ check: "rises", column, with: size?.name ?? "", within: [], falls }),
      );
      // A size may rightly dip, so numbers get a `rises` check only if none is out of order once slips are set aside.
      return [
        ...once.filter((check) => isKept(check, column, CELLS_PER_BREAK)),
        ...rises.filter((check) => isKept(check, column, CELLS_PER_BREAK, !field.numeric)).slice(0, 1),
      ];
    });
  return [
    ...proposeForms(fields).filter(({ column }) => isFree(column)),
    ...boundsIn(fields).filter((check) => isFree(check.column) && isKept(check, check.column, ROWS_PER_CROSSING)),
    ...free.flatMap(
      (from) =>
        rangesFrom(sketch, from).find((check) =>
          isKept(check, from.name, ROWS_PER_CROSSING, !check.meet || saysOver(from)),
        ) ?? [],
    ),
    ...cautious,
    ...orders,
  ];
}

function distinctIn({ readings }: Field): number {
  return new Set(readings.flatMap((reading) => reading?.value ?? [])).size;
}

/** The labels that stand for several rows each, such as a material. The sizes start again under each of them. */
function groupingLabels({ fields }: Sketch, before = Infinity): string[] {
  const isMerged = ({ readings }: Field): boolean =>
    readings.some((reading, row) => reading?.cell === readings[row - 1]?.cell);
  return fields.filter((field) => field.label && field.at < before && isMerged(field)).map(({ name }) => name);
}

/** A minimum and a maximum of one quantity, in two columns whose headers differ in that word alone. */
function boundsIn(fields: readonly Field[]): CheckOf<"holds">[] {
  const plain = fields.filter(({ numeric, part }) => numeric && !part);
  const quantityOf = ({ title }: Field, extreme: Extreme): string | undefined =>
    extremeIn(title) === extreme ? fold(spellExtremes(title).replace(extreme, "")) : undefined;
  return plain.flatMap((low) => {
    const quantity = quantityOf(low, "min");
    const high = plain.find(
      (other) => Math.abs(other.at - low.at) === 1 && quantity !== undefined && quantityOf(other, "max") === quantity,
    );
    const [reason, reasonRu] = LANGUAGES.map((language) => word(ofLaw("above-maximum"), language));
    return high
      ? { check: "holds", column: low.name, condition: `${low.name} <= ${high.name}`, reason: `${reason}`, reasonRu }
      : [];
  });
}

/** Ranges may begin where the one above ends ("over 10 to 18"), or after it ("16–25"). */
function rangesFrom(sketch: Sketch, from: Field): CheckOf<"ranges">[] {
  const to = sketch.fields[sketch.fields.indexOf(from) + 1];
  if (from.part?.of !== "range" || from.part.index !== 0 || !to || from.at >= (sketch.table.matrix?.[0] ?? Infinity))
    return [];
  const within = groupingLabels(sketch, from.at);
  const labelsAt = (row: number): string =>
    within.map((name) => sketch.fields.find((field) => field.name === name)?.readings[row]?.value).join("|");
  // Ranges that start again from below, with no label to say why, are several lists that overlap by right.
  const startsAgain = [...groupBy(range(sketch.rows), labelsAt).values()].some((rows) =>
    rows.some(
      (row, at) =>
        at > 0 &&
        from.readings[row]?.cell !== from.readings[rows[at - 1] as number]?.cell &&
        !(numberAt(to, row) > numberAt(to, rows[at - 1] as number)),
    ),
  );
  return startsAgain
    ? []
    : [true, undefined].map((meet) => ({ check: "ranges", from: from.name, to: to.name, within, meet }));
}

/** Whether most ranges say "over". After "to 50", "over 55" leaves a gap by mistake, but "from 55" may be meant. */
function saysOver({ readings }: Field): boolean {
  return readings.filter((reading) => /^(?:от|from|\d)/iu.test(reading?.cell.text ?? "")).length * 2 < readings.length;
}
