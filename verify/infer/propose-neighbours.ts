import type { CheckOf } from "../../schema/recipe.js";
import type { Series } from "../core/precision.js";
import { looksChosen } from "../core/precision.js";
import { labelIn } from "../core/readings.js";
import { seriesIn } from "./propose-laws.js";
import type { Field, Sketch } from "./sketch.js";
import { isCode } from "./sketch.js";

/** Sizes beyond the first few are seldom what a column runs along, and each one costs a pass over the table. */
const MAX_AXES = 3;
/** A text column with up to this many values groups the rows (steel, brass). With more, it only names them. */
const MAX_GROUPS = 8;

/** The check of a table's computed columns by their neighbours. Sizes that someone chose, such as 25 and 62, follow no curve. */
export function proposeNeighbours(sketch: Sketch): CheckOf<"neighbours"> {
  const [{ fields, table }, series] = [sketch, seriesIn(sketch)];
  const across = fields.find(({ at }) => at === table.matrix?.[0]);
  const figures = fields.filter((field) => field === across || (field.numeric && !isCode(field)));
  const isSize = ({ part }: Field): boolean => (part?.of ?? "size") === "size";
  const isChosen = (field: Field): boolean => field.label || looksChosen(series[fields.indexOf(field)] as Series);
  const labels = figures.filter((field) => field.label && field !== across && (table.matrix || isSize(field)));
  const along =
    labels.length > 0
      ? labels
      : figures.filter((field) => field !== across && isSize(field) && field.at === figures[0]?.at);
  const asked = figures.filter((field) => !field.part && !isChosen(field) && !along.includes(field));
  const groups = fields.filter(
    (field) =>
      field.label && !field.numeric && field !== across && new Set(field.readings.map(labelIn)).size <= MAX_GROUPS,
  );
  return {
    check: "neighbours",
    columns: asked.map(({ name }) => name),
    along: along.slice(0, MAX_AXES).map(({ name }) => name),
    across: across?.name,
    within: groups.length > 0 ? groups.map(({ name }) => name) : undefined,
  };
}
