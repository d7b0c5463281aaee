import { join } from "node:path";
import type { Command } from "commander";
import type { BuildResult } from "../../dataset/pipeline/build.js";
import { listSome, plural } from "../../primitives/wording.js";
import { STATUSES } from "../../schema/vocabulary.js";
import { asInPrint, isMisprint, isWrongValue } from "../../verify/triage.js";
import { type Flags, reporting, withFormat, withOcr, withSources } from "../terminal/options.js";
import { columns, EXIT, print, printJson } from "../terminal/output.js";

const MAX_LISTED = 40;

export function addBuild(program: Command): void {
  const command = withSources(
    program.command("build").description("recompute every table in the sources and publish the dataset"),
  )
    .option("--out <dir>", "where to publish", "dataset/v1")
    .option("--check", "write nothing; exit 1 if the published files differ from a fresh build");
  withFormat(withOcr(command)).action(async (flags: Flags & { out: string; check?: boolean }) => {
    const { build } = await import("../../dataset/pipeline/build.js");
    const result = await build(reporting(flags));
    if (result.drift.length > 0) process.exitCode = EXIT.found;
    if (flags.format === "json") printJson(result);
    else print(flags.check ? [describeDrift(result)] : summarise(result));
  });
}

function describeDrift({ drift, out }: BuildResult): string {
  if (drift.length === 0) return `${out} is up to date.`;
  return `${out} differs from a fresh build in ${plural(drift.length, "file")}: ${listSome(drift, 8)}. Run "gost-tables build".`;
}

function summarise({ tables, errata, out, files, version }: BuildResult): string[] {
  const used = STATUSES.filter((status) => tables.some(({ statuses }) => statuses[status]));
  const counts = tables.map(({ standard, table, rows, statuses, vouched }, at) => [
    tables[at - 1]?.standard === standard ? "" : standard,
    `table ${table}`,
    String(rows),
    ...used.map((status) => String(statuses[status] ?? "")),
    `${Math.floor(100 * (vouched?.share ?? 0))}%`,
    Object.keys(vouched?.by ?? {}).join(", "),
  ]);
  const wrong = errata.filter(isWrongValue).sort((a, b) => Number(isMisprint(b)) - Number(isMisprint(a)));
  const others = (severity: string): number =>
    errata.filter((erratum) => erratum.severity === severity && !isWrongValue(erratum)).length;
  return [
    ...columns([["", "", "rows", ...used, "vouched", "by"], ...counts]),
    "",
    `${plural(wrong.length, "wrong value")}${wrong.length > 0 ? ":" : "."}`,
    ...(wrong.length === 0
      ? []
      : columns(
          wrong
            .slice(0, MAX_LISTED)
            .map((erratum) => [
              "",
              erratum.id,
              `${erratum.printed} → ${asInPrint(erratum.expected, erratum)}`,
              erratum.status === "reported" ? erratum.origin : `${erratum.origin}, ${erratum.status}`,
            ]),
        )),
    ...(wrong.length > MAX_LISTED ? [`  and ${wrong.length - MAX_LISTED} more`] : []),
    `Also ${plural(others("error"), "error")} in rows, ${plural(others("suspect"), "doubt")} and ${plural(others("note"), "note")}.`,
    "",
    `Dataset ${version}: ${plural(files.length, "file")} in ${out}. Start with ${join(out, "ERRATA.md")} or ${join(out, "report.html")}.`,
  ];
}
