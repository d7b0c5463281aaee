import { remember } from "../../primitives/collections.js";
import type { ReportErratum, ReportRow, ReportTable } from "./report-data.js";
import type { View } from "./view.js";

export const FILTERS = ["standard", "table", "severity", "origin", "status"] as const;

const [CYRILLIC, LATIN] = ["МХНЕСАКРТВмхнесакрту", "MXHECAKPTBmxhecakpty"];

function plain(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/гост/gi, "gost")
    .replace(/(?<![а-я])ост(?![а-я])/gi, "ost")
    .replace(/[а-я]/gi, (char) => LATIN[CYRILLIC.indexOf(char)] ?? char)
    .replace(/(?<=\d) ?[×·*xX] ?(?=\d)/g, "x")
    .replace(/[–—−]/g, "-")
    .replace(/(?<=\d),(?=\d)/g, ".");
}

/** A size with its letters, such as M10x1.25. A hyphen may stand for the sign of times. */
const SIZE = /^([a-z]*)([\d.]+)(?:[x-]([\d.]+))?$/;

export function wordsOf({ query }: View): string[] {
  return plain(query.get("q") ?? "")
    .replace(/(?:^| )(?:table|taбл\S*)(?= |$)/gi, " ")
    .replace(/(?<=^| )([A-Z][A-Za-z]?) (?=\d)/g, "$1")
    .replace(/(?<=\S) (min|max|e[si])(?= |$)/gi, "$1")
    .split(/[\s,]+/)
    .filter(Boolean);
}

/** Whether a word names a column: "d3min" and "d₃ min" both name d3_min. */
function namesColumn(word: string, column: string | null): boolean {
  const bare = (name: string): string => name.replaceAll("_", "").toLowerCase();
  return column !== null && bare(word) === bare(column);
}

/** The rows of a table that have every word of the search. A word may also name the table or its standard. */
export function searchRows(view: View, table: ReportTable): ReportRow[] {
  const name = plain(view.data.standards.find(({ id }) => id === table.standard)?.name ?? "").toLowerCase();
  const names = [
    ...name.split(" "),
    name.replace(/.* |-.*/g, ""),
    table.standard,
    ...(/^\d+$/.test(table.caption) ? [] : [table.caption.toLowerCase(), table.table]),
  ];
  const all = wordsOf(view);
  const isColumn = (word: string): boolean =>
    word.length > 1 && table.columns.some(({ name }) => namesColumn(word, name));
  const isNumbered = (word: string, at: number): boolean =>
    word === table.caption && (/table|табл/i.test(view.query.get("q") ?? "") || names.includes(all[at - 1] ?? ""));
  const words = all.filter(
    (word, at) => !names.includes(word.toLowerCase()) && !isNumbered(word, at) && !(all.length > 1 && isColumn(word)),
  );
  const keys = table.columns.flatMap((column, at) =>
    table.key.includes(column.name) && !table.range?.includes(at) ? at : [],
  );
  const [from = -1, to = -1] = table.range ?? [];
  const starts = new Set(table.rows.map(({ cells }) => cells[to]?.[0]));
  const covers = ({ cells }: ReportRow, size: string): boolean => {
    const [low = "", high] = [cells[from]?.[0], cells[to]?.[0]];
    // A size at which two ranges meet is of the lower one.
    return Number(size) <= Number(high) && (Number(size) > Number(low) || (size === low && !starts.has(low)));
  };
  const has = (row: ReportRow, word: string): boolean => {
    const [labels, lower, label] = [
      keys.map((at) => row.cells[at]?.[0]),
      word.toLowerCase(),
      plain(row.label).toLowerCase().replaceAll(" ", ""),
    ];
    const [, letters, size = "", pitch] = SIZE.exec(lower) ?? [];
    if (labels.includes(word)) return true;
    if (letters === undefined)
      return !/\d/.test(word)
        ? word.length > 2 && label.includes(lower)
        : word.includes("/") && label.endsWith(lower) && labels.some((own) => own && lower.endsWith(own));
    if (letters === "" && pitch === undefined)
      return (
        covers(row, size) ||
        ((all.length === 1 || size.includes(".")) &&
          row.cells.some(([value]) => Math.abs(Number(value || "x")) === Number(size)))
      );
    const [, own, ownSize, ownPitch] = SIZE.exec(label) ?? [];
    if (own !== undefined)
      return (letters === "" || letters === own) && size === ownSize && (pitch ?? ownPitch) === ownPitch;
    // A size finds its range in a table of pitches. A class such as h7 does not.
    return (
      letters.length < 2 &&
      (pitch !== undefined || /^[A-Z]/.test(word)) &&
      table.key.some((key) => /^[Ps]$/.test(key)) &&
      covers(row, size) &&
      (pitch === undefined || labels.includes(pitch))
    );
  };
  return words.length === 0 ? table.rows : table.rows.filter((row) => words.every((word) => has(row, word)));
}

export function filteredErrata(view: View): ReportErratum[] {
  const words = wordsOf(view);
  const found = new Map<string, Set<string>>();
  const labelsIn = ({ standard, table }: ReportErratum): Set<string> =>
    remember(found, `${standard}/${table}`, () => {
      const own = view.data.tables.find((other) => other.standard === standard && other.table === table);
      return new Set(own && searchRows(view, own).map(({ label }) => label));
    });
  const isFound = (erratum: ReportErratum): boolean => {
    const texts = plain(
      [erratum.id, view.say(erratum.subject), erratum.printed, erratum.expected].join(" "),
    ).toLowerCase();
    const parts = new Set([erratum.id.toLowerCase(), ...texts.split(/[\s,/]+/), ...erratum.standard.split("-")]);
    const columns =
      view.data.tables.find((one) => one.standard === erratum.standard && one.table === erratum.table)?.columns ?? [];
    const isOwn = (word: string): boolean => namesColumn(word, erratum.column);
    const isOther = (word: string): boolean =>
      word.length > 1 && !isOwn(word) && columns.some(({ name }) => namesColumn(word, name));
    return (
      words.every((word) => parts.has(word.toLowerCase()) || isOwn(word)) ||
      (!words.some(isOther) && erratum.labels.some((label) => labelsIn(erratum).has(label)))
    );
  };
  return view.data.errata.filter(
    (erratum) =>
      FILTERS.every((name) => !view.query.get(name) || view.query.get(name) === erratum[name]) &&
      (words.length === 0 || isFound(erratum)),
  );
}
