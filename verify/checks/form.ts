import { ofLaw } from "../../messages/laws.js";
import type { CheckOf } from "../../schema/recipe.js";
import { cellOf, doubt, type JudgedTable } from "../verdict.js";

/** A part follows a column when it is that size in whole millimetres: within this many, or this share, of it. */
const FOLLOWS = { units: 1, share: 0.03 } as const;

/** "015—018—19" has the form "999-999-99", and so has "003,5-006,5-19". */
export function formOf(text: string): string {
  return text
    .replace(/\s*[-–—−]\s*/g, "-")
    .replace(/(?<=\d)[.,]\d/g, "")
    .replace(/\d/g, "9");
}

/** The groups of digits in a designation, counted from 1. */
export function partOf(text: string, part: number): number {
  return Number(text.match(/\d+(?:[.,]\d+)?/g)?.[part - 1]?.replace(",", "."));
}

export function strays(part: number, size: number): boolean {
  return Math.abs(part - size) > Math.max(FOLLOWS.units, FOLLOWS.share * part);
}

/** Every designation has the form of the example, and every number its count of decimals. */
export function checkForm({ rows }: JudgedTable, { column, like, follows = [] }: CheckOf<"form">): void {
  for (const row of rows) {
    const cell = cellOf(row, column);
    const [reading] = cell.readings;
    if (cell.value === undefined || !reading || cell.ruling) continue;
    const isAlike =
      cell.column.type === "number"
        ? reading.decimals === (like.split(/[.,]/)[1]?.length ?? 0)
        : formOf(cell.value) === formOf(like);
    if (!isAlike) {
      doubt(cell, ofLaw("breaks-form", { example: like }));
      continue;
    }
    for (const { part, column: other } of follows) {
      const size = cellOf(row, other).value ?? "?";
      if (strays(partOf(cell.value, part), Number(size)))
        doubt(cell, ofLaw("part-astray", { part, column: other, size }));
    }
  }
}
