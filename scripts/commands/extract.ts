import type { Command } from "commander";
import type { ExtractedTable } from "../../dataset/api/extract.js";
import { describePlace } from "../../extract/blocks.js";
import { badRequest } from "../../messages/errors/requests.js";
import { inSummary } from "../../messages/summaries.js";
import { InputError } from "../../primitives/input-error.js";
import { clip } from "../../primitives/wording.js";
import { inHelp, say } from "../terminal/language.js";
import { type Flags, READABLE_FORMS, reporting, withFormat, withLanguage, withPages } from "../terminal/options.js";
import { columns, print, printJson, tell } from "../terminal/output.js";

const MAX_CELL_WIDTH = 28;

export function addExtract(program: Command): void {
  const command = program
    .command("extract")
    .description(inHelp("print the grids found in a file", "вывести таблицы, найденные в файле"))
    .argument("<file>", READABLE_FORMS)
    .option(
      "--table <number>",
      inHelp("print only this grid, counting from 1", "вывести только эту таблицу, считая с 1"),
    )
    .option(
      "--pictures <dir>",
      inHelp(
        "write a PNG of each page with its grid and doubtful cells drawn on it",
        "записать PNG каждой страницы с сеткой и сомнительными ячейками",
      ),
    );
  withLanguage(withFormat(withPages(command), "csv")).action(
    async (file: string, flags: Flags & { table?: string }) => {
      const { extract } = await import("../../dataset/api/extract.js");
      const { tables: all } = await extract(file, reporting(flags));
      const tables = all.filter((_, at) => flags.table === undefined || flags.table === String(at + 1));
      if (flags.table !== undefined && tables.length === 0)
        throw new InputError(badRequest("no-grid", { file, number: flags.table, count: all.length }));
      if (tables.length === 0) tell(say(inSummary("no-table", { file })));
      if (flags.format === "json") printJson({ tables });
      else if (flags.format === "csv") {
        const { inert, writeCsv } = await import("../../dataset/files/csv.js");
        process.stdout.write(
          tables.map(({ rows }) => writeCsv(rows.map((row) => row.map(({ text }) => inert(text))))).join("\n"),
        );
      } else if (tables.length > 0) print(tables.flatMap((table) => draw(file, table, all.indexOf(table) + 1)));
    },
  );
}

function draw(file: string, table: ExtractedTable, number: number): string[] {
  const doubtful = table.rows.flat().some((cell) => cell.doubtful);
  return [
    `${say(inSummary("grid", { place: describePlace(file, table), number, rows: table.rows.length }))}${table.caption ? `. ${table.caption}` : ""}`,
    ...columns(
      table.rows.map((row) => row.map(({ text, doubtful }) => clip(text, MAX_CELL_WIDTH) + (doubtful ? "?" : ""))),
      " │ ",
    ),
    ...(doubtful ? [say(inSummary("doubtful"))] : []),
    "",
  ];
}
