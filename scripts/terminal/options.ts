import { type Command, InvalidArgumentError, Option } from "commander";
import type { ReadOptions } from "../../extract/document.js";
import type { Language } from "../../primitives/phrase.js";
import { LANGUAGES } from "../../primitives/phrase.js";
import { REPORTERS } from "./output.js";

export interface Flags {
  format: string;
  lang?: Language;
  sources?: string;
  pages?: string;
  ocr?: ReadOptions["ocr"];
  russianModel?: string;
  cache?: string | false;
}

export const READABLE_FORMS = "text, Markdown, HTML, CSV, XLSX, XLS, DOCX, XML, PDF, DjVu, PNG, JPEG or TIFF";

export function withFormat(command: Command, ...more: string[]): Command {
  return command.addOption(
    new Option("--format <format>", "form of the output").choices(["text", "json", ...more]).default("text"),
  );
}

/** A script must get the same words on every machine, so the locale counts only on a terminal. */
export function defaultLanguage({ LC_ALL, LC_MESSAGES, LANG }: NodeJS.ProcessEnv, isTerminal: boolean): Language {
  if (!isTerminal) return "en";
  return /^ru(?![a-z])/i.test(LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale)
    ? "ru"
    : "en";
}

export function withLanguage(command: Command): Command {
  const option = new Option("--lang <language>", "language of findings and evidence").choices(LANGUAGES);
  return command.addOption(
    option.default(defaultLanguage(process.env, process.stdout.isTTY), "the locale's on a terminal, else en"),
  );
}

export function withSources(command: Command): Command {
  return command.option("--sources <dir>", "recipes and witnesses (default: ./sources, else the bundled ones)");
}

export function withOcr(command: Command): Command {
  return command
    .option(
      "--russian-model <file>",
      'rus.traineddata, for captions and headers in scans; "none" for no model (default: an installed one)',
    )
    .option("--cache <dir>", "folder of the OCR cache (default: gost-tables in the user's cache folder)")
    .option("--no-cache", "neither read nor write the OCR cache");
}

export function withPages(command: Command): Command {
  return withOcr(
    command
      .option("--pages <pages>", "pages of a PDF or TIFF, such as 3-7,10")
      .addOption(
        new Option("--ocr <when>", "auto reads a page's pixels unless it has sound text of its own").choices([
          "auto",
          "always",
          "never",
        ]),
      ),
  );
}

/** The flags as the API takes them, reporting to the terminal. */
export function reporting<Given extends Flags>(flags: Given): Given & typeof REPORTERS {
  return { ...flags, ...REPORTERS };
}

/** A number as an engineer types it, with a decimal comma or point. */
export function millimetres(text: string): number {
  const value = Number(text.replace(",", "."));
  if (!(value > 0 && Number.isFinite(value))) throw new InvalidArgumentError("It must be a number above zero.");
  return value;
}
