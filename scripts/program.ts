import { readFileSync } from "node:fs";
import { Command } from "commander";
import { inSummary } from "../messages/summaries.js";
import { packagePath } from "../primitives/package-path.js";
import { addBuild } from "./commands/build.js";
import { addDiff } from "./commands/diff.js";
import { addExport } from "./commands/export.js";
import { addExtract } from "./commands/extract.js";
import { addIdentify } from "./commands/identify.js";
import { addImport } from "./commands/import.js";
import { addInit } from "./commands/init.js";
import { addPack } from "./commands/pack.js";
import { addReview } from "./commands/review.js";
import { addShow } from "./commands/show.js";
import { addVerify } from "./commands/verify.js";
import { say, translate, translateHelp } from "./terminal/language.js";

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
  addDiff,
  addPack,
];

/** The commands, with their help and usage errors in the language of the run. */
export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as { version: string };
  const program = new Command("gost-tables")
    .description(
      "Recomputes the tables of Russian standards from their formulas, and reports every value that differs.",
    )
    .version(version)
    .showHelpAfterError(translate("Add --help for usage."))
    .addHelpText(
      "after",
      `\n${translate("Exit status: 0 done; 1 verify found errors or build --check found drift; 2 the command could not do its job.")}`,
    )
    .configureHelp({ styleTitle: translateHelp, styleDescriptionText: translateHelp })
    .configureOutput({ outputError: (text, write) => write(text.split("\n").map(usageError).join("\n")) })
    .exitOverride();
  for (const add of COMMANDS) add(program);
  return program;
}

function usageError(line: string): string {
  const [, message] = /^error: (.*)/s.exec(line) ?? [];
  return message === undefined ? translate(line) : say(inSummary("error", { message: translate(message) }));
}
