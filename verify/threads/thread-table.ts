import { basename } from "node:path";
import { isBlank, readNumber } from "../../extract/notation/figures.js";
import { plainFractions, unmark } from "../../extract/notation/markup.js";
import { readUnitLine } from "../../extract/table/caption.js";
import { plainWords } from "../../extract/table/heading.js";
import type { Heading, Line, Table } from "../../extract/table/table.js";
import {
  isDefined,
  largest,
  median,
  memoise,
  range,
  remember,
  sample,
  uniqueBy,
} from "../../primitives/collections.js";
import type { Cell, TextLine } from "../../schema/grid.js";
import type { Side } from "../../schema/threads.js";
import type { Family } from "../../threads/data/catalogue.js";
import type { Size } from "../../threads/data/sizes.js";
import { fieldsOf, lettersOf } from "../../threads/data/sizes.js";
import type { ToleranceClass } from "../../threads/data/tolerance-class.js";
import { looksLikeThread, namesOtherSystem, namesOversize } from "../../threads/designation/other-systems.js";
import type { Designation } from "../../threads/designation/read.js";
import { readDesignation } from "../../threads/designation/read.js";
import { plainDesignation } from "../../threads/designation/words.js";
import type { Meaning } from "./meanings.js";
import { classesIn, meaningOf } from "./meanings.js";
/** A size as a row of the file names it, perhaps without its pitch. */
export interface NamedSize {
  family: Family;
  size: Size;
}

/** Where the classes of some columns are written. */
export interface ClassSource {
  /** The classes for each line: none, one, or the two of a fit. */
  classes: (readonly ToleranceClass[])[];
  cells: (Cell | undefined)[];
}

/** A column of figures that may be limits. */
export interface Measure {
  at: number;
  heading: Heading;
  meaning: Meaning;
  source: ClassSource;
  /** The unit that its figures are in, whatever the file says. */
  unit?: string;
}

/** A table whose rows name threads, with its labels read. Nothing has been computed yet. */
export interface ThreadTable {
  table: Table;
  sizes: (NamedSize | undefined)[];
  /** The threads that one column is about. Coarse and fine pitches may stand side by side, each with its own columns. */
  sizesFor(at: number): (NamedSize | undefined)[];
  /** What the header of each column of figures says. */
  meanings: ReadonlyMap<number, Meaning>;
  /** Its sizes have their letters, so that their family is certain. */
  lettered: boolean;
  /** For each line, the side that a column of its own names. */
  sides: (Side | undefined)[];
  /** The columns that give the size. */
  labels: number[];
  /** All that the file says of each line's size and class, where it says something twice. */
  stated: { designations: number[]; d?: number; P?: number; classes: number[]; title: readonly TextLine[] };
  /** The columns that may be limits. There are none unless the table names classes. */
  measures: Measure[];
  /** The file lacks some cells of the header's upper lines, so they may not stand over their columns. */
  ragged: boolean;
}

/** A column is of one kind when this share of its filled cells is. */
const MOST = 0.6;
const SAMPLE = 60;
const MAX_CLASS_LENGTH = 15;
const COARSE_HEADER = /^(?!.*(?:fine|мелк)).*(?:coarse|крупн)/i;
const CLASS_HEADER = /^(?:(?:tolerance |thread )?class|поле допуска|класс)$/i;
/** The title of a table stands within this many lines of it. */
const TITLE_LINES = 6;

const readers = new WeakMap<readonly Family[], (text: string) => Designation | undefined>();

/** The designation in a cell, as `lookup` reads it. A size without letters, such as 8×1,25 or 1/2, is of the first family. */
export function designationIn(text: string, families: readonly Family[]): Designation | undefined {
  const read = remember(readers, families, () =>
    memoise((cell) => {
      const [plain, first] = [plainFractions(unmark(cell)).replace(/^\((.*)\)$/, "$1"), families[0] as Family];
      const isBare = (
        fieldsOf(first).length > 1 ? /^\d[\d.,]* ?[xх×X] ?\d/ : /^\d+(?:[ -]\d+)?(?:\/\d+)?(?![\d.,])/
      ).test(plain);
      const lettered = isBare ? `${lettersOf(first) || first.family} ${plain}` : plain;
      return /^[^\d]{1,14}\d/.test(lettered) ? readDesignation(lettered, families).designations[0] : undefined;
    }),
  );
  return read(text);
}

