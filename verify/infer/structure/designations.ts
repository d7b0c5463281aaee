import { ofLaw } from "../../../messages/laws.js";
import { groupBy, minBy, quantile, splitRuns, uniqueBy } from "../../../primitives/collections.js";
import type { CheckOf, Follows } from "../../../schema/recipe.js";
import type { SizeRule } from "../../checks/form.js";
import { breachOfForm, digitGroupsOf, formOf, sizeRulesOf, states } from "../../checks/form.js";
import { findUnorderedNames } from "../../checks/rises.js";
import type { CellReading } from "../../core/readings.js";
import { isUnsure } from "../../core/readings.js";
import type { Field, Sheet } from "../sheets.js";
import { isCode } from "../sheets.js";
import type { Break, Pattern } from "./pattern.js";
import { numberAt } from "./pattern.js";

/** A column has a habit when it has this many cells, and this share of them keep it. In broken type, OCR spoils more. */
const HABIT = { cells: 12, share: 0.85, inScan: 0.65 } as const;
/** Groups of digits with a dash between them, such as 015-018-19. Plain numbers vary in length by right. */
const GROUPED = /^9+(?:-9+)+$/;
/** With fewer, whole numbers stand among them by right, as 3 does beside 2.5. */
const MIN_FIXED_DECIMALS = 2;
/** A number may end in a size, or in a code for it: the last two digits of a bearing's number are a fifth of its bore. */
const CODES = [
  { last: 2, times: 5 },
  { last: 3, times: 1 },
  { last: 2, times: 1 },
] as const;
/** Chance does not give so many different codes their sizes. */
const MIN_CODES = 5;

/** So many rows running with one other value are another series. */
const MIN_BLOCK = 4;

interface Entry {
  row: number;
  text: string;
}

/** The form that a column keeps, and the sizes that its designations state. */
export function findFormPatterns({ fields }: Sheet): Pattern[] {
  const patterns = fields
    .filter(({ part }) => !part)
    .flatMap((field) => (field.numeric && !isCode(field) ? decimalsOf(field) : designationsOf(field, fields)));
  // Several designations of a row that are at odds with one size have one cause.
  const distinct = new Set(
    uniqueBy(
      patterns.flatMap(({ breaks }) => breaks),
      (one) => one.against?.[0] ?? one,
    ),
  );
  return patterns.map(({ check, breaks }) => ({ check, breaks: breaks.filter((one) => distinct.has(one)) }));
}

/** The cells of the commonest kind, if they make a habit. */
function usualOf<Item>(cells: readonly Item[], kindOf: (cell: Item) => unknown, share: number = HABIT.share): Item[] {
  const usual = minBy([...groupBy(cells, kindOf).values()], ({ length }) => -length) ?? [];
  return cells.length >= HABIT.cells && usual.length >= share * cells.length ? usual : [];
}

/** OCR loses decimal signs, so the draft of a scan gets this check. It says nothing of the document, and doubts no cell here. */
function decimalsOf({ name, readings }: Field): Pattern[] {
  const scanned = readings.filter((reading) => reading?.cell.scanned && reading.value !== undefined);
  const [{ decimals = 0, value = "" } = {}] = usualOf(scanned, (reading) => reading?.decimals);
  return decimals < MIN_FIXED_DECIMALS
    ? []
    : [{ breaks: [], check: { check: "form", column: name, like: Number(value).toFixed(decimals) } }];
}

