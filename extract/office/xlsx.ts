import { badFile } from "../../messages/errors/files.js";
import { ofUnchecked } from "../../messages/unchecked.js";
import { InputError } from "../../primitives/input-error.js";
import { word } from "../../primitives/phrase.js";
import type { BlockWriter } from "../text/block-writer.js";
import type { RunStyle } from "../text/runs.js";
import { isWhite, shownText } from "../text/runs.js";
import type { OfficePackage } from "./office-package.js";
import type { Address, SheetBuilder } from "./sheet.js";
import { builtInFormat, hidesText, openSheet, shownNumber, warnOfHiddenSheet } from "./sheet.js";
import type { Attributes, XmlHandler } from "./xml.js";

interface CellStyle extends RunStyle {
  format?: string;
}

interface Book {
  strings: string[];
  styles: CellStyle[];
  date1904: boolean;
}

const isOn = (value: string | undefined): boolean => value === "1" || value === "true";

/** Reads each sheet as it is shown: numbers in their format, dates as dates, merged cells filled. */
export function readXlsx(office: OfficePackage, writer: BlockWriter): void {
  const book: Book = { strings: [], styles: readStyles(office), date1904: false };
  const rich = richText();
  office.read(office.related("sharedStrings"), {
    ...rich,
    close(name) {
      rich.close?.(name);
      if (name === "si") writer.reserve(book.strings.push(rich.take()));
    },
  });
  const parts = office.relationshipsOf(office.main?.part ?? "");
  office.read(office.main?.part, {
    open(name, { id, name: sheet = "", state = "visible", date1904 }) {
      if (name === "workbookPr") book.date1904 ||= isOn(date1904);
      const part = name === "sheet" ? parts.find((one) => one.id === id)?.part : undefined;
      if (name === "sheet" && !part) throw new InputError(badFile("lacks-sheet", { file: writer.file, sheet }));
      if (part && state === "visible") readSheet(office, part, openSheet(sheet, writer), book);
      else if (part) warnOfHiddenSheet(sheet, writer);
      return undefined;
    },
  });
}

/** What one element of a font says. */
function fontProperty(name: string, { val, rgb, theme, indexed, tint }: Attributes): RunStyle | undefined {
  if (name === "vertAlign") return { raised: val === "superscript" };
  if (name === "rFont" || name === "name") return { font: val };
  // The first colour of a theme is the paper's, and so are the second and the tenth of the old palette.
  return name === "color"
    ? { hidden: isWhite(rgb) || (theme === "0" && !tint) || indexed === "1" || indexed === "9" }
    : undefined;
}

/** Gathers the runs of one string. White ones stay, since a shared string does not know what it lies on. */
function richText(): XmlHandler & { take(): string } {
  let [text, inText, run] = ["", false, {} as RunStyle];
  return {
    open(name, attributes) {
      inText = name === "t" || name === "v";
      run = name === "r" ? {} : { ...run, ...fontProperty(name, attributes) };
      return name === "rPh" ? "skip" : undefined;
    },
    text(part) {
      const plain = part.replace(/_x([\dA-F]{4})_/gi, (_, code: string) =>
        String.fromCharCode(Number.parseInt(code, 16)),
      );
      if (inText)
        text += run.hidden
          ? `${WHITE.from}${shownText(plain, { ...run, hidden: false })}${WHITE.to}`
          : shownText(plain, run);
    },
    close(name) {
      inText = false;
      if (name === "r") run = {};
    },
    take() {
      const taken = text;
      text = "";
      return taken;
    },
  };
}

/** Two non-characters that bracket a white run until its cell is known. */
const WHITE = { from: "\ufdd0", to: "\ufdd1", run: /\ufdd0([^\ufdd1]*)\ufdd1/g } as const;

