import type { PublishedCell, TableFile } from "../../schema/published.js";
import type { Recipe } from "../../schema/recipe.js";
import { RELIABILITY_LEVELS } from "../../schema/recipe.js";
import type { Voucher } from "../../schema/vocabulary.js";
import { VOUCHERS } from "../../schema/vocabulary.js";
import type { Model } from "../core/model.js";

const NOTES = {
  recomputed: [
    "Every value that has a formula was recomputed exactly.",
    "Каждое значение, для которого есть формула, точно пересчитано.",
  ],
  proofread: [
    "Some columns follow no formula. A person has compared their figures with the page.",
    "Для части столбцов формул нет. Их значения сверены со страницей человеком.",
  ],
  transcribed: [
    "Some columns follow no exact formula, so their figures are only as good as their readings.",
    "Для части столбцов нет точных формул, поэтому их значения надёжны лишь настолько, насколько надёжно прочтение.",
  ],
  inferred: [
    "The laws were inferred from the table itself and no steward has confirmed them.",
    "Зависимости выведены из самой таблицы и составителем не подтверждены.",
  ],
} as const;

/** The level that a recipe declares, or a lower one where what vouches for the cells does not bear it out. */
export function reliabilityOf(
  { reliability: declared }: Recipe,
  model: Model,
  cells: readonly PublishedCell[],
): TableFile["reliability"] {
  const figures = model.columns.filter((column) => !column.isKey && !column.marks);
  const columns = (figures.length > 0 ? figures : model.columns).map(({ name }) =>
    cells.filter(({ column, value }) => column === name && value !== null),
  );
  const has = (cell: PublishedCell, ...names: Voucher[]): boolean =>
    names.some((name) => cell.vouchedBy?.includes(name));
  const isRecomputed = (cell: PublishedCell): boolean =>
    has(cell, "formula", "consensus") || ["confirmed", "rounding"].includes(cell.status);
  const rest = columns.filter((own) => own.filter(isRecomputed).length * 2 < own.length);
  const isProofread = rest.flat().every((cell) => has(cell, "reviewer") || cell.status === "suspect");
  const earned = model.columns.some(({ inferred }) => inferred)
    ? "inferred"
    : rest.length === 0
      ? "recomputed"
      : isProofread
        ? "proofread"
        : "transcribed";
  const stands =
    declared &&
    earned !== "inferred" &&
    RELIABILITY_LEVELS.indexOf(declared.level) >= RELIABILITY_LEVELS.indexOf(earned);
  return stands ? { level: declared.level, note: declared.note } : { level: earned, note: NOTES[earned][0] };
}

/** The note of a table's reliability in Russian, where there is one. */
export function noteInRussian(
  { reliability: declared }: Recipe,
  { note }: TableFile["reliability"],
): string | undefined {
  return note === declared?.note ? declared.noteRu : Object.values(NOTES).find(([en]) => en === note)?.[1];
}

export function countVouched(cells: readonly PublishedCell[]): NonNullable<TableFile["vouched"]> {
  const filled = cells.filter(({ value }) => value !== null);
  const count = filled.filter(({ vouchedBy }) => vouchedBy?.length).length;
  const by = VOUCHERS.map(
    (name) => [name, filled.filter(({ vouchedBy }) => vouchedBy?.includes(name)).length] as const,
  );
  // Rounded down, so that 1 means every cell.
  return {
    cells: count,
    share: Math.floor((1000 * count) / Math.max(1, filled.length)) / 1000,
    by: Object.fromEntries(by.filter(([, cells]) => cells > 0)),
  };
}
