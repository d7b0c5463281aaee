import { addTo, largest, remember } from "../../../primitives/collections.js";
import type { Box } from "../../../schema/grid.js";
import { heightOf, widthOf } from "../../page/geometry.js";
import type { MarkLine } from "../../page/lines.js";
import type { Seen } from "../../sightings.js";
import type { Blot } from "../image/blots.js";
import { areSpaced, isWellFormed, TALL } from "./tidy-figure.js";

/** What one table's own type looks like, as far as the two engines have agreed on it. */
export interface Typeface {
  /** The text of a line that is made only of known shapes. */
  read(line: MarkLine<Blot>): string | undefined;
  /** Whether each mark of a line is more like the character that an engine read there than like any other. */
  bearsOut(line: MarkLine<Blot>, text: string): boolean;
  /** The words already read from a line that looks the same, so that a repeated header needs OCR only once. */
  recall(line: MarkLine<Blot>): Seen | undefined;
  noteWords(line: MarkLine<Blot>, seen: Seen): void;
  /** Notes a line that both engines read alike. It counts only after `learn`, so that no result depends on which engine is quicker. */
  note(line: MarkLine<Blot>, text: string): void;
  learn(): void;
}

/** A digit is this many cells of a print's grid high. */
const DIGIT_CELLS = 12;
const GRID = { width: 16, height: 20 } as const;
/** Two marks are one shape from this correlation up, if no cell of their prints differs by more than this share of full ink. */
const SAME = { correlation: 0.975, cell: 0.3 } as const;
/** A mark that is nearly as like another character goes to the engines. */
const MIN_LEAD = 0.025;
/** A correlation too low to read a mark by, but enough to confirm what an engine read there. */
const ALIKE = 0.94;
/** Below this correlation with one example of a character, its other examples are not tried. */
const UNLIKE = 0.75;
/** A mark must match this many examples, since both engines may have misread one of them alike. */
const MIN_EXAMPLES = 2;
const MAX_EXAMPLES = 30;
/** In glyph heights: how much the sizes of one shape vary, and its height on the line. */
const SIZE_PLAY = 0.14;
/** In glyph heights: characters further apart than this have a space between them, which shapes do not read. */
const MAX_GAP = 0.45;

/** A mark's ink on a small grid, centred and slightly blurred. */
interface Print {
  readonly mark: Blot;
  readonly cells: Float32Array;
  readonly norm: number;
}

type KnownWords = Pick<MarkLine<Blot>, "marks" | "box"> & { seen: Seen };

function inReadingOrder(a: { box: Box }, b: { box: Box }): number {
  return a.box[1] - b.box[1] || a.box[0] - b.box[0];
}

export function openTypeface(glyph: number): Typeface {
  const prints = new Map<Blot, Print>();
  const printOf = (mark: Blot): Print => remember(prints, mark, () => makePrint(mark, glyph));
  const examples = new Map<string, Print[]>();
  const noted: [Blot, string][] = [];
  const [phrases, newPhrases] = [[] as KnownWords[], [] as KnownWords[]];
  const recognised = new Map<Blot, string>();
  const characterOf = (mark: Blot): string | undefined => {
    if (recognised.has(mark)) return recognised.get(mark);
    const own = printOf(mark);
    let [found, best, rival] = ["", 0, 0];
    for (const [character, known] of examples) {
      let [same, top] = [0, 0];
      for (const other of known) {
        const likeness = likenessOf(own, other, glyph);
        top = Math.max(top, likeness);
        if (likeness >= SAME.correlation && agreesEverywhere(own, other)) same++;
        if (same === MIN_EXAMPLES || (likeness > 0 && likeness < UNLIKE)) break;
      }
      if (same === MIN_EXAMPLES && found === "") [found, best] = [character, top];
      else rival = Math.max(rival, top);
    }
    if (found === "" || best - rival < MIN_LEAD) return undefined;
    recognised.set(mark, found);
    return found;
  };
  return {
    bearsOut: ({ marks, y }, text) =>
      marks.length === text.length &&
      marks.every((mark, at) => {
        if (isComma(mark, y, glyph) || text[at] === ",") return isComma(mark, y, glyph) && text[at] === ",";
        const tops = [...examples].map(([character, known]) => ({
          character,
          top: largest(known.map((other) => likenessOf(printOf(mark), other, glyph))),
        }));
        const own = tops.find(({ character }) => character === text[at])?.top ?? 0;
        return own >= ALIKE && tops.every(({ character, top }) => character === text[at] || top <= own - MIN_LEAD);
      }),
    recall: ({ marks }) =>
      phrases.find(
        (other) =>
          other.marks.length === marks.length &&
          marks.every((mark, at) => {
            const [own, its] = [printOf(mark), printOf(other.marks[at] as Blot)];
            return likenessOf(own, its, glyph) >= SAME.correlation && agreesEverywhere(own, its);
          }),
      )?.seen,
    noteWords: ({ marks, box }, seen) => void newPhrases.push({ marks, box, seen }),
    read({ marks, y }) {
      let text = "";
      for (const [at, mark] of marks.entries()) {
        const before = marks[at - 1];
        const isSpaced = before && mark.box[0] - before.box[2] > MAX_GAP * glyph && areSpaced(before, mark, glyph);
        const character = isSpaced ? undefined : isComma(mark, y, glyph) ? commaOf(mark) : characterOf(mark);
        if (character === undefined) return undefined;
        text += character;
      }
      return isWellFormed(text) && !/^,|,$/.test(text) ? text : undefined;
    },
    note({ marks, y }, text) {
      const fits =
        marks.length === text.length && marks.every((mark, at) => isComma(mark, y, glyph) === (text[at] === ","));
      if (fits) noted.push(...marks.map((mark, at): [Blot, string] => [mark, text.charAt(at)]));
    },
    learn() {
      phrases.push(...newPhrases.splice(0).sort(inReadingOrder));
      for (const [mark, character] of noted.splice(0).sort(([a], [b]) => inReadingOrder(a, b)))
        if ((examples.get(character)?.length ?? 0) < MAX_EXAMPLES) addTo(examples, character, printOf(mark));
    },
  };

  /** A comma has too few pixels to have a steady shape, so it is known by its size. */
  function commaOf(mark: Blot): string | undefined {
    const alike =
      examples.get(",")?.filter((other) => isSameSize(mark, other.mark, glyph / 2) && mark.ink > other.mark.ink / 2) ??
      [];
    return alike.length >= MIN_EXAMPLES ? "," : undefined;
  }
}

