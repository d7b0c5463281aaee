import { distance } from "fastest-levenshtein";
import { compact, fold } from "../../extract/notation/markup.js";
import { isDoubtful } from "../../extract/sightings.js";
import type { Heading, Table } from "../../extract/table/table.js";
import { isScanned } from "../../extract/table/table.js";
import { commonest, minBy, remember, sum } from "../../primitives/collections.js";

/** OCR gets up to this share of the letters of a header wrong. */
const MAX_SLIPS = 0.3;
/** Scanned tables have one header when this share of their columns are headed alike, and none surely otherwise. */
const MIN_ALIKE = 0.6;

/** The same tables, in the same order. Those that are printed under one header, as the series of a standard are, share it. */
export function withSiblings(tables: readonly Table[]): Table[] {
  const shared = new Map(
    groupSiblings(tables).flatMap((siblings, family) =>
      withSharedHeadings(siblings).map((table, at) => [siblings[at], { ...table, family }]),
    ),
  );
  return tables.map((table) => shared.get(table) ?? table);
}

function groupSiblings(tables: readonly Table[]): Table[][] {
  const groups = new Map<string, Table[][]>();
  return tables.flatMap((table) => {
    const titles = table.columns.map(({ title }) => title);
    if (table.matrix || !titles.some(Boolean)) return [[table]];
    const rivals = remember(groups, isScanned(table) ? `${titles.length}` : titles.map(compact).join("|"), () => []);
    const own = rivals.find((group) => group.every((other) => areSiblings(table, other)));
    own?.push(table);
    if (own) return [];
    rivals.push([table]);
    return rivals.slice(-1);
  });
}

function areSiblings(a: Table, b: Table): boolean {
  if (!isScanned(a)) return true;
  const pairs = a.columns.map((own, at): [Heading, Heading] => [own, b.columns[at] as Heading]);
  const isSure = ({ header, symbol }: Heading): boolean => symbol !== undefined && !header.some(isDoubtful);
  const differ = ([x, y]: [Heading, Heading]): boolean =>
    (isSure(x) && isSure(y) && !mayBeOneSymbol(x.symbol ?? "", y.symbol ?? "")) ||
    (x.unit !== undefined && y.unit !== undefined && x.unit !== y.unit);
  const isAlike = ([x, y]: [Heading, Heading]): boolean =>
    slipsBetween(x, y) <= MAX_SLIPS * Math.max(x.title.length, y.title.length) ||
    (x.symbol !== undefined && y.symbol !== undefined && mayBeOneSymbol(x.symbol, y.symbol));
  return !pairs.some(differ) && pairs.filter(isAlike).length >= MIN_ALIKE * pairs.length;
}

/** OCR loses a subscript, or takes it for a letter: r₁ comes out as "r" and "ry", and C₀ as "Co". */
function mayBeOneSymbol(a: string, b: string): boolean {
  return a === b || (a[0] === b[0] && ![a, b].every((symbol) => /\d|_/.test(symbol)));
}

function slipsBetween(a: Heading, b: Heading): number {
  return distance(fold(a.title), fold(b.title));
}

/** The same tables, each column under the reading of its header that the others are nearest to. */
function withSharedHeadings(siblings: readonly Table[]): Table[] {
  if (!siblings.every(isScanned)) return [...siblings];
  const unit = commonest(siblings.flatMap((table) => table.unit ?? []));
  return siblings.map((table) => ({
    ...table,
    unit: table.unit ?? unit,
    columns: table.columns.map((own, at) =>
      sharedHeading(
        own,
        siblings.map(({ columns }) => columns[at] as Heading),
      ),
    ),
  }));
}

function sharedHeading(own: Heading, all: readonly Heading[]): Heading {
  // Another type number makes another column, however alike the words round it are.
  const numbers = ({ title }: Heading): string => String(title.match(/\d{3,}/g));
  const alike = all.filter((other) => numbers(other) === numbers(own));
  const usual = minBy(alike, (one) => sum(alike.map((other) => slipsBetween(one, other)))) as Heading;
  const symbols = alike.flatMap((one) => one.symbol ?? []);
  const symbol = commonest(symbols.filter((one) => /\d/.test(one))) ?? commonest(symbols);
  return {
    ...usual,
    unit: commonest(alike.flatMap(({ unit }) => unit ?? [])),
    symbol:
      symbol && symbols.filter((one) => mayBeOneSymbol(one, symbol)).length * 2 >= alike.length ? symbol : undefined,
    ...(usual.title !== own.title && { read: own.title }),
  };
}
