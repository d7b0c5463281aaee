import type { ColumnSpec, Printed, TableSpec } from "../../schema/recipe.js";
import { type Explained, findLaws } from "./find-laws.js";
import { formulaOf } from "./law.js";
import { type Series, seriesOf } from "./precision.js";
import type { Field, Sheet } from "./sheets.js";

/** A table with the laws that it follows, and the recipe that says the same. */
export interface Inference {
  sheet: Sheet;
  columns: Series[];
  laws: Explained[];
  spec: TableSpec;
}

/** A key may repeat in this share of the rows, which are then misprints. */
const MAX_REPEATS = 0.02;

export function inferTable(sheet: Sheet, id: string): Inference {
  const { fields } = sheet;
  const columns = fields.map((field) => ({
    ...seriesOf(field.numeric ? field.readings : []),
    given: holdsFractions(field),
  }));
  // Fractions that fill only some rows are equivalents of another size, and OCR misreads their small figures.
  const isUsable = (field: Field): boolean =>
    field.numeric && (!holdsFractions(field) || field.readings.every((reading) => reading && !reading.cell.scanned));
  const laws = findLaws(
    columns,
    fields.flatMap((field, at) => (isUsable(field) ? [at] : [])),
  );
  const names = fields.map(({ name }) => name);
  const specs = fields.map((field, at): [string, ColumnSpec] => {
    const { holding } = laws.find(({ column }) => column === at) ?? {};
    const plain = {
      title: field.title,
      type: field.numeric ? "number" : "text",
      slack: "0",
      relativeSlack: 0,
      padded: false,
      inferred: false,
      headers: [] as string[],
    } as const;
    const law = holding && {
      ...(holding.rounding.decimals === undefined
        ? { decimals: columns[at]?.roundings[1]?.decimals }
        : holding.rounding),
      formula: formulaOf(holding.law, names),
      slack: String(holding.slack),
      padded: holding.padded || holding.rounding.decimals === undefined,
      inferred: true,
      ...(holding.band && { band: bandOf(holding.band) }),
    };
    return [field.name, { ...plain, ...law }];
  });
  const printed = Array.from({ length: sheet.width }, (_, at): Printed => {
    const [first, second] = fields.filter((field) => field.at === at);
    return first && second ? { size: [first.name, second.name] } : (first?.name ?? null);
  });
  const spec: TableSpec = {
    id,
    title: `Table ${id}`,
    key: keyOf(sheet, laws),
    layout: "rows",
    printed: printed.every((slot) => typeof slot === "string") ? undefined : printed,
    sameRows: [],
    definitions: {},
    columns: Object.fromEntries(specs),
    checks: [],
  };
  return { sheet, columns, laws, spec };
}

function bandOf(share: number): [number, number] {
  return [Number((1 - share).toFixed(3)), Number((1 + share).toFixed(3))];
}

function holdsFractions({ readings }: Field): boolean {
  return readings.filter((reading) => reading?.cell.text.includes("/")).length * 3 > readings.filter(Boolean).length;
}

/** The fewest free columns, from the left, that tell the rows apart. */
function keyOf({ fields, rows }: Sheet, laws: readonly Explained[]): string[] {
  const free = fields.filter((_, at) => !laws.some(({ column }) => column === at));
  const full = free.filter(
    ({ readings }) => readings.filter((reading) => reading?.value !== undefined).length >= rows * 0.9,
  );
  const distinct = (key: readonly Field[]): number =>
    new Set(Array.from({ length: rows }, (_, row) => key.map(({ readings }) => readings[row]?.value).join("|"))).size;
  const key: Field[] = [];
  for (const field of full.length > 0 ? full : free) {
    if (key.length === 0 || distinct([...key, field]) - distinct(key) > (laws.length > 0 ? rows * MAX_REPEATS : 0))
      key.push(field);
  }
  return key.map(({ name }) => name);
}
