import { median, minBy, sample, sum, unique } from "../../primitives/collections.js";
import { holdsFigures } from "../notation/compounds.js";
import type { Engines } from "../ocr/engines.js";
import { heightOf, isInside, type Mark, middleY, widthOf } from "../page/geometry.js";
import { findLines, lineOf, type MarkLine, splitLine } from "../page/lines.js";
import { mapBox, multiply } from "../page/matrix.js";
import type { Picture } from "../page/pages.js";
import { type PagePlan, piecesOf, planPage, type TablePlan } from "../page/plan.js";
import { disputed, seenBy, withCastingVote, withSightings } from "../sightings.js";
import { amendmentIn, isCaption } from "../table/caption.js";
import { analyse, type Scan } from "./image/analyse.js";
import type { Blot } from "./image/blots.js";
import { readTable } from "./read-table.js";
import { takeAffixes } from "./text/affixes.js";
import type { TableScan } from "./text/glance.js";
import { FIRST_WAYS, see } from "./text/glance.js";
import { isPlainRussian, readInRussian, readWords } from "./text/read-words.js";

export interface ReadScan {
  scan: Scan;
  plan: PagePlan;
}

const PROBE_LINES = 5;
/** Mean OCR confidence: upright print scores over 90, and the same print upside down under 70. */
const UPRIGHT = { sure: 85, lead: 8 } as const;
/** A caption, a title and a line of units stand within this many lines and glyph heights above their table. */
const CAPTION = { lines: 5, reach: 14, width: 18 } as const;

/** Finds the tables of a scanned page and reads them. Of the prose, only captions and the heading of an amendment are read. */
export async function readScan(picture: Picture, words: readonly Mark[], all: Engines): Promise<ReadScan> {
  let [scan, plan] = planned(analyse(picture.raster));
  const legibility = await probe(scan, plan, all);
  if (legibility < UPRIGHT.sure) {
    const other = planned(analyse(picture.raster, (scan.turns + 2) % 4));
    if (other[1].tables.length > 0 && (await probe(...other, all)) > legibility + UPRIGHT.lead) [scan, plan] = other;
  }
  const isEnglish = await isInEnglish(scan, plan, words, all);
  const engines = isEnglish ? { ...all, russian: undefined } : all;
  const layer = placeWords(words, picture, scan);
  const outside = layer.filter((word) => !plan.tables.some(({ box }) => isInside(word, box)));
  const theirs = findLines(outside, median(outside.map(heightOf)));
  // Someone else's layer often has nothing for a page that is printed sideways.
  const uncaptioned = plan.tables.filter(
    (table) => !linesAbove(table, theirs).some(({ text }) => isCaption(text ?? "")),
  );
  await Promise.all(
    plan.tables.flatMap((table) => {
      const source = { engines, page: scan.clean, glyph: table.glyph, isEnglish };
      return [
        readTable(source, table).then(() => addLayer(engines, table, layer)),
        uncaptioned.includes(table) ? readCaption(source, linesAbove(table, plan.lines)) : undefined,
      ];
    }),
  );
  if (layer.length === 0) {
    if (engines.russian) await readAmendmentHeading({ engines, page: scan.clean, glyph: scan.shapes.glyph }, plan);
    return { scan, plan };
  }
  const found = uncaptioned.filter((table) => linesAbove(table, plan.lines).some(({ text }) => isCaption(text ?? "")));
  const replaced = new Set(found.flatMap((table) => linesAbove(table, theirs)));
  const lines = [
    ...theirs.filter((line) => !replaced.has(line)),
    ...found.flatMap((table) => linesAbove(table, plan.lines)),
  ];
  return { scan, plan: { ...plan, lines: lines.sort((a, b) => a.y - b.y) } };
}

/** Notes what someone else's OCR layer has for each piece. With no Russian model, that is all there is for Russian words. */
function addLayer({ russian }: Engines, table: TablePlan, layer: readonly Mark[]): void {
  for (const piece of layer.length > 0 ? piecesOf(table) : []) {
    const text = textOver(piece, layer, table.glyph);
    if (text === undefined) continue;
    const borrowed = !russian && /[а-я]{3}/.test(text) && !holdsFigures(piece.text);
    Object.assign(
      piece,
      withCastingVote(withSightings(borrowed ? disputed(seenBy("ocr", text)) : piece, [{ by: "layer", text }])),
    );
  }
}

function linesAbove<Line extends MarkLine>({ top, glyph }: TablePlan, lines: readonly Line[]): Line[] {
  return lines.filter(({ y }) => y < top && y > top - CAPTION.reach * glyph);
}

/** Reads the beginnings of the lines above a table, upwards, until one is its caption. */
async function readCaption(source: TableScan, lines: readonly MarkLine<Blot>[]): Promise<void> {
  const above = lines.filter(({ marks }) => marks.length > 1);
  for (const line of above.slice(-CAPTION.lines).reverse()) {
    const beginning = beginningOf(line, source.glyph);
    const plain = await readInRussian(source, beginning);
    const { text } = plain && isPlainRussian(plain) ? plain : await readWords(source, beginning);
    // The Russian model may read a lone 1 as a stroke: "Таблица |" is "Таблица 1".
    line.text = text.replace(/(?<=ц ?[аы]) ?[!|lI](?= |$)/, " 1");
    if (isCaption(line.text)) return;
  }
}

