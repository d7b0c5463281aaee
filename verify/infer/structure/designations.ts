import { ofLaw } from "../../../messages/laws.js";
import { groupBy, minBy, range } from "../../../primitives/collections.js";
import { formOf, partOf, strays } from "../../checks/form.js";
import type { Field, Sheet } from "../sheets.js";
import type { Break, Pattern } from "./pattern.js";
import { numberAt } from "./pattern.js";

/** A column has a habit when it has this many cells, and this share of them keep it. */
const HABIT = { cells: 12, share: 0.85 } as const;
/** Groups of digits with a dash between them, such as 015-018-19. Plain numbers vary in length by right. */
const GROUPED = /^9+(?:-9+)+$/;
/** With fewer, whole numbers stand among them by right, as 3 does beside 2.5. */
const MIN_FIXED_DECIMALS = 2;

interface Entry {
  row: number;
  text: string;
}

/** The form that a column keeps, and the sizes that the parts of its designations follow. */
export function findFormPatterns({ fields }: Sheet): Pattern[] {
  return fields
    .filter(({ part }) => !part)
    .flatMap((field) => (field.numeric ? decimalsOf(field) : designationsOf(field, fields)));
}

function isHabit(keeping: number, all: number): boolean {
  return all >= HABIT.cells && keeping >= HABIT.share * all;
}

/** The cells of the commonest kind, if they make a habit. */
function usualOf<Item>(cells: readonly Item[], kindOf: (cell: Item) => unknown): Item[] {
  const usual = minBy([...groupBy(cells, kindOf).values()], ({ length }) => -length) ?? [];
  return isHabit(usual.length, cells.length) ? usual : [];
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
  const usual = usualOf(cells, ({ text }) => formOf(text));
  const like = usual[0]?.text ?? "";
  if (!GROUPED.test(formOf(like))) return [];
  const odd = cells
    .filter(({ text }) => formOf(text) !== formOf(like))
    .map(({ row }): Break => ({ row, field, reason: ofLaw("breaks-form", { example: like }) }));
  const followed = range(formOf(like).split("-").length, 1).flatMap((part) => followedBy(usual, part, fields));
  const astray = followed.flatMap(({ part, size, rows }) =>
    rows.map(
      (row): Break => ({
        row,
        field,
        reason: ofLaw("part-astray", { part, column: size.name, size: size.readings[row]?.cell.text ?? "" }),
      }),
    ),
  );
  const follows = followed.map(({ part, size }) => ({ part, column: size.name }));
  return [{ breaks: [...odd, ...astray], check: { check: "form", column: field.name, like, follows } }];
}

/** The first column that a part follows, with the rows in which it does not. */
function followedBy(
  cells: readonly Entry[],
  part: number,
  fields: readonly Field[],
): { part: number; size: Field; rows: number[] }[] {
  if (new Set(cells.map(({ text }) => partOf(text, part))).size < HABIT.cells) return [];
  for (const size of fields.filter(({ numeric }) => numeric)) {
    const known = cells.filter(({ row }) => Number.isFinite(numberAt(size, row)));
    const rows = known.filter(({ row, text }) => strays(partOf(text, part), numberAt(size, row))).map(({ row }) => row);
    if (isHabit(known.length - rows.length, known.length)) return [{ part, size, rows }];
  }
  return [];
}
