import { badFile } from "../../messages/errors/files.js";
import { causeOf } from "../../messages/errors/libraries.js";
import { largest, sample } from "../../primitives/collections.js";
import { escapeRegExp } from "../../primitives/escapes.js";
import { InputError } from "../../primitives/input-error.js";
import { LIMITS } from "../../schema/limits.js";
import { isFigure, readNumber, readSize } from "../notation/figures.js";
import { GAP, openColumns } from "./aligned.js";
import { type BlockWriter, tidy } from "./block-writer.js";
import { DITTO_STAND_IN, hideDittoQuotes } from "./ditto-quotes.js";

/** In order of trust: a comma is more often a decimal sign, and spaces lose empty cells. */
const SEPARATORS = ["\t", "|", ";", ",", " "] as const;
/** One of those, or any character that the file declares. */
type Separator = string;
const SAMPLE_LINES = 200;
const SAMPLE_CHARACTERS = 1_000_000;
const MARKDOWN_RULE = /^[\s|:+]*-{2}[\s|:+-]*$|^\|(?:\s*:?-+:?\s*\|)+\s*$/;

/** Reads tab-separated text, Markdown pipe tables, CSV and columns set apart by spaces. */
export async function readDelimited(given: string, writer: BlockWriter, firstLine = 1): Promise<void> {
  // An export writes ="1,5" so that Excel keeps it as text.
  const text = given.includes('="')
    ? given.replace(/(?<=^|[\t;,|])(?:=("[^"\n]*")|"="("[^"\n]*")"")(?=$|[\t;,|])/gm, "$1$2")
    : given;
  const declared = /^"?sep=([^\n"\p{L}\d])"?\n/iu.exec(text);
  const separator = declared?.[1] ?? detectSeparator(text, /\.csv$/i.test(writer.file));
  const body = declared ? text.slice(declared[0].length - 1) : text;
  const quoted = separator !== " " && new RegExp(`(?:^|${escapeRegExp(separator)}) *"`, "m").test(body);
  if (!quoted || !(await readQuoted(body, separator, writer, firstLine))) readPlain(body, separator, writer, firstLine);
}

function detectSeparator(text: string, isCsv: boolean): Separator {
  const start = text.slice(0, SAMPLE_CHARACTERS).split("\n");
  const lines = sample(
    start.filter((line) => /\d/.test(line) && line.length < 5000),
    SAMPLE_LINES,
  );
  // Tabs are trusted most, so where they make rows of half the lines no other separator can win.
  if (lines.length > 0 && lines.filter((line) => isRowOfFigures(line, "\t")).length * 2 >= lines.length) return "\t";
  // A single column of sizes has no separator, and its commas are decimal signs.
  if (lines.length > 0 && lines.filter((line) => readSize(line.trim())).length > 0.8 * lines.length) return "\t";
  const scores = SEPARATORS.map((separator) => lines.filter((line) => isRowOfFigures(line, separator)).length);
  const best = largest(scores);
  if (best === 0) return SEPARATORS.slice(0, isCsv ? 4 : 3).find((separator) => text.includes(separator)) ?? "\t";
  return SEPARATORS.find((_, index) => (scores[index] ?? 0) * 2 >= best) ?? "\t";
}

function isRowOfFigures(line: string, separator: Separator): boolean {
  const fields = split(hideDittoQuotes(line, separator).replace(/"[^"]*"/g, "0"), separator).map((field) =>
    field.trim(),
  );
  // "0,25  0,075" must not pass for the three fields 0, "25 0" and 075.
  if (separator === "," && fields.some((field) => /\d[\s;|]+\d+$/.test(field))) return false;
  const figures = fields.filter(isFigure).length;
  return (
    fields.length > 1 &&
    figures > 0 &&
    (separator === " " ? figures * 2 > fields.length : figures > 1 || fields.length < 4 || separator !== ",")
  );
}