function readStyles(office: OfficePackage): (CellStyle & { shaded?: boolean })[] {
  const codes = new Map<string, string>();
  const [fonts, fills, styles] = [[] as RunStyle[], [] as boolean[], [] as (CellStyle & { shaded?: boolean })[]];
  let list = "";
  office.read(office.related("styles"), {
    open(name, attributes) {
      const { numFmtId = "0", formatCode = "", fontId, fillId, patternType = "none" } = attributes;
      if (name === "dxfs" || name === "cellStyleXfs" || name === "extLst") return "skip";
      if (name === "fonts" || name === "fills" || name === "cellXfs" || name === "borders") list = name;
      else if (name === "numFmt") codes.set(numFmtId, formatCode);
      else if (name === "font") fonts.push({});
      else if (list === "fonts") Object.assign(fonts.at(-1) ?? {}, fontProperty(name, attributes));
      else if (name === "fill") fills.push(false);
      else if (name === "patternFill" || name === "gradientFill")
        fills[fills.length - 1] = patternType !== "none" || name === "gradientFill";
      else if (name === "fgColor" && fontProperty("color", attributes)?.hidden) fills[fills.length - 1] = false;
      else if (name === "xf")
        styles.push({
          ...fonts[Number(fontId)],
          raised: false,
          shaded: fills[Number(fillId)],
          format: codes.get(numFmtId) ?? builtInFormat(numFmtId),
        });
      return undefined;
    },
  });
  return styles;
}

function readSheet(office: OfficePackage, part: string, sheet: SheetBuilder, book: Book): void {
  const rich = richText();
  let [line, column, hasFormula, hasValue] = [0, -1, false, false];
  let cell: Attributes = {};
  office.read(part, {
    open(name, attributes) {
      const { r, hidden, ref = "", min, max, ht, width } = attributes;
      if (name === "row") [line, column] = [Number(r) || line + 1, -1];
      if (name === "row" && (isOn(hidden) || Number(ht) === 0)) sheet.hiddenRows.add(line);
      if (name === "col" && (isOn(hidden) || Number(width) === 0))
        for (let at = Number(min); at >= 1 && at <= Math.min(Number(max), MAX_COLUMNS); at++)
          sheet.hiddenColumns.add(at - 1);
      if (name === "c")
        [cell, column, hasFormula, hasValue] = [attributes, address(r)?.column ?? column + 1, false, false];
      hasFormula ||= name === "f";
      hasValue ||= name === "v" && cell.t === "str";
      const [from, to] = name === "mergeCell" ? ref.split(":").map(address) : [];
      if (from && to) sheet.merge(from, to);
      return name === "f" || name === "extLst" ? "skip" : rich.open?.(name, attributes);
    },
    text: rich.text,
    close(name) {
      rich.close?.(name);
      const raw = name === "c" ? rich.take() : undefined;
      if (raw) sheet.put(line, column, { text: shown(raw, cell, book) });
      else if (raw === "" && hasFormula && !hasValue)
        sheet.put(line, column, { text: "", unread: word(ofUnchecked("no-result")) });
    },
  });
  sheet.finish();
}

const MAX_COLUMNS = 16_384;

function shown(raw: string, { t: type = "n", s = "0" }: Attributes, { strings, styles, date1904 }: Book): string {
  const { format, shaded, hidden, font }: CellStyle & { shaded?: boolean } = styles[Number(s)] ?? {};
  if (hidden && !shaded) return "";
  if (type === "n" && Number.isFinite(Number(raw))) return shownNumber(Number(raw), format, date1904);
  if (type === "b") return raw === "1" ? "TRUE" : "FALSE";
  const text = (type === "s" ? (strings[Number(raw)] ?? "") : raw).replace(WHITE.run, shaded ? "$1" : "");
  return shownText(text, { font, hidden: hidesText(format) });
}

function address(reference: string | undefined): Address | undefined {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d{1,7})$/i.exec(reference ?? "") ?? [];
  if (!letters) return undefined;
  return {
    line: Number(digits),
    column: [...letters.toUpperCase()].reduce((total, char) => total * 26 + char.charCodeAt(0) - 64, 0) - 1,
  };
}
