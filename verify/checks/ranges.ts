import { ofCheck } from "../../messages/checks.js";
import type { Phrase } from "../../primitives/phrase.js";
import type { CheckOf } from "../../schema/recipe.js";
import type { Remark } from "../core/remarks.js";
import { doubt } from "../core/remarks.js";
import { cellOf, doubtedLabel, type JudgedTable, type Row } from "../core/verdict.js";
import { groupRows } from "./rises.js";

/** Ranges ascend and do not overlap; those that `meet` begin where the one before ends. Where one of an overlapping pair is in doubt already, the other is spared. */
export function* checkRanges({ rows }: JudgedTable, check: CheckOf<"ranges">): Generator<Remark> {
  const end = (block: Row[], name: string): number => Number(cellOf(block[0] as Row, name).value);
  const text = (block: Row[]): Phrase => ofCheck("range", { from: end(block, check.from), to: end(block, check.to) });
  const mark = (block: Row[], name: string, reason: Phrase): Remark[] =>
    block.map((row) => doubt(doubtedLabel(row) ?? cellOf(row, name), reason));
  for (const group of groupRows(rows, check.within)) {
    const blocks = groupRows(group, [check.from, check.to]).sort((a, b) => end(a, check.from) - end(b, check.from));
    for (const [at, block] of blocks.entries()) {
      if (end(block, check.from) > end(block, check.to))
        yield* mark(block, check.from, ofCheck("backwards", { range: text(block) }));
      const next = blocks[at + 1];
      const gap = next ? end(next, check.from) - end(block, check.to) : Number.NaN;
      if (!next || Number.isNaN(gap) || (check.meet ? gap === 0 : gap > 0)) continue;
      const [first, second] = [doubtedLabel(block[0] as Row), doubtedLabel(next[0] as Row)];
      const reason = ofCheck(gap > 0 ? "gap" : "overlap", { first: text(block), second: text(next) });
      if (first || !second) yield* mark(block, check.to, reason);
      if (second || !first) yield* mark(next, check.from, reason);
    }
  }
}
