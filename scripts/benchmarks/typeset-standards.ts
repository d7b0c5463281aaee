import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { openWitness } from "../../dataset/library/judge.js";
import { openLibrary } from "../../dataset/library/library.js";
import { isGrid } from "../../extract/blocks.js";
import { rivalsOf } from "../../extract/sightings.js";
import { seeded } from "../../primitives/random.js";
import { showValue } from "../../verify/core/model.js";
import type { JudgedTable, Verdict } from "../../verify/core/verdict.js";
import { bindPages, degrade, type Press, type TableCopy, typeset } from "../generators/typeset.js";
import { print } from "../terminal/output.js";
import { percent, SCRATCH, target } from "./bench.js";

const TABLES = {
  "gost-24705-2004": ["1"],
  "gost-30892-2002": ["5", "a1", "a2", "a3", "a4", "a5", "a6", "a7"],
} as const;
const MERGED = ["a6", "a7"];
const RUNS: readonly (Press & { blur: number; specks: number })[] = [
  { dpi: 300, face: "Serif", rules: "groups", blur: 0.9, specks: 1500 },
  { dpi: 200, face: "Sans", rules: "full", blur: 0.7, specks: 1500 },
  { dpi: 200, face: "Serif", rules: "groups", blur: 0.8, specks: 3000 },
];

/** A misprint stays in the copy; a fault of one digitisation does not. */
function misprintIn({ fault, column }: Verdict): string | undefined {
  return fault && fault.origin !== "ocr" && !column.isKey ? fault.wrong[0]?.cell.text : undefined;
}

function printedText(verdict: Verdict): string {
  const { value = "", column } = verdict;
  if (column.type === "angle") return misprintIn(verdict) ?? `${Math.floor(Number(value) / 60)}°${Number(value) % 60}'`;
  return misprintIn(verdict) ?? (column.isKey ? value : showValue(value, column)).replace(".", ",");
}

function copyOf({ model, rows }: JudgedTable): TableCopy {
  const { caption, id } = model.spec;
  const sized = typeof model.printed[0] === "object";
  const lines = rows
    .toSorted((a, b) => model.comparePrinted(a.key, b.key))
    .map((row) => [...row.cells.values()].map(printedText));
  const names = model.columns.map(({ name }) => name.replace("_", " ").replace(/(ex|in)ternal/, ""));
  return {
    caption: caption ?? id,
    header: sized ? ["Размер", ...names.slice(2)] : names,
    rows: sized ? lines.map(([d, P, ...values]) => [`MJ${d}×${P}`, ...values]) : lines,
    merged: MERGED.includes(id) ? [1, 2, 3, 4, 5] : sized ? [] : [0],
    blocks: id === "5" ? 3 : 1,
  };
}

export async function benchTypeset(): Promise<void> {
  for (const [at, run] of RUNS.entries()) {
    const random = seeded(at);
    const counts = { cells: 0, same: 0, misprints: 0, reported: 0, asPrint: 0, slips: 0, open: 0 };
    for (const [id, wanted] of Object.entries(TABLES) as [string, readonly string[]][]) {
      const library = openLibrary("sources", {});
      const witnesses = await library.witnesses(id);
      const truth = (await library.judged(id)).tables.filter(({ model }) => wanted.includes(model.spec.id));
      const pages = truth.flatMap((table) =>
        typeset(copyOf(table), MERGED.includes(table.model.spec.id) ? { ...run, rules: "full" } : run),
      );
      const file = join(SCRATCH, `${id}-${at}.pdf`);
      writeFileSync(
        file,
        await bindPages(pages.map((page) => degrade(page, { ...run, skew: 3 * random.next() - 1.5 }, random))),
      );
      const scan = await openWitness(file, { id: "scan", partial: true, guest: false }, { cache: false });
      // The tables that are not typeset, the rosters among them, still come from the text.
      const [text] = witnesses as [(typeof witnesses)[number]];
      const inScan = new Set(
        truth.flatMap(({ rows }) =>
          rows.flatMap((row) => [...row.cells.values()].flatMap(({ readings }) => readings.map(({ cell }) => cell))),
        ),
      );
      const rest = {
        ...text,
        partial: true,
        blocks: text.blocks.filter((block) => !(isGrid(block) && block.rows.flat().some((cell) => inScan.has(cell)))),
      };
      const judged = await library.judge(id, [rest, scan], []);
      for (const { model, rows } of truth) {
        const read = judged.tables.find((table) => table.model.spec.id === model.spec.id);
        const byId = new Map(read?.rows.map((row) => [row.id, row]));
        counts.cells += Math.max(0, byId.size - rows.length) * model.columns.length;
        for (const right of rows.flatMap((row) => [...row.cells.values()])) {
          const cell = byId.get(right.row.id)?.cells.get(right.column.name);
          const misprinted = misprintIn(right) !== undefined;
          const outcome = {
            cells: true,
            same: cell?.value === right.value,
            misprints: misprinted,
            reported: misprinted && cell?.fault !== undefined,
            asPrint: misprinted && cell?.fault?.origin === "print",
            slips: !misprinted && (cell?.fault?.origin === "print" || cell?.fault?.severity === "error"),
            open: !misprinted && cell?.fault !== undefined,
          };
          for (const name of Object.keys(counts) as (keyof typeof counts)[]) counts[name] += Number(outcome[name]);
          if (!outcome.same || outcome.slips)
            print([
              `  ${id}/${model.spec.id}/${right.row.id}/${right.column.name}: ${printedText(right)} read as ${cell?.readings.map((reading) => `${reading.cell.text} [${rivalsOf(reading.cell)}]`)}, published ${cell?.value}, ${cell?.status} ${cell?.fault?.origin}`,
            ]);
        }
      }
    }
    print([`  ${run.dpi} dpi, ${run.face}, ${run.rules} rules`]);
    target(
      "the same published values as from the texts",
      percent(counts.same, counts.cells),
      counts.same === counts.cells,
    );
    target(
      "every misprint reported",
      `${percent(counts.reported, counts.misprints)}, ${counts.asPrint} as print`,
      counts.reported === counts.misprints,
    );
    target("no OCR slip called a misprint", `${counts.slips}; ${counts.open} left open as suspect`, counts.slips === 0);
  }
}
