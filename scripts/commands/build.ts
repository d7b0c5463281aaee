import { join } from "node:path";
import type { Command } from "commander";
import type { BuildResult } from "../../dataset/api/build.js";
import { STATUS_NAMES } from "../../messages/statuses.js";
import { inSummary, ofVoucher } from "../../messages/summaries.js";
import { onTerminal } from "../../messages/terminal.js";
import { inBoth, some } from "../../primitives/phrase.js";
import { asInPrint } from "../../primitives/wording.js";
import { STATUSES, type Voucher } from "../../schema/vocabulary.js";
import { isMisprint, isWrongValue } from "../../verify/core/triage.js";
import { inHelp, say } from "../terminal/language.js";
import { type Flags, reporting, withFormat, withLanguage, withOcr, withSources } from "../terminal/options.js";
import { columns, EXIT, print, printJson } from "../terminal/output.js";

const MAX_LISTED = 40;

export function addBuild(program: Command): void {
  const command = withSources(
    program
      .command("build")
      .description(
        inHelp(
          "recompute every table in the sources and publish the dataset",
          "пересчитать все таблицы источников и опубликовать набор данных",
        ),
      ),
  )
    .option("--out <dir>", inHelp("where to publish", "куда публиковать"), "dataset/v1")
    .option(
      "--check",
      inHelp(
        "write nothing; exit 1 if the published files differ from a fresh build",
        "ничего не записывать; код 1, если опубликованные файлы отличаются от новой сборки",
      ),
    );
  withLanguage(withFormat(withOcr(command))).action(async (flags: Flags & { out: string; check?: boolean }) => {
    const { build } = await import("../../dataset/api/build.js");
    const result = await build(reporting(flags));
    if (result.drift.length > 0) process.exitCode = EXIT.found;
    if (flags.format === "json") printJson(result);
    else print(flags.check ? [describeDrift(result)] : summarise(result));
  });
}

function describeDrift({ drift, out }: BuildResult): string {
  if (drift.length === 0) return say(inSummary("up-to-date", { out }));
  return say(inSummary("drift", { out, count: drift.length, files: some(drift, 8) }));
}

function summarise({ tables, errata, out, files, version }: BuildResult): string[] {
  const used = STATUSES.filter((status) => tables.some(({ statuses }) => statuses[status]));
  const counts = tables.map(({ standard, table, rows, statuses, vouched }, at) => [
    tables[at - 1]?.standard === standard ? "" : standard,
    say(inSummary("table", { table })),
    String(rows),
    ...used.map((status) => String(statuses[status] ?? "")),
    `${Math.floor(100 * (vouched?.share ?? 0))}%`,
    say((Object.keys(vouched?.by ?? {}) as Voucher[]).map((voucher) => ofVoucher(voucher))),
  ]);
  const wrong = errata.filter(isWrongValue).sort((a, b) => Number(isMisprint(b)) - Number(isMisprint(a)));
  const others = (severity: string): number =>
    errata.filter((erratum) => erratum.severity === severity && !isWrongValue(erratum)).length;
  const names = used.map((status) => inBoth(STATUS_NAMES[status][0], STATUS_NAMES[status][1]));
  return [
    ...columns([["", "", inSummary("rows"), ...names, inSummary("vouched"), inSummary("by")].map(say), ...counts]),
    "",
    `${say(inSummary("wrong-values", { count: wrong.length }))}${wrong.length > 0 ? ":" : "."}`,
    ...(wrong.length === 0
      ? []
      : columns(
          wrong
            .slice(0, MAX_LISTED)
            .map((erratum) => [
              "",
              erratum.id,
              `${erratum.printed} → ${asInPrint(erratum.expected, erratum)}`,
              say([onTerminal(erratum.origin), ...(erratum.status === "reported" ? [] : [onTerminal(erratum.status)])]),
            ]),
        )),
    ...(wrong.length > MAX_LISTED ? [`  ${say(inSummary("more", { count: wrong.length - MAX_LISTED }))}`] : []),
    say(inSummary("also", { errors: others("error"), doubts: others("suspect"), notes: others("note") })),
    "",
    say(
      inSummary("dataset", {
        version,
        count: files.length,
        out,
        errata: join(out, "ERRATA.md"),
        report: join(out, "report.html"),
      }),
    ),
  ];
}