function designationsOf(field: Field, fields: readonly Field[]): Pattern[] {
  const cells = field.readings.flatMap((reading, row) => (reading?.value ? [{ row, text: reading.value }] : []));
  const share = field.readings.some((reading) => reading?.cell.scanned) ? HABIT.inScan : HABIT.share;
  const usual = usualOf(cells, ({ text }) => formOf(text), share);
  // The example should be above suspicion.
  const example =
    usual.find(
      ({ row }) => row >= (usual[0]?.row ?? 0) + usual.length / 2 && !isUnsure(field.readings[row] as CellReading),
    )?.text ?? "";
  const like = GROUPED.test(formOf(example)) ? example : undefined;
  const sizes = fields.filter((other) => other.numeric && !isCode(other));
  const follows: Follows[] = like
    ? digitGroupsOf(like).flatMap((_, at): Follows[] => [
        ...repeatedPart(usual, at + 1, share),
        ...firstKept(usual, sizes, (size) => [{ part: at + 1, column: size.name }]),
      ])
    : isCode(field)
      ? firstKept(cells, sizes, (size) =>
          CODES.map((code) => withThreshold(cells, size, { ...code, column: size.name })),
        )
      : [];
  if (!like && follows.length === 0) return [];
  const check: CheckOf<"form"> = { check: "form", column: field.name, like, follows };
  const stated = sizes.filter(({ name }) => sizeRulesOf(check).some(({ column }) => column === name));
  const breaks = cells.flatMap(({ row, text }): Break[] => {
    const sizeOf = (column: string): string | undefined =>
      sizes.find(({ name }) => name === column)?.readings[row]?.value;
    const reason = breachOfForm({ value: text }, false, sizeOf, check);
    const against = stated.flatMap(({ readings }) => readings[row] ?? []);
    return reason ? [{ row, field, reason, against }] : [];
  });
  const broken = new Set(breaks.map(({ row }) => row));
  const sound = cells.filter(({ row }) => !broken.has(row));
  return [{ breaks: [...breaks, ...(like ? strayParts(field, sound) : [])], check }];
}

/** The designations with a part that is out of order, in a column where that part rises but for single cells. */
function strayParts(field: Field, cells: readonly Entry[]): Break[] {
  const strays = new Set(findUnorderedNames(cells, ({ text }) => text));
  if (strays.size > (1 - HABIT.share) * cells.length) return [];
  return cells.flatMap((cell, at): Break[] => {
    const [before, after] = [cells[at - 1], cells[at + 1]];
    return strays.has(cell) && before && after && !strays.has(before) && !strays.has(after)
      ? [{ row: cell.row, field, reason: ofLaw("out-of-series", { before: before.text, after: after.text }) }]
      : [];
  });
}

/** A part that is the same throughout, as the section of a ring is. The other values must be strays, and no block of rows. */
function repeatedPart(cells: readonly Entry[], part: number, share: number): Follows[] {
  const partIn = ({ text }: Entry): number | undefined => digitGroupsOf(text)[part - 1];
  const [first] = usualOf(cells, partIn, share);
  const always = first && partIn(first);
  const runs = splitRuns(cells, (a, b) => partIn(a) !== partIn(b));
  const hasBlock = runs.some((run) => run.length >= MIN_BLOCK && partIn(run[0] as Entry) !== always);
  return always === undefined || hasBlock ? [] : [{ part, always }];
}

/** The smallest sizes often have codes of their own, so the rule holds from the first size that keeps it. */
function withThreshold(cells: readonly Entry[], size: Field, rule: SizeRule): SizeRule {
  const kept = cells.filter(({ row, text }) => states(text, numberAt(size, row), rule));
  return {
    ...rule,
    from: quantile(
      kept.map(({ row }) => numberAt(size, row)),
      0,
    ),
  };
}

function firstKept(
  cells: readonly Entry[],
  sizes: readonly Field[],
  rulesFor: (size: Field) => SizeRule[],
): SizeRule[] {
  const isKept = (size: Field, rule: SizeRule): boolean => {
    const reached = cells.filter(({ row, text }) => states(text, numberAt(size, row), rule) !== undefined);
    const kept = reached.filter(({ row, text }) => states(text, numberAt(size, row), rule));
    const stated = new Set(
      kept.map(({ row, text }) => ("part" in rule ? digitGroupsOf(text)[rule.part - 1] : numberAt(size, row))),
    );
    return stated.size >= ("part" in rule ? HABIT.cells : MIN_CODES) && kept.length >= HABIT.share * reached.length;
  };
  return sizes.flatMap((size) => rulesFor(size).filter((rule) => isKept(size, rule))).slice(0, 1);
}
