import { ofThread } from "../../messages/threads.js";
import { once, unique } from "../../primitives/collections.js";
import { escapeRegExp } from "../../primitives/escapes.js";
import type { Words } from "../../primitives/phrase.js";
import type { Side } from "../../schema/threads.js";
import type { Family } from "../data/catalogue.js";
import { profileOf } from "../data/profile.js";
import type { Size } from "../data/sizes.js";
import { fieldsOf } from "../data/sizes.js";
import { SIDES } from "../data/tolerance-class.js";
import { foldWords, plainDesignation, startsWith, WORDS } from "./words.js";

/** What the text around a size says of the thread. */
export interface Said {
  size: Size;
  lead?: number;
  starts?: number;
  tpi?: number;
  /** The classes, as they were typed. */
  fields: string[];
  engagement?: string;
  length?: number;
  side?: Side;
  wantsFine?: boolean;
  /** A part is named, such as "Болт". */
  isPart?: boolean;
  /** The side that the first part named has its thread on. */
  partSide?: Side;
  isRightHand?: boolean;
  /** Something in it is about the part, and not about the thread. */
  hasMore?: boolean;
  /** A standard that is not known to be about this thread or about fasteners. */
  cited?: { number: string; isGost: boolean };
}

/** Thrown inside the reading of one family, with the cause. */
export class Unreadable {
  constructor(readonly cause: Words) {}
}

export function refuse(cause: Words): never {
  throw new Unreadable(cause);
}

/** In millimetres. Where the pitch may be left out it is no coarser, so a larger number after the diameter is a length. */
const LARGEST_PITCH = 8;
/** No pitch comes near this share of its diameter, and no screw is shorter. */
const SHORTEST_SCREW = 0.6;

// Letters are spelt out as ranges: compiling Unicode classes would take longer than the rest of a first lookup.
export const NUMBER = String.raw`(\d+(?:\.\d+)?|\.\d+)`;
const FIELD = String.raw`\d ?[a-wyz](?: ?\d ?[a-wyz])?(?![a-wyzа-я])`;
/** Any grade with its letters, such as 4jk, 6AZ or 3p(2), and the accuracy classes of the old standards. */
const ANY_FIT = String.raw`\d[a-wyz]{1,2}(?:\d[a-wyz]{1,2})?(?:\(\d\))?`;
export const OTHER_FIT = new RegExp(
  String.raw`^(?:${ANY_FIT}(?: ?/ ?${ANY_FIT})?(?![a-zа-я\d])|[kк]л[.a-zа-я]* ?\d[aад]?)`,
  "i",
);

interface Context {
  readonly family: Family;
  readonly families: readonly Family[];
  readonly said: Said;
  /** Nothing but separators stands between the size and this clause. */
  readonly isFirst: boolean;
  readonly isAfterClass: boolean;
}

/** Takes what it understands from the start of the text, and gives its length. `folded` is that text in capitals. */
type Clause = (text: string, context: Context, folded: string) => number | undefined;

function clause(
  pattern: () => RegExp,
  take: (groups: (string | undefined)[], context: Context) => unknown,
  isFolded = false,
): Clause {
  const compiled = once(pattern);
  return (text, context, folded) => {
    const match = compiled().exec(isFolded ? folded : text);
    return match && take(match.slice(1), context) !== false ? match[0].length : undefined;
  };
}

const phrase = (source: string, take: Parameters<typeof clause>[1]): Clause =>
  clause(() => startsWith([source]), take, true);
const hasPitch = (family: Family): boolean => fieldsOf(family).length > 1;

function setPitch({ said }: Context, P: number): void {
  if (said.size.P !== undefined && said.size.P !== P) refuse(ofThread("two-pitches", { one: said.size.P, other: P }));
  said.size = { ...said.size, P };
}

/** A number after the size: the threads per inch of a pipe, and otherwise a pitch or the length of a bolt. */
function setNumber(context: Context, number: number, isTimes: boolean): void {
  const { said, family } = context;
  const isLength =
    (family.coarse !== undefined || said.size.P !== undefined) &&
    (number > LARGEST_PITCH || (isTimes && number >= SHORTEST_SCREW * Number(said.size.d) && number > 2));
  if (!hasPitch(family)) said.tpi = number;
  else if (!isLength) setPitch(context, number);
  else if (said.length !== undefined) refuse(ofThread("unknown-word", { word: number }));
  else said.length = number;
}

function setClasses(groups: (string | undefined)[], { said }: Context): boolean {
  const isFirst = said.fields.length === 0;
  if (isFirst) said.fields = groups.flatMap((field) => field?.replace(/ /g, "") || []);
  return isFirst;
}

export function anyOf(names: readonly string[]): string {
  // A Cyrillic Т becomes Latin in a plain designation, and its small letter does not.
  const either = (letter: string): string =>
    `[${escapeRegExp(plainDesignation(letter.toUpperCase() + letter.toLowerCase()))}]`;
  const spelt = (name: string): string => [...name.replace(/[ .]/g, "")].map(either).join("[ .]{0,2}");
  return names
    .toSorted((a, b) => b.length - a.length)
    .map(spelt)
    .join("|");
}

