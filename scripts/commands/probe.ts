import type { Command } from "commander";
import { InvalidArgumentError } from "commander";
import type { Counts, ProbedColumn, ProbeResult } from "../../dataset/probe/probe.js";
import { ofProbe } from "../../messages/probe.js";
import { groupBy } from "../../primitives/collections.js";
import { inHelp, say } from "../terminal/language.js";
import type { Flags } from "../terminal/options.js";
import { reporting, withFormat, withLanguage, withOcr, withSources } from "../terminal/options.js";
import { columns, EXIT, print, printJson } from "../terminal/output.js";

const COUNTS = ["planted", "mended", "doubted", "withinSlack", "missed"] as const;

export function addProbe(program: Command): void {
  const command = program
    .command("probe")
    .description(
      inHelp(
        "plant misprints in memory, and tell for each column how many a build would mend, doubt and miss",
        "внести опечатки в памяти и показать по столбцам, сколько из них сборка исправит, заподозрит и пропустит",
      ),
    )
    .argument("[standard]", inHelp("default: every standard of the sources", "по умолчанию все стандарты источников"))
    .option(
      "--sample <count>",
      inHelp("misprints for each column (default: 30)", "опечаток на столбец (по умолчанию 30)"),
      wholeNumber,
    )
    .option(
      "--seed <number>",
      inHelp("another seed plants other misprints (default: 1)", "другое число даёт другие опечатки (по умолчанию 1)"),
      wholeNumber,
    );
  withLanguage(withFormat(withOcr(withSources(command)))).action(async (standard: string | undefined, flags: Flags) => {
    const { probe } = await import("../../dataset/probe/probe.js");
    const result = await probe({ ...reporting(flags), standard });
    if (result.falseClaims.length > 0) process.exitCode = EXIT.found;
    if (flags.format === "json") printJson(result);
    else print(summarise(result));
  });
}

function wholeNumber(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError(say(ofProbe("whole-number")));
  return Number(text);
}

function summarise({ columns: all, falseClaims, total, limits }: ProbeResult): string[] {
  const tableOf = (one: ProbedColumn | undefined): string => `${one?.standard}/${one?.table}`;
  const rows = all.map((one, at) => [
    tableOf(one) === tableOf(all[at - 1]) ? "" : tableOf(one),
    one.column,
    ...COUNTS.map((name) => String(one[name] || "")),
  ]);
  const list = (kind: "needs-eyes" | "unplanted", some: readonly ProbedColumn[]): string[] => {
    const named = [...groupBy(some, tableOf)].map(
      ([table, own]) => `${table} (${own.map(({ column }) => column).join(", ")})`,
    );
    return named.length > 0 ? [say(ofProbe(kind, { columns: named }))] : [];
  };
  const withShare = (counts: Counts): Counts & { share: number } => ({
    ...counts,
    share: Number(((100 * counts.missed) / Math.max(1, counts.planted)).toFixed(1)),
  });
  return [
    ...columns([["", "", ...COUNTS.map((name) => say(ofProbe(name)))], ...rows]),
    "",
    ...list(
      "needs-eyes",
      all.filter(({ missed }) => missed > 0),
    ),
    ...list(
      "unplanted",
      all.filter(({ planted }) => planted === 0),
    ),
    say(ofProbe("total", withShare(total))),
    ...(limits.planted > 0 ? [say(ofProbe("limits", withShare(limits)))] : []),
    ...falseClaims.map((claim) => say(ofProbe("false-claim", { ...claim }))),
    ...(falseClaims.length === 0 ? [say(ofProbe("claims-hold"))] : []),
  ];
}
