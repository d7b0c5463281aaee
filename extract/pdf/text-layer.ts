import { addTo, commonest, groupBy, median, sum, unique } from "../../primitives/collections.js";
import { superscript } from "../notation/markup.js";
import type { Mark, Rule } from "../page/geometry.js";
import { enclose, heightOf, isInside, middleY, widthOf } from "../page/geometry.js";
import type { Letter } from "./letters.js";

export interface Word extends Mark {
  text: string;
  /** Quarter turns clockwise that would set it upright. */
  turns: number;
}

export interface TextLayer {
  words: Word[];
  /** The turns that most of the text needs. */
  turns: number;
  /** Its codes are not the letters that the page shows. */
  junk: boolean;
}

/** As shares of the font's size: the gap that parts two words, and the most that a baseline wavers within one. */
const WORD_GAP = 0.17;
const MAX_WAVER = 0.08;
/** A footnote mark stands between these heights above the baseline, and this close to its figure. */
const MARK = { lowest: 0.15, highest: 0.75, gap: 0.3, size: 0.9 } as const;
/** A letter that is struck again for bold lies within this share of its width. */
const MAX_OVERPRINT_SHIFT = 0.3;
/** A stamp or watermark runs at an angle; text leans no more than this, in quarter turns. */
const MAX_LEAN = 0.06;
const MAX_JUNK_SHARE = 0.15;

interface Run {
  letters: Letter[];
  turns: number;
  size: number;
  /** In the run's own direction: where it starts and ends, and the height of its baseline. */
  from: number;
  to: number;
  base: number;
}

/** As a share of the font's size: a rule this near to where one text ends and the next begins lies between them. */
const RULE_REACH = 0.3;

/** Figures on both sides of a rule may stand closer than the letters of one word. */
function isRuledOff(open: Run, next: Run, verticals: readonly Rule[]): boolean {
  if (next.turns !== 0 || open.letters.at(-1)?.order === next.letters[0]?.order) return false;
  const [x, y] = [(open.to + next.from) / 2, middleY(next.letters[0] as Letter)];
  return verticals.some(({ at, from, to }) => Math.abs(at - x) <= RULE_REACH * next.size && from < y && y < to);
}

/** Letters → words. */
export function readTextLayer(letters: readonly Letter[], verticals: readonly Rule[] = []): TextLayer {
  const runs: Run[] = [];
  let open: Run | undefined;
  for (const run of withoutOverprints(letters).flatMap(runOf)) {
    const joins =
      open?.turns === run.turns &&
      Math.abs(run.base - open.base) <= MAX_WAVER * run.size &&
      Math.abs(run.from - open.to) <= WORD_GAP * run.size &&
      Math.abs(run.size / open.size - 1) < 1 - MARK.size &&
      !isRuledOff(open, run, verticals);
    if (run.letters[0]?.text.trim() === "") open = undefined;
    else if (open && joins) Object.assign(open, { to: run.to }).letters.push(...run.letters);
    else {
      open = run;
      runs.push(run);
    }
  }
  const textOf = ({ letters: own }: Run): string => own.map(({ text }) => text).join("");
  const mend = menderFor(runs.map(textOf).join(" "));
  const marks = marksOf(runs, textOf);
  const isRaised = (mark: Run, run: Run): boolean => mark.base > run.base;
  const taken = new Set(marks.values());
  const all = runs.flatMap((run): Word[] => {
    const mark = marks.get(run);
    const box = enclose(run.letters);
    // The mark lengthens its word, and must not make it taller.
    const [whole, along] = [mark ? enclose([...run.letters, ...mark.letters]) : box, run.turns % 2];
    for (const side of [along, along + 2]) box[side] = whole[side] as number;
    return taken.has(run)
      ? []
      : [
          {
            text: mend(textOf(run)) + (mark ? (isRaised(mark, run) ? superscript(textOf(mark)) : textOf(mark)) : ""),
            box,
            turns: run.turns,
          },
        ];
  });
  const words = withoutWatermarks(all);
  const turns = commonest(words.map((word) => word.turns)) ?? 0;
  return { words, turns, junk: isJunk(words.map(({ text }) => text).join("")) };
}

/** A word this many times as high as the usual ones, which lies over some of them, is a watermark. */
const MIN_WATERMARK_SIZE = 2;

function withoutWatermarks(words: readonly Word[]): Word[] {
  const size = ({ box, turns }: Word): number => (turns % 2 === 0 ? heightOf({ box }) : widthOf({ box }));
  const most = MIN_WATERMARK_SIZE * median(words.map(size));
  return words.filter(
    (word) =>
      size(word) <= most ||
      !words.some((other) => size(other) * MIN_WATERMARK_SIZE < size(word) && isInside(other, word.box)),
  );
}