export const classNamesOf = ({ classes }: Family): string[] => unique(SIDES.flatMap((side) => classes?.[side] ?? []));

const graded = clause(
  () => new RegExp(String.raw`^[-. ]*\(?(${FIELD})(?: ?/ ?(${FIELD}))?(?![/\d]|\(\d)\)?`, "i"),
  setClasses,
);

const classes: Clause = (text, context, folded) => {
  const names = anyOf(classNamesOf(context.family));
  if (!context.family.classes) return graded(text, context, folded);
  const pattern = new RegExp(`^[- ]*(?:[kк]л[.a-zа-я]* ?)?(${names})(?: ?/ ?(${names}))?(?![a-zа-я\\d])`, "i");
  return names === "" ? undefined : clause(() => pattern, setClasses)(text, context, folded);
};

/** These bind to what stands right before them, so they are tried before a separator is passed over. */
const ATTACHED: readonly Clause[] = [
  classes,
  // The number is taken whole, so that x20" is not read as x2.
  clause(
    () => new RegExp(`^ ?x ?(?=${NUMBER})\\1(?!"| ?(?:tpi|h[иi]|t\\.p))(?: ?(?:deep|dp|long|lg)\\b|L(?![a-z]))?`, "i"),
    ([number], context) => setNumber(context, Number(number), true),
  ),
  clause(
    () => /^ ?- ?([SNL]|\d+)(?![a-zа-я\d=]|\.\d|[- ]?(?:start|зах|зax))/i,
    ([text = ""], { said, isAfterClass, family }) =>
      said.engagement === undefined &&
      (!/\d/.test(text) || (isAfterClass && !family.designation.startsWith("{"))) &&
      Object.assign(said, { engagement: text.toUpperCase() }),
  ),
  // The strength class of a nut, as ISO writes it: M12-8, M48-04.
  clause(
    () => /^ ?- ?(0\d|8|9|10|12)(?![\d.a-zа-я])/i,
    ([code = ""], { said }) =>
      (code.startsWith("0") || said.partSide === "internal") && Object.assign(said, { hasMore: true }),
  ),
  // The standards also join a pitch with a hyphen. A strength class such as 5.8 is no pitch.
  clause(
    () =>
      new RegExp(
        String.raw`^(?: ?- ?| (?=\d\.\d))(?![3-9]\.[68]\b|1[02]\.9)${NUMBER}(?![\d.a-wyzа-я]|[- ]?(?:start|зax)| [a-h](?![a-wyz])| ?(?:tpi|hи|отв|шт|mecт))`,
        "i",
      ),
    ([number], context) =>
      (context.isFirst || context.said.size.P === undefined) && setNumber(context, Number(number), false),
  ),
  clause(
    () => new RegExp(String.raw`^ ?\( ?${NUMBER} ?\)`),
    ([number], context) => hasPitch(context.family) && setPitch(context, Number(number)),
  ),
  // The codes of strength, steel and coating: ".58", ".109.40Х.016", ".88.С.019".
  clause(
    () => /^ ?(?:\.(?:\d[\da-zа-я]*|[a-zа-я](?=\.\d)))+/i,
    (_, { said, isFirst }) => (!isFirst || said.isPart === true) && Object.assign(said, { hasMore: true }),
  ),
];

/** Whether a word such as "taper" or "pipe" is true of a family, by its title. */
function isOfKind(family: Family, kind: string, { fields }: Said): boolean {
  const { title, taper } = profileOf(family, fields[0], fields[1]);
  if (kind === "taper" || kind === "parallel") return Boolean(taper) === (kind === "taper");
  return kind === "inch" || kind === "pipe" ? !hasPitch(family) : title.toLowerCase().includes(kind);
}

const listed =
  <Name extends string>(
    lists: Readonly<Record<Name, readonly string[]>>,
    take: (name: Name, context: Context, text: string) => void,
  ): Clause =>
  (text, context, folded) => {
    for (const name of Object.keys(lists) as Name[]) {
      const [found] = startsWith(lists[name]).exec(folded) ?? [];
      if (found === undefined) continue;
      take(name, context, text.slice(0, found.length));
      return found.length;
    }
    return undefined;
  };

function setStandard(
  [body = "", number = "", rest = ""]: (string | undefined)[],
  { family, families, said }: Context,
): void {
  const owns = ({ standardName }: Family): boolean => standardName.split(/[ -]/).includes(number);
  if (owns(family)) return;
  const kind = Object.entries(WORDS.standards).find(([, numbers]) => startsWith(numbers).test(number + rest))?.[0];
  const isOthers =
    kind === undefined ? families.some(owns) : kind !== "" && kind !== "fine" && !isOfKind(family, kind, said);
  if (isOthers) refuse(ofThread("other-standard", { number }));
  said.hasMore = true;
  said.wantsFine ||= kind === "fine";
  if (kind === undefined) said.cited = { number, isGost: /OCT|OST/i.test(body) };
}