/** The family that the title names comes first, and otherwise one with the angle that it gives. */
function familiesFor(title: readonly TextLine[], all: readonly Family[]): Family[] {
  const words = title.flatMap(({ text }) => plainDesignation(text).split(/[^\p{L}]+/u));
  const isNamed = (family: Family): boolean =>
    [family.family, ...family.aliases].some((name) => words.includes(plainDesignation(name)));
  const rank = (family: Family): number =>
    4 * Number(isNamed(family)) +
    2 * Number(family.angle === angleIn(title)?.angle) +
    Number(family.coarse !== undefined);
  return all.toSorted((a, b) => rank(b) - rank(a));
}

export function angleIn(title: readonly TextLine[]): { line: TextLine; angle: number } | undefined {
  return title.flatMap((line) => {
    const [, angle] = /(?:angle|угол)[^\d]{0,12}(\d+)/i.exec(line.text) ?? [];
    return angle ? { line, angle: Number(angle) } : [];
  })[0];
}

const numberIn = (text = ""): number | undefined =>
  readNumber(text)?.flaw ? undefined : Number(readNumber(text)?.value) || undefined;

/** Whether the sizes of a table, or else its title or the name of its sheet, are of a system that the data lacks, such as NPT. */
export function isOfOtherSystem({ lead, columns, body }: Table, families: readonly Family[]): boolean {
  const count = (test: (text: string) => unknown): number =>
    sample(body, SAMPLE).filter(({ cells }) => cells.some(({ text }) => /\p{L}/u.test(text) && test(text))).length;
  const titles = [
    ...lead.slice(-TITLE_LINES).map(({ text }) => text),
    ...columns.map(({ title }) => title),
    body[0]?.cells[0]?.sheet ?? "",
  ];
  if (lead.slice(-TITLE_LINES).some(({ text }) => namesOversize(text))) return true;
  const isNamed = count(namesOtherSystem) > 0 || titles.some(namesOtherSystem);
  return isNamed && count((text) => !namesOtherSystem(text) && /^\D/.test(text) && designationIn(text, families)) === 0;
}

/** The ways to read a table as one of threads: one if its sizes have letters, and else one for each family. */
export function readThreadTables(table: Table, file: string, all: readonly Family[]): ThreadTable[] {
  const families = familiesFor(table.lead.slice(-TITLE_LINES), all);
  const first = families[0] && readAsThreads(table, file, families);
  if (first?.lettered) return [first];
  return [first, ...families.slice(1).map((family) => readAsThreads(table, file, [family]))].filter(isDefined);
}

