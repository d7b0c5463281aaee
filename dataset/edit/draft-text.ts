import { stringify } from "yaml";
import { visible } from "../../primitives/escapes.js";
import type { ColumnSpec, TableSpec } from "../../schema/recipe.js";
import type { InferredLaw } from "../../verify/guest/check-laws.js";

export interface WrittenTable {
  spec: TableSpec;
  rows: number;
  laws: InferredLaw[];
}

function inline(value: unknown): string {
  return stringify(value, {
    collectionStyle: "flow",
    lineWidth: 0,
    flowCollectionPadding: !Array.isArray(value),
    blockQuote: false,
  }).trim();
}

function fields(values: object, indent: string): string[] {
  return Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : [`${indent}${name}: ${inline(value)}`],
  );
}

function columnText(name: string, column: ColumnSpec, laws: readonly InferredLaw[]): string[] {
  const { title, unit, type, decimals, figures, formula, padded, band, slack, relativeSlack, optional, counter } =
    column;
  const plain = {
    title,
    headers: column.headers.length > 0 ? column.headers : undefined,
    unit,
    type: type === "text" ? type : undefined,
    decimals,
    figures,
    formula,
    band,
    pattern: column.pattern,
    optional: optional || undefined,
    counter: counter || undefined,
  };
  const inferred = formula !== undefined && {
    slack: Number(slack),
    relativeSlack: relativeSlack || undefined,
    padded: padded || undefined,
    mixed: column.mixed,
    inferred: true,
  };
  return [
    ...laws.map((law) => `      # ${law.obeying} of ${law.rows} rows obey ${visible(law.law)}.`),
    `      ${inline(name)}:`,
    ...fields({ ...plain, ...inferred }, "        "),
  ];
}

/** A recipe as a steward would have written it, with comments on what to confirm. */
export function draftText(id: string, witness: object, tables: readonly WrittenTable[]): string {
  const lines = tables.flatMap(({ spec, laws }) => [
    `  - id: ${inline(spec.id)}`,
    ...fields({ caption: spec.caption, firstRow: spec.firstRow, title: spec.title }, "    "),
    "    # The columns that tell one row from another.",
    ...fields({ key: spec.key, section: spec.section }, "    "),
    ...(spec.printed
      ? ["    # The columns as they are printed; null is one that is left out.", `    printed: ${inline(spec.printed)}`]
      : []),
    "    columns:",
    ...Object.entries(spec.columns).flatMap(([name, column]) =>
      columnText(
        name,
        column,
        laws.filter((law) => law.column === name),
      ),
    ),
    ...(spec.checks.length > 0 ? ["    checks:", ...spec.checks.map((check) => `      - ${inline(check)}`)] : []),
  ]);
  return [
    "# A draft. Each formula was inferred from the table itself, so a cell that breaks it is only marked suspect.",
    '# To confirm a law, check it against the standard and delete its "inferred: true"; it will then correct values.',
    "# Check the names, titles and units of the columns before you publish.",
    "format: 1",
    ...fields({ id, name: id.toUpperCase().replace("-", " "), title: id }, ""),
    "reliability: { level: inferred, note: Drafted from one copy. No steward has confirmed the recipe. }",
    "",
    "witnesses:",
    `  - ${inline(witness)}`,
    "",
    "tables:",
    ...lines,
    "",
  ].join("\n");
}
