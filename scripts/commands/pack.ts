import type { Command } from "commander";
import { inSummary } from "../../messages/summaries.js";
import { say } from "../terminal/language.js";
import { type Flags, reporting, withFormat, withLanguage, withOcr, withSources } from "../terminal/options.js";
import { columns, print, printJson } from "../terminal/output.js";

export function addPack(program: Command): void {
  const command = program
    .command("pack")
    .description("build the gost-threads npm tarball, a zip of the data and a SQLite file, from the sources")
    .option("--out <dir>", "where to write them", "release")
    .option("--previous <dir>", "the last released dataset; refuse a version that is too small a step from it");
  withLanguage(withFormat(withOcr(withSources(command)))).action(async (flags: Flags) => {
    const { pack } = await import("../../dataset/api/pack.js");
    const result = await pack(reporting(flags));
    if (flags.format === "json") printJson(result);
    else
      print(
        columns(
          result.files.map(({ path, bytes, hash }) => [
            path,
            say(inSummary("kilobytes", { size: Math.ceil(bytes / 1000) })),
            hash,
          ]),
        ),
      );
  });
}
