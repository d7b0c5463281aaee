import { fold } from "../../extract/notation/markup.js";
import { ofCell } from "../../messages/cells.js";
import { ofLaw } from "../../messages/laws.js";
import type { Words } from "../../primitives/phrase.js";
import type { CheckOf, CheckSpec, Follows } from "../../schema/recipe.js";
import { causedBy } from "../core/expectation.js";
import type { CellReading } from "../core/readings.js";
import type { Remark } from "../core/remarks.js";
import { doubt } from "../core/remarks.js";
import type { JudgedTable, Row } from "../core/verdict.js";
import { cellOf, publishedReading } from "../core/verdict.js";

/** A part follows a column when it is that size in whole millimetres: within this many, or this share, of it. */
const FOLLOWS = { units: 1, share: 0.03 } as const;

export type SizeRule = Extract<Follows, { column: string }>;

/** "015—018—19" has the form "999-999-99", and so has "003,5-006,5-19". */
export function formOf(text: string): string {
  return fold(text)
    .replace(/(?<=\d)[.,]\d/g, "")
    .replace(/\d/g, "9");
}

/** The groups of digits in a designation. */
export function digitGroupsOf(text: string): number[] {
  return (text.match(/\d+(?:[.,]\d+)?/g) ?? []).map((part) => Number(part.replace(",", ".")));
}

/** Whether a designation states this size. Nothing where the rule does not reach it, as a bore code does not reach 60/22. */
export function states(text: string, size: number, rule: SizeRule): boolean | undefined {
  if (Number.isNaN(size)) return undefined;
  if ("part" in rule) {
    const part = digitGroupsOf(text)[rule.part - 1];
    return part === undefined ? undefined : Math.abs(part - size) <= Math.max(FOLLOWS.units, FOLLOWS.share * part);
  }
  const code = /^(?:\d+-)?(\d+)(?![\d.,/-])/.exec(text)?.[1]?.slice(-rule.last);
  return code === undefined || size < (rule.from ?? 0) ? undefined : Number(code) * rule.times === size;
}

/** Why a reading breaks the check, if it does. `sizeOf` gives the other cells of its row. */
function breachOfForm(
  { value = "", decimals }: Pick<CellReading, "value" | "decimals">,
  isNumber: boolean,
  sizeOf: (column: string) => string | undefined,
  { like, follows = [] }: CheckOf<"form">,
): Words | undefined {
  const isAlike =
    like === undefined ||
    (isNumber ? decimals === (like.split(/[.,]/)[1]?.length ?? 0) : formOf(value) === formOf(like));
  if (!isAlike) return ofLaw("breaks-form", { example: like });
  const rule = follows.find((one) =>
    "always" in one
      ? digitGroupsOf(value)[one.part - 1] !== one.always
      : states(value, Number(sizeOf(one.column)), one) === false,
  );
  if (!rule) return undefined;
  if ("always" in rule) return ofLaw("part-differs", rule);
  const size = sizeOf(rule.column) ?? "";
  return "part" in rule ? ofLaw("part-astray", { ...rule, size }) : ofLaw("code-astray", { ...rule, size });
}

/** Every designation has the form of the example and states its sizes, and every number has its count of decimals. */
export function* checkForm({ rows, model }: JudgedTable, check: CheckOf<"form">): Generator<Remark> {
  for (const row of rows) {
    const cell = cellOf(row, check.column);
    const reading = publishedReading(cell);
    // If 72.7 is known to be a slip for 27.7, the designation 028-031-19 is not at odds with it.
    const sizeOf = (name: string): string | undefined => cellOf(row, name).fault?.expected ?? cellOf(row, name).value;
    const reason =
      cell.value !== undefined && reading && breachOfForm(reading, cell.column.type === "number", sizeOf, check);
    if (!reason) continue;
    yield doubt(cell, reason);
    // 12,5 among figures such as 12,50 is far more often a digit that OCR lost than a fault of the page.
    if (cell.column.type === "number" && reading?.cell.scanned)
      yield { cell, expectation: causedBy("undetermined", ofCell("ocr-unsure")) };
    // The size may be the wrong one, unless another designation states it. Under a doubted key, it is in doubt already.
    if (cell.column.isKey) continue;
    for (const rule of sizeRulesOf(check))
      if (statesIn(row, check, rule) === false && !isStated(row, rule.column, model.spec.checks))
        yield doubt(cellOf(row, rule.column), reason);
  }
}

/** What a check says of the sizes in a designation's row. */
export function sizeRulesOf({ follows = [] }: CheckOf<"form">): SizeRule[] {
  return follows.filter((rule) => "column" in rule);
}

function statesIn(row: Row, { column }: CheckOf<"form">, rule: SizeRule): boolean | undefined {
  return states(cellOf(row, column).value ?? "", Number(cellOf(row, rule.column).value), rule);
}

function isStated(row: Row, size: string, checks: readonly CheckSpec[]): boolean {
  return checks.some(
    (check) =>
      check.check === "form" && sizeRulesOf(check).some((rule) => rule.column === size && statesIn(row, check, rule)),
  );
}
