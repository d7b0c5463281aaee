import { badRuling } from "../../messages/errors/rulings.js";
import { ofRuling } from "../../messages/rulings.js";
import { commonest, once } from "../../primitives/collections.js";
import type { Phrase } from "../../primitives/phrase.js";
import type { PlacedRuling, Ruling } from "../../schema/rulings.js";
import type { Model } from "../core/model.js";
import type { Finding, JudgedTable, Row, Verdict } from "../core/verdict.js";
import { cellOf, findingId, isAboutCells } from "../core/verdict.js";
import type { AsRead, TableAsRead } from "./as-read.js";
import { linesOf, witnessesOf } from "./as-read.js";
import type { Given, Refuse } from "./cells-named.js";
import { findWild, isGarbled, valuesGiven } from "./cells-named.js";
import { breaking } from "./contradictions.js";
import { hasLapsed, lapseOf } from "./lapse.js";
import { addedValues, isAboutRows, refuserOf, rowAdded, rowDropped } from "./rows.js";
import type { Targets } from "./targets.js";
import { findingsById, rowsById, targetsIn } from "./targets.js";

/** A ruling, with what it says of the table as it was read. */
export interface Resolved {
  readonly ruling: PlacedRuling;
  readonly finding: Finding;
  /** The value that it gives each cell, less the cells that a narrower ruling takes over. */
  readonly cells: readonly Given[];
  /** The row that it adds or drops. */
  readonly row?: Row;
  /** It gives a value that looks like a typing slip, and that nobody has confirmed. */
  readonly unconfirmed?: Phrase;
}

export interface Resolution {
  readonly resolved: readonly Resolved[];
  /** Rulings on findings that the witnesses alone do not give. Other rulings may. */
  readonly pending: readonly PlacedRuling[];
  readonly targets: Targets;
}

/** Finds the cells and rows that each ruling is about. `lenient` passes over a ruling that has lapsed. */
export function resolveRulings(
  standard: string,
  asRead: AsRead,
  all: readonly PlacedRuling[],
  lenient: boolean,
): Resolution {
  const rulings = all.filter(({ action }) => action !== "proofread");
  refuseRepeats(rulings, (ruling) => [ruling, ruling.erratum]);
  const tableOf = ({ erratum }: Ruling): TableAsRead | undefined =>
    asRead.tables.find(({ model }) => erratum.startsWith(`${standard}/${model.spec.id}/`));
  const added = rulings.flatMap((ruling) => {
    const table = ruling.action === "add" ? tableOf(ruling) : undefined;
    return table ? [{ ruling, ...rowAdded(table.model, ruling, new Set(table.rows.map(({ id }) => id))) }] : [];
  });
  const tables = asRead.tables.map((table) => ({
    model: table.model,
    rows: [
      ...table.rows,
      ...linesOf(table).loose,
      ...added.flatMap(({ row, finding }) => (finding.model === table.model ? row : [])),
    ],
  }));
  const targets = targetsIn(standard, asRead.findings, tables, rulings);
  const [onCells, pending] = [[] as Resolved[], [] as PlacedRuling[]];
  for (const ruling of rulings.filter((one) => !isAboutRows(one))) {
    const finding = targets(ruling);
    if (!finding) pending.push(ruling);
    else if (!lenient || !hasLapsed(ruling, targets))
      onCells.push(resolveOne(standard, ruling, finding, asRead.findings, tables));
  }
  refuseRepeats(onCells, ({ ruling, finding }) => [ruling, findingId(standard, finding)]);
  const rows = once(() => rowsById(standard, tables, rulings));
  // A fresh reading may lack the row that was invented.
  const dropped = rulings.flatMap((ruling): Resolved[] => {
    const row = ruling.action === "drop" ? rows().get(ruling.erratum.replace(/\/[^/]*$/, ""))?.row : undefined;
    return row ? [{ ruling, row, finding: rowDropped(tableOf(ruling) as TableAsRead, row), cells: [] }] : [];
  });
  const settled = withProvedLabels(narrowestWins(onCells));
  const moved = new Set([
    ...dropped.map(({ row }) => row),
    ...settled.flatMap(({ cells }) =>
      cells.flatMap(([cell, value]) => (cell.column.isKey && value !== cell.value ? cell.row : [])),
    ),
  ]);
  const adds = added.flatMap(({ ruling, row, finding }): Resolved[] => {
    const held = tableOf(ruling)?.rows.find((other) => `${other.id}-added` === row.id && !moved.has(other));
    // A fresh reading may have the row that was lost. One that only a roster lists takes the values.
    if (held && witnessesOf(held).length > 0) return [];
    const values = Object.entries(addedValues(finding.model as Model, ruling, refuserOf(ruling)));
    const cells = values.map(([name, value]): Given => [cellOf(held ?? row, name), value]);
    return [{ ruling, row: held ?? row, cells, finding: { ...finding, verdicts: [...(held ?? row).cells.values()] } }];
  });
  return { resolved: narrowestWins([...adds, ...settled, ...dropped]), pending, targets };
}