function runOf(letter: Letter): Run[] {
  const [a, b, c, d, x, y] = letter.matrix;
  const lean = -Math.atan2(b, a) / (Math.PI / 2);
  if (Math.abs(lean - Math.round(lean)) > MAX_LEAN) return [];
  const width = Math.hypot(a, b);
  const [u, v] = [Math.round(a / width), Math.round(b / width)];
  const from = x * u + y * v;
  return [
    {
      letters: [letter],
      turns: (Math.round(lean) + 4) % 4,
      size: Math.abs(c * v - d * u),
      from,
      to: from + width,
      base: x * v - y * u,
    },
  ];
}

/** For each word with a raised or lowered mark right after it, that mark, wherever in the file it is drawn. */
function marksOf(runs: readonly Run[], textOf: (run: Run) => string): Map<Run, Run> {
  const byEnd = groupBy(runs, ({ to }) => Math.round(to / BUCKET));
  const marks = new Map<Run, Run>();
  for (const mark of runs.filter((run) => /^(?:\(?\d{1,2}(?:,\d)*\)?|\p{L}\)?|\[\d+\])$/u.test(textOf(run)))) {
    const owner = [-1, 0, 1]
      .flatMap((step) => byEnd.get(Math.round(mark.from / BUCKET) + step) ?? [])
      .find((run) => {
        const { turns, to, base, size } = run;
        // A lowered figure is a subscript after a letter, and a denominator after a stroke.
        const isIndex =
          /[\p{L}/⁄]$/u.test(textOf(run)) &&
          /^\d+$/.test(textOf(mark)) &&
          base - mark.base > 0.05 * size &&
          base - mark.base < 0.6 * size;
        const rise = (mark.base - base) / size;
        const set =
          mark.size <= MARK.size * size ||
          (rise > 2 * MARK.lowest && rise < 0.55 && Math.abs(mark.from - to) <= WORD_GAP * size);
        return (
          turns === mark.turns &&
          Math.abs(mark.from - to) <= MARK.gap * size &&
          (isIndex || (rise >= MARK.lowest && rise <= MARK.highest)) &&
          set &&
          mark.size <= size * 1.01
        );
      });
    if (owner) marks.set(owner, mark);
  }
  return marks;
}

/** In points: neighbours are looked for in buckets this wide. */
const BUCKET = 6;

/** Old Russian fonts put Cyrillic where Latin-1 has its accented letters, so ГОСТ comes out as ÃÎÑÒ. */
export function menderFor(sample: string): (text: string) => string {
  const count = (pattern: RegExp): number => sum((sample.match(pattern) ?? []).map(({ length }) => length));
  if (count(/[À-ÿ]{3,}/g) <= count(/[À-ÿ]/g) / 2) return (text) => text;
  const decoder = new TextDecoder("windows-1251");
  // A multiplication sign between digits was meant as one.
  return (text) =>
    text.replace(/(?!(?<=\d|^)×(?:\d|$))[À-ÿ¨¸¹\u0080-\u009f]/g, (char) =>
      decoder.decode(Uint8Array.of(char.charCodeAt(0))),
    );
}

export function isJunk(text: string): boolean {
  const strange = text.replace(
    /[\p{Script=Cyrillic}\p{Script=Greek}\p{N}\p{Pd}\p{Sm}\p{Pi}\p{Pf}⁽⁾′″‰†‡•§Øø⌀µ!?&#A-Za-z.,:;()/%°±×·«»"'’“”=+<>≤≥№*_…[\]]/gu,
    "",
  );
  return strange.length > MAX_JUNK_SHARE * text.length;
}

/** Bold is sometimes faked by striking each letter, or each word, again. */
function withoutOverprints(letters: readonly Letter[]): Letter[] {
  const seen = new Map<string, Letter[]>();
  return letters.filter((letter) => {
    const reach = MAX_OVERPRINT_SHIFT * Math.min(widthOf(letter), heightOf(letter));
    const [x, y] = [letter.box[0], letter.box[1]];
    const keyAt = (u: number, v: number): string => `${letter.text}${Math.floor(u / BUCKET)} ${Math.floor(v / BUCKET)}`;
    const keys = unique([
      keyAt(x - reach, y - reach),
      keyAt(x + reach, y - reach),
      keyAt(x - reach, y + reach),
      keyAt(x + reach, y + reach),
    ]);
    const again = keys.some((key) =>
      seen.get(key)?.some(({ box }) => Math.abs(box[0] - x) <= reach && Math.abs(box[1] - y) <= reach),
    );
    addTo(seen, keyAt(x, y), letter);
    return !again;
  });
}
