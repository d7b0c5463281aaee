import { Exact } from "../../formula/decimal.js";
import { ofThread } from "../../messages/threads.js";
import { unique } from "../../primitives/collections.js";
import { escapeRegExp } from "../../primitives/escapes.js";
import { toLatin } from "../../primitives/look-alikes.js";
import type { Phrase, Words } from "../../primitives/phrase.js";
import type { Side } from "../../schema/threads.js";
import type { Family } from "../data/catalogue.js";
import type { Size } from "../data/sizes.js";
import { fieldsOf, lettersOf, writeSize } from "../data/sizes.js";
import type { ToleranceClass } from "../data/tolerance-class.js";
import { onSide, readClass, SIDES } from "../data/tolerance-class.js";
import { describeOther, PLAIN_FIT } from "./other-systems.js";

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
  /** The number after a bare size that was taken as the length of a bolt. */
  length?: number;
  /** The whole text, where the thread is only a part of it. */
  within?: string;
  remarks: Words[];
}

const MAX_LENGTH = 200;
/** In millimetres. Where the pitch may be left out it is no coarser, so a larger number after the diameter is a length. */
const LARGEST_PITCH = 8;
/** No pitch comes near this share of its diameter, and no screw is shorter. */
const SHORTEST_SCREW = 0.6;

