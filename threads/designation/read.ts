import { Exact } from "../../formula/decimal.js";
import { ofThread } from "../../messages/threads.js";
import { remember, unique } from "../../primitives/collections.js";
import type { Phrase, Words } from "../../primitives/phrase.js";
import type { Side } from "../../schema/threads.js";
import type { Family } from "../data/catalogue.js";
import type { Size } from "../data/sizes.js";
import { fieldsOf, lettersOf, writeSize } from "../data/sizes.js";
import type { ToleranceClass } from "../data/tolerance-class.js";
import { onSide, readClass } from "../data/tolerance-class.js";
import type { Said } from "./clauses.js";
import { anyOf, classNamesOf, lacksFit, NUMBER, OTHER_FIT, readClauses, refuse, Unreadable } from "./clauses.js";
import { describeOther, namesOtherThread, PLAIN_FIT } from "./other-systems.js";
import { foldWords, plainDesignation } from "./words.js";

export interface Designation {
  family: Family;
  /** Those of the family, or the variant of them that was written, such as "MJS". */
  letters: string;
  /** Without its pitch, if none was given. */
  size: Size;
  /** Of a thread with several starts. */
  lead?: number;
  internal?: ToleranceClass;
  external?: ToleranceClass;
  /** The length of engagement: S, N, L or millimetres. */
  engagement?: string;
  leftHand: boolean;
  /** The threads per inch, where they were typed. They must be the size's own. */
  tpi?: number;
  /** The nut of another family that it is screwed into, as in G/R 1/2. */
  nut?: { family: Family; tolerance?: ToleranceClass };
  /** The number after a bare size that was taken as the length of a bolt. */
  length?: number;
  /** What the name of a fastener says beside its thread: the 2 and the 60 of "2M12×60". */
  around?: { design?: string; length?: number; side?: Side };
  /** The whole text, where the thread is only a part of it. */
  within?: string;
  remarks: Words[];
}

const MAX_LENGTH = 200;
/** A size in one part: "3", "1/2", "1 1/2", "1-1/2" or "1.1/2", perhaps with an inch sign. */
const ONE_PART = /^(?:(\d+)(?:[ .-]|" ?)(?=\d+\/))?(\d+(?:\.\d+)?)(?: ?\/ ?(\d+))?(?: ?(?:["″”]|''))?/;
const STARTS = new RegExp(
  String.raw`^ ?x ?(?:Ph ?${NUMBER}[ -]*P ?${NUMBER}|${NUMBER} ?\( ?P ?${NUMBER} ?\)|${NUMBER}P${NUMBER})`,
  "i",
);
const DIAMETER = new RegExp(`^${NUMBER}`);
const LEFT_HAND =
  /[-\u2010-\u2015\u2212, ]*(?:(?<![a-z]{2})(?:L\.?H\b\.?|left(?:[- ]hand(?:ed)?)?)|(?<![а-я])л(?:ев(?:ая|ый|ой|\.)?)?(?![a-zа-я]|\d\d))/i;
/** The strength classes of nuts. */
const STRENGTH = "(?:0?[45]|[689]|1[02]|2[1-6]|3[1-5])";
/** A point that may end the size, as in "Гайка М24х2.5.016": a Russian name has a comma for its decimal sign. */
const POINT = new RegExp(String.raw`([MМ] ?\d+(?:(?:,\d+)? ?[xх×*] ?\d+)?)(\.${STRENGTH})(?=(\.\d+)|$| [^\dxх])`, "i");

export interface Reading {
  designations: Designation[];
  /** The text is of a form that allows each of them, so that none may be preferred. */
  isTwoWays: boolean;
  refusal(): Phrase;
}

/** Each way to read a designation as people type it, alone or within the name of a fastener; and why there is none. */
export function readDesignation(text: string, families: readonly Family[]): Reading {
  const [designations, causes] = [[] as Designation[], [] as Words[]];
  const isText = typeof text === "string" && text.length <= MAX_LENGTH;
  const spellings = isText ? spellingsOf(text) : [];
  for (const spelling of spellings)
    for (const family of families) {
      try {
        const found = readAs(family, spelling, families);
        if (found) designations.push({ ...found, within: found.within && text.trim() });
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        causes.push(error.cause);
      }
    }
  const refusal = (): Phrase => {
    const other = isText && describeOther(text.trim(), families, causes.length > 0);
    const [fit] = (isText && OTHER_FIT.exec(plainDesignation(text))) || [];
    const cause = causes[0] ?? (fit ? ofThread("lacks-fit", { fit: text.trim() }) : ofThread("no-designation"));
    return other || ofThread("refused", { text: String(text).slice(0, MAX_LENGTH), cause });
  };
  return { designations, isTwoWays: spellings.length > 1 && /ГОСТ|GOST|\.\d+\.\d/i.test(text), refusal };
}

