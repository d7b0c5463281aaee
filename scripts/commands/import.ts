import type { Command } from "commander";
import type { ImportResult } from "../../dataset/edit/import-result.js";
import { inSummary } from "../../messages/summaries.js";
import { onTerminal } from "../../messages/terminal.js";
import { describeUnchecked } from "../../verify/core/gaps.js";
import { describeChange } from "../terminal/changes.js";
import { inHelp, say } from "../terminal/language.js";
import { type Flags, READABLE_FORMS, reporting, withFormat, withLanguage, withPages } from "../terminal/options.js";
import { columns, print, printJson } from "../terminal/output.js";
import { sayWrote } from "../terminal/wrote.js";

const MAX_LISTED = 40;

export function addImport(program: Command): void {
  const command = program
    .command("import")
    .description(
      inHelp(
        "add a file to the sources as a witness; for a new standard, draft its recipe",
        "добавить файл в источники; для нового стандарта составить черновик описания",
      ),
    )
    .argument("<file>", READABLE_FORMS)
    .requiredOption(
      "--standard <id>",
      inHelp("the standard that the file is a copy of", "стандарт, копией которого является файл"),
    )
    .option(
      "--witness <id>",
      inHelp(
        "add the file as a witness with this id, such as the pages of an amendment",
        "добавить файл как отдельный источник с этим именем, например страницы изменения",
      ),
    )
    .option(
      "--sources <dir>",
      inHelp(
        "folder to add it to, started from the bundled sources if absent (default: ./sources)",
        "папка источников; если её нет, она создаётся из входящих в пакет (по умолчанию: ./sources)",
      ),
    );
  withLanguage(withFormat(withPages(command))).action(async (file: string, flags: Flags & { standard: string }) => {
    const { importWitness } = await import("../../dataset/edit/import.js");
    const result = await importWitness(file, reporting(flags));
    if (flags.format === "json") printJson(result);
    else print(summarise(file, result, flags));
  });
}

function summarise(
  file: string,
  { outcome, witness, standard, started, written, tables, changes, reread, lapsed, unchecked }: ImportResult,
  flags: Flags,
): string[] {
  if (outcome === "duplicate") return [say(inSummary("duplicate", { file, witness, standard }))];
  const listed = (rows: string[][]): string[] => [
    ...columns(rows.slice(0, MAX_LISTED).map((row) => ["", ...row])),
    ...(rows.length > MAX_LISTED ? [`  ${say(inSummary("more-in-json", { count: rows.length - MAX_LISTED }))}`] : []),
  ];
  const effects =
    changes.length === 0
      ? [say(inSummary("changes-nothing"))]
      : [say(inSummary("it-changes")), ...listed(changes.map((change) => describeChange(change).slice(1)))];
  return [
    ...(started ? [say(onTerminal("started"))] : []),
    say(
      inSummary(outcome === "refreshed" ? "refreshed" : "added", {
        file,
        witness,
        standard,
        tables: tables.map(({ table, rows }) => inSummary("table-of", { table, rows })),
      }),
    ),
    ...(reread.length > 0
      ? [
          say(inSummary("reread", { count: reread.length })),
          ...listed(
            reread.map((cell) => [say(inSummary("page", { page: String(cell.page) })), `${cell.old} → ${cell.new}`]),
          ),
        ]
      : []),
    ...(outcome === "drafted" ? [say(inSummary("drafted"))] : effects),
    ...unchecked.map((item) => say(describeUnchecked(item))),
    ...lapsed.map((id) => say(inSummary("lapsed", { id }))),
    sayWrote(written, flags),
  ];
}
