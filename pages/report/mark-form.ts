import { isDefined } from "../../primitives/collections.js";
import { quoteReadings } from "../../verify/core/triage.js";
import { readAnswer } from "../../verify/rulings/answer.js";
import { gistOf } from "../../verify/rulings/changes.js";
import type { Answer } from "../shared/answers.js";
import { faultOf } from "../shared/answers.js";
import { type Html, html } from "../shared/html.js";
import type { ReportData, ReportErratum } from "./report-data.js";
import type { View } from "./view.js";
/** The reviewer's answer. The main question is what the page has; the other rulings are folded away. */
export function formView({ t, answers, local }: View, { id, kind, slots, table }: ReportErratum): Html {
  const mark = answers[id];
  const readable =
    slots.length > 0 || kind === "constant" || ((kind === "value" || kind === "label") && table !== null);
  const others = ["verify", "reject", "hold", ...(readable && kind !== "constant" ? (["set"] as const) : [])] as const;
  const field = (name: string, label: string, value = ""): Html =>
    html`<label>${label} <input name="${name}" value="${value}" autocomplete="off"></label>`;
  const choice = (action: (typeof others)[number] | "read" | "none"): Html =>
    html`<label><input type="radio" name="action" value="${action}"${(mark?.action ?? (readable ? "read" : "none")) === action && " checked"}> ${t(action)}</label>`;
  const values =
    slots.length > 0
      ? slots.map((slot) => field(`slot:${slot}`, local(slot), mark?.values?.[slot]))
      : field("value", t("value"), mark?.value);
  return html`
    <form class="mark" data-erratum="${id}">
      ${readable && html`<p class="question"><b>${t("question")}</b> <small>${t("questionHint")}</small></p><div class="values">${values}${kind !== "constant" && slots.length === 0 && html`<label class="on-read"><input type="checkbox" name="wrong"${mark?.wrong && " checked"}> ${t("isWrong")}</label><span class="on-wrong">${field("shouldBe", t("expected"), mark?.shouldBe)}</span>`}</div>`}
      <output class="warning" name="warning" role="status"></output>
      <label class="meant" hidden><input type="checkbox" name="confirmed"${mark?.confirmed && " checked"}> ${t("meant")}</label>
      <fieldset>
        <legend>${t("yourRuling")}</legend>
        ${choice(readable ? "read" : "none")}${others.map(choice)}
      </fieldset>
      <div class="reason">${field("reason", t("reason"), mark?.reason)}</div>
      <button type="button" data-remove="${id}"${!mark && " hidden"}>${t("remove")}</button>
    </form>`;
}

export function readForm(form: HTMLFormElement, erratum: ReportErratum): Answer | undefined {
  const fields = [...new FormData(form)].map(([name, value]) => [name, String(value).trim()] as const);
  const { action, value, wrong, shouldBe, confirmed, reason = "" } = Object.fromEntries(fields);
  const slots = fields.flatMap(([name, text]) =>
    name.startsWith("slot:") && text ? [[name.slice("slot:".length), text]] : [],
  );
  if (action === "none" || (action === "read" && !value && slots.length === 0 && reason === "")) return undefined;
  return {
    action: action as Answer["action"],
    ...((action === "read" || action === "set") &&
      (slots.length > 0 ? { values: Object.fromEntries(slots) } : { value })),
    ...(action === "read" && wrong && { wrong: true, shouldBe: shouldBe || undefined }),
    readings: quoteReadings(erratum),
    reason,
    overrules: erratum.ruling && gistOf(erratum.ruling),
    confirmed: confirmed ? true : undefined,
  };
}

/** What stands in the way of recording an answer. A value that is far from the known ones, or disproved, is saved once it is confirmed. */
export function faultInForm(
  { action, value, values, wrong, shouldBe, reason }: Answer,
  erratum: ReportErratum,
  { tables }: ReportData,
): "unreadable" | "needReason" | "far" | "disproved" | undefined {
  const { standard, table, column, readings, expected, published } = erratum;
  const spelling = tables.find((other) => other.standard === standard && other.table === table)?.spelling ?? {
    slots: [],
    columns: { "": { type: "number" } },
  };
  const printed = readings.map(({ text }) => text);
  const isCopied = action === "read" && table !== null && (wrong || printed.includes(value ?? ""));
  const texts = [...Object.values(values ?? {}), isCopied ? shouldBe : value].filter(Boolean) as string[];
  const faults = texts.map((text) =>
    faultOf(
      text,
      column ?? "",
      spelling,
      values ? columnOf(erratum, tables) : [...printed, expected ?? "", published ?? ""],
    ),
  );
  if (faults.includes("unreadable")) return "unreadable";
  const lacksValue = (action === "read" || action === "set") && !value && !values;
  if (faults.some(isDefined)) return "far";
  const chosen = action === "set" ? value : action === "reject" ? printed[0] : wrong ? shouldBe : undefined;
  const [meant, proved] = [chosen, expected].map(
    (text) => readAnswer(text ?? "", column ?? "", spelling)?.[column ?? ""],
  );
  const isProved = erratum.severity === "error" && erratum.status !== "verified" && proved !== undefined;
  if (isProved && meant !== undefined && meant !== proved) return "disproved";
  return reason === "" || lacksValue ? "needReason" : undefined;
}

function columnOf({ standard, table, column }: ReportErratum, tables: ReportData["tables"]): string[] {
  const own = tables.find((other) => other.standard === standard && other.table === table);
  const at = own?.columns.findIndex(({ name }) => name === column) ?? -1;
  return own?.rows.flatMap(({ cells }) => cells[at]?.[0] || []) ?? [];
}
