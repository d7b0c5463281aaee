import { onTerminal } from "../../messages/terminal.js";
import { say } from "./language.js";
import type { Flags } from "./options.js";

/** What was written, and the command that publishes it from the same sources. */
export function sayWrote(files: string[], { sources }: Flags): string {
  const flags = sources === undefined ? "" : ` --sources ${sources}`;
  return say(onTerminal("wrote", { files, flags }));
}
