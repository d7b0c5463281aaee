import { stringify } from "csv-stringify/sync";
import { roundTo } from "../../formula/decimal.js";
import { compileFormula, isNumber } from "../../formula/evaluate.js";
import { parseFormula } from "../../formula/parse.js";
import { ofThread } from "../../messages/threads.js";
import { groupBy } from "../../primitives/collections.js";
import { escapeHtml } from "../../primitives/escapes.js";
import type { Family } from "../data/catalogue.js";
import { LookupError } from "../data/lookup-error.js";
import { referenceScope } from "../data/reference.js";
import type { Size } from "../data/sizes.js";
import { writeSize } from "../data/sizes.js";
import type { ToleranceClass } from "../data/tolerance-class.js";
import type { Thread } from "../thread.js";
import { holeFor } from "../workshop.js";
import type { Program } from "./programs.js";
/** One thread in one class, with the figures that a program wants. */
export interface CadThread {
  name: string;
  d: number;
  P: number;
  tolerance: ToleranceClass;
  fields: [string, string][];
}

const fill = (template: string, values: Readonly<Record<string, string | number>>): string =>
  template.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));

export function cadThreadOf(
  { fields, decimals, times }: Program,
  family: Family,
  size: Size,
  tolerance: ToleranceClass,
  thread: Thread,
): CadThread {
  const { d = 0, P = 0, D1_min = 0, D1_max = 0 } = thread.values;
  // The program wants a figure even where no stock drill fits.
  const scope = referenceScope(family, {
    ...thread.values,
    tap_drill: holeFor(d - P, D1_min, D1_max),
  });
  const figures = Object.entries(fields[tolerance.side]).map(([name, formula]): [string, string] => {
    const value = compileFormula(parseFormula(formula))(scope);
    if (!isNumber(value)) throw new LookupError(ofThread("no-field", { name }));
    return [name, roundTo(value, { decimals }).toString()];
  });
  return { name: writeSize(family, size).replace("×", times), d, P, tolerance, fields: figures };
}

/** The files of one family, by name. */
export function threadFiles(
  program: Program,
  family: Family,
  entries: readonly CadThread[],
): Map<string, { text: string; threads: number }> {
  const nameOf = ({ tolerance }: CadThread): string =>
    fill(program.file, { family: family.family.toLowerCase(), side: tolerance.side, class: tolerance.text });
  const write = program.layout === "table" ? writeTable : writeTree;
  return new Map(
    [...groupBy(entries, nameOf)].map(([name, group]) => [name, { text: write(group, family), threads: group.length }]),
  );
}

function writeTable(entries: readonly CadThread[]): string {
  return stringify([
    ["name", "pitch", "tol", ...(entries[0]?.fields ?? []).map(([name]) => name)],
    ...entries.map(({ name, P, tolerance, fields }) => [
      name,
      String(P),
      tolerance.text,
      ...fields.map(([, value]) => value),
    ]),
  ]);
}

/** After the lists that the program comes with. */
const SORT_ORDER = 50;

function writeTree(entries: readonly CadThread[], { family, standardName, angle }: Family): string {
  const title = `${standardName} ${family} profile`;
  const leaf = (name: string, text: string | number): string => `<${name}>${escapeHtml(String(text))}</${name}>`;
  const element = (name: string, lines: readonly string[]): string[] => [
    `<${name}>`,
    ...lines.map((line) => `  ${line}`),
    `</${name}>`,
  ];
  const thread = ({ tolerance, fields }: CadThread): string[] =>
    element("Thread", [
      leaf("Gender", tolerance.side),
      leaf("Class", tolerance.text),
      ...fields.map(([name, value]) => leaf(name, value)),
    ]);
  const designation = (group: readonly CadThread[]): string[] => {
    const { name, P } = group[0] as CadThread;
    return element("Designation", [
      leaf("ThreadDesignation", name),
      leaf("CTD", name),
      leaf("Pitch", P),
      ...group.flatMap(thread),
    ]);
  };
  const sizes = [...groupBy(entries, ({ d }) => d)].flatMap(([d, group]) =>
    element("ThreadSize", [leaf("Size", d), ...[...groupBy(group, ({ P }) => P).values()].flatMap(designation)]),
  );
  const head = [
    leaf("Name", title),
    leaf("CustomName", title),
    leaf("Unit", "mm"),
    leaf("Angle", angle),
    leaf("SortOrder", SORT_ORDER),
  ];
  return `${['<?xml version="1.0" encoding="UTF-8"?>', ...element("ThreadType", [...head, ...sizes])].join("\n")}\n`;
}