function isComma(mark: Blot, middle: number, glyph: number): boolean {
  return heightOf(mark) < TALL * glyph && widthOf(mark) < 0.4 * glyph && mark.box[1] > middle + 0.1 * glyph;
}

function isSameSize(a: Blot, b: Blot, glyph: number): boolean {
  const play = Math.max(1, SIZE_PLAY * glyph);
  return Math.abs(widthOf(a) - widthOf(b)) <= play && Math.abs(heightOf(a) - heightOf(b)) <= play;
}

function makePrint(mark: Blot, glyph: number): Print {
  const { runs, ink } = mark;
  const scale = DIGIT_CELLS / glyph;
  let [xs, ys] = [0, 0];
  for (let at = 0; at < runs.length; at += 3) {
    const [y, from, to] = [runs[at] as number, runs[at + 1] as number, runs[at + 2] as number];
    [xs, ys] = [xs + ((from + to - 1) * (to - from)) / 2, ys + y * (to - from)];
  }
  // Each pixel is shared among the four nearest cells, which is the blur.
  const cells = new Float32Array(GRID.width * GRID.height);
  for (let at = 0; at < runs.length; at += 3) {
    const v = ((runs[at] as number) - ys / ink) * scale + GRID.height / 2;
    for (let x = runs[at + 1] as number; x < (runs[at + 2] as number); x++) {
      const u = (x - xs / ink) * scale + GRID.width / 2;
      if (u < 0 || v < 0 || u >= GRID.width - 1 || v >= GRID.height - 1) continue;
      const index = (v | 0) * GRID.width + (u | 0);
      for (let corner = 0; corner < 4; corner++) {
        const share = (corner & 1 ? u % 1 : 1 - (u % 1)) * (corner & 2 ? v % 1 : 1 - (v % 1));
        const place = index + (corner & 1) + (corner & 2 ? GRID.width : 0);
        cells[place] = (cells[place] as number) + share * scale * scale;
      }
    }
  }
  return { mark, cells, norm: Math.sqrt(productOf(cells, cells)) };
}

function productOf(a: Float32Array, b: Float32Array): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += (a[at] as number) * (b[at] as number);
  return total;
}

function likenessOf(a: Print, b: Print, glyph: number): number {
  return isSameSize(a.mark, b.mark, glyph) ? productOf(a.cells, b.cells) / (a.norm * b.norm) : 0;
}

/** A 3 and an 8 differ in two short strokes and still correlate well, so every cell of the grid must agree too. */
function agreesEverywhere(a: Print, b: Print): boolean {
  return a.cells.every((ink, at) => Math.abs(ink - (b.cells[at] as number)) <= SAME.cell);
}
