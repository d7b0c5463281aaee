import type { Command } from "commander";
import type { VerifiedFile } from "../../dataset/check/verify.js";
import { onTerminal } from "../../messages/terminal.js";
import { describeFile, summariseFile } from "../terminal/checked-file.js";
import { say } from "../terminal/language.js";
import type { Flags } from "../terminal/options.js";
import { READABLE_FORMS, reporting, withFormat, withLanguage, withPages, withSources } from "../terminal/options.js";
import { EXIT, print, printJson, tell, tellError } from "../terminal/output.js";

export function addVerify(program: Command): void {
  const command = program
    .command("verify")
    .description(
      "check your own files against a standard, against thread limits, or against the laws that their tables follow",
    )
    .argument("<file...>", `files or folders: ${READABLE_FORMS}`)
    .option("--standard <id>", "the recipe to use, by id or by name (default: recognise the standard, else infer laws)")
    .option("--no-recognise", "infer laws even for a known standard")
    .option("--report <file>", "also write an HTML report")
    .option("--strict", "exit 1 on suspect values too, and on unchecked figures in a recognised table");
  withLanguage(withFormat(withPages(withSources(command)))).action(
    async (named: string[], flags: Flags & { strict?: boolean; report?: string }) => {
      const { verify } = await import("../../dataset/check/verify.js");
      const result = await verify(named, reporting(flags));
      const { files, failed } = result;
      const idle = files.filter(({ checked, errata }) => checked === 0 && errata.length === 0);
      if (flags.format === "json") printJson(result);
      else {
        const several = files.length + failed.length > 1;
        const details = files.map((file) => describeFile(file, flags.lang ?? "en")).filter((lines) => lines.length > 0);
        print([
          ...details.flatMap((lines) => (several ? [...lines, ""] : lines)),
          ...files.map((file) => say(summariseFile(file))),
          ...failed.map(({ file }) => say(onTerminal("not-checked", { file }))),
        ]);
      }
      for (const { error } of failed) tellError(error);
      for (const { file } of idle) tell(say(onTerminal("no-law", { file })));
      if (flags.report !== undefined && files.length > 0) tell(say(onTerminal("report", { file: flags.report })));
      if (idle.length + failed.length > 0) process.exitCode = EXIT.failed;
      else if (files.some((file) => fails(file, Boolean(flags.strict)))) process.exitCode = EXIT.found;
    },
  );
}

/** Without a recipe nothing can be more than suspect, so there a broken law has to count. */
function fails({ errata, standard, unchecked }: VerifiedFile, strict: boolean): boolean {
  return (
    (strict && unchecked.some(({ table }) => table !== null)) ||
    errata.some(({ severity }) => severity === "error" || (severity === "suspect" && (strict || standard === null)))
  );
}
