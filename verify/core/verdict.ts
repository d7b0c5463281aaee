import type { Table } from "../../extract/table/table.js";
import type { Scope } from "../../formula/evaluate.js";
import { unique } from "../../primitives/collections.js";
import type { Phrase, Words } from "../../primitives/phrase.js";
import type { Block } from "../../schema/grid.js";
import type { CellsFile, Erratum } from "../../schema/published.js";
import type { Kind, Origin, Severity } from "../../schema/vocabulary.js";
import type { Case, Decision } from "./decide.js";
import { leadingExpectation } from "./decide.js";
import type { Expectation } from "./expectation.js";
import type { Column, Model, Values } from "./model.js";
import { derivationOf } from "./model.js";
import type { CellReading } from "./readings.js";

export interface Witness {
  id: string;
  /** The name to use in messages. */
  file: string;
  blocks: Block[];
  /** SHA-256 of the file. */
  hash: string;
  /** It holds only a part of the standard, so what it lacks is no evidence. */
  partial: boolean;
  /** A file under check. It may be a copy of another witness, so it has no vote. */
  guest: boolean;
  /** Where the file also has tables that are known to be something else: whether a table may be one of this standard's. */
  offers?(table: Table): boolean;
}

/** A cell with all that is known of it, and what `decide` makes of that. */
export interface Verdict extends Case, Readonly<Decision> {
  readonly row: Row;
  readonly column: Column;
  /** Every witness prints a dash here, so no formula may fill it. */
  readonly dashed?: boolean;
  readonly errata: string[];
  /** The figures under this label agree with the other tables. */
  readonly backed?: boolean;
}

export interface Row {
  id: string;
  /** Its id before a ruling on its key moved it, which is the one that errata and rulings use. */
  readAs?: string;
  /** The id that its entries were gathered under. A consensus may since have proved another label. */
  gatheredAs?: string;
  key: Values;
  /** Its place in the first witness that has it. The rows of one line of a matrix share one. */
  place?: number;
  scope: Scope;
  cells: Map<string, Verdict>;
  /** Something other than its own arithmetic says that this row exists: a roster, a second witness or its place. */
  attested: boolean;
  /** Only a file under check has it. */
  foreign?: boolean;
  /** For a column without a reading, the name of the finding that explains why. */
  gaps: ReadonlyMap<string, string>;
  /** By column, the witnesses' own readings of the cells that hold a ruled value. */
  overruled?: ReadonlyMap<string, readonly CellReading[]>;
  /** By column, what the publisher's amendments have done to its cells, in order. */
  amended?: ReadonlyMap<string, readonly Amended[]>;
}

/** What one amendment has done to one cell. */
export interface Amended {
  readonly amendment: string;
  /** The value before it. A cell of a row that it adds has none. */
  readonly superseded?: string;
  /** The readings that no longer count. */
  readonly readings: readonly CellReading[];
}

export interface JudgedTable {
  readonly model: Model;
  readonly rows: readonly Row[];
  readonly findings: readonly Finding[];
  readonly accounting: CellsFile["accounting"];
}

/** An erratum while it still points at its cells. */
export interface Finding {
  /** The id after the standard and the table. */
  name: string;
  model?: Model;
  keys: Values[];
  column?: string;
  subject: Words;
  kind: Kind;
  severity: Severity;
  origin: Origin;
  summary: Words;
  evidence: Words[];
  readings: CellReading[];
  /** The readings at fault. */
  wrong: CellReading[];
  /** The cells that a ruling on it acts on. */
  verdicts: Verdict[];
  /** Cells that are doubted only because of it. */
  shadowed?: Verdict[];
  /** Cells that may be the wrong ones, and are suspect until a person has ruled on it. */
  doubts?: Verdict[];
  /** The witness at fault, where no reading is. */
  witness?: string;
  /** Its readings are in no row, but were held against the formulas. */
  checked?: boolean;
  expected?: string;
  /** What a reviewer saw on the page, where that is wrong. */
  printed?: string;
  /** Of the dimension at fault, where its row does not print one. */
  tolerance?: string;
  status?: Erratum["status"];
  corrigendum?: string;
  ruling?: Omit<NonNullable<Erratum["ruling"]>, "contradiction"> & { contradiction?: Words; unconfirmed?: Phrase };
}

type FindingParts = Pick<Finding, "name" | "subject" | "summary"> & Partial<Finding>;

/** A finding about rows or a whole table; by default a note on its layout. */
export function tableFinding(model: Model | undefined, parts: FindingParts): Finding {
  const readings = parts.readings ?? [];
  const defaults = { keys: [], kind: "layout", severity: "note", origin: "undetermined", evidence: [], verdicts: [] };
  return { model, ...(defaults as Pick<Finding, keyof typeof defaults>), readings, wrong: readings, ...parts };
}

export function findingId(standard: string, finding: Finding): string {
  return [standard, finding.model?.spec.id, finding.name].filter(Boolean).join("/");
}

/** Whether it says that the value in its cells is wrong, and is not about rows or layout. */
export function isAboutCells({ kind, wrong }: Finding): boolean {
  return kind === "value" || kind === "label" || (kind === "conflict" && wrong.length > 0);
}

export function cellOf(row: Row, column: string): Verdict {
  return row.cells.get(column) as Verdict;
}

/** The id that errata and rulings know a row by, which no ruling changes. */
export function nameOfRow({ id, readAs = id }: Pick<Row, "id" | "readAs">): string {
  return readAs;
}

export function doubtedLabel(row: Row): Verdict | undefined {
  for (const verdict of row.cells.values()) if (verdict.column.isKey && verdict.status === "suspect") return verdict;
  return undefined;
}

/** The published values of a row, leaving out the cells that have none. */
export function valuesOf(row: Row): Values {
  const values: Record<string, string> = {};
  for (const [name, { value }] of row.cells) if (value !== undefined) values[name] = value;
  return values;
}

/** Gives each finding an id of its own. */
export function nameFindings(standard: string, findings: readonly Finding[]): void {
  const taken = new Set<string>();
  for (const finding of findings) {
    const { name } = finding;
    for (let count = 2; taken.has(findingId(standard, finding)); count++) finding.name = `${name}-${count}`;
    taken.add(findingId(standard, finding));
  }
}

/** Gives each cell the ids of the findings about it. */
export function linkCells(standard: string, findings: readonly Finding[]): void {
  nameFindings(standard, findings);
  for (const finding of findings)
    for (const verdict of unique([...finding.verdicts, ...(finding.shadowed ?? []), ...(finding.doubts ?? [])]))
      verdict.errata.push(findingId(standard, finding));
}

/** What a consensus, a corrigendum or the limits of a thread prove a cell to be. That outranks a formula of its own. */
export function proofOf(verdict: Verdict): Expectation | undefined {
  const law = leadingExpectation(verdict);
  return law && ["consensus", "thread", "corrigendum"].includes(law.source) ? law : undefined;
}

/** The arithmetic behind a cell. */
export function derivationFor(verdict: Verdict): Words | undefined {
  const proof = proofOf(verdict);
  return proof?.derivation?.() ?? proof?.evidence()[0] ?? derivationOf(verdict.column, verdict.row.scope);
}

/** The reading that gave a cell its value, if any did. */
export function publishedReading({ readings, value }: Verdict): CellReading | undefined {
  return readings.find((reading) => reading.value === value);
}

export function inPrintOrder(rows: readonly Row[]): Row[] {
  return rows.toSorted((a, b) => (a.place ?? rows.length) - (b.place ?? rows.length));
}
