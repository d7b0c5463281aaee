import type { Command } from "commander";
import { unitIn } from "../../messages/statuses.js";
import { onTerminal } from "../../messages/terminal.js";
import type { Measurement } from "../../threads/thread.js";
import { inHelp, say } from "../terminal/language.js";
import type { Flags } from "../terminal/options.js";
import { millimetres, reporting, withFormat, withLanguage, withSources } from "../terminal/options.js";
import { columns, print, printJson } from "../terminal/output.js";

export function addIdentify(program: Command): void {
  const command = program
    .command("identify")
    .description(
      inHelp(
        "rank the threads that fit a measured diameter and pitch",
        "подобрать резьбу по измеренным диаметру и шагу",
      ),
    )
    .requiredOption(
      "--diameter <mm>",
      inHelp("over the crests of a bolt, or inside those of a nut", "по вершинам резьбы болта или гайки"),
      millimetres,
    )
    .option("--pitch <mm>", inHelp("from one crest to the next", "между соседними вершинами"), millimetres)
    .option(
      "--tpi <count>",
      inHelp("threads per inch, in place of the pitch", "число ниток на дюйм вместо шага"),
      millimetres,
    )
    .option("--internal", inHelp("it is a nut or a hole", "это гайка или отверстие"));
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
