import { badRuling } from "../../messages/errors/rulings.js";
import { recordedIn } from "../../pages/sheet/recorded.js";
import { unique } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import { placed } from "../../primitives/phrase.js";
import type { PlacedRuling, Ruling } from "../../schema/rulings.js";
import type { SheetAnswer } from "../../schema/sheet.js";
import { quotesOf } from "../../verify/core/erratum.js";
import type { Finding, Row } from "../../verify/core/verdict.js";
import { cellOf, findingId, isAboutCells } from "../../verify/core/verdict.js";
import { readAnswer, spellingOf } from "../../verify/rulings/answer.js";
import type { TableAsRead } from "../../verify/rulings/as-read.js";
import { linesOf } from "../../verify/rulings/as-read.js";
import { findWild } from "../../verify/rulings/cells-named.js";
import type { SheetAnswers } from "../../verify/rulings/changes.js";
import { changesBetween, isSame } from "../../verify/rulings/changes.js";
import { addedKey, refuserOf, rowDropped } from "../../verify/rulings/rows.js";
import type { JudgedStandard } from "../../verify/standard.js";
import { targetsOf } from "../../verify/standard.js";

/** A standard's rulings, and its judgement under them. */
export interface Standing {
  readonly rulings: readonly PlacedRuling[];
  readonly judged: JudgedStandard;
}

/** Retiring a ruling can uncover a wider one beneath it, which the next round splits. Two rounds have always been enough. */
const MAX_ROUNDS = 4;

/**
 * The rulings under which the sheet's answers are the wanted ones. A ruling that covers a changed cell is retired, and its
 * other cells get rulings of their own, under the same name and reason. `place` names the new ones in messages.
 */
export async function rulingsFor(
  wanted: SheetAnswers,
  start: Standing,
  judge: (rulings: readonly PlacedRuling[]) => Promise<JudgedStandard>,
  place: string,
): Promise<Standing> {
  let standing = start;
  // A drop of a row that is no longer added is about nothing.
  const isRead = (at: string): boolean => rowAt(start.judged, at) !== undefined;
  const answers = new Map(
    [...wanted].filter(
      ([at, { action }]) => action !== "drop" || isRead(at) || wanted.has(at.replace(/extra-row$/, "missing-row")),
    ),
  );
  for (let round = 0; ; round++) {
    const recorded = recordedIn(standing.judged, standing.rulings);
    const changed = changesBetween(recorded.answers, answers).map(({ at }) => at);
    if (changed.length === 0) return standing;
    if (round === MAX_ROUNDS)
      throw new InputError(placed(place, badRuling("sheet-outdated", { at: changed[0] ?? "" })));
    // The rulings that add and drop one row are named for its key, so they change together.
    const places = changed.flatMap((at) =>
      /-row$/.test(at) && !isRead(at) ? ["missing-row", "extra-row"].map((end) => at.replace(/[^/]*$/, end)) : at,
    );
    const retired = new Set(places.flatMap((at) => recorded.rulings.get(at) ?? []));
    const uncovered = [...recorded.rulings].flatMap(([at, own]) =>
      own.some((ruling) => retired.has(ruling)) ? at : [],
    );
    const kept = standing.rulings.filter((ruling) => !retired.has(ruling));
    const given = unique([...places, ...uncovered]).flatMap((at) =>
      answers.has(at) ? [[at, answers.get(at) as SheetAnswer] as const] : [],
    );
    const fresh = writeRulings(new Map(given), standing.judged, kept, place);
    const taken = new Set(fresh.flatMap(({ ruling, finding }) => [ruling.erratum, finding]));
    const rulings = [
      ...kept.filter(({ erratum }) => !taken.has(erratum)),
      ...fresh.map(({ ruling }) => ({ ...ruling, place })),
    ];
    standing = { rulings, judged: await judge(rulings) };
  }
}

const rowsByTable = new WeakMap<TableAsRead, Map<string, Row>>();

function tableAt({ rulings }: JudgedStandard, at: string): TableAsRead | undefined {
  return rulings?.asRead.tables.find(({ model }) => at.startsWith(`${model.spec.id}/`));
}