const WORDED: readonly Clause[] = [
  clause(
    () => new RegExp(foldWords(`^x? ?(?:P|шаг(?:ом)?|pitch) ?=? ?${NUMBER}`), "i"),
    ([number], context) => hasPitch(context.family) && setPitch(context, Number(number)),
    true,
  ),
  // "Tr8x2 L8" gives a lead, and "M8x1 L40" a length.
  phrase(
    `L ?=? ?${NUMBER}`,
    ([number], { said }) =>
      !(Number(number) <= Number(said.size.d)) &&
      Object.assign(said, { hasMore: true, length: said.length ?? Number(number) }),
  ),
  phrase(`${NUMBER} ?pitch`, ([number], context) => hasPitch(context.family) && setPitch(context, Number(number))),
  phrase(`(?:Ph|ход~|lead) ?=? ?${NUMBER}`, ([number], { said }) => Object.assign(said, { lead: Number(number) })),
  phrase(String.raw`(\d+)(?:-?[xхе])?[- ]?(?:starts?|заход~|зах)`, ([number], { said }) =>
    Object.assign(said, { starts: Number(number) }),
  ),
  phrase(
    `x? ?${NUMBER} ?(?:tpi|нит~(?: на дюйм)?)`,
    ([number], { said, family }) => !hasPitch(family) && Object.assign(said, { tpi: Number(number) }),
  ),
  phrase("(?:fine|мелк~)(?: pitch| шаг~)?(?! ?=? ?\\d)|fine|мелк~", (_, { said }) =>
    Object.assign(said, { wantsFine: true }),
  ),
  phrase(String.raw`((?:(?:ГОСТ|GOST|ОСТ|OST|НКТП|NKTP|ИСО|ISO|DIN|EN|Р) ?)+)(\d+)([-.:\d]*)`, setStandard),
  listed(WORDS.starts, (number, { said }) => Object.assign(said, { starts: Number(number) })),
  listed(WORDS.sides, (side, { said }) => Object.assign(said, { side })),
  listed(
    WORDS.kinds,
    (kind, { family, said }) =>
      isOfKind(family, kind, said) ||
      refuse(ofThread("other-kind", { kind: ofThread(`is-${kind}` as "is-taper"), family: family.family })),
  ),
  listed(WORDS.parts, (side, { said }) =>
    Object.assign(said, {
      hasMore: true,
      isPart: true,
      partSide: said.isPart || side === "either" ? said.partSide : side,
    }),
  ),
  listed({ right: WORDS.rightHand, remark: WORDS.remarks, pitch: ["pitch", "шаг~"] }, (name, { said }) =>
    Object.assign(said, { hasMore: true, isRightHand: said.isRightHand || name === "right" }),
  ),
];

/** Before the size: a count of holes, and the accuracy class of a fastener. */
const LEADING: readonly Clause[] = [
  phrase(String.raw`\d+ ?(?:x|-$)`, (_, { said }) => Object.assign(said, { hasMore: true })),
  phrase("[ABC]\\d?", (_, { said }) => said.isPart === true),
];

/** Reads every word on one side of the size. Each is understood, known to be harmless, or refused by `name`. */
export function readClauses(
  plain: string,
  side: "before" | "after",
  context: Pick<Context, "family" | "families" | "said">,
  name: (word: string) => string,
): void {
  let [rest, isFirst, isAfterClass] = [plain, true, false];
  const attempt = (clauses: readonly Clause[]): boolean => {
    const { fields } = context.said;
    for (const one of clauses) {
      const length = one(rest, { ...context, isFirst, isAfterClass }, foldWords(rest));
      if (!length) continue;
      [rest, isFirst, isAfterClass] = [rest.slice(length), false, fields !== context.said.fields];
      return true;
    }
    return false;
  };
  while (rest !== "") {
    if (side === "after" && attempt(ATTACHED)) continue;
    rest = rest.replace(/^(?:[-\s;:()"']|\.(?!\d))+/, "");
    if (rest === "" || attempt(WORDED) || attempt(side === "before" ? LEADING : [classes])) continue;
    const [fit] = OTHER_FIT.exec(rest) ?? [];
    refuse(
      fit ? lacksFit(context.family, name(fit)) : ofThread("unknown-word", { word: name(rest.replace(/[ ;)].*/, "")) }),
    );
  }
}

export function lacksFit(family: Family, fit: string): Words {
  if (/^\d[A-H]\d[a-h]$/.test(fit)) return ofThread("no-fit");
  const known = classNamesOf(family);
  return known.length > 0
    ? ofThread("lacks-named-fit", { fit, family: family.family, known })
    : ofThread("lacks-fit", { fit });
}
