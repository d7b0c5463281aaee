import { ofLimits } from "../../messages/limits.js";
import { addTo, groupBy } from "../../primitives/collections.js";
import type { Recipe, TableSpec } from "../../schema/recipe.js";
import { tableSchema } from "../../schema/recipe.js";
import { fieldsOf } from "../../threads/data/sizes.js";
import type { Expectation } from "../core/expectation.js";
import type { Model, Values } from "../core/model.js";
import { compileModel } from "../core/model.js";
import { readingOf } from "../core/readings.js";
import type { Row, Verdict } from "../core/verdict.js";
import { addVerdict } from "../core/verdict.js";
import type { Compared } from "./causes.js";
import type { Reference } from "./compare.js";
import { compare } from "./compare.js";
import type { Plan } from "./plan.js";
import { nameOf } from "./quantities.js";
/** A row of the audit is one thread in one class. */
export interface AuditedRow {
  row: Row;
  figures: (Compared & { verdict: Verdict })[];
}

const KEY_COLUMNS: Readonly<Record<string, object>> = {
  d: { title: "Nominal diameter", titleRu: "Номинальный диаметр", unit: "mm" },
  P: { title: "Pitch", titleRu: "Шаг", unit: "mm" },
  class: { title: "Tolerance class", titleRu: "Поле допуска", type: "text" },
};
const SIZE_COLUMN = { title: "Size", titleRu: "Размер", type: "text" };

/** The middle of a tolerance has one more decimal than its limits. */
export const shown = (value: number): string => String(Number(value.toFixed(4)));

/** The bolts or the nuts of a table as a judged table of their own, so that errata and the report can be made of it. */
export function judgeSide(
  recipe: Recipe,
  about: Pick<TableSpec, "id" | "title" | "titleRu" | "caption">,
  plans: readonly Compared["plan"][],
  reference: Reference,
  witness: string,
): { model: Model; rows: AuditedRow[] } {
  const { family } = plans[0] as Plan;
  const key = [...fieldsOf(family), "class"];
  const byName = new Map<string, Compared["plan"][]>();
  const compared = plans.flatMap((plan) =>
    plan.items.flatMap((item): Compared[] => {
      const comparison = compare(reference, item, plan.role);
      return comparison ? [{ ...comparison, item, plan }] : [];
    }),
  );
  // Columns of different classes share a name, and two columns of one class do not.
  const names = new Map(
    plans.map((plan) => {
      const name = nameOf(
        plan.role,
        plan.side,
        plan.items.some(({ size, tolerance }) => reference.limits(size, tolerance).d3_max),
      );
      const twins = (byName.get(name) ?? []).filter(({ measure }) => measure.source === plan.measure.source).length;
      addTo(byName, name, plan);
      return [plan, twins > 0 ? `${name}_${twins + 1}` : name];
    }),
  );
  const columns = Object.fromEntries(
    [...names].map(([{ measure, role }, name]) => [
      name,
      { title: measure.heading.title, unit: role.scale === 1 ? "mm" : role.scale < 1 ? "µm" : "in" },
    ]),
  );
  const table = {
    ...about,
    key,
    label: `${family.designation.replace("{class}", "")}-{class}`,
    rowId: `${fieldsOf(family)
      .map((name) => `{${name}}`)
      .join("x")}-{class}`,
    columns: { ...Object.fromEntries(key.map((name) => [name, KEY_COLUMNS[name] ?? SIZE_COLUMN])), ...columns },
  };
  const model = compileModel(recipe, tableSchema.parse(table), () => undefined);
  const rows = [...groupBy(compared, ({ item }) => `${item.line} ${item.tolerance.text}`).values()]
    .sort((a, b) => (a[0]?.item.line ?? 0) - (b[0]?.item.line ?? 0))
    .map((group) => rowOf(model, new Map(group.map((figure) => [names.get(figure.plan) as string, figure])), witness));
  return { model, rows };
}

function rowOf(model: Model, byColumn: ReadonlyMap<string, Compared>, witness: string): AuditedRow {
  const { size, tolerance } = ([...byColumn.values()][0] as Compared).item;
  const key: Values = {
    ...Object.fromEntries(Object.entries(size.size).map(([name, part]) => [name, String(part)])),
    class: tolerance.text,
  };
  const row: Row = {
    id: model.idOf(key),
    key,
    scope: model.freshScope(key),
    cells: new Map(),
    attested: false,
    gaps: new Map(),
  };
  const figures: AuditedRow["figures"] = [];
  for (const column of model.columns) {
    const figure = byColumn.get(column.name);
    const readings = figure ? [readingOf(witness, figure.item.cell, figure.item.figure)] : [];
    const verdict = addVerdict(row, { column, readings, votes: () => true }, [
      column.isKey
        ? { source: "label", authority: "proves", value: key[column.name], evidence: () => [] }
        : figure && limitExpected(column.name, figure),
    ]);
    if (figure) figures.push({ ...figure, verdict });
  }
  return { row, figures };
}

function limitExpected(name: string, { expected, leeway }: Compared): Expectation {
  const value = shown(expected);
  return {
    ...leeway,
    source: "limits",
    authority: "proves",
    value,
    evidence: () => [ofLimits("computed", { name, value })],
  };
}