function readAsThreads(table: Table, file: string, families: readonly Family[]): ThreadTable | undefined {
  const { body, columns } = table;
  const title = table.lead.slice(-TITLE_LINES);
  const meanings = meaningsOf(
    table,
    title.map(({ text }) => text),
  );
  const hasClass = (text: string): boolean => families.some((family) => classesIn(text, family).length > 0);
  const lines = sample(body, SAMPLE);
  const holding = (test: (text: string) => unknown): number[] =>
    range(columns.length).filter((at) => {
      const texts = lines.map(({ cells }) => cells[at]?.text ?? "").filter((text) => text !== "" && !isBlank(text));
      return texts.length > 0 && texts.filter(test).length >= MOST * texts.length;
    });
  // A thread of a system that the data lacks is still a designation, and its row must not pass for a metric one.
  const lettered = holding(
    (text) =>
      /\p{L}/u.test(text.replace(/\d ?[xхX] ?\d/, "")) && (designationIn(text, families) ?? looksLikeThread(text)),
  );
  // Any column of whole numbers could be sizes in inches, so it takes a fraction among them. Drills and 11 1/2 threads to the inch have one too.
  const bare = holding((text) => designationIn(text, families)).filter(
    (at) =>
      !meanings[at]?.kind &&
      meanings[at]?.label !== "P" &&
      lines.some(({ cells }) => /[/xх×X]/.test(plainFractions(cells[at]?.text ?? ""))),
  );
  const named = lettered.length > 0 ? lettered : bare.slice(0, 1);
  const numeric = holding(readNumber).filter((at) => !named.includes(at));
  const classAt = holding((text) => text.length <= MAX_CLASS_LENGTH && hasClass(text)).filter(
    (at) => !named.includes(at),
  );
  const [sideAt] = holding((text) => meaningOf(text).side);
  const [pitches = [], diameters = []] = (["P", "d"] as const).map((label) =>
    numeric.filter(
      (at) =>
        meanings[at]?.label === label ||
        (meaningOf(plainWords(columns[at]?.header.at(-1)?.text ?? "")).label === label &&
          !meanings[at]?.diameter &&
          !meanings[at]?.kind),
    ),
  );
  const isMajor = (at: number): boolean =>
    named.length === 0 && pitches.length > 0 && meanings[at]?.diameter === "major" && !meanings[at]?.bound;
  const [pitchAt, diameterAt] = [pitches[0], diameters[0] ?? numeric.find(isMajor)];
  const sizesBy = (designations: readonly number[], pitch: number | undefined): (NamedSize | undefined)[] =>
    body.map(({ cells }) => {
      const given = designations.flatMap((at) => designationIn(cells[at]?.text ?? "", families) ?? []);
      const [d, stated] = [diameterAt, pitch].map((at) => numberIn(cells[at ?? -1]?.text));
      // Under "coarse pitch" the row means the coarse thread, whatever figure stands there.
      const P = COARSE_HEADER.test(columns[pitch ?? -1]?.title ?? "") ? undefined : stated;
      const family = families[0] as Family;
      const plain =
        named.length === 0 && d !== undefined && fieldsOf(family).includes("d") ? { family, size: { d } } : undefined;
      const own: NamedSize | undefined = given.find(({ size }) => size.P !== undefined) ?? given[0] ?? plain;
      if (!own || isComment({ cells })) return undefined;
      if (!fieldsOf(own.family).includes("P") || own.size.P !== undefined) return own;
      // A dash under "fine pitch" does not mean the coarse one.
      return stated === undefined && pitch !== pitchAt ? undefined : { family: own.family, size: { ...own.size, P } };
    });
  const sizes = sizesBy(named, pitchAt);
  if (!sizes.some(isDefined)) return undefined;
  const nearest = (some: readonly number[], at: number): number | undefined =>
    some.findLast((other) => other <= at) ?? some[0];
  const labels = [...named, diameterAt, pitchAt].filter(isDefined);
  const sourceOf = classSources(table, sizes, classAt, named, [
    ...title.map(({ text }) => text).reverse(),
    basename(file),
  ]);
  const own = numeric
    .filter((at) => !labels.includes(at) && (meanings[at]?.diameter ?? meanings[at]?.bound))
    .map((at) => ({
      at,
      heading: columns[at] as Heading,
      meaning: meanings[at] as Meaning,
      source: sourceOf(at),
      unit: unitOf(table, at, sizes),
    }));
  const classed = own.filter(({ source }) => source.classes.some(({ length }) => length > 0));
  const hasLimits =
    classed.length > 0 &&
    (classAt.length > 0 || classed.some(({ meaning }) => meaning.bound && meaning.bound !== "basic"));
  // Classes that we do not know, such as those of printed threads, leave only the geometry to check.
  const hasOtherClasses =
    named.length > 0 &&
    sizes.some(isDefined) &&
    own.length > 1 &&
    columns.some((heading) => CLASS_HEADER.test(heading.title));

  const isKnown = sizes.some((one) => one?.family.limits.internal ?? one?.family.limits.external);
  // A column that several classes share names none. It takes a neighbour's, and then only its values say what it is.
  const measures = (isKnown && (hasLimits || hasOtherClasses) ? own : []).map((measure): Measure => {
    const { source } = classed.find(({ at }) => at >= measure.at) ?? classed.at(-1) ?? measure;
    return source === measure.source
      ? measure
      : { ...measure, source, meaning: { ...measure.meaning, bound: undefined } };
  });
  const sides = body.map(
    ({ cells, section }) => meaningOf((sideAt === undefined ? section : cells[sideAt])?.text ?? "").side,
  );
  const ragged = table.rows
    .slice(0, largest(columns.map(({ header }) => header.length)))
    .some((row) => row.length !== body[0]?.printed.length);
  const stated = { designations: named, d: diameterAt, P: pitchAt, classes: classAt, title };
  return {
    table,
    sizes,
    sides,
    labels,
    stated,
    sizesFor: (at) =>
      measures.length > 0 ? sizes : sizesBy([nearest(named, at)].filter(isDefined), nearest(pitches, at)),
    meanings: new Map(
      numeric.map((at) => [
        at,
        pitches.includes(at) ? { label: "P" } : at === diameterAt ? { label: "d" } : (meanings[at] as Meaning),
      ]),
    ),
    lettered: lettered.length > 0,
    measures,
    ragged,
  };
}

