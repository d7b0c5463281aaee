import { isRange } from "../../extract/notation/compounds.js";
import { groupBy, minBy, quantile, splitRuns } from "../../primitives/collections.js";
import type { CheckOf, Follows } from "../../schema/recipe.js";
import type { SizeRule } from "../checks/form.js";
import { digitGroupsOf, formOf, states } from "../checks/form.js";
import type { CellReading } from "../core/readings.js";
import { isUnsure } from "../core/readings.js";
import type { Field } from "./sketch.js";
import { isCode, numberAt } from "./sketch.js";

/** A column has a habit when it has this many cells, and this share of them keep it. In broken type, OCR spoils more. */
const HABIT = { cells: 12, share: 0.85, inScan: 0.65 } as const;
/** Groups of digits with a dash between them, such as 015-018-19. Plain numbers vary in length by right. */
const GROUPED = /^9+(?:-9+)+$/;
/** Fixed decimals are required only from this many: a column with 2.5 may rightly have 3 rather than 3.0. */
const MIN_FIXED_DECIMALS = 2;
/** A number may end in a size, or in a code for it: the last two digits of a bearing's number are a fifth of its bore. */
const CODES = [
  { last: 2, times: 5 },
  { last: 3, times: 1 },
  { last: 2, times: 1 },
] as const;
/** A rule such as "205 has a bore of 25" must hold for this many different sizes, to rule out chance. */
const MIN_CODES = 5;

/** This many consecutive rows that share another value of a part are a second series, not misprints. */
const MIN_BLOCK = 4;

interface Entry {
  row: number;
  text: string;
}

/** The form that each column keeps, and the sizes that its designations state. */
export function proposeForms(fields: readonly Field[]): CheckOf<"form">[] {
  return fields
    .filter(({ part }) => !part)
    .flatMap((field) => (field.numeric && !isCode(field) ? decimalsOf(field) : designationsOf(field, fields)));
}

/** The cells of the commonest kind, if they make a habit. */
function usualOf<Item>(cells: readonly Item[], kindOf: (cell: Item) => unknown, share: number = HABIT.share): Item[] {
  const usual = minBy([...groupBy(cells, kindOf).values()], ({ length }) => -length) ?? [];
  return cells.length >= HABIT.cells && usual.length >= share * cells.length ? usual : [];
}

/** OCR loses decimal signs, so a scanned column of figures such as 12,50 is held to its two decimals. */
function decimalsOf({ name, readings }: Field): CheckOf<"form">[] {
  const scanned = readings.filter((reading) => reading?.cell.scanned && reading.value !== undefined);
  const [{ decimals = 0, value = "" } = {}] = usualOf(scanned, (reading) => reading?.decimals);
  return decimals < MIN_FIXED_DECIMALS ? [] : [{ check: "form", column: name, like: Number(value).toFixed(decimals) }];
}

function designationsOf(field: Field, fields: readonly Field[]): CheckOf<"form">[] {
  const cells = field.readings.flatMap((reading, row) => (reading?.value ? [{ row, text: reading.value }] : []));
  const share = field.readings.some((reading) => reading?.cell.scanned) ? HABIT.inScan : HABIT.share;
  const usual = usualOf(cells, ({ text }) => formOf(text), share);
  // Take the example from the middle of the column or below, and not from a cell that OCR is unsure of.
  const example =
    usual.find(
      ({ row }) => row >= (usual[0]?.row ?? 0) + usual.length / 2 && !isUnsure(field.readings[row] as CellReading),
    )?.text ?? "";
  const like = GROUPED.test(formOf(example)) && !isRange(example) ? example : undefined;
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
  return like || follows.length > 0 ? [{ check: "form", column: field.name, like, follows }] : [];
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
