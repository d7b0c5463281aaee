import { range, unique } from "../../primitives/collections.js";
import { holdsFigures, rankOf } from "../notation/compounds.js";
import { isWord } from "./row-kinds.js";
import type { Fragment } from "./table.js";
import { madeLine, mostlyRises, NO_CELL } from "./table.js";

/** Turns a table whose sizes run across, with its headers down the side. Any other is returned as it is. */
export function turnUpright(piece: Fragment): Fragment {
  const { headers, body } = piece;
  const first = body[0]?.cells ?? [];
  const depth = first.findIndex(({ text }) => holdsFigures(text));
  if (depth < 1 || body.length < 2 || headers.length - depth < 2) return piece;
  const sideIsWords = body.every(
    ({ cells }) => cells.slice(0, depth).some(isWord) && !holdsFigures(cells[0]?.text ?? ""),
  );
  const ownHeader = new Set(headers.slice(depth).map((cells) => cells.at(-1)?.text)).size > 1;
  const sizes = first.slice(depth).flatMap(({ text }) => rankOf(text) ?? []);
  if (!sideIsWords || ownHeader || new Set(sizes).size < 2 || !mostlyRises(sizes)) return piece;
  const places = range(body.length);
  return {
    ...piece,
    lead: [...piece.lead, ...unique(headers.flat())],
    headers: body.map(({ cells }) => unique(cells.slice(0, depth)).filter(({ text }) => text !== "")),
    body: range(headers.length - depth, depth).map((at) =>
      madeLine(
        body.map(({ cells }) => cells[at] ?? NO_CELL),
        places,
      ),
    ),
  };
}
