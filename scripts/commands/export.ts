import { type Command, Option } from "commander";
import { inSummary } from "../../messages/summaries.js";
import { groupBy } from "../../primitives/collections.js";
import type { ProgramId } from "../../threads/cad/programs.js";
import { PROGRAMS } from "../../threads/cad/programs.js";
import { say, translate } from "../terminal/language.js";
import type { Flags } from "../terminal/options.js";
import { reporting, withFormat, withLanguage, withSources } from "../terminal/options.js";
import { print, printJson } from "../terminal/output.js";

export function addExport(program: Command): void {
  const command = program
    .command("export")
    .description("write the threads as thread tables for a CAD program")
    .addOption(new Option("--to <program>", "the program").choices(Object.keys(PROGRAMS)).makeOptionMandatory())
    .requiredOption("--out <dir>", "folder for the files")
    .option("--classes <class...>", "tolerance classes, such as 6g,6H (default: the usual ones)");
  withLanguage(withFormat(withSources(command))).action(
    async (flags: Flags & { to: ProgramId; out: string; classes?: string[] }) => {
      const { exportThreads } = await import("../../dataset/api/export.js");
      const result = await exportThreads(reporting(flags));
      if (flags.format === "json") return printJson(result);
      const { files, leftOut } = result;
      // The figures after "for" only repeat the thread.
      const reasons = groupBy(leftOut, ({ reason }) => reason.replace(/ for .*/, "."));
      print([
        ...(leftOut.length > 0 ? [say(inSummary("left-out", { count: leftOut.length }))] : []),
        ...[...reasons].flatMap(([reason, group]) => [
          `  ${translate(reason.replace(/^the /, "The "))}`,
          `    ${group.map(({ thread }) => thread).join(", ")}`,
        ]),
        ...result.unsupported.map(({ reason }) => reason),
        ...result.warnings,
        ...files.map(({ path, threads }) => say(inSummary("exported", { path, count: threads }))),
        say(inSummary("see-cad", { program: PROGRAMS[flags.to].title })),
      ]);
    },
  );
}