/** The text as it is, or with the strength class of a nut parted from its size, or both ways, the likelier first. */
function spellingsOf(text: string): string[] {
  const [, size = "", , next] = POINT.exec(text) ?? [];
  if (size === "" || !/гайк/i.test(text) || new RegExp(`^.${STRENGTH}$`).test(next ?? "")) return [text];
  const parted = text.replace(POINT, "$1 $2");
  // The only sizes of nuts with a decimal sign are those under 4 mm.
  return /^\D+(?:[4-9]|\d\d+)$/.test(size) ? [parted] : [text, parted];
}

const openings = new WeakMap<Family, RegExp>();

/** The letters of a family before a figure. In some families they name the class, or the two of a fit. */
function openingOf(family: Family): RegExp {
  return remember(openings, family, () => {
    const names = anyOf(
      family.designation.startsWith("{") ? classNamesOf(family) : [lettersOf(family), ...family.variants],
    );
    const letters = [anyOf(family.aliases), names].filter(Boolean).join("|");
    return new RegExp(String.raw`(?<![a-zа-я\d])([1-5]??)(${letters})(?: ?/ ?(${names}))?\.? ?-?(?=\.?\d)`, "i");
  });
}

/** A pipe thread may be named after its size: "1/2 BSP" is "BSP 1/2". */
function withLettersFirst(family: Family, plain: string): string {
  if (fieldsOf(family).length > 1 || family.aliases.length === 0 || openingOf(family).test(plain)) return plain;
  const size = String.raw`((?:\d+[ .-])?\d+/\d+|\d+) ?(?:["″”]|'')?(-\d+)?`;
  return plain.replace(
    new RegExp(String.raw`(?<![\w./-])${size} ?(${anyOf(family.aliases)})(?![a-zа-я])\.?`, "i"),
    "$3 $1$2",
  );
}

function readAs(family: Family, text: string, families: readonly Family[]): Designation | undefined {
  const rightHand = text.replace(LEFT_HAND, "");
  // "4x M6" counts holes.
  const spaced = plainDesignation(rightHand.replace(/(?<=\d) ?(?:mm|мм)(?![a-zа-я])/gi, "")).replace(
    /(?<=\d)x(?=M)/i,
    "x ",
  );
  const plain = withLettersFirst(family, spaced);
  const {
    0: opened,
    1: style,
    2: written = "",
    3: mate,
    index = 0,
  } = openingOf(family).exec(plain) ?? ([] as unknown as RegExpExecArray);
  if (opened === undefined || (PLAIN_FIT.test(text.trim()) && !/\d ?[xх]/i.test(text))) return undefined;
  let [before, rest] = [plain.slice(0, index), plain.slice(index + opened.length)];
  // A digit before the letters is the style of a fastener, and so stands after its name.
  if (style && before.trim() === "") return undefined;
  const nut = families.find(
    (other) =>
      family.nuts?.includes(other.family) && new RegExp(`(?:^| )${anyOf([lettersOf(other)])} ?/ ?$`, "i").test(before),
  );
  if (nut) before = before.replace(/\S+ ?\/ ?$/, "");
  const { remarks, length: taken, ...sized } = takeSize(family, rest);
  rest = rest.slice(taken);
  const leading = family.designation.startsWith("{")
    ? [written, mate].filter((one) => one && readClass(family, one).length > 0)
    : [];
  const said: Said = { ...sized, fields: nut ? [] : (leading as string[]) };
  if (before.trim() !== "" || rest !== "") {
    const isPipe = fieldsOf(family).length === 1;
    if (namesOtherThread(`${before} ${rest}`)) refuse(ofThread("no-designation"));
    if (
      families.some(
        (other) =>
          (isPipe || other.designation.includes("×")) &&
          openingOf(other).test(rest.replace(/[A-ZА-Я]{3,4} (?:[PР] )?\d/gi, "")),
      )
    )
      refuse(ofThread("two-threads"));
    const original = (word: string): string => {
      const at = foldWords(text.toUpperCase()).indexOf(foldWords(word.toUpperCase()));
      return at < 0 ? word : text.slice(at, at + word.length);
    };
    readClauses(before, "before", { family, families, said }, original);
    readClauses(rest, "after", { family: nut ?? family, families, said }, original);
  }
  const lead = leadOf(family, said);
  const { size, fields, engagement, length, tpi } = said;
  // By GOST a part's name leaves out only the coarse pitch. Another body's standard may be of fine pitches alone.
  if (said.cited && !(said.isPart && (said.cited.isGost || size.P !== undefined)))
    refuse(ofThread("unknown-standard", { number: said.cited.number }));
  if (said.isRightHand && rightHand !== text) refuse(ofThread("two-threads"));
  if (fields.length === 0 && family.designation.endsWith("{class}"))
    refuse(ofThread("needs-class", { classes: classNamesOf(family) }));
  if (size.P === undefined && said.wantsFine) refuse(ofThread("which-pitch"));
  if (Object.values(size).includes(0)) refuse(ofThread("zero"));
  const { remarks: doubts = [], ...parts } = classesOf(family, nut ? (leading as string[]) : fields, text);
  if (nut && parts.internal) refuse(ofThread("no-fit"));
  const side = said.side ?? said.partSide;
  if (side && !parts[side] && (parts.internal ?? parts.external))
    refuse(ofThread("other-side", { name: (parts.internal ?? parts.external)?.text ?? "" }));
  return {
    family,
    letters:
      family.variants.find((variant) => variant.toUpperCase() === written.replace(/[ .]/g, "").toUpperCase()) ??
      lettersOf(family),
    size,
    lead,
    tpi,
    ...parts,
    nut: nut && { family: nut, tolerance: classesOf(nut, fields, text).internal },
    engagement,
    leftHand: rightHand !== text,
    length: said.hasMore || fields.length > 0 || size.P !== undefined ? undefined : length,
    around: { design: style || undefined, length, side },
    within: said.hasMore || length !== undefined ? text : undefined,
    remarks: [...remarks, ...doubts],
  };
}

