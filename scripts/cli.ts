#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { CommanderError } from "commander";
import { InputError } from "../primitives/input-error.js";
import { createProgram } from "./program.js";
import { inHelp, say } from "./terminal/language.js";
import { EXIT, tellError } from "./terminal/output.js";

// A command is over before most of its code could repay being optimised, and the compiler competes with it for the
// processor. Optimising only what is truly hot takes a quarter off a build. Later releases of V8 have no such flag.
if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=600000");

// Nearly all that a command makes lives to its end, so copying it between small young spaces is wasted work.
setFlagsFromString("--semi-space-growth-factor=16");

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? process.exitCode : EXIT.failed),
);

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.failed;
  if (error instanceof InputError) tellError(say(error.phrase));
  else if (!(error instanceof CommanderError))
    console.error(
      `${inHelp("gost-tables failed unexpectedly; please report this.", "Непредвиденный сбой gost-tables; сообщите о нём.")}\n`,
      error,
    );
}
