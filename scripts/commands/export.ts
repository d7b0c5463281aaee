import { type Command, Option } from "commander";
import { inSummary } from "../../messages/summaries.js";
import { groupBy } from "../../primitives/collections.js";
import { capitalise } from "../../primitives/wording.js";
import type { ProgramId } from "../../threads/cad/programs.js";
import { PROGRAMS } from "../../threads/cad/programs.js";
import { inHelp, say } from "../terminal/language.js";
import type { Flags } from "../terminal/options.js";
import { reporting, withFormat, withLanguage, withSources } from "../terminal/options.js";
import { print, printJson } from "../terminal/output.js";

export function addExport(program: Command): void {
  const command = program
    .command("export")
    .description(inHelp("write the threads as thread tables for a CAD program", "записать таблицы резьб для САПР"))
    .addOption(
      new Option("--to <program>", inHelp("the program", "программа"))
        .choices(Object.keys(PROGRAMS))
        .makeOptionMandatory(),
    )
    .requiredOption("--out <dir>", inHelp("folder for the files", "папка для файлов"))
    .option(
      "--classes <class...>",
      inHelp(
        "tolerance classes, such as 6g,6H (default: the usual ones)",
        "поля допусков, например 6g,6H (по умолчанию: обычные)",
      ),
    );
  withLanguage(withFormat(withSources(command))).action(
    async (flags: Flags & { to: ProgramId; out: string; classes?: string[] }) => {
      const { exportThreads } = await import("../../dataset/api/export.js");
      const result = await exportThreads(reporting(flags));
      if (flags.format === "json") return printJson(result);
      const { files, leftOut } = result;
      // The figures after "for" only repeat the thread.
      const reasons = groupBy(leftOut, ({ reason }) => reason.replace(/ (?:for|для) .*/, "."));
      print([
        ...(leftOut.length > 0 ? [say(inSummary("left-out", { count: leftOut.length }))] : []),
        ...[...reasons].flatMap(([reason, group]) => [
          `  ${capitalise(reason)}`,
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
