import { isDefined } from "../../primitives/collections.js";
import type { Block } from "../../schema/grid.js";
import { readUnitLine } from "./caption.js";
import { joinChoices } from "./choices.js";
import { joinPieces } from "./continuation.js";
import { joinFacingPages } from "./facing-pages.js";
import { unfoldHalves } from "./halves.js";
import { headingOf } from "./heading.js";
import { findMatrix } from "./matrix.js";
import { cutPieces } from "./pieces.js";
import { spellOut } from "./shorthand.js";
import { fillStub } from "./stub.js";
import type { Table } from "./table.js";
import { turnUpright } from "./turn.js";

/** The tables that the lines and grids of a file make. Every command reads a file through this. */
export function findTables(blocks: readonly Block[]): Table[] {
  const pieces = cutPieces(joinFacingPages(blocks)).map((piece) => {
    const upright = turnUpright(piece);
    return joinChoices(unfoldHalves(upright, upright !== piece));
  });
  return joinPieces(pieces).map(({ headers, ...piece }) => {
    const matrix = findMatrix({ headers, body: piece.body });
    const unitLines = [
      ...piece.lead.slice(-UNIT_LINES).map(({ text }) => text),
      piece.caption?.line.text.replace(/^.*?\d\S* /, "") ?? "",
    ];
    return {
      ...piece,
      ...fillStub(spellOut(piece.body), matrix ? matrix[0] + 1 : headers.length),
      columns: headers.map(headingOf),
      unit: unitLines.map(readUnitLine).find(isDefined),
      matrix,
    };
  });
}

/** The unit stands this near to its table. */
const UNIT_LINES = 3;
