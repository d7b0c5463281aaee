import { sample } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import { isFigure } from "../notation/figures.js";
import { unmark } from "../notation/markup.js";
import { isSteady, majorityOf, seenBy, withCastingVote, withSightings } from "../sightings.js";
import type { Look } from "./look-again.js";

/** A few cells show whether a page's text layer is true. */
const MAX_SAMPLE = 4;

/** Cells of a text layer that may not say what the page shows: with a control code, or with a space where a comma would be. */
export function findOddText(cells: readonly Cell[]): Cell[] {
  const figures = cells.filter(({ scanned, box, text }) => !scanned && box && /\d/.test(text));
  const coded = figures.filter(({ text }) => /[\p{Cc}\p{Co}\ufffd]/u.test(text));
  const spaced = figures.some(({ text }) => /\d[.,]\d/.test(text))
    ? []
    : figures.filter(({ text }) => /^\d+ \d+$/.test(text));
  return sample(coded.length > 0 ? coded : spaced, MAX_SAMPLE);
}

/**
 * Reads some cells of one page again, and gives each what most of the looks saw. A PDF's own text is replaced only if
 * both engines clearly see something else, say 12,5 for "12 5". Then all the page's other figures are read as well.
 */
export async function takeSecondLook(
  wanted: readonly Cell[],
  all: readonly Cell[],
  look: (cells: readonly Cell[]) => Promise<Look[]>,
): Promise<void> {
  const mend = async (cells: readonly Cell[], layerIsFalse: boolean): Promise<boolean> => {
    const looks = await look(cells);
    const found = cells.map((cell, at) => {
      const { sightings = [], crop = "" } = looks[at] ?? {};
      const seen = withSightings(cell.scanned ? cell : seenBy("ocr", cell.text), sightings);
      const mended = withCastingVote({ ...seen, text: majorityOf(seen) ?? cell.text });
      const differs = digitsAndSigns(mended.text) !== digitsAndSigns(cell.text);
      const isFalse =
        !cell.scanned &&
        differs &&
        isFigure(mended.text) &&
        !/[\p{L}/¹²³*]/u.test(cell.text) &&
        (layerIsFalse || isSteady(mended));
      Object.assign(cell, cell.scanned || isFalse ? mended : {}, { crop });
      return isFalse;
    });
    return found.includes(true);
  };
  if (await mend(wanted, false))
    await mend(
      all.filter(({ text, box, crop }) => box && crop === undefined && /[\d\p{Cc}]/u.test(text)),
      true,
    );
}

function digitsAndSigns(text: string): string {
  return unmark(text).replaceAll(".", ",").replace(/[ ()]/g, "");
}