/** The size at the start of a text, and how many characters it takes. A pitch is left for the clauses, unless it has a lead. */
function takeSize(family: Family, text: string): Pick<Designation, "size" | "lead" | "remarks"> & { length: number } {
  const [field = "", second] = fieldsOf(family);
  if (second === undefined) {
    const [all = "", whole, over = "", under] = ONE_PART.exec(text) ?? [];
    // No size is an improper fraction, so "11/2" has lost its space.
    const runTogether = !whole && Number(over) > Number(under) && over.length > 1;
    const [units, part] = runTogether ? [over.charAt(0), over.slice(1)] : [whole, over];
    const size = under === undefined ? Number(over) : `${units ? `${units} ` : ""}${part}/${under}`;
    const remarks = runTogether ? [ofThread("run-together", { typed: `${over}/${under}`, size })] : [];
    return { size: { [field]: size }, remarks, length: all.length };
  }
  const [d = ""] = DIAMETER.exec(text) ?? [];
  const [starts = "", ...numbers] = STARTS.exec(text.slice(d.length)) ?? [];
  const [lead, P] = numbers.filter(Boolean).map(Number);
  return { size: { d: Number(d), ...(P !== undefined && { P }) }, lead, remarks: [], length: d.length + starts.length };
}

/** The lead of a thread with several starts, from the lead that was typed, the number of starts, or both. */
function leadOf(family: Family, { size: { P }, lead, starts }: Said): number | undefined {
  if (lead === undefined && (starts ?? 1) === 1) return undefined;
  if (P === undefined) return refuse(ofThread(fieldsOf(family).length > 1 ? "starts-need-pitch" : "one-start"));
  const count = lead === undefined ? new Exact(starts ?? 1) : new Exact(lead).div(P);
  if (!count.isInteger() || count.lt(1) || !count.eq(starts ?? count)) refuse(ofThread("odd-lead"));
  return count.eq(1) ? undefined : count.times(P).toNumber();
}

function classesOf(
  family: Family,
  fields: readonly string[],
  text: string,
): Partial<Pick<Designation, Side | "remarks">> {
  const [first = [], second] = fields.map((field) => {
    // In "7h" the case tells a bolt from a nut, so it is not the nut's 7H. Only a text all in capitals has lost its case.
    const options = readClass(family, field).filter(
      (one) => !/^\d/.test(field) || one.text === field || !/[a-zа-я]/.test(text),
    );
    return options.length > 0 ? options : refuse(lacksFit(family, field));
  });
  // Of a fit, a class that either part may have is the nut's if it stands first.
  const [one, other] = second ? [first[0], second.at(-1)] : first;
  if (!one) return {};
  const isGradedNut = one.position !== undefined && [one, other ?? one].every(({ side }) => side === "internal");
  // A sign of times in capitals shows that the case of the letters was lost.
  const shouted = isGradedNut && /\d ?[XХ] ?\d|[A-ZА-Я]{4}.*[MМ] ?\d/.test(text) && !/[a-zа-я]/.test(text);
  const bolt = onSide(other ?? one, "external");
  if (other && shouted)
    return { internal: one, external: bolt, remarks: [ofThread("capital-fit", { lower: bolt.text })] };
  if (one.side === other?.side) refuse(ofThread("no-fit"));
  const doubtful = shouted || (isGradedNut && one.position !== "H" && one.text.length > 2);
  return {
    [one.side]: one,
    ...(other && { [other.side]: other }),
    remarks: doubtful ? [ofThread("capitals", { name: one.text, lower: bolt.text })] : [],
  };
}

export function writeDesignation(designation: Pick<Designation, "family" | "size"> & Partial<Designation>): string {
  const { family, size, letters, lead, internal, external, engagement, leftHand } = designation;
  const classes = unique([internal?.text, external?.text].filter(Boolean)).join("/");
  const starts = (family.lead ?? "Ph{lead}P{P}").replace("{lead}", String(lead)).replace("{P}", String(size.P));
  const parts = lead === undefined ? size : { ...size, P: starts };
  const place = family.designation.indexOf("{class}");
  const name = writeSize(family, parts, place === 0 ? classes || family.family : letters);
  const hand = leftHand && family.handFirst ? `${name.includes(" ") ? " " : ""}LH` : "";
  return [(place > 0 ? name + classes : name) + hand, place < 0 && classes, engagement, leftHand && !hand && "LH"]
    .filter(Boolean)
    .join("-");
}
