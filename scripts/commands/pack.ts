import type { Command } from "commander";
import { inSummary } from "../../messages/summaries.js";
import { inHelp, say } from "../terminal/language.js";
import { type Flags, reporting, withFormat, withLanguage, withOcr, withSources } from "../terminal/options.js";
import { columns, print, printJson } from "../terminal/output.js";

export function addPack(program: Command): void {
  const command = program
    .command("pack")
    .description(
      inHelp(
        "build the gost-threads npm tarball, a zip of the data and a SQLite file, from the sources",
        "собрать из источников npm-пакет gost-threads, ZIP с данными и файл SQLite",
      ),
    )
    .option("--out <dir>", inHelp("where to write them", "куда их записать"), "release")
    .option(
      "--previous <dir>",
      inHelp(
        "the last released dataset; refuse a version that is too small a step from it",
        "последний выпущенный набор данных; слишком малый шаг версии от него не допускается",
      ),
    );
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
