import { readNumber } from "../../extract/notation/figures.js";
import { badRuling } from "../../messages/errors/rulings.js";
import { ofRuling } from "../../messages/rulings.js";
import { unique } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import type { Ruling } from "../../schema/rulings.js";
import type { Origin } from "../../schema/vocabulary.js";
import { leadingExpectation } from "../core/decide.js";
import { standingOf } from "../core/expectation.js";
import { sayValue } from "../core/model.js";
import type { Finding, Verdict } from "../core/verdict.js";
import { isAboutCells } from "../core/verdict.js";
import { readAnswer, spellingOf } from "./answer.js";
import type { Given, Refuse } from "./cells-named.js";
import { isGarbled } from "./cells-named.js";
import type { Resolved } from "./resolve.js";
import { refuserOf } from "./rows.js";

/** What a ruling comes to. */
export interface Outcome {
  /** The value to publish in each cell. */
  cells: readonly Given[];
  summary: Words;
  origin?: Origin;
  /** What the page has, where that is a misprint, and what it should have if that is known. */
  misprint?: { printed?: string; expected?: string };
}

/** The reviewer says only what the page has. Whose fault it is, and what to publish, follows from the arithmetic. */
export function concludeFromPage({ finding, ruling, cells: given }: Resolved): Outcome {
  const refuse = refuserOf(ruling);
  if (finding.kind === "constant") return concludeOnConstant(finding, ruling, refuse);
  if (ruling.wrong || ruling.shouldBe !== undefined || isGarbled(finding, ruling))
    return concludeOnMisprint(finding, ruling, given);
  const cells = given.map(([cell, value]): Given => [cell, value && (provedOtherwise(cell, value) ?? value)]);
  const read = given.map(([cell, value]): Given => [cell, labelRead(finding, ruling, cell) ?? value]);
  const shown = (items: readonly Given[]): { value: string[] } => ({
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

/** The label that the reviewer saw, which need not be the key that the row is given. */
function labelRead({ model, column }: Finding, { value, whole }: Ruling, cell: Verdict): string | undefined {
  if (!cell.column.isKey || !model || value === undefined) return undefined;
  return readAnswer(value, column ?? cell.column.name, spellingOf(model), whole)?.[cell.column.name];
}

/** The reviewer says that the page is wrong. With no right value to be had, the printed one is published as suspect. */
function concludeOnMisprint(finding: Finding, ruling: Ruling, given: readonly Given[]): Outcome {
  const { value: printed = "", shouldBe } = ruling;
  const proved = given.map(([cell, value]) => {
    if (shouldBe !== undefined) return value;
    if (!cell.column.isKey) return provedOtherwise(cell, value);
    return value === finding.expected && value !== labelRead(finding, ruling, cell) ? value : undefined;
  });
  const cells = given.map(([cell, value], at): Given => [cell, proved[at] ?? value]);
  const expected = proved[given.findIndex(([{ column }]) => column.name === finding.column)];
  const summary = ofRuling(expected === undefined ? "page-misprints" : "page-misprints-for", {
    value: printed,
    expected: expected ?? "",
  });
  return { cells, origin: "print", summary, misprint: { printed, expected } };
}

/** The value that a proof gives a cell, where the page has another. */
function provedOtherwise(cell: Verdict, value: string | undefined): string | undefined {
  const law = cell.column.isKey ? undefined : leadingExpectation(cell);
  return law?.authority === "proves" && standingOf(value, law) === "wrong" ? law.value : undefined;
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
