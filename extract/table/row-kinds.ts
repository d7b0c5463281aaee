import type { Cell } from "../../schema/grid.js";
import { holdsFigures, rankOf } from "../notation/compounds.js";
import { isBlank } from "../notation/figures.js";
import { mostlyRises } from "./table.js";

type Row = readonly Cell[];

export function isWord({ text }: Cell): boolean {
  return /\p{L}/u.test(text) && !holdsFigures(text);
}

export function isFigureRow(row: Row): boolean {
  let [figures, words] = [0, 0];
  for (let at = 0; at < row.length; at++) {
    const cell = row[at] as Cell;
    if (cell === row[at - 1]) continue;
    if (holdsFigures(cell.text)) figures++;
    else if (isWord(cell)) words++;
    if (figures > 2) return true;
  }
  if (words === 0 && figures === 0) return row.every(({ text }) => isBlank(text));
  return figures > 0 && figures * 2 >= words && (figures > 1 || words < 2);
}

/** The one cell of a row that has words in it and nothing else: a title, a section heading or a note. */
export function bannerOf(row: Row): Cell | undefined {
  const cell = row.find(({ text }) => text !== "");
  return cell && row.every((other) => other === cell || other.text === "") && isWord(cell) ? cell : undefined;
}

export function isNote(text: string): boolean {
  return /^(?:[*†¹²³]|\d\)|_{3}|<sup>|notes?\b|п ?р ?и ?м ?е ?ч)/iu.test(text);
}

/** The row "1 2 3 4" that numbers the columns under a header. */
export function numbersColumns(row: Row, atTop: boolean): boolean {
  if (row[0]?.text !== "1" && row[0]?.text !== "") return false;
  const texts = row.flatMap((cell, at) => (cell.text === "" || cell === row[at - 1] ? [] : cell.text));
  return texts.length > (atTop ? 1 : 3) && texts.every((text, at) => text === String(at + 1));
}

/** Rows this far down show whether the first column holds labels. */
const LOOK_AHEAD = 3;
/** In a shorter row, two equal figures are more likely values than a misprinted key. */
const MIN_KEYS_WITH_SLIP = 8;

/**
 * Whether a row of figures is the keys of a matrix, such as wall thicknesses, and so a part of the header. They rise,
 * they have no label of their own, and nothing above tells their columns apart.
 */
export function holdsKeys(rows: readonly Row[], at: number, header: readonly Row[]): boolean {
  const row = rows[at] as Row;
  const keys = row.flatMap((cell, column) => (cell !== row[column - 1] && holdsFigures(cell.text) ? [column] : []));
  const ranks = keys.map((column) => rankOf(row[column]?.text ?? "") ?? Number.NaN);
  // In a long row one misprint may repeat its neighbour, as in 1.5, 2, 4, 4, 5, 6, 7, 8.
  const distinct =
    new Set(keys.map((column) => row[column]?.text)).size >= keys.length - Number(keys.length >= MIN_KEYS_WITH_SLIP);
  if (keys.length < 2 || keys[0] === 0 || !distinct || !mostlyRises(ranks) || ranks.some(Number.isNaN)) return false;
  // The keys may be as high as a corner of two tiers, which names both them and the labels.
  const below = rows
    .slice(at + 1, at + 1 + LOOK_AHEAD)
    .filter((line) => line[keys[0] as number] !== row[keys[0] as number])
    // Words that name the cells may stand between the keys and the body.
    .filter((line) => !(line[keys[0] as number] === line.at(-1) && isWord(line.at(-1) as Cell)))
    .map((line) => line.slice(0, keys[0]).find(({ text }) => !isBlank(text))?.text ?? "");
  const labelled = below.length > 0 && below.every(holdsFigures);
  if (header.length === 0) return keys.length > 2 && labelled;
  const alike = (column: number): boolean =>
    header.every((tier) => !tier[column]?.text || tier[column]?.text === tier[column - 1]?.text);
  return (row[0]?.text === "" ? below[0] !== "" : labelled) && keys.slice(1).every(alike);
}

/**
 * Whether a row only divides the wide cells of the header above it, as type numbers do, while the header's other cells
 * run on through it. They are then the same cells as above, or are empty over figures.
 */
export function dividesHeader(row: Row, above: Row, below: Row): boolean {
  const isOwn = (at: number): boolean => Boolean(row[at]?.text) && row[at] !== above[at];
  const isUnderOne = (at: number): boolean =>
    isOwn(at) && isOwn(at - 1) && (!above[at]?.text || above[at].text === above[at - 1]?.text);
  const runsOn = row.filter(
    (cell, at) =>
      !isOwn(at) &&
      !cell.centred &&
      isWord(above[at] ?? cell) &&
      (cell.text !== "" || holdsFigures(below[at]?.text ?? "")),
  );
  const figures = [...row.keys()].filter((at) => isOwn(at) && holdsFigures(row[at]?.text ?? ""));
  const mostRunOn = runsOn.filter(({ text }) => text !== "").length * 2 > row.length;
  return (
    runsOn.length > 0 &&
    figures.length > 0 &&
    (mostRunOn || figures.every((at) => isUnderOne(at) || isUnderOne(at + 1)))
  );
}