// Letters are spelt out as ranges: compiling Unicode classes would take longer than the rest of a first lookup.
const NUMBER = String.raw`(\d+(?:\.\d+)?|\.\d+)`;
/** A size in one part: "3", "1/2", "1 1/2" or "1-1/2", perhaps with an inch sign. */
const ONE_PART = /^(?:(\d+)[ -](?=\d+\/))?(\d+(?:\.\d+)?)(?: ?\/ ?(\d+))? ?(?:["″”]|'')?/;
const STARTS = new RegExp(
  String.raw`^ ?x ?(?:Ph ?${NUMBER}[ -]*P ?${NUMBER}|${NUMBER} ?\( ?P ?${NUMBER} ?\))(?: ?\([^)\d]*\))?`,
  "i",
);
const DIAMETER = new RegExp(`^${NUMBER}`);
const TIMES = new RegExp(`^ ?x ?${NUMBER}`, "i");
/** The standards also join a pitch with a hyphen. A grade after one has its letter, and a strength class is no pitch. */
const JOINED_PITCH = new RegExp(
  String.raw`^(?: ?- ?| ?x? ?P ?=? ?| (?=\d\.\d))(?![3-6]\.[68]\b)${NUMBER}(?![\d.a-wyz]| [a-h](?![a-wyz]))`,
  "i",
);
const FIELD = String.raw`\d ?[a-wyz](?: ?\d ?[a-wyz])?(?![a-wyz])`;
const CLASSES = new RegExp(String.raw`^[-. ]*\(?(${FIELD})(?: ?/ ?(${FIELD}))?\)?`, "i");
const ENGAGEMENT = /^ ?- ?([SNL]|\d+)(?![a-zа-я\d]|\.\d)/i;
const LEFT_HAND =
  /[-\u2010-\u2015\u2212, ]*(?<![a-z]{2})(?:L\.?H\b\.?|left(?:[- ]hand(?:ed)?)?|лев(?:ая|ый|\.)?(?![a-zа-я]))/i;
/** What may follow a thread: a strength class, a length, a standard, a remark. */
const TAIL = /^(?:$|[.;(]| ?- ?(?:\d+\.\d|[A-Z]\d|R\b|RH\b|[a-zа-я]{3})| (?![-/x]|\d ?[a-z]\b)| ?[↧×⌴])/i;
/** A class that stands apart from its size must not be passed over in silence. */
const STRAY_CLASS = /(?<![a-zа-я\d.])\d[d-h](?:\d[d-h])?(?![a-zа-я\d])|^[ .]*[kк]л/i;

export function plainDesignation(text: string): string {
  // People type м and н for m and h. The letters а, о and у are in no designation, and stay to tell a Russian word.
  return text
    .replace(/[^аоуО]+/g, (letters) => toLatin(letters).replaceAll("м", "m").replaceAll("н", "h"))
    .replace(/[¼-¾⅐-⅞]/g, (sign) => ` ${sign.normalize("NFKC")}`)
    .replaceAll("\u2044", "/")
    .replace(/[×·∙•⋅*]/g, "x")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/(?<=\d|x),(?=\d)/g, ".")
    .replace(/[,\s]+/g, " ")
    .trim();
}

/** Thrown inside the reading of one family, with the cause. */
class Unreadable {
  constructor(readonly cause: Words) {}
}

function refuse(cause: Words): never {
  throw new Unreadable(cause);
}

/** Each way to read a designation as people type it, alone or within the name of a fastener; and why there is none. */
export function readDesignation(
  text: string,
  families: readonly Family[],
): { designations: Designation[]; refusal(): Phrase } {
  const [designations, causes] = [[] as Designation[], [] as Words[]];
  const isText = typeof text === "string" && text.length <= MAX_LENGTH;
  for (const family of isText ? families : []) {
    try {
      designations.push(
        ...readAs(family, text, families).filter(({ within }) => within === undefined || !PLAIN_FIT.test(within)),
      );
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      causes.push(error.cause);
    }
  }
  const refusal = (): Phrase => {
    const other = isText && causes.length === 0 && describeOther(text.trim(), families);
    if (other) return other;
    return ofThread("refused", {
      text: String(text).slice(0, MAX_LENGTH),
      cause: causes[0] ?? ofThread("no-designation"),
    });
  };
  return { designations, refusal };
}

const classNamesOf = ({ classes }: Family): string[] => unique(SIDES.flatMap((side) => classes?.[side] ?? []));

function anyOf(names: readonly string[]): string {
  const spelt = (name: string): string =>
    [...plainDesignation(name).replace(/[ .]/g, "")].map(escapeRegExp).join("[ .]{0,2}");
  return names
    .toSorted((a, b) => b.length - a.length)
    .map(spelt)
    .join("|");
}

const openings = new WeakMap<Family, RegExp>();

/** The letters of a family before a figure. In some families they name the class, or the two of a fit. */
function openingOf(family: Family): RegExp {
  const names = anyOf(
    family.designation.startsWith("{") ? classNamesOf(family) : [lettersOf(family), ...family.variants],
  );
  const letters = [names, anyOf(family.aliases)].filter(Boolean).join("|");
  const opening =
    openings.get(family) ??
    new RegExp(String.raw`(?<![a-zа-я\d])([1-5]??)(${letters})(?: ?/ ?(${names}))?\.? ?-?(?=\.?\d)`, "i");
  openings.set(family, opening);
  return opening;
}

function readAs(family: Family, text: string, families: readonly Family[]): Designation[] {
  const rightHand = text.replace(LEFT_HAND, "");
  // "4x M6" counts holes.
  const plain = plainDesignation(
    rightHand.replace(/(?<=\d) ?(?:mm|мм)(?![a-zа-я])/gi, "").replace(/шаг(?:ом)?|pitch/i, "P"),
  ).replace(/(?<=\d)x(?=M)/i, "x ");
  const {
    0: opened,
    1: style,
    2: written = "",
    3: mate,
    index = 0,
  } = openingOf(family).exec(plain) ?? ([] as unknown as RegExpExecArray);
  const before = plain.slice(0, index).trim();
  // A digit before the letters is the style of a fastener, and so stands after its name.
  if (opened === undefined || (style && before === "")) return [];
  let rest = plain.slice(index + opened.length);
  const take: Take = (pattern) => {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(match[0].length);
    return match?.slice(1) ?? [];
  };
  const { size, lead, length, remarks } = takeSize(family, take);
  const names = anyOf(classNamesOf(family));
  const leading = family.designation.startsWith("{")
    ? [written, mate].filter((one) => one && readClass(family, one).length > 0)
    : undefined;
  const taken =
    leading ??
    take(
      family.classes
        ? new RegExp(`^[- ]*(?:[kк]л[.a-zа-я]* ?)?(${names})(?: ?/ ?(${names}))?(?![a-zа-я])`, "i")
        : CLASSES,
    );
  const fields = taken.flatMap((field) => field?.replace(/ /g, "") || []);
  const [engagement] = length === undefined && (fields.length > 0 || !/\d/.test(rest)) ? take(ENGAGEMENT) : [];
  const [lastLength] = fields.length > 0 || size.P !== undefined ? take(TIMES) : [];

  if (!TAIL.test(rest) || (fields.length === 0 && STRAY_CLASS.test(`${rest} ${before}`)))
    refuse(ofThread("no-class", { field: rest.replace(/^[- ]+/, "") || before }));
  if (fields.length === 0 && family.designation.endsWith("{class}"))
    refuse(ofThread("needs-class", { classes: classNamesOf(family) }));
  if (size.P === undefined && /fine|мелк/i.test(text)) refuse(ofThread("which-pitch"));
  if (families.some((other) => other.designation.includes("×") && openingOf(other).test(rest)))
    refuse(ofThread("two-threads"));
  if (Object.values(size).includes(0)) refuse(ofThread("zero"));
  if (lead !== undefined && !new Exact(lead).div(size.P ?? 1).isInteger()) refuse(ofThread("odd-lead"));
  const { remarks: doubts = [], ...parts } = classesOf(family, fields, text);
  // "Гайка М16.5" has the strength class 5: a Russian name has a comma for its decimal sign.
  const hasStrength =
    size.d !== undefined && size.P === undefined && /[а-я]{4}/i.test(text) && /[MМ] ?(?:[6-9]|\d\d+)\.\d/i.test(text);
  const cited = rest.replace(/^ (?:по )?[A-ZА-Я]{3,4} ?([\d-]+)/, (all, number) =>
    family.standardName.includes(` ${number}`) ? "" : all,
  );
  const apart = before !== "" || length !== undefined || lastLength !== undefined || /[^.;]/.test(cited);
  return [
    {
      family,
      letters:
        family.variants.find((variant) => variant.toUpperCase() === written.replace(/[ .]/g, "").toUpperCase()) ??
        lettersOf(family),
      size: hasStrength ? { d: Math.floor(Number(size.d)) } : size,
      lead,
      ...parts,
      engagement: engagement?.toUpperCase(),
      leftHand: rightHand !== text,
      length: before === "" && rest === "" ? length : undefined,
      within: apart ? text.trim() : undefined,
      remarks: [...remarks, ...doubts],
    },
  ];
}

/** Cuts a match off the start of what is left to read, and gives its groups. */
type Take = (pattern: RegExp) => (string | undefined)[];

function takeSize(family: Family, take: Take): Pick<Designation, "size" | "lead" | "length" | "remarks"> {
  const [field = "", second] = fieldsOf(family);
  if (second === undefined) {
    const [whole, over = "", under] = take(ONE_PART);
    // No size is an improper fraction, so "11/2" has lost its space.
    const runTogether = !whole && Number(over) > Number(under) && over.length > 1;
    const [units, part] = runTogether ? [over.charAt(0), over.slice(1)] : [whole, over];
    const size = under === undefined ? Number(over) : `${units ? `${units} ` : ""}${part}/${under}`;
    return {
      size: { [field]: size },
      remarks: runTogether ? [ofThread("run-together", { typed: `${over}/${under}`, size })] : [],
    };
  }
  const d = Number(take(DIAMETER)[0]);
  const [lead, pitch] = take(STARTS).filter(Boolean).map(Number);
  if (lead !== undefined) return { size: { d, P: pitch }, lead: lead === pitch ? undefined : lead, remarks: [] };
  const [times] = take(TIMES).map(Number);
  const number = times ?? take(JOINED_PITCH).map(Number)[0];
  const isLength =
    number !== undefined &&
    family.coarse !== undefined &&
    (number > LARGEST_PITCH || (number === times && number >= SHORTEST_SCREW * d && number > 2));
  return isLength ? { size: { d }, length: number, remarks: [] } : { size: { d, P: number }, remarks: [] };
}

function classesOf(
  family: Family,
  fields: readonly string[],
  text: string,
): Partial<Pick<Designation, Side | "remarks">> {
  const [first = [], second] = fields.map((field) => {
    const options = readClass(family, field);
    return options.length > 0 ? options : refuse(ofThread("no-class", { field }));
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
