import { readFileSync } from "node:fs";
import { Command } from "commander";
import { packagePath } from "../primitives/package-path.js";
import { addBuild } from "./commands/build.js";
import { addDiff } from "./commands/diff.js";
import { addExport } from "./commands/export.js";
import { addExtract } from "./commands/extract.js";
import { addIdentify } from "./commands/identify.js";
import { addImport } from "./commands/import.js";
import { addInit } from "./commands/init.js";
import { addPack } from "./commands/pack.js";
import { addProbe } from "./commands/probe.js";
import { addReview } from "./commands/review.js";
import { addShow } from "./commands/show.js";
import { addVerify } from "./commands/verify.js";
import { inOurLanguage } from "./terminal/commander-words.js";
import { inHelp } from "./terminal/language.js";

const COMMANDS = [
  addBuild,
  addVerify,
  addExtract,
  addInit,
  addImport,
  addReview,
  addShow,
  addIdentify,
  addExport,
  addProbe,
  addDiff,

  addPack,
];

/** The commands, with their help and usage errors in the language of the run. */
export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as { version: string };
  const program = new Command("gost-tables")
    .description(
      inHelp(
        "Recomputes the tables of Russian standards from their formulas, and reports every value that differs.",
        "Пересчитывает таблицы российских стандартов по их формулам и сообщает о каждом расхождении.",
      ),
    )
    .version(version)
    .showHelpAfterError(inHelp("Add --help for usage.", "Справку покажет ключ --help."))
    .addHelpText(
      "after",
      `\n${inHelp("Exit status: 0 done; 1 verify found errors or build --check found drift; 2 the command could not do its job.", "Код завершения: 0 — выполнено; 1 — verify нашла ошибки или build --check нашла расхождения; 2 — команда не выполнена.")}`,
    )
    .configureHelp({ styleTitle: inOurLanguage, styleDescriptionText: inOurLanguage })
    .configureOutput({ outputError: (text, write) => write(inOurLanguage(text)) })
    .exitOverride();
  for (const add of COMMANDS) add(program);
  return program;
}
