import type { Ruling } from "../../schema/rulings.js";
import { isTerm } from "../../verify/core/readings.js";
import type { Spelling } from "../../verify/rulings/answer.js";
import { isFar, readAnswer } from "../../verify/rulings/answer.js";
import { gistOf } from "../../verify/rulings/changes.js";

/** A ruling that the reviewer has given on a page and not yet recorded. */
export type Answer = Omit<Ruling, "erratum" | "by"> & {
  overrules?: boolean | string;
};
export type Answers = Record<string, Answer>;

/** Each answer has a key of its own, since all pages that are opened from disk share one storage, and may be open at once. */
const PREFIX = "gost-tables answer ";
const NAME_KEY = "gost-tables name";
/** An earlier release kept them all under this one. */
const OLD_KEY = "gost-tables-marks";

/** What a browser refuses to store still lasts until the page is closed, and can be saved as a file. */
const unstored = new Map<string, string>();

export function store(key: string, text: string | undefined): void {
  unstored.delete(key);
  try {
    if (text === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
  } catch {
    if (text !== undefined) unstored.set(key, text);
  }
}

export function stored(): Map<string, string> {
  try {
    return new Map([...Object.entries<string>(localStorage), ...unstored]);
  } catch {
    return unstored;
  }
}

export function parsed<Value>(text = ""): Value | undefined {
  try {
    return JSON.parse(text) as Value;
  } catch {
    return undefined;
  }
}

export function storeAnswer(id: string, answer: Answer | undefined): void {
  store(PREFIX + id, answer && JSON.stringify(answer));
}

export function storeName(name: string): void {
  store(NAME_KEY, name);
}

export function loadName(): string {
  return stored().get(NAME_KEY) ?? "";
}

/** The answers on these standards, less those that `isRecorded` finds in the page already. */
export function loadAnswers(
  standards: readonly string[],
  isRecorded: (id: string, answer: Answer) => boolean = () => false,
): Answers {
  const old = parsed<{ by: string; marks: Answers }>(stored().get(OLD_KEY));
  if (old) {
    for (const [id, answer] of Object.entries(old.marks ?? {})) storeAnswer(id, answer);
    storeName(loadName() || old.by);
    store(OLD_KEY, undefined);
  }
  const answers: Answers = {};
  for (const [key, text] of stored()) {
    const id = key.slice(PREFIX.length);
    const answer = standards.some((standard) => key.startsWith(`${PREFIX}${standard}/`))
      ? parsed<Answer>(text)
      : undefined;
    if (answer && isRecorded(id, answer)) storeAnswer(id, undefined);
    else if (answer) answers[id] = answer;
  }
  return answers;
}

/** Whether a ruling says all that an answer does. */
export function saysSame(
  ruling: Pick<Ruling, "action" | "reason" | "value" | "values" | "wrong" | "shouldBe"> | undefined,
  answer: Answer,
): boolean {
  return (
    ruling?.reason === answer.reason.trim() &&
    gistOf({ ...ruling, values: answer.values && ruling.values }) ===
      gistOf({ ...answer, values: answer.values && { ...ruling.values, ...answer.values } })
  );
}

export function download(file: object): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([`${JSON.stringify(file, null, 2)}\n`], { type: "application/json" }));
  link.download = "rulings.json";
  link.click();
}

/** What is wrong with a typed value: it would be refused, or is so far from the known ones that it needs a second thought. */
export function faultOf(
  text: string,
  column: string,
  spelling: Spelling,
  known: readonly string[],
  whole = false,
): "unreadable" | "far" | undefined {
  const values = readAnswer(text, column, spelling, whole);
  if (!values) return "unreadable";
  const others = known.map((one) => readAnswer(one, column, spelling, whole) ?? {});
  const isWild = ([name, value]: [string, string | undefined]): boolean =>
    value !== undefined &&
    !isTerm(spelling.columns[name]) &&
    isFar(
      value,
      others.flatMap((other) => other[name] ?? []),
    );
  return Object.entries(values).some(isWild) ? "far" : undefined;
}
