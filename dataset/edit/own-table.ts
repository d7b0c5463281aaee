import { isGrid } from "../../extract/blocks.js";
import { readNumber } from "../../extract/notation/figures.js";
import type { TableSpec } from "../../schema/recipe.js";
import type { Model } from "../../verify/core/model.js";
import type { JudgedTable, Witness } from "../../verify/core/verdict.js";
import { cellOf } from "../../verify/core/verdict.js";
import type { Library } from "../library/library.js";

/** A correction or two may have been published since the file was taken. */
const MIN_SAME_SHARE = 0.98;
/** Someone may well type a few faultless rows under the same symbols. More than this, and they were copied. */
const MAX_TYPED_ROWS = 20;

/**
 * The table that a file was published as, if it was: it has our own column names and our own values. Such a file only
 * repeats the witnesses, and as one more of them it would settle their doubts with their own word.
 */
export async function publishedAs({ blocks }: Witness, library: Library): Promise<JudgedTable | undefined> {
  const grids = blocks.filter(isGrid).map(({ rows }) => rows.map((row) => row.map(({ text }) => text.trim())));
  // Another edition has the same values, so the table may be that of any standard.
  for (const [id, { recipe }] of library.sources()) {
    if (
      recipe.witnesses.length === 0 ||
      !recipe.tables.some((spec) => grids.some(([header]) => isHeaderOf(spec, header)))
    )
      continue;
    const { tables } = await library.judged(id);
    const own = tables.find((table) => grids.some((grid) => repeats(grid, table)));
    if (own) return own;
  }
  return undefined;
}

function isHeaderOf({ key, columns }: TableSpec, header: readonly string[] = []): boolean {
  return header.length > key.length && header.every((name) => Object.hasOwn(columns, name));
}

/** We fill every column out with zeros, and a spreadsheet drops them all. Only a book has "10" beside "8,160". */
function keepsBookZeros(header: readonly string[], body: readonly string[][], model: Model): boolean {
  const isShort = (text: string, at: number): boolean =>
    (readNumber(text)?.decimals ?? Infinity) < (model.columns.find(({ name }) => name === header[at])?.decimals ?? 0);
  return body.some((texts) => texts.some(isShort)) && body.flat().some((text) => /[.,]\d*0$/.test(text));
}

function repeats([header = [], ...body]: readonly string[][], { model, rows }: JudgedTable): boolean {
  if (!isHeaderOf(model.spec, header)) return false;
  const plain = (text = ""): string =>
    /^[+-]?\d+(?:[.,]\d+)?$/.test(text) ? String(Number(text.replace(",", "."))) : text;
  const byId = new Map(rows.map((row) => [row.id, row]));
  const same = body.flatMap((texts) => {
    const row = byId.get(model.idOf(Object.fromEntries(header.map((name, at) => [name, plain(texts[at])]))));
    return header.map((name, at) => row !== undefined && plain(cellOf(row, name).value) === plain(texts[at]));
  });
  // No book heads a column "d3_min".
  const telling =
    header.some((name) => name.includes("_")) ||
    (body.length > Math.min(MAX_TYPED_ROWS, rows.length - 1) && !keepsBookZeros(header, body, model));
  return telling && same.length > 0 && same.filter(Boolean).length >= MIN_SAME_SHARE * same.length;
}
