import type { Command } from "commander";
import { unitIn } from "../../messages/statuses.js";
import { onTerminal } from "../../messages/terminal.js";
import type { Measurement } from "../../threads/thread.js";
import { say } from "../terminal/language.js";
import type { Flags } from "../terminal/options.js";
import { millimetres, reporting, withFormat, withLanguage, withSources } from "../terminal/options.js";
import { columns, print, printJson } from "../terminal/output.js";

export function addIdentify(program: Command): void {
  const command = program
    .command("identify")
    .description("rank the threads that fit a measured diameter and pitch")
    .requiredOption("--diameter <mm>", "over the crests of a bolt, or inside those of a nut", millimetres)
    .option("--pitch <mm>", "from one crest to the next", millimetres)
    .option("--tpi <count>", "threads per inch, in place of the pitch", millimetres)
    .option("--internal", "it is a nut or a hole");
  withLanguage(withFormat(withSources(command))).action(async (flags: Flags & Measurement) => {
    const matches = await (await import("../../dataset/api/show.js")).identify(reporting(flags));
    const [best] = matches;
    if (flags.format === "json") return printJson({ matches });
    if (!best) return print([say(onTerminal("no-match"))]);
    const unit = unitIn("mm", flags.lang ?? "en");
    print([
      ...columns(
        matches.map(({ designation, standard, P, angle, min, max, off }) => [
          designation,
          standard,
          `P ${P}`,
          `${angle}°`,
          `${min.toFixed(3)}–${max.toFixed(3)} ${unit}`,
          say(off === 0 ? onTerminal("fits") : onTerminal("off", { off })),
        ]),
      ),
      ...(best.tellApart.length > 0
        ? ["", say(onTerminal("tell-apart", { name: best.designation })), ...best.tellApart.map((line) => `  ${line}`)]
        : []),
    ]);
  });
}
