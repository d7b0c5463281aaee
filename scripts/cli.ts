#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { Command, CommanderError } from "commander";
import { InputError } from "../primitives/input-error.js";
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
import { EXIT, tell } from "./terminal/output.js";

// A command is over before most of its code could repay being optimised, and the compiler competes with it for the
// processor. Optimising only what is truly hot takes a quarter off a build. Later releases of V8 have no such flag.
if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=600000");

// Nearly all that a command makes lives to its end, so copying it between small young spaces is wasted work.
setFlagsFromString("--semi-space-growth-factor=16");

const { version } = JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as { version: string };
const program = new Command("gost-tables")
  .description("Recomputes the tables of Russian standards from their formulas, and reports every value that differs.")
  .version(version)
  .showHelpAfterError("Add --help for usage.")
  .addHelpText(
    "after",
    "\nExit status: 0 done; 1 verify found errors or build --check found drift; 2 the command could not do its job.",
  )
  .exitOverride();
for (const add of [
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
])
  add(program);

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? process.exitCode : EXIT.failed),
);

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.failed;
  if (error instanceof InputError) tell(`error: ${error.message}`);
  else if (!(error instanceof CommanderError))
    console.error("gost-tables failed unexpectedly; please report this.\n", error);
}
