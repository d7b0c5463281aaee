import { type Command, InvalidArgumentError, Option } from "commander";
import type { ReadOptions } from "../../extract/document.js";
import type { Language } from "../../primitives/phrase.js";
import { LANGUAGES } from "../../primitives/phrase.js";
import { inHelp, LANGUAGE } from "./language.js";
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

export const READABLE_FORMS = inHelp(
  "text, Markdown, HTML, CSV, XLSX, XLS, DOCX, XML, PDF, DjVu, PNG, JPEG or TIFF",
  "текст, Markdown, HTML, CSV, XLSX, XLS, DOCX, XML, PDF, DjVu, PNG, JPEG или TIFF",
);

export function withFormat(command: Command, ...more: string[]): Command {
  return command.addOption(
    new Option("--format <format>", inHelp("form of the output", "формат вывода"))
      .choices(["text", "json", ...more])
      .default("text"),
  );
}

export function withLanguage(command: Command): Command {
  const option = new Option("--lang <language>", inHelp("language of findings and evidence", "язык сообщений")).choices(
    LANGUAGES,
  );
  return command.addOption(
    option.default(LANGUAGE, inHelp("the locale's on a terminal, else en", "в терминале — язык системы, иначе en")),
  );
}

export function withSources(command: Command): Command {
  return command.option(
    "--sources <dir>",
    inHelp(
      "recipes and witnesses (default: ./sources, else the bundled ones)",
      "описания стандартов и источники (по умолчанию: ./sources, иначе входящие в пакет)",
    ),
  );
}

export function withOcr(command: Command): Command {
  return command
    .option(
      "--russian-model <file>",
      inHelp(
        'rus.traineddata, for captions and headers in scans; "none" for no model (default: an installed one)',
        "rus.traineddata для заголовков в сканах; «none» — без модели (по умолчанию: установленная)",
      ),
    )
    .option(
      "--cache <dir>",
      inHelp(
        "folder of the OCR cache (default: gost-tables in the user's cache folder)",
        "папка кеша распознавания (по умолчанию: gost-tables в папке кеша пользователя)",
      ),
    )
    .option(
      "--no-cache",
      inHelp("neither read nor write the OCR cache", "не читать и не записывать кеш распознавания"),
    );
}

export function withPages(command: Command): Command {
  return withOcr(
    command
      .option(
        "--pages <pages>",
        inHelp("pages of a PDF or TIFF, such as 3-7,10", "страницы PDF или TIFF, например 3-7,10"),
      )
      .addOption(
        new Option(
          "--ocr <when>",
          inHelp(
            "auto reads a page's pixels unless it has sound text of its own",
            "при auto страница распознаётся, если на ней нет пригодного текста",
          ),
        ).choices(["auto", "always", "never"]),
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
  if (!(value > 0 && Number.isFinite(value)))
    throw new InvalidArgumentError(inHelp("It must be a number above zero.", "Нужно число больше нуля."));
  return value;
}
