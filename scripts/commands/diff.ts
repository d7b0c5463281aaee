import type { Command } from "commander";
import { inSummary } from "../../messages/summaries.js";
import { describeChange } from "../terminal/changes.js";
import { inHelp, say } from "../terminal/language.js";
import { type Flags, withFormat, withLanguage } from "../terminal/options.js";
import { columns, print, printJson } from "../terminal/output.js";

export function addDiff(program: Command): void {
  const command = program
    .command("diff")
    .description(
      inHelp(
        "show what changed between two built datasets, and the version step it needs",
        "показать различия двух наборов данных и нужный шаг версии",
      ),
    )
    .argument("<old>", inHelp("folder of the earlier dataset", "папка прежнего набора данных"))
    .argument("<new>", inHelp("folder of the later one", "папка нового"));
  withLanguage(withFormat(command, "markdown")).action(async (before: string, after: string, { format }: Flags) => {
    const [{ diff }, { nextVersion }, { markdownTable }] = await Promise.all([
      import("../../dataset/api/diff.js"),
      import("../../dataset/publish/diff.js"),
      import("../../dataset/files/markdown.js"),
    ]);
    const result = diff(before, after);
    if (format === "json") return printJson(result);
    const { changes, step, oldVersion, newVersion } = result;
    if (changes.length === 0) return print([say(inSummary("no-changes"))]);
    const rows = changes.map(describeChange);
    const verdict = say(
      inSummary("changes", {
        count: changes.length,
        step,
        old: oldVersion,
        needed: nextVersion(oldVersion, step),
        now: newVersion,
      }),
    );
    const header = (["step", "what", "where", "change"] as const).map((name) => say(inSummary(name)));
    print([...(format === "markdown" ? markdownTable(header, rows).split("\n") : columns(rows)), "", verdict]);
  });
}
