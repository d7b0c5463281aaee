import { groupBy, sum, unique } from "../../../primitives/collections.js";
import { isFigure, readNumber } from "../../notation/figures.js";
import { PADDLE_HEIGHT } from "../../ocr/paddle.js";
import type { MarkLine } from "../../page/lines.js";
import type { Seen } from "../../sightings.js";
import { disputed, isDoubtful, seenBy, withSightings } from "../../sightings.js";
import type { Blot } from "../image/blots.js";
import type { Way } from "../image/line-image.js";
import type { Glance, TableScan } from "./glance.js";
import { CONFIDENT, FIRST_WAYS, LEGIBLE, see } from "./glance.js";
import { coversInk, isWellFormed } from "./tidy-figure.js";

/** They fail differently: wider digits part a comma from its neighbours, and bolder ones close a broken stroke. */
const FURTHER_WAYS: readonly (readonly Way[])[] = [
  [
    { engine: "paddle", digit: 31, frame: PADDLE_HEIGHT, stretch: 1.15, figures: true },
    { engine: "tesseract", digit: 28, stretch: 1.15, figures: true },
  ],
  [
    { engine: "paddle", digit: 23, frame: PADDLE_HEIGHT, stretch: 1.25, figures: true },
    { engine: "tesseract", digit: 23, frame: 36, stretch: 1.35, weight: 0.7, figures: true },
    { engine: "tesseract", digit: 34, weight: 1.6, figures: true },
  ],
];
/** Paddle is wrong about a fifth as often as Tesseract. */
const VOTES = { paddle: 2, shapes: 2, tesseract: 1 } as const;
/** A reading that fits its column's form counts this many times over. */
const USUAL_FORM = 2.5;

export function digitsOf(text: string): string {
  return text.replace(/\D/g, "");
}

/**
 * Whether Tesseract's reading bears a figure out. It drops small marks between digits, and has no ± ≥ ≤ × at all, so it
 * vouches for the digits and the sign, and must only see no mark that the figure lacks.
 */
export function bearsOut(seen: string, figure: string): boolean {
  const pattern = [...figure]
    .map((char, at) => {
      if (/\d/.test(char)) return char;
      if (/[±≥≤×]/.test(char)) return "\\D{0,2}";
      const literal = /\p{L}/u.test(char) ? char : `[\\${char}]`;
      return at === 0 || literal === char ? literal : char === "," ? ",?" : "[^\\d,]?";
    })
    .join(" ?");
  return new RegExp(`^${pattern}$`, "i").test(seen);
}

/** The shapes read a line if they know every mark of it. Otherwise Paddle does, with the shapes or else Tesseract as its second, and the shapes learn what the two agree on. */
export async function seeFirst(source: TableScan, line: MarkLine<Blot>): Promise<FirstGlances> {
  const text = source.type?.read(line);
  if (text !== undefined) return [{ engine: "shapes", text, confidence: 100 }];
  const paddle = await see(source, line, FIRST_WAYS.paddle);
  const isClear = paddle.confidence >= CONFIDENT && isWellFormed(paddle.text);
  const second: Glance =
    isClear && source.type?.bearsOut(line, paddle.text)
      ? { engine: "shapes", text: paddle.text, confidence: 100 }
      : await see(source, line, FIRST_WAYS.tesseract);
  if (isClear && bearsOut(second.text, paddle.text)) source.type?.note(line, paddle.text);
  return [paddle, second];
}

/** The likeliest comes first. */
export type FirstGlances = readonly [Glance, ...Glance[]];

function seeWithEngines(source: TableScan, line: MarkLine<Blot>): Promise<[Glance, Glance]> {
  return Promise.all([see(source, line, FIRST_WAYS.paddle), see(source, line, FIRST_WAYS.tesseract)]);
}

/** A figure is sure when both engines read it, or the shapes that they have taught. Otherwise it is read in more ways, and doubted unless those are clear. */
export async function settleFigure(
  source: TableScan,
  line: MarkLine<Blot>,
  first: FirstGlances,
  fitsColumn: (text: string) => boolean = () => true,
): Promise<Seen> {
  const isUsual = (text: string): boolean => coversInk(text, line, source.glyph) && fitsColumn(text);
  if (first[0].engine === "shapes" && isUsual(first[0].text)) return seenBy("shapes", first[0].text);
  const [paddle, tesseract] = first[1] ? [first[0], first[1]] : await seeWithEngines(source, line);
  if (isWellFormed(paddle.text) && bearsOut(tesseract.text, paddle.text) && isUsual(paddle.text))
    if (paddle.confidence >= LEGIBLE)
      return tesseract.engine === "shapes"
        ? withSightings(seenBy("paddle", paddle.text), [{ by: "shapes", text: paddle.text }])
        : { text: paddle.text };
  const sightings = first[1] ? [...first] : [paddle, tesseract, first[0]];
  let reading: Seen = { text: paddle.text };
  for (const ways of FURTHER_WAYS) {
    // The letters of a size are no characters of figures.
    const lettered = /^\p{L}/u.test(paddle.text) && isFigure(paddle.text) && !readNumber(paddle.text)?.flaw;
    sightings.push(...(await Promise.all(ways.map((way) => see(source, line, { ...way, figures: !lettered })))));
    reading = weigh(sightings, isUsual);
    if (!isDoubtful(reading)) break;
  }
  return reading;
}

/** The looks are clear when both engines have the figure, Paddle has no other, and Tesseract has no other more often. */
export function weigh(sightings: readonly Glance[], isUsual: (text: string) => boolean = () => true): Seen {
  const figures = sightings.filter(({ text }) => isWellFormed(text));
  const backers = (figure: string): Glance[] =>
    sightings.filter(({ engine, text }) => text === figure || (engine === "tesseract" && bearsOut(text, figure)));
  const merit = (figure: string): number =>
    sum(
      backers(figure).map(
        ({ engine, confidence, text }) => VOTES[engine] * (1 + confidence / 100) * (text === figure ? 1 : 0.9),
      ),
    ) * (isUsual(figure) ? USUAL_FORM : 1);
  const [text, rival] = unique(figures.map((figure) => figure.text)).sort((a, b) => merit(b) - merit(a));
  if (text === undefined) return disputed(seenBy("ocr", sightings.find((seen) => seen.text !== "")?.text ?? ""));
  const own = backers(text);
  const count = (some: readonly Glance[], engine: Glance["engine"]): number =>
    some.filter((seen) => seen.engine === engine).length;
  const others = figures.filter((seen) => !own.includes(seen));
  const contested =
    others.some((seen) => seen.engine === "paddle" && (digitsOf(seen.text) !== digitsOf(text) || isUsual(seen.text))) ||
    [...groupBy(others, (seen) => seen.text)].some(
      ([other, same]) => other.length >= text.length && same.length > count(own, "tesseract"),
    );
  const clear = count(own, "paddle") > 1 && count(own, "tesseract") > 0 && !contested && isUsual(text);
  return clear
    ? { text }
    : disputed(seenBy(own[0]?.engine ?? "ocr", text), others.find((seen) => seen.text === rival)?.engine, rival);
}
