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

/** Retries for a doubtful figure. Stretching parts a comma from its digits, and bolding closes a broken stroke. */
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
 * Whether Tesseract's reading confirms a figure. It drops small marks and has no ± ≥ ≤ ×, so "125" confirms "12,5". It
 * must have the same digits and minus sign, and no extra mark: "12,5" does not confirm "125", nor "5" "-5".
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

/**
 * The first readings of a line. If the table's learnt typeface ("shapes") knows every mark, no engine runs. Otherwise
 * Paddle reads, the typeface or else Tesseract checks it, and the typeface learns from lines that they agree on.
 */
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

/** Accepts a figure that both engines, or the learnt typeface, read. Any other is retried, and doubted if unclear. */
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
    // A size such as "M12" has letters, so its retries must not be limited to the characters of figures.
    const lettered = /^\p{L}/u.test(paddle.text) && isFigure(paddle.text) && !readNumber(paddle.text)?.flaw;
    sightings.push(...(await Promise.all(ways.map((way) => see(source, line, { ...way, figures: !lettered })))));
    reading = weigh(sightings, isUsual);
    if (!isDoubtful(reading)) break;
  }
  return reading;
}

/**
 * Picks the figure with the most votes. It is sure if Paddle read it twice or more and Tesseract at least once, Paddle
 * read no other likely figure, and Tesseract read no other as long more often. Otherwise it is marked as disputed.
 */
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