/** Markdown parsers drop the cells beyond the header's width, and OCR tools write such rows, so pipes are split here. */
function split(line: string, separator: Separator): string[] {
  const most = LIMITS.cells + 1;
  if (separator === " ") return line.trim().split(/ +/, most);
  if (separator !== "|") return line.split(separator, most);
  const fenced = line.trimStart().startsWith("|");
  const inner = fenced
    ? line
        .trim()
        .slice(1)
        .replace(/(?<!\\)\|$/, "")
    : line;
  return inner.split(/(?<!\\)\|/, most).map((field) => field.replaceAll("\\|", "|"));
}

function readPlain(text: string, separator: Separator, writer: BlockWriter, firstLine: number): void {
  let inTable = false;
  const placeFields = separator === " " ? openColumns() : undefined;
  for (let start = 0, line = firstLine; start <= text.length; line++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const content = text.slice(start, end);
    start = end + 1;
    if (content === "") {
      writer.gap();
      inTable = false;
    } else if (separator !== "|" || !MARKDOWN_RULE.test(content)) {
      const prose = separator === " " && !isRowOfFigures(content, separator);
      const words = prose ? content.trim().split(GAP, LIMITS.cells + 1) : split(content, separator);
      const fields = placeFields?.(content, words, !inTable) ?? words;
      inTable = writeFields(resplit(fields, separator), line, inTable, writer);
    }
  }
}

/** Fewer figures than this in a line may be a list in a sentence, or one figure with its decimal comma. */
const MIN_FOREIGN_FIGURES = 3;

/** Two exports that were pasted into one file have two separators, so a line of figures may have one of its own. */
function resplit(fields: string[], used: Separator): string[] {
  if (fields.length > 1 && used !== ",") return fields;
  const line = fields.join(used);
  const others = (["\t", ";", ","] as const).filter((other) => other !== used && line.includes(other));
  // Only the first field may be a size, or else the decimal commas of 2,5x0,45 would make a row of it.
  const isField = (field: string, at: number): boolean =>
    field === "" || (!/\s/.test(field) && (at === 0 ? isFigure(field) : readNumber(field) !== undefined));
  const isRow = (own: readonly string[]): boolean => own.length >= MIN_FOREIGN_FIGURES && own.every(isField);
  return others.map((other) => split(line, other)).find(isRow) ?? fields;
}

/** A lone figure right under a row is a row whose empty cells an editor trimmed. Returns whether it wrote a row. */
function writeFields(fields: string[], line: number, inTable: boolean, writer: BlockWriter): boolean {
  writer.reserve(fields.length);
  const first = fields[0] ?? "";
  if (fields.length === 1 && !(inTable ? isFigure(first.trim()) : readSize(first.trim()))) {
    writer.text(first, { line });
    return false;
  }
  writer.row(fields.map((field) => ({ text: tidy(field), line })));
  return true;
}

/** Returns false when the quotes in a text turn out to be punctuation. */
async function readQuoted(
  text: string,
  delimiter: Separator,
  writer: BlockWriter,
  firstLine: number,
): Promise<boolean> {
  const { parse } = await import("csv-parse/sync");
  const records: { fields: string[]; line: number }[] = [];
  let cells = 0;
  let line = firstLine;
  try {
    parse(hideDittoQuotes(text, delimiter), {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      ltrim: delimiter !== "\t",
      max_record_size: 1_000_000,
      on_record: (fields: string[], info: { lines: number }) => {
        cells += fields.length;
        writer.reserve(cells);
        line = firstLine + info.lines;
        records.push({
          fields: fields.map((field) => field.replaceAll(DITTO_STAND_IN, '"')),
          line: line - fields.join("").split("\n").length,
        });
        return null;
      },
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (delimiter === "\t" || delimiter === "|") return false;
    throw new InputError(badFile("not-valid-csv", { file: writer.file, line, cause: causeOf(error) }));
  }
  let inTable = false;
  let previous = 0;
  for (const record of records) {
    if (record.line > previous + 1) writer.gap();
    inTable = writeFields(
      resplit(record.fields, delimiter),
      record.line,
      inTable && record.line === previous + 1,
      writer,
    );
    previous = record.line;
  }
  return true;
}