export const MILLIMETRES_IN = { mm: 1, µm: 0.001, in: 25.4 } as const;

/** The unit that a column's header, or else the title, gives. */
export function statedUnit({ columns, lead }: Table, at: number): { unit: string; place?: TextLine } | undefined {
  const { unit, header } = columns[at] ?? {};
  if (unit !== undefined) return { unit, place: header?.at(-1) };
  const place = lead.slice(-TITLE_LINES).find(({ text }) => readUnitLine(text));
  return place && { unit: readUnitLine(place.text) ?? "mm", place };
}

/** A diameter is about as large as its size, which shows whether it is in millimetres or in inches. */
function unitOf(table: Table, at: number, sizes: ThreadTable["sizes"]): string | undefined {
  const ratio = median(
    table.body.flatMap(({ cells }, line) => Number(numberIn(cells[at]?.text)) / Number(sizes[line]?.size.d) || []),
  );
  const stated = statedUnit(table, at)?.unit;
  const isAbout = (value: number): boolean => value > 0.6 && value < 1.2;
  return stated === "in" && isAbout(ratio) ? "mm" : stated;
}

/** Where no header names a diameter, the title may: "Limits of the pitch diameter". */
function meaningsOf({ columns }: Table, titles: readonly string[]): Meaning[] {
  const meanings = columns.map(({ title }) => meaningOf(title));
  if (meanings.some(({ diameter, label }) => diameter && !label)) return meanings;
  const diameter = titles.map((title) => meaningOf(title).diameter).findLast(isDefined);
  return meanings.map((meaning) => (meaning.bound && !meaning.label ? { ...meaning, diameter } : meaning));
}

/** A column takes its class from its own header, else the nearest column of classes, the size, the section or the title. */
function classSources(
  { body, columns }: Table,
  sizes: ThreadTable["sizes"],
  classAt: readonly number[],
  named: readonly number[],
  titles: readonly string[],
): (at: number) => ClassSource {
  const read = (text: string | undefined, line: number): ToleranceClass[] => {
    const family = sizes[line]?.family;
    return family && text ? classesIn(text, family) : [];
  };
  const inTitle = (line: number): ToleranceClass[] =>
    uniqueBy(
      titles.map((text) => read(text, line)).find(({ length }) => length > 0) ?? [],
      ({ text, side }) => text + side,
    );
  const known = new Map<string | number, ClassSource>();
  return (at) => {
    const own = body.map((_, line) => read(columns[at]?.title, line));
    const names = own
      .find(({ length }) => length > 0)
      ?.map(({ text }) => text)
      .join();
    if (names !== undefined) return remember(known, names, () => ({ classes: own, cells: [] }));
    const nearest = classAt.findLast((other) => other < at) ?? classAt[0] ?? -1;
    return remember(known, nearest, () => {
      const cells = body.map(({ cells, section }, line) => {
        const places =
          nearest >= 0 && cells[nearest]?.text ? [cells[nearest]] : [...named.map((other) => cells[other]), section];
        return places.find((cell) => read(cell?.text, line).length > 0);
      });
      return {
        cells,
        classes: cells.map((cell, line) => (cell ? read(cell.text, line) : nearest >= 0 ? [] : inTitle(line))),
      };
    });
  };
}

export function isComment({ cells }: Pick<Line, "cells">): boolean {
  return Boolean(cells[0]?.text.startsWith("#"));
}
