import type { Command } from "commander";
import type { VerifiedFile } from "../../dataset/check/verify.js";
import { onTerminal } from "../../messages/terminal.js";
import { describeFile, summariseFile } from "../terminal/checked-file.js";
import { inHelp, say } from "../terminal/language.js";
import type { Flags } from "../terminal/options.js";
import { READABLE_FORMS, reporting, withFormat, withLanguage, withPages, withSources } from "../terminal/options.js";
import { EXIT, print, printJson, tell, tellError } from "../terminal/output.js";

export function addVerify(program: Command): void {
  const command = program
    .command("verify")
    .description(
      inHelp(
        "check your own files against a standard, against thread limits, or against the laws that their tables follow",
        "проверить свои файлы по стандарту, предельным размерам резьбы или зависимостям в самих таблицах",
      ),
    )
    .argument("<file...>", `${inHelp("files or folders", "файлы или папки")}: ${READABLE_FORMS}`)
    .option(
      "--standard <id>",
      inHelp(
        "the recipe to use, by id or by name (default: recognise the standard, else infer laws)",
        "стандарт: идентификатор или обозначение (по умолчанию: распознать стандарт, иначе вывести зависимости)",
      ),
    )
    .option(
      "--no-recognise",
      inHelp("infer laws even for a known standard", "выводить зависимости и для известного стандарта"),
    )
    .option("--report <file>", inHelp("also write an HTML report", "также записать отчёт в HTML"))
    .option(
      "--strict",
      inHelp(
        "exit 1 on suspect values too, and on unchecked figures in a recognised table",
        "код 1 и при сомнительных значениях, и при непроверенных числах в распознанной таблице",
      ),
    );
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
