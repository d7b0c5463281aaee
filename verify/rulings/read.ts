import { readNumber } from "../../extract/notation/figures.js";
import { ofRuling } from "../../messages/rulings.js";
import { unique } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import type { Ruling } from "../../schema/rulings.js";
import type { Origin } from "../../schema/vocabulary.js";
import { standingOf } from "../expectation.js";
import { expectationOf, sayValue } from "../model.js";
import type { Finding, Verdict } from "../verdict.js";
import { isAboutCells, proofOf, valuesOf } from "../verdict.js";
import type { Refuse } from "./cells-named.js";
import { valuesGiven } from "./cells-named.js";
import { breaking } from "./contradictions.js";
/** What a ruling comes to. */
export interface Outcome {
  /** The value to publish in each cell. */
  cells: [Verdict, string | undefined][];
  summary: Words;
  origin?: Origin;
}

/** The reviewer says only what the page has. Whose fault it is, and what to publish, follows from the arithmetic. */
export function concludeFromPage(finding: Finding, ruling: Ruling, refuse: Refuse): Outcome {
  if (finding.kind === "constant") return concludeOnConstant(finding, ruling, refuse);
  const read = valuesGiven(finding, ruling, refuse);
  const cells = read.map(([cell, value]): [Verdict, string] => [cell, provedOtherwise(finding, cell, value) ?? value]);
  const shown = (items: readonly [Verdict, string][]): { value: string[] } => ({
    value: unique(items.map(([{ column }, value]) => (column.isKey ? value : sayValue(value, column)))),
  });
  const misprinted = read.filter(([, value], at) => value !== cells[at]?.[1]);
  if (misprinted.length > 0) return { cells, origin: "print", summary: ofRuling("page-wrong", shown(misprinted)) };
  if (!isAboutCells(finding)) return { cells, origin: "ocr", summary: ofRuling("page-fills") };
  const asRead = read.every(
    ([{ readings }, value]) =>
      readings.length > 0 && readings.every((reading) => reading.value === value && !reading.flaw),
  );
  return asRead
    ? { cells, origin: "print", summary: ofRuling("page-stands", shown(read)) }
    : { cells, origin: "ocr", summary: ofRuling("page-right", shown(read)) };
}

/** The value that exact arithmetic gives a cell, where the page has another. */
function provedOtherwise(finding: Finding, cell: Verdict, value: string): string | undefined {
  const { column, row } = cell;
  if (!column.isKey) {
    const law = proofOf(cell) ?? (column.exact && !column.inferred ? expectationOf(column, row.scope) : undefined);
    return law && standingOf(value, law) === "wrong" ? law.value : undefined;
  }
  // A label has no formula of its own, and the formulas of its row prove it.
  const { model, expected } = finding;
  if (!model || expected === undefined) return undefined;
  // Without formulas, the other tables and the order of the rows may have proved it.
  if (finding.severity === "error" && finding.wrong.some((reading) => reading.value === value)) return expected;
  const broken = (label: string): number =>
    breaking(model, row, { ...valuesOf(row), [column.name]: label }).filter(([other]) => !other.column.inferred).length;
  return broken(value) > broken(expected) ? expected : undefined;
}

function concludeOnConstant({ expected }: Finding, { value = "" }: Ruling, refuse: Refuse): Outcome {
  const figure = readNumber(value);
  if (!figure || figure.flaw) return refuse(`gives "${value}", which is not a number.`);
  const right = Number(figure.value) === Number(expected);
  return {
    cells: [],
    origin: right ? "ocr" : "print",
    summary: ofRuling(right ? "page-right" : "page-wrong", { value: figure.value }),
  };
}
