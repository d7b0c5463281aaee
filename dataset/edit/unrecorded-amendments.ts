import { describePlace, isGrid } from "../../extract/blocks.js";
import { amendmentIn } from "../../extract/table/caption.js";
import { ofRuling } from "../../messages/rulings.js";
import type { Listener } from "../../primitives/phrase.js";
import { warn } from "../../primitives/phrase.js";
import type { Amendment } from "../../schema/amendments.js";
import type { Witness } from "../../verify/core/verdict.js";

/** Warns of each amendment that is bound into a file, and is not on record. */
export function warnOfAmendments(
  { file, blocks }: Pick<Witness, "file" | "blocks">,
  recorded: readonly Amendment[] | undefined,
  listener: Listener,
): void {
  const known = new Set(recorded?.map(({ name }) => Number(/\d+/.exec(name))));
  for (const cell of blocks.flatMap((block) => (isGrid(block) ? block.rows.flat() : [block]))) {
    const number = amendmentIn(cell.text);
    if (!number || known.has(number)) continue;
    known.add(number);
    warn(listener, ofRuling("unrecorded-amendment", { place: describePlace(file, cell), number }));
  }
}
