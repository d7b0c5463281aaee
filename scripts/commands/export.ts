import { type Command, Option } from "commander";
import { groupBy } from "../../primitives/collections.js";
import { plural } from "../../primitives/wording.js";
import type { ProgramId } from "../../threads/cad/programs.js";
import { PROGRAMS } from "../../threads/cad/programs.js";
import type { Flags } from "../terminal/options.js";
import { reporting, withFormat, withSources } from "../terminal/options.js";
import { print, printJson } from "../terminal/output.js";

export function addExport(program: Command): void {
  const command = program
    .command("export")
    .description("write the threads as thread tables for a CAD program")
    .addOption(new Option("--to <program>", "the program").choices(Object.keys(PROGRAMS)).makeOptionMandatory())
    .requiredOption("--out <dir>", "folder for the files")
    .option("--classes <class...>", "tolerance classes, such as 6g,6H (default: the usual ones)");
  withFormat(withSources(command)).action(async (flags: Flags & { to: ProgramId; out: string; classes?: string[] }) => {
    const { exportThreads } = await import("../../dataset/pipeline/export.js");
    const result = await exportThreads(reporting(flags));
    if (flags.format === "json") return printJson(result);
    const { files, leftOut } = result;
    // The figures after "for" only repeat the thread.
    const reasons = groupBy(leftOut, ({ reason }) => reason.replace(/ for .*/, "."));
    print([
      ...(leftOut.length > 0 ? [`Left out ${plural(leftOut.length, "thread")}:`] : []),
      ...[...reasons].flatMap(([reason, group]) => [
        `  ${reason.replace(/^the /, "The ")}`,
        `    ${group.map(({ thread }) => thread).join(", ")}`,
      ]),
      ...result.unsupported.map(({ reason }) => reason),
      ...files.map(({ path, threads }) => `Wrote ${path}: ${plural(threads, "thread")}.`),
      `docs/cad.md says where ${PROGRAMS[flags.to].title} wants the files.`,
    ]);
  });
}
