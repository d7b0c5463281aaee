import { ofThread } from "../../messages/threads.js";
import type { Phrase } from "../../primitives/phrase.js";
import { inTurn } from "../../primitives/phrase.js";
import type { Family } from "../data/catalogue.js";
import { findWord, foldWords, plainDesignation, WORDS } from "./words.js";

const INCHES = String.raw`(?:\d+[ -])?(?:\d+/\d+|\d*\.?\d+|[¼-¾⅛-⅞])`;
const START = String.raw`(?:^|[\s(])`;

/** Thread systems that no recipe here describes: the name that a family's `relatives` may give, the kind, and how it is written. */
const SYSTEMS = [
  ["NPT", "taper-inch", String.raw`(?<!\p{L})NP[TS]`],
  ["MK", "taper-metric", String.raw`${START}[MМ][KК] ?\d`],
  ["UN", "unified", String.raw`(?<!\p{L})UN(?:[JR]?(?:C|F|EF|S)?)(?!\p{L})`],
  ["BSW", "whitworth", String.raw`BS[WF]|${START}W ?\d`],
  ["ACME", "acme", "ACME"],
  ["ST", "tapping", String.raw`${START}ST ?\d`],
  ["S", "buttress", String.raw`${START}(?:S|Уп\.?) ?\d+ ?[xх×*]|buttress|упорн`],
  ["Rd", "round", String.raw`${START}(?:Rd|Кр\.?) ?\d|^[EЕ] ?\d+$`],
  ["Pg", "conduit", String.raw`${START}Pg ?\d`],
  ["UN", "unified", String.raw`^(?:#|No\.? ?|№ ?)?${INCHES}"? ?- ?\d+(?![\d.,])`],
  ["", "inch", String.raw`^${INCHES} ?(?:"|″|'')|^(?:\d+[ -])?\d+/\d+`],
] as const;

/** "40H7/g6" or "Ø25 h7". */
export const PLAIN_FIT = /^[Ø⌀ø]? ?\d+(?:[.,]\d+)? ?[A-Za-zН]{1,2}\d{1,2}(?: ?\/ ?[A-Za-z]{1,2}\d{1,2})?$/;

function systemOf(text: string): (typeof SYSTEMS)[number] | undefined {
  return SYSTEMS.find(([, , pattern]) => new RegExp(pattern, "iu").test(text));
}

/** Whether a text names a system that no recipe describes, as "NPT" and "1/4-20 UNC" do. A bare "1/2" names none. */
export function namesOtherSystem(text: string): boolean {
  return /\p{L}/u.test(text) && Boolean(systemOf(text)?.[0]);
}

/** A hole for a wire insert is named M8 like the screw that it takes, and is larger than any M8. */
export function namesOversize(text: string): boolean {
  return findWord({ insert: WORDS.others.insert }, foldWords(text)) !== undefined;
}

/** Whether the words around a size say that it is of another thread, as "STI" does in "M12 STI". */
export function namesOtherThread(words: string): boolean {
  return findWord(WORDS.others, foldWords(words)) !== undefined;
}

/** Letters before a size, in a system that the data may or may not have. */
export function looksLikeThread(text: string): boolean {
  return /\p{L}/u.test(text) && (systemOf(text) !== undefined || /^\p{L}{1,4}\.? ?\d+(?:[ /x×-]\d|")/u.test(text));
}

/** What a text is that no family can read, if it is anything known. `hasSize` says that a family found its own size in it. */
export function describeOther(text: string, families: readonly Family[], hasSize: boolean): Phrase | undefined {
  const system = systemOf(text);
  const [name = "", kind = findWord(WORDS.others, foldWords(plainDesignation(text)))] =
    (!hasSize || system?.[0] ? system : undefined) ?? [];
  if (!kind) return PLAIN_FIT.test(text) ? ofThread("plain-fit", { text }) : undefined;
  const refusal = ofThread("other-system", {
    text,
    system: ofThread(kind),
    families: families.map(({ family }) => family),
  });
  const relative = families.find(({ relatives }) => relatives.includes(name));
  return relative
    ? inTurn(refusal, ofThread("relative", { family: relative.family, standard: relative.standardName }))
    : refusal;
}
