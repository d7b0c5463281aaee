import { ofCell } from "../../messages/cells.js";
import { ofCheck } from "../../messages/checks.js";
import { remember, unique, uniqueBy } from "../../primitives/collections.js";
import { some, word } from "../../primitives/phrase.js";
import type { CheckOf } from "../../schema/recipe.js";
import type { Column, Model } from "../core/model.js";
import { sayValue, showValue, tableName } from "../core/model.js";
import { isPinned } from "../core/support.js";
import type { Finding } from "../core/verdict.js";
import { cellOf, type JudgedTable, type Row, tableFinding, type Verdict } from "../core/verdict.js";
import type { OtherValue } from "./equal.js";

const indexes = new WeakMap<JudgedTable, Map<string, Row>>();

function rowIn(table: JudgedTable | undefined, id: string): Row | undefined {
  if (table && !indexes.has(table)) indexes.set(table, new Map(table.rows.map((row) => [row.id, row])));
  return table && indexes.get(table)?.get(id);
}

/** A table of the same standard by its id, or of any by "standard/table". */
function named(tables: readonly JudgedTable[], from: Model, id: string): JudgedTable | undefined {
  const full = id.includes("/") ? id : `${from.standard}/${id}`;
  return tables.find(({ model }) => `${model.standard}/${model.spec.id}` === full);
}

type Link = { table: JudgedTable | undefined; name: string };

/** Every cell of a column asks for the same links, so they are kept for each list of tables. */
const knownLinks = new WeakMap<readonly JudgedTable[], Map<Column, Link[]>>();

function linksOf(column: Column, own: Model, tables: readonly JudgedTable[]): Link[] {
  const links = tables.flatMap((table) =>
    table.model.spec.checks.flatMap((check) =>
      check.check !== "agrees"
        ? []
        : check.tables.flatMap((id) =>
            Object.entries(check.columns).flatMap(([here, there]) => {
              const other = named(tables, table.model, id);
              if (table.model === own && here === column.name) return [{ table: other, name: there }];
              return other?.model === own && there === column.name ? [{ table, name: here }] : [];
            }),
          ),
    ),
  );
  // A table of the same kind was computed by the same route.
  return links.sort((a, b) => Number(b.name === column.name) - Number(a.name === column.name));
}

/** The same dimension of the same size in other tables, whichever of the two declares the link. */
export function linkedCells(
  { row, column }: Verdict,
  own: Model,
  tables: readonly JudgedTable[],
): { table: JudgedTable; twin: Verdict }[] {
  const known = knownLinks.get(tables) ?? new Map<Column, Link[]>();
  knownLinks.set(tables, known);
  return remember(known, column, () => linksOf(column, own, tables)).flatMap(({ table, name }) => {
    const twin = rowIn(table, table?.model.idOf(row.key) ?? "")?.cells.get(name);
    return table && twin ? [{ table, twin }] : [];
  });
}

/** The values that other tables of the standard print for a cell. */
export function twinsOf(verdict: Verdict, own: JudgedTable, tables: readonly JudgedTable[]): OtherValue[] {
  return linkedCells(verdict, own.model, tables).flatMap(({ table, twin: { value, readings, column } }) =>
    value !== undefined && readings.some((reading) => reading.value === value)
      ? [{ value, evidence: ofCell("table-has", { table: tableName(table.model), value: sayValue(value, column) }) }]
      : [],
  );
}

/** The comparisons that the tables of other standards make with this one, as if it had asked for them itself. */
export function agreementsFrom({ model }: JudgedTable, others: readonly JudgedTable[]): CheckOf<"agrees">[] {
  const idOf = ({ standard, spec }: Model): string => `${standard}/${spec.id}`;
  const comparing = (from: Model, to: Model): CheckOf<"agrees">[] =>
    from.spec.checks.filter(
      (check): check is CheckOf<"agrees"> => check.check === "agrees" && check.tables.includes(idOf(to)),
    );
  return others
    .filter((other) => other.model.standard !== model.standard && comparing(model, other.model).length === 0)
    .flatMap((other) =>
      comparing(other.model, model).map((check) => ({
        ...check,
        tables: [idOf(other.model)],
        columns: Object.fromEntries(Object.entries(check.columns).map(([here, there]) => [there, here])),
      })),
    );
}

/** Two tables that print the same dimension differently both keep their figure. Each is suspect, unless arithmetic proves it. */
export function* checkAgrees(
  table: JudgedTable,
  check: CheckOf<"agrees">,
  tables: readonly JudgedTable[],
): Generator<Finding> {
  const { model } = table;
  for (const [here, there] of Object.entries(check.columns)) {
    const clashes = table.rows.flatMap((row) =>
      check.tables.flatMap((id) => {
        const other = named(tables, model, id);
        const [own, twin] = [cellOf(row, here), rowIn(other, other?.model.idOf(row.key) ?? "")?.cells.get(there)];
        if (!other || own.value === undefined || twin?.value === undefined || own.value === twin.value) return [];
        if (own.status === "suspect" || twin.status === "suspect") return [];
        const foreign = other.model.standard !== model.standard;
        const name = foreign
          ? ofCell("of-standard", { standard: other.model.standard, table: tableName(other.model) })
          : tableName(other.model);
        const text = ofCheck("clash", {
          row: model.labelOf(row.key),
          own: showValue(own.value, own.column),
          other: showValue(twin.value, twin.column),
          table: name,
        });
        return [{ own, twin, text, other: name, foreign }];
      }),
    );
    if (clashes.length === 0) continue;
    const rounding = model.column(here).exact && clashes.every(({ twin }) => twin.column.exact);
    const rows = unique(clashes.map(({ own }) => own.row));
    const verdicts = unique(clashes.flatMap(({ own, twin, foreign }) => (foreign ? [own] : [own, twin])));
    const isProved = (cell: Verdict): boolean =>
      cell.status === "confirmed" || cell.status === "corrected" || (rows.includes(cell.row) && isPinned(model, cell));
    yield tableFinding(model, {
      name: `conflict/${here}`,
      subject: ofCheck("against", {
        column: here,
        tables: some(
          uniqueBy(
            clashes.map(({ other }) => other),
            word,
          ),
        ),
      }),
      kind: "conflict",
      severity: rounding ? "note" : "suspect",
      column: here,
      keys: rows.map((row) => row.key),
      summary: ofCheck(rounding ? "tables-round" : "tables-differ", { count: rows.length }),
      evidence: clashes.map(({ text }) => text),
      readings: unique(
        clashes.flatMap(({ own, twin, foreign }) => [...own.readings, ...(foreign ? [] : twin.readings)]),
      ),
      wrong: [],
      verdicts,
      doubts: rounding ? [] : verdicts.filter((cell) => !isProved(cell)),
    });
  }
}
