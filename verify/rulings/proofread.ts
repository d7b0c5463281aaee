import { isGrid } from "../../extract/blocks.js";
import { unique } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import type { Ruling } from "../../schema/rulings.js";
import { quote } from "../core/triage.js";
import type { Witness } from "../core/verdict.js";

export function pageId(standard: string, witness: string, page: number): string {
  return `${standard}/page/${witness}-${page}`;
}

/** A line as a proofreader's signature quotes it. If OCR later reads the line otherwise, it is no longer signed. */
function quoteLine(witness: string, row: readonly Cell[]): string {
  return quote({ witness, text: row.map(({ text }) => text).join(" | ") });
}

export function quotePage({ id, blocks }: Witness, page: number): string[] {
  return unique(
    blocks
      .filter(isGrid)
      .flatMap(({ rows }) => rows.filter(([cell]) => cell?.page === page).map((row) => quoteLine(id, row))),
  );
}

/** The lines of the page that a signature's id names. */
export function linesOnPage({ witnesses }: { witnesses: readonly Witness[] }, id: string): string[] {
  const [, name, page] = /\/page\/(.*)-(\d+)$/.exec(id) ?? [];
  const witness = witnesses.find((one) => one.id === name);
  return witness ? quotePage(witness, Number(page)) : [];
}

/** The witness as it stands after a person has signed some of its pages. Its file is never edited. */
export function withSignatures(standard: string, witness: Witness, rulings: readonly Ruling[]): Witness {
  const signatures = rulings.filter(({ action, modelLabelled }) => action === "proofread" && !modelLabelled);
  if (signatures.length === 0 || witness.guest) return witness;
  const quotes = new Map(signatures.map(({ erratum, readings }) => [erratum, new Set(readings)]));
  const isSigned = (row: readonly Cell[]): boolean =>
    quotes.get(pageId(standard, witness.id, row[0]?.page ?? 0))?.has(quoteLine(witness.id, row)) ?? false;
  const signed = new Map(
    witness.blocks
      .filter(isGrid)
      .flatMap(({ rows }) => rows.filter(isSigned).flat())
      .map((cell) => [cell, { ...cell, proofread: true }]),
  );
  const blocks = witness.blocks.map((block) =>
    isGrid(block) ? { rows: block.rows.map((row) => row.map((cell) => signed.get(cell) ?? cell)) } : block,
  );
  return { ...witness, blocks };
}
