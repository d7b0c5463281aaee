import type { Command } from "commander";
import type { Flags } from "../terminal/options.js";
import { withFormat } from "../terminal/options.js";
import { print, printJson } from "../terminal/output.js";

export function addInit(program: Command): void {
  const command = program.command("init").description("start an empty sources folder").argument("<folder>");
  withFormat(command).action(async (folder: string, { format }: Flags) => {
    const result = (await import("../../dataset/pipeline/init.js")).init(folder);
    if (format === "json") printJson(result);
    else print([`Started ${folder}. Add a standard with "gost-tables import FILE --standard ID --sources ${folder}".`]);
  });
}