/** What a ruling could be about in a standard that has none yet. */
export function targetsAsRead(standard: string, asRead: AsRead): Targets {
  const targets = once(() => resolveRulings(standard, asRead, [], false).targets);
  return (ruling) => targets()(ruling);
}

function refuseRepeats<Item>(items: readonly Item[], about: (item: Item) => [PlacedRuling, string]): void {
  const seen = new Map<string, string>();
  for (const [ruling, id] of items.map(about)) {
    const rival = seen.get(id);
    if (rival !== undefined) refuserOf(ruling)(badRuling("ruled-twice", { rival }));
    seen.set(id, ruling.place);
  }
}

/** What a ruling on a finding gives its cells. Stops if it is stale. */
export function resolveOne(
  standard: string,
  ruling: PlacedRuling,
  found: Finding | undefined,
  findings: readonly Finding[],
  tables: readonly Pick<JudgedTable, "model" | "rows">[],
): Resolved {
  const refuse = refuserOf(ruling);
  const lapse = lapseOf(ruling, found, () => [...findingsById(standard, findings).keys()]);
  if (lapse !== undefined) refuse(badRuling("stale", { lapse }));
  const finding = found as Finding;
  const cells = valuesRuled(finding, ruling, refuse);
  const wild = ruling.confirmed ? undefined : findWild(finding, ruling, tables, refuse);
  const unconfirmed = wild && ofRuling("unconfirmed", { ...wild, place: ruling.place, subject: finding.subject });
  return { ruling, finding, cells, unconfirmed };
}

function valuesRuled(finding: Finding, ruling: Ruling, refuse: Refuse): Given[] {
  const { action, shouldBe } = ruling;
  const cells = isAboutCells(finding) ? finding.verdicts : [];
  if (action === "hold" || (action === "read" && finding.kind === "constant")) return [];
  if (action === "verify") return cells.map((cell) => [cell, finding.expected ?? cell.value]);
  if (action === "reject")
    return cells.map((cell) => [
      cell,
      commonest((cell.fault?.wrong ?? cell.readings).flatMap(({ value }) => value ?? [])),
    ]);
  if (shouldBe === undefined && isGarbled(finding, ruling))
    return finding.verdicts.map((cell) => [cell, cell.column.isKey ? cell.value : undefined]);
  return valuesGiven(finding, { ...ruling, value: shouldBe ?? ruling.value }, refuse);
}

/** Where two rulings cover one cell, a person's beats a model's, one on that row alone beats a wider one, and then the later wins. */
function narrowestWins(all: readonly Resolved[]): Resolved[] {
  const rank = ({ ruling }: Resolved): number => Number(!ruling.modelLabelled) * 2 + Number(Boolean(ruling.only));
  const winners = new Map(
    all.toSorted((a, b) => rank(a) - rank(b)).flatMap((one) => one.cells.map(([cell]) => [cell, one] as const)),
  );
  return all.flatMap((one) => {
    const cells = one.cells.filter(([cell]) => winners.get(cell) === one);
    const lost = new Set(one.cells.filter((given) => !cells.includes(given)).map(([cell]) => cell));
    const finding = { ...one.finding, verdicts: one.finding.verdicts.filter((cell) => !lost.has(cell)) };
    return lost.size === 0 ? [one] : cells.length > 0 || one.row ? [{ ...one, cells, finding }] : [];
  });
}

/** A label that a reviewer has copied from the page may be a misprint there. The row then keeps the key that it proves. */
function withProvedLabels(all: readonly Resolved[]): Resolved[] {
  const ruled = new Map(all.flatMap(({ cells }) => cells));
  return all.map((one) => {
    const { finding, ruling } = one;
    const { model, expected } = finding;
    if (ruling.action !== "read" || ruling.shouldBe !== undefined || !model || expected === undefined) return one;
    const isMisprinted = ({ row, column }: Verdict, value: string | undefined): boolean => {
      if (!column.isKey || column.name !== finding.column) return false;
      // Without formulas, the other tables and the order of the rows may have proved it.
      if (value === undefined || (finding.severity === "error" && finding.wrong.some((own) => own.value === value)))
        return true;
      const given = [...row.cells].map(([name, cell]) => [name, ruled.has(cell) ? ruled.get(cell) : cell.value]);
      const values = Object.fromEntries(given.filter(([, own]) => own !== undefined));
      // The page's d = 13 is a misprint if the row breaks fewer formulas with the expected 18.
      const broken = (label: string): number =>
        breaking(model, row, { ...values, [column.name]: label }).filter(([other]) => !other.column.inferred).length;
      return broken(value) > broken(expected);
    };
    return {
      ...one,
      cells: one.cells.map(([cell, value]): Given => [cell, isMisprinted(cell, value) ? expected : value]),
    };
  });
}
