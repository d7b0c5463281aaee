import { LookupError } from "./lookup-error.js";

export interface ToleranceClass {
  text: string;
  /** For an OST thread, the letter of its grade. */
  position: string;
  pitchGrade: number;
  crestGrade: number;
}

export interface Designation {
  family: "M" | "MJ" | "MJS" | "OST";
  /** The letters and digit before the diameter. */
  prefix: string;
  d: number;
  P?: number;
  internal?: ToleranceClass;
  external?: ToleranceClass;
  leftHand: boolean;
}

const [CYRILLIC, LATIN] = ["МмЈјХхНнЕеСсКкЅ", "MmJjxxHhEeCcKkS"];
const MAX_LENGTH = 80;
const NUMBER = "(\\d+(?:\\.\\d+)?|\\.\\d+)";
/** The standards also join a pitch with a hyphen; a grade after one is followed by its letter. */
const SIZE = new RegExp(
  `^([1-5])? ?M ?(J ?S?)? ?${NUMBER}(?: ?x ?${NUMBER}| ?- ?${NUMBER}(?![\\d.]| ?[a-z]))?[- ]*(.*)$`,
  "i",
);
const CLASS = /^(\d)([a-hA-H])(?:(\d)\2)?$/;
const OST_GRADE = /^[CDEFHK]$/i;

/** Reads a designation as people type it. The case of a position letter tells a nut from a bolt, so it is kept. */
export function parseDesignation(text: string): Designation {
  const refuse = (cause: string): never => {
    throw new LookupError(
      `"${String(text).slice(0, MAX_LENGTH)}" ${cause}. Examples: M10, M10x1.25-6g, M12-6H/6g, MJ6x1-4h6h, 1M64x4E.`,
    );
  };
  if (typeof text !== "string" || text.length > MAX_LENGTH) refuse("is not a thread designation");
  const plain = text
    .replace(/[\u0400-\u045f]/g, (char) => LATIN[CYRILLIC.indexOf(char)] ?? char)
    .replace(/[×·∙•⋅*]/g, "x")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/,/g, ".")
    .replace(/\s+/g, " ")
    .trim();
  if (/Ph|\(P/i.test(plain)) refuse("has several starts. Look it up by its pitch, as a single-start thread");
  const rightHand = plain.replace(/[- ]*LH/i, "");
  const [, series, profile = "", d, afterSign, afterHyphen, rest = ""] =
    SIZE.exec(rightHand) ?? refuse("is not a thread designation");
  const pitch = afterSign ?? afterHyphen;
  // The length of engagement (S, N, L or in millimetres) does not change the limits of a class that is given.
  const fields = rest
    .replace(/ /g, "")
    .replace(/(?<=[a-z])-(?:[SNL]|\d+)$|[.;]$/i, "")
    .split("/")
    .filter((field, at) => field !== "" || at > 0);
  const ost = series !== undefined || (fields.length > 0 && fields.every((field) => OST_GRADE.test(field)));
  if (ost && profile !== "") refuse("mixes an MJ profile with an OST grade");
  if (Number(d) === 0 || Number(pitch) === 0) refuse("has a size of zero");
  const classes = fields.map((field): ToleranceClass => {
    if (ost)
      return OST_GRADE.test(field)
        ? { text: field, position: field, pitchGrade: 0, crestGrade: 0 }
        : refuse(`has the grade "${field}", where one of C, D, E, F, H and K should be`);
    const [, pitchGrade, position = "", crestGrade = pitchGrade] =
      CLASS.exec(field) ?? refuse(`has "${field}" where a tolerance class should be`);
    return { text: field, position, pitchGrade: Number(pitchGrade), crestGrade: Number(crestGrade) };
  });
  const [internal, external] = [
    classes.filter(({ position }) => position < "a"),
    classes.filter(({ position }) => position >= "a"),
  ];
  if (internal.length > 1 || external.length > 1)
    refuse("is not a fit, which has the nut's class in capitals and the bolt's in lower case");
  const letters = `M${profile.replace(" ", "").toUpperCase()}` as Designation["family"];
  return {
    family: ost ? "OST" : letters,
    prefix: `${series ?? ""}${letters}`,
    d: Number(d),
    P: pitch === undefined ? undefined : Number(pitch),
    internal: internal[0],
    external: external[0],
    leftHand: rightHand !== plain,
  };
}

export function writeDesignation({ family, prefix, d, internal, external, leftHand }: Designation, P: number): string {
  const classes = [internal?.text, external?.text].filter(Boolean).join("/");
  return `${prefix}${d}×${P}${classes && family !== "OST" ? "-" : ""}${classes}${leftHand ? "-LH" : ""}`;
}
