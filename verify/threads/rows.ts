import { ofLimits } from "../../messages/limits.js";
import { addTo, groupBy, isDefined } from "../../primitives/collections.js";
import type { TableSpec } from "../../schema/recipe.js";
import { tableSchema } from "../../schema/recipe.js";
import { fieldsOf } from "../../threads/data/sizes.js";
import type { Expectation, Leeway } from "../core/expectation.js";
import type { Model, Values } from "../core/model.js";
import { compileModel } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import { readingOf } from "../core/readings.js";
import type { OpenCell } from "../core/remarks.js";
import { makeRow } from "../core/remarks.js";
import type { Row, Verdict } from "../core/verdict.js";
import { weighScanned } from "../judge/scanned.js";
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
  standard: string,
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
  const model = compileModel({ id: standard, definitions: {} }, tableSchema.parse(table), () => undefined);
  const groups = [...groupBy(compared, ({ item }) => `${item.line} ${item.tolerance.text}`).values()]
    .sort((a, b) => (a[0]?.item.line ?? 0) - (b[0]?.item.line ?? 0))
    .map((group) => new Map(group.map((figure) => [names.get(figure.plan) as string, figure])));
  const judged = weighScanned({
    model,
    rows: groups.map((group) => rowOf(model, group, witness)),
    findings: [],
    accounting: [],
  });
  const rows = judged.rows.map((row, at) => ({
    row,
    figures: [...row.cells].flatMap(([name, verdict]) => {
      const figure = groups[at]?.get(name);
      return figure ? { ...figure, verdict } : [];
    }),
  }));
  return { model, rows };
}

function rowOf(model: Model, byColumn: ReadonlyMap<string, Compared>, witness: string): Row {
  const { size, tolerance } = ([...byColumn.values()][0] as Compared).item;
  const key: Values = {
    ...Object.fromEntries(Object.entries(size.size).map(([name, part]) => [name, String(part)])),
    class: tolerance.text,
  };
  return threadRow(model, key, (name) => {
    const figure = byColumn.get(name);
    return (
      figure && {
        reading: readingOf(witness, figure.item.cell, figure.item.figure),
        expectation: expectedOfThread(name, figure.expected, figure.leeway),
      }
    );
  });
}

/** The row of one thread, with what the file has in each column and what the data expects there. */
export function threadRow(
  model: Model,
  key: Values,
  figureIn: (name: string) => { reading: CellReading; expectation: Expectation } | undefined,
): Row {
  const cells = model.columns.map((column): OpenCell => {
    const { reading, expectation } = figureIn(column.name) ?? {};
    const label: Expectation = { source: "label", authority: "proves", value: key[column.name], evidence: () => [] };
    return {
      column,
      readings: [reading].filter(isDefined),
      expectations: [column.isKey ? label : expectation].filter(isDefined),
      votes: () => true,
    };
  });
  return makeRow({ id: model.idOf(key), key, scope: model.freshScope(key), attested: false, gaps: new Map() }, cells);
}

export function expectedOfThread(name: string, expected: number, leeway: Leeway): Expectation {
  const value = shown(expected);
  return {
    ...leeway,
    source: "thread",
    authority: "proves",
    value,
    evidence: () => [ofLimits("computed", { name, value })],
  };
}
