import { rowsWith } from "../../formula/lookups.js";
import { groupBy, minBy, uniqueBy } from "../../primitives/collections.js";
import type { PublishedRow } from "../../schema/published.js";
import { isTrue } from "./calculate.js";
import type { Catalogue, CatalogueTable, Family } from "./catalogue.js";

/** The parts of a designation that name a size: `d` and `P`, or one such as `size`. */
export type Size = Readonly<Record<string, number | string | undefined>>;

const SUGGESTIONS = 4;

export function fieldsOf({ designation }: Family): string[] {
  return [...designation.matchAll(/\{(?!class)(\w+)\}/g)].map(([, name]) => name as string);
}

/** The letters that its designations begin with. */
export function lettersOf({ designation }: Family): string {
  return designation.slice(0, designation.indexOf("{")).trim();
}

export function writeSize(family: Family, size: Size, letters = lettersOf(family)): string {
  const template = letters + family.designation.replace(/^\{class\}|\{class\}$/, "").slice(lettersOf(family).length);
  return template
    .replace(/(×?)\{(\w+)\}/g, (_, sign: string, name: string) => (size[name] === undefined ? "" : sign + size[name]))
    .trim();
}

/** The rows of a table that are about this size and class. A table need not be keyed by all of them. */
export function rowsFor({ keys }: Family, table: CatalogueTable, given: Size): PublishedRow[] {
  const [first = ""] = table.key;
  let rows = [...rowsWith(table.rows, typeof given[first] === "number" ? first : undefined, given[first])];
  for (const [name, value] of Object.entries(given)) {
    const column = table.key.includes(name) ? name : (keys[name] ?? name);
    if (value === undefined || !table.key.includes(typeof column === "string" ? column : column[0])) continue;
    const wanted = String(value).toUpperCase();
    rows = rows.filter((row) =>
      typeof column !== "string"
        ? magnitudeOf(row[column[0]] ?? "") <= magnitudeOf(value) &&
          magnitudeOf(value) <= magnitudeOf(row[column[1]] ?? "")
        : row[column] === value ||
          ((typeof row[column] !== typeof value || typeof value === "string") &&
            String(row[column]).toUpperCase() === wanted),
    );
  }
  return rows;
}

/** The listed sizes that have these parts. Of a range of diameters, the one nearest to `near` stands for it. */
export function sizesOf(catalogue: Catalogue, family: Family, having: Size = {}, near: Size = {}): Size[] {
  const fields = fieldsOf(family);
  const rows = family.sizes.flatMap((id) => rowsFor(family, catalogue.table(id), having));
  const valueIn = (row: PublishedRow, name: string): Size[string] => {
    const column = name in row ? name : (family.keys[name] ?? name);
    if (typeof column === "string") return row[column] ?? undefined;
    return Math.min(Number(row[column[1]]), Math.max(Number(row[column[0]]), Number(near[name] ?? 0)));
  };
  const sizes = rows.map((row) => Object.fromEntries(fields.map((name) => [name, valueIn(row, name)])));
  return uniqueBy(sizes, (size) => Object.values(size).join());
}

/** A size with the pitch that goes without saying, if it has one: the largest that its family calls coarse. */
export function withPitch(catalogue: Catalogue, family: Family, size: Size): Size | undefined {
  if (size.P !== undefined || !fieldsOf(family).includes("P")) return size;
  const sizes = family.coarse === undefined ? [] : sizesOf(catalogue, family, size);
  return minBy(
    sizes.filter((one) => isTrue(catalogue, family, family.coarse, one)),
    ({ P }) => -Number(P),
  );
}

/** Whether a size that is not listed may be computed. One that is far from the listed sizes is likelier a slip. */
export function mayBeSpecial(catalogue: Catalogue, family: Family, { d = 0, P = 0 }: Size): boolean {
  if (family.special !== "near") return family.special === "any";
  const all = sizesOf(catalogue, family);
  const around = all.filter((size) => Number(size.d) <= Number(d));
  return (
    all.some((size) => size.P === P) &&
    around.some((size) => Number(size.P) >= Number(P)) &&
    all.some((size) => Number(size.d) >= Number(d))
  );
}

/** 1.5 for "1 1/2". */
export function magnitudeOf(part: Size[string]): number {
  const [, whole = 0, over, under] = /^(?:(\d+) )?(\d+)\/(\d+)$/.exec(String(part)) ?? [];
  return over === undefined ? Number(part) : Number(whole) + Number(over) / Number(under);
}

/** The sizes nearest in diameter, and among those in pitch. */
export function nearestSizes(catalogue: Catalogue, family: Family, size: Size, letters?: string): string[] {
  const [first = ""] = fieldsOf(family);
  const apart = (other: Size, name: string): number =>
    Math.abs(Math.log(magnitudeOf(other[name]) / magnitudeOf(size[name])));
  const away = (other: Size): number =>
    10 * apart(other, first) + (size.P === undefined ? -0.01 * Number(other.P ?? 0) : 0.1 * apart(other, "P"));
  const ranked = sizesOf(catalogue, family, {}, size).sort((a, b) => away(a) - away(b));
  return [...groupBy(ranked, (other) => other[first])]
    .flatMap(([own, same]) => same.slice(0, own === size[first] ? SUGGESTIONS : SUGGESTIONS / 2))
    .slice(0, SUGGESTIONS)
    .map((other) => writeSize(family, other, letters));
}
