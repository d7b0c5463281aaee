import { readNumber } from "../../extract/notation/figures.js";
import { badRuling } from "../../messages/errors/rulings.js";
import { ofRuling } from "../../messages/rulings.js";
import { unique } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import type { Ruling } from "../../schema/rulings.js";
import type { Origin } from "../../schema/vocabulary.js";
import { standingOf } from "../core/expectation.js";
import { expectationOf, sayValue } from "../core/model.js";
import type { Finding, Verdict } from "../core/verdict.js";
import { isAboutCells, proofOf, valuesOf } from "../core/verdict.js";
import type { Refuse } from "./cells-named.js";
import { isGarbled, valuesGiven } from "./cells-named.js";
import { breaking } from "./contradictions.js";
/** What a ruling comes to. */
export interface Outcome {
  /** The value to publish in each cell. */
  cells: [Verdict, string | undefined][];
  summary: Words;
  origin?: Origin;
  /** What the page has, where that is a misprint, and what it should have if that is known. */
  misprint?: { printed?: string; expected?: string };
}

/** The reviewer says only what the page has. Whose fault it is, and what to publish, follows from the arithmetic. */
export function concludeFromPage(finding: Finding, ruling: Ruling, refuse: Refuse): Outcome {
  if (finding.kind === "constant") return concludeOnConstant(finding, ruling, refuse);
  if (ruling.wrong || ruling.shouldBe !== undefined || isGarbled(finding, ruling))
    return concludeOnMisprint(finding, ruling, refuse);
  const read = valuesGiven(finding, ruling, refuse);
  const cells = read.map(([cell, value]): Outcome["cells"][number] => [
    cell,
    value && (provedOtherwise(finding, cell, value) ?? value),
  ]);
  const shown = (items: Outcome["cells"]): { value: string[] } => ({
    value: unique(
      items.map(([{ column }, value]) => (value === undefined ? "—" : column.isKey ? value : sayValue(value, column))),
    ),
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

/** The reviewer says that the page is wrong. With no right value to be had, the printed one is published as suspect. */
function concludeOnMisprint(finding: Finding, ruling: Ruling, refuse: Refuse): Outcome {
  const { value: printed = "", shouldBe } = ruling;
  const given =
    shouldBe === undefined && isGarbled(finding, ruling)
      ? finding.verdicts.map((cell): Outcome["cells"][number] => [cell, undefined])
      : valuesGiven(finding, { ...ruling, value: shouldBe ?? printed }, refuse);
  const proved = given.map(([cell, value]) => (shouldBe === undefined ? provedOtherwise(finding, cell, value) : value));
  const cells = given.map(([cell, value], at): Outcome["cells"][number] => [
    cell,
    proved[at] ?? value ?? (cell.column.isKey ? cell.value : undefined),
  ]);
  const expected = proved[given.findIndex(([{ column }]) => column.name === finding.column)];
  const summary = ofRuling(expected === undefined ? "page-misprints" : "page-misprints-for", {
    value: printed,
    expected: expected ?? "",
  });
  return { cells, origin: "print", summary, misprint: { printed, expected } };
}

/** The value that exact arithmetic gives a cell, where the page has another. */
function provedOtherwise(finding: Finding, cell: Verdict, value: string | undefined): string | undefined {
  const { column, row } = cell;
  if (!column.isKey) {
    const law = proofOf(cell) ?? (column.exact && !column.inferred ? expectationOf(column, row.scope) : undefined);
    return law && standingOf(value, law) === "wrong" ? law.value : undefined;
  }
  // A label has no formula. The page's d = 13 is a misprint if the row breaks fewer formulas with the expected 18.
  const { model, expected } = finding;
  if (!model || expected === undefined || column.name !== finding.column) return undefined;
  if (value === undefined) return expected;
  // Without formulas, the other tables and the order of the rows may have proved it.
  if (finding.severity === "error" && finding.wrong.some((reading) => reading.value === value)) return expected;
  const broken = (label: string): number =>
    breaking(model, row, { ...valuesOf(row), [column.name]: label }).filter(([other]) => !other.column.inferred).length;
  return broken(value) > broken(expected) ? expected : undefined;
}

function concludeOnConstant({ expected }: Finding, { value = "" }: Ruling, refuse: Refuse): Outcome {
  const figure = readNumber(value);
  if (!figure || figure.flaw) return refuse(badRuling("not-a-number", { value }));
  const right = Number(figure.value) === Number(expected);
  return {
    cells: [],
    origin: right ? "ocr" : "print",
    summary: ofRuling(right ? "page-right" : "page-wrong", { value: figure.value }),
  };
}
