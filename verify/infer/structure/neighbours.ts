import type { CheckOf } from "../../../schema/recipe.js";
import { askNeighbours } from "../../checks/neighbours/ask.js";
import type { Opinion } from "../../checks/neighbours/spot.js";
import type { Series } from "../../core/precision.js";
import { looksChosen } from "../../core/precision.js";
import { labelIn } from "../../core/readings.js";
import type { Field, Sheet } from "../sheets.js";
import { isCode } from "../sheets.js";

/** Sizes beyond the first few are seldom what a column runs along, and each one costs a pass over the table. */
const MAX_AXES = 3;
/** Words that part the rows into more groups than this name the rows, and are no sections or materials. */
const MAX_GROUPS = 8;

/** The check of a sheet's computed columns by their neighbours, with what it finds. A recipe needs none for the `exact` ones, which a law gives. */
export function findNeighbours(
  { fields, table }: Sheet,
  series: readonly Series[],
  exact: ReadonlySet<number>,
): Neighbours {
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
  const check: CheckOf<"neighbours"> = {
    check: "neighbours",
    columns: asked.map(({ name }) => name),
    along: along.slice(0, MAX_AXES).map(({ name }) => name),
    across: across?.name,
    within: groups.length > 0 ? groups.map(({ name }) => name) : undefined,
  };
  if (asked.length === 0) return { opinions: [] };
  const opinions = askNeighbours(new Map([...figures, ...groups].map(({ name, readings }) => [name, readings])), check);
  const reached = new Set(opinions.map(({ spot }) => spot.column));
  const columns = asked.flatMap((field) =>
    reached.has(field.name) && !exact.has(fields.indexOf(field)) ? [field.name] : [],
  );
  return { opinions, check: columns.length > 0 ? { ...check, columns } : undefined };
}

export interface Neighbours {
  opinions: Opinion[];
  check?: CheckOf<"neighbours">;
}