function rowAt(judged: JudgedStandard, at: string): Row | undefined {
  const table = tableAt(judged, at);
  if (table && !rowsByTable.has(table))
    rowsByTable.set(table, new Map([...table.rows, ...linesOf(table).loose].map((row) => [row.id, row])));
  return table && rowsByTable.get(table)?.get(at.split("/")[1] ?? "");
}

/** Each with the id of the erratum that it answers, where that is not its own. */
function writeRulings(
  answers: SheetAnswers,
  judged: JudgedStandard,
  kept: readonly Ruling[],
  place: string,
): { ruling: Ruling; finding?: string }[] {
  const { id: standard } = judged.recipe;
  const targets = targetsOf(judged);
  const outdated = (at: string): never => {
    throw new InputError(placed(place, badRuling("sheet-outdated", { at })));
  };
  const [used, covered] = [new Set(kept.map(({ erratum }) => erratum)), new Set<string>()];
  return [...answers].flatMap(([at, answer]): ReturnType<typeof writeRulings> => {
    const { action, by = "", reason, modelLabelled, value, wrong, shouldBe, whole } = answer;
    const [tableId, name = "", column = ""] = at.split("/");
    const signed = { by, modelLabelled, reason };
    const [table, row, erratum] = [tableAt(judged, at), rowAt(judged, at), `${standard}/${at}`];
    if (action === "proofread") return [{ ruling: { erratum, action, readings: answer.readings ?? [], ...signed } }];
    if (!table) return outdated(at);
    if (action === "add") {
      const key = addedKey(table.model, answer, refuserOf({ erratum, place }));
      const wanted = Object.keys(key).length > 0 ? table.model.idOf(key) : name;
      // Two added rows may have one key, if one of them is dropped.
      let id = wanted;
      for (let count = 2; used.has(`${standard}/${tableId}/${id}/missing-row`); count++) id = `${wanted}-${count}`;
      const own = `${standard}/${tableId}/${id}`;
      used.add(`${own}/missing-row`);
      const add = {
        erratum: `${own}/missing-row`,
        action,
        values: answer.values,
        whole,
        after: answer.after,
        line: name,
      };
      const drop = answers.get(`${tableId}/${name}/extra-row`);
      const dropped = `${own}${table.rows.some((other) => other.id === id) ? "-added" : ""}/extra-row`;
      return [
        { ruling: { ...add, readings: [], ...signed } },
        ...(drop
          ? [
              {
                ruling: { erratum: dropped, action: drop.action, readings: [], by: drop.by ?? "", reason: drop.reason },
              },
            ]
          : []),
      ];
    }
    if (action === "drop")
      return row ? [{ ruling: { erratum, action, readings: quotesOf(rowDropped(table, row)), ...signed } }] : [];
    if (covered.has(at)) return [];
    if (!row?.cells.has(column)) return outdated(at);
    // Of "M8×1", the erratum is about the part that is in doubt or that changes.
    const values = readAnswer(shouldBe ?? value ?? "", column, spellingOf(table.model), whole) ?? {};
    const parts = Object.keys(values).map((part) => cellOf(row, part));
    const about =
      (parts.find((cell) => cell.value !== values[cell.column.name]) ?? parts.find(({ fault }) => fault))?.column
        .name ?? column;
    const id = `${standard}/${tableId}/${name}/${about}`;
    const wide = targets({ erratum: id, action: "read" }) as Finding;
    const places = wide.verdicts.map((cell) => `${tableId}/${cell.row.id}/${column}`);
    const isAlike = (other: SheetAnswer | undefined): boolean => isSame(other, answer) && other?.by === by;
    // The rows under one merged cell get one ruling if they have one answer.
    const only =
      action === "set" ||
      wide.column !== about ||
      !isAboutCells(wide) ||
      !places.every((other) => isAlike(answers.get(other))) ||
      undefined;
    for (const other of only ? [] : places) covered.add(other);
    const finding = targets({ erratum: id, action, only }) as Finding;
    const ruling: Ruling = {
      erratum: id,
      action,
      value,
      wrong,
      shouldBe,
      whole,
      only,
      readings: quotesOf(finding),
      ...signed,
    };
    // The page has asked about a value that is far from the known ones.
    const confirmed = findWild(finding, ruling, judged.tables, refuserOf({ erratum: id, place })) && true;
    return [{ ruling: { ...ruling, confirmed }, finding: findingId(standard, finding) }];
  });
}
