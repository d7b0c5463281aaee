import type { Command } from "commander";
import { inSummary } from "../../messages/summaries.js";
import { say } from "../terminal/language.js";
import type { Flags } from "../terminal/options.js";
import { withFormat, withLanguage } from "../terminal/options.js";
import { print, printJson } from "../terminal/output.js";

export function addInit(program: Command): void {
  const command = program.command("init").description("start an empty sources folder").argument("<folder>");
  withLanguage(withFormat(command)).action(async (folder: string, { format }: Flags) => {
    const result = (await import("../../dataset/edit/init.js")).init(folder);
    if (format === "json") printJson(result);
    else print([say(inSummary("started", { folder }))]);
  });
}