function beginningOf(line: MarkLine<Blot>, glyph: number, width: number = CAPTION.width): MarkLine<Blot> {
  const isBeyond = (from: number, to: number): boolean => from > line.box[0] + width * glyph && to - from > 0.3 * glyph;
  return splitLine(line, glyph, isBeyond)[0] ?? line;
}

/** An amendment starts a page, with a full line of type. A running head or a page number has fewer marks. */
const HEADING_MARKS = 35;
/** In glyph heights: "Изменение № 12" is no wider. */
const AMENDMENT_WIDTH = 12;

/** Reads the beginning of a page's first full line, and keeps it if it is the heading of an amendment. */
async function readAmendmentHeading(source: TableScan, { lines }: PagePlan<Blot>): Promise<void> {
  const line = lines.slice(0, CAPTION.lines).find(({ marks }) => marks.length >= HEADING_MARKS);
  if (!line || line.text) return;
  const { text = "" } = (await readInRussian(source, beginningOf(line, source.glyph, AMENDMENT_WIDTH))) ?? {};
  if (amendmentIn(text)) line.text = text;
}

/** Without OCR: the page's own rules, and the words of someone else's OCR layer. */
export function readLayer(picture: Picture, words: readonly Mark[]): ReadScan {
  const scan = analyse(picture.raster);
  const marks = placeWords(words, picture, scan);
  const plan = planPage({ ...scan.shapes, marks });
  for (const piece of plan.tables.flatMap(piecesOf)) Object.assign(piece, seenBy("layer", piece.text));
  return { scan, plan };
}

function planned(scan: Scan): [Scan, PagePlan<Blot>] {
  return [scan, planPage(scan.shapes)];
}

async function probe(scan: Scan, { tables }: PagePlan<Blot>, engines: Engines): Promise<number> {
  const table = minBy(tables, (candidate) => -piecesOf(candidate).length);
  const pieces = sample(
    (table ? piecesOf(table) : []).filter(({ marks }) => marks.length > 2 && marks.length < 10),
    PROBE_LINES,
  );
  if (!table || pieces.length === 0) return UPRIGHT.sure;
  const reads = await Promise.all(
    pieces.map((piece) =>
      see({ engines, page: scan.clean, glyph: table.glyph }, takeAffixes(piece, table.glyph).body, FIRST_WAYS.paddle),
    ),
  );
  return sum(reads.map(({ confidence }) => confidence)) / reads.length;
}

/** No engine makes these of Russian words. A page with two of them is in English. */
const ENGLISH = /table|diam|thread|inch|size|pitch|class|minor|major|nominal|series|weight|length|with|tion|the|and/gi;
const MIN_ENGLISH_WORDS = 2;
const SCRIPT_LINES = 3;

/** Goes by someone else's layer, or else by the longest lines of the page. */
async function isInEnglish(
  scan: Scan,
  { tables, lines }: PagePlan<Blot>,
  words: readonly Mark[],
  engines: Engines,
): Promise<boolean> {
  const [table] = tables;
  if (!table) return false;
  const source = { engines, page: scan.clean, glyph: table.glyph };
  const above = [
    ...linesAbove(table, lines),
    ...piecesOf(table).filter(({ y }) => y < table.box[1] + CAPTION.reach * table.glyph),
  ];
  const longest = above.sort((a, b) => b.marks.length - a.marks.length).slice(0, SCRIPT_LINES);
  // The Russian model has to read the header anyway. Of English it makes no words that it is sure of.
  const header = above.find((line) => "columns" in line);
  if (words.length === 0 && header && isPlainRussian(await readInRussian(source, header))) return false;
  const seen =
    words.length > 0 ? words : await Promise.all(longest.map((line) => see(source, line, FIRST_WAYS.paddle)));
  const text = seen.map((one) => one.text).join(" ");
  return unique(text.toLowerCase().match(ENGLISH) ?? []).length >= MIN_ENGLISH_WORDS && !/[а-я]{4}/i.test(text);
}

function placeWords(words: readonly Mark[], { fromPage }: Picture, { matrix }: Scan): Mark[] {
  return words.map(({ text, box }) => ({ text, box: mapBox(multiply(matrix, fromPage), box) }));
}

function textOver(line: MarkLine, layer: readonly Mark[], glyph: number): string | undefined {
  const overlap = ({ box }: Mark): number => Math.min(box[2], line.box[2]) - Math.max(box[0], line.box[0]);
  const words = layer.filter(
    (word) => Math.abs(middleY(word) - line.y) < 0.6 * glyph && overlap(word) > 0.5 * widthOf(word),
  );
  return words.length > 0 ? lineOf(words, glyph).text : undefined;
}
