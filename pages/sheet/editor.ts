import { readAnswer } from "../../verify/rulings/answer.js";
import type { SheetAnswers } from "../../verify/rulings/changes.js";
import type { Label } from "../report/labels.js";
import { faultOf } from "../shared/answers.js";
import type { Typed } from "./edits.js";
import type { SheetLine } from "./lines.js";
import { answerOn, disproofOf, namesAt, textOf } from "./lines.js";
import { field } from "./screen.js";
import type { PrintedCell } from "./sheet-data.js";

/** What the fields of the editor hold. */
export type Fields = Omit<Typed, "reason">;

export function readEditor(): Fields {
  const wrong = field("wrong").checked || undefined;
  return {
    value: field("value").value.trim(),
    wrong,
    shouldBe: (wrong && field("shouldBe").value.trim()) || undefined,
  };
}

/** What the editor holds before the reviewer types. */
export function fieldsOf(line: SheetLine, column: number, answers: SheetAnswers): Fields {
  const { wrong, shouldBe } = answerOn(line, column, answers) ?? {};
  return { value: textOf(line, column, answers).trim(), wrong: wrong || shouldBe !== undefined || undefined, shouldBe };
}

export function fillEditor({ value, wrong = false, shouldBe = "" }: Fields, line: SheetLine): void {
  field("value").value = value;
  field("wrong").checked = wrong;
  field("wrong").disabled = line.added !== undefined;
  field("shouldBe").value = shouldBe;
}

/** Why a typed value is not taken. A reviewer may insist on one that is only far from the others, or disproved. */
export interface Objection {
  readonly fault: Label;
  readonly proved?: string;
  readonly isFirm: boolean;
}

export function objectionTo(
  { value, wrong, shouldBe }: Fields,
  line: SheetLine,
  column: number,
): Objection | undefined {
  if (line.dropped) return { fault: "isDropped", isFirm: true };
  const meant = wrong ? shouldBe : value;
  if (meant === undefined) return undefined;
  const [[name], { spelling, rows }] = [namesAt(line, column), line.table];
  const { text, rivals = [], values } = line.row.cells[column] as PrintedCell;
  const own = [text, ...rivals, values[name] ?? ""].filter((one) => readAnswer(one, name, spelling, true)?.[name]);
  const known = own.length > 0 ? own : rows.flatMap(({ cells }) => cells[column]?.text ?? []);
  const fault = faultOf(meant, name, spelling, known, true);
  if (fault) return { fault, isFirm: fault === "unreadable" };
  const proved = disproofOf(line, column, readAnswer(meant, name, spelling, true)?.[name]);
  return proved === undefined ? undefined : { fault: "disproved", proved, isFirm: false };
}
