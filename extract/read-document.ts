import { isUtf8 } from "node:buffer";
import { badFile } from "../messages/errors/files.js";
import { InputError } from "../primitives/input-error.js";
import type { Block } from "../schema/grid.js";
import { isGrid } from "./blocks.js";
import type { Document, ReadOptions } from "./document.js";
import { kindOf } from "./file-kind.js";
import { type BlockWriter, createBlockWriter } from "./text/block-writer.js";
import { decodeText } from "./text/decode.js";
import { readDelimited } from "./text/delimited.js";

/** Bytes of any supported format → lines and grids. Each format's parser is loaded only when it is needed. */
export async function readDocument(bytes: Uint8Array, file: string, options: ReadOptions = {}): Promise<Document> {
  const kind = kindOf(bytes, file);
  if (kind !== "text" && kind !== "office" && kind !== "xls") {
    const { readPages } = await import("./scan/read-pages.js");
    return readPages(bytes, kind, file, options);
  }
  const writer = createBlockWriter(file, options);
  if (kind === "office") await readOffice(bytes, writer);
  else if (kind === "xls") (await import("./office/xls.js")).readXls(bytes, writer);
  else return { blocks: writer.blocks, ...(await readText(bytes, writer)) };
  return { blocks: writer.blocks };
}

async function readText(bytes: Uint8Array, writer: BlockWriter): Promise<Partial<Document>> {
  const { file } = writer;
  const text = decodeText(bytes, file);
  if (text.trim() === "") throw new InputError(badFile("empty", { file }));
  if (/^\s*\{\s*"kind":\s*"gost-tables reading"/.test(text.slice(0, 100)))
    return (await import("./stored-reading.js")).readStored(text, file);
  if (/<(?:\w+:)?Workbook\s[^>]*office:spreadsheet/.test(text.slice(0, 2000))) {
    (await import("./office/xls.js")).readXls(
      Buffer.from(text.replace(/^(<\?xml[^>]*?) encoding="[^"]*"/, "$1")),
      writer,
      true,
    );
    return {};
  }
  if (isXmlData(text, file)) {
    (await import("./text/xml-records.js")).readXmlRecords(text, writer);
    return { text };
  }
  if (!/<table[\s>]/i.test(text)) {
    await readDelimited(text, writer);
    return { text };
  }
  const { readHtml, readMixed } = await import("./html/html.js");
  const isHtml =
    /\.x?html?$/i.test(file) ||
    (/^\s*<(?:!|\?xml|html|body|head|meta|div|style|p\b|h\d)/i.test(text.slice(0, 1024)) && !/\.md$/i.test(file));
  // A page that is saved again as UTF-8 keeps its old declaration, so only bytes that are not UTF-8 go by it.
  const declared = isUtf8(bytes) ? undefined : (await import("./html/charset.js")).declaredCharset(bytes);
  await (isHtml ? readHtml : readMixed)(declared ? decodeText(bytes, file, declared) : text, writer);
  return { isHtml };
}

function isXmlData(text: string, file: string): boolean {
  return (
    (/\.xml$/i.test(file) || /^\s*<\?xml/.test(text.slice(0, 100))) &&
    /^\s*</.test(text) &&
    !/<(?:html|table)[\s>]/i.test(text)
  );
}

/** The blocks of a file inside a document, or nothing if it is of a kind that cannot be read. */
async function readEmbedded(
  bytes: Uint8Array | undefined,
  part: string,
  { file }: BlockWriter,
): Promise<Block[] | undefined> {
  if (!bytes || /\.(?:rtf|mht(?:ml)?)$/i.test(part)) return undefined;
  const writer = createBlockWriter(`${file}/${part}`);
  try {
    const kind = kindOf(bytes, part);
    if (kind === "office") await readOffice(bytes, writer, true);
    else if (kind === "xls") (await import("./office/xls.js")).readXls(bytes, writer);
    else if (kind === "text") await readText(bytes, writer);
    else return undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  return writer.blocks;
}

async function readOffice(bytes: Uint8Array, writer: BlockWriter, isEmbedded = false): Promise<void> {
  const { openOfficePackage } = await import("./office/office-package.js");
  const office = openOfficePackage(bytes, writer.file);
  if (office.main?.root === "document") {
    const embedded = (await import("./office/docx.js")).readDocx(office, writer);
    for (const { part = "", line, after } of embedded.toReversed()) {
      const blocks = isEmbedded ? undefined : await readEmbedded(office.bytesOf(part), part, writer);
      // Its own lines mean nothing to whoever has the document open.
      for (const block of blocks ?? [])
        for (const one of isGrid(block) ? block.rows.flat() : [block]) Object.assign(one, { line, sheet: undefined });

      writer.blocks.splice(after, 0, ...(blocks ?? []));
      if (!blocks) writer.warn(badFile("embedded-left-out", { file: writer.file, line, part }));
    }
    return;
  }
  if (office.main?.root === "workbook") return (await import("./office/xlsx.js")).readXlsx(office, writer);
  throw new InputError(badFile("other-archive", { file: writer.file }));
}
