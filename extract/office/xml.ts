import { SaxesParser } from "saxes";
import { badFile } from "../../messages/errors/files.js";
import { remember } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import { LIMITS } from "../../schema/limits.js";

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface XmlHandler {
  /** Returning "skip" passes over the element and all that is in it. */
  open?(name: string, attributes: Attributes, line?: number): "skip" | undefined;
  text?(text: string): void;
  close?(name: string): void;
}

/** The prefix that we give to the names of a namespace, whichever the file gives them. A part's own names get none. */
const PREFIXES: readonly [RegExp, string][] = [
  [/\/math$/, "m:"],
  [/markup-compatibility/, "mc:"],
  [/drawingml|:vml$/, "a:"],
];
const CHUNK_BYTES = 1 << 16;

/** Streams XML through a handler. Attributes go by their local names. */
export function parseXml(data: Uint8Array, handler: XmlHandler, file: string, part?: string): void {
  const what = { file, part: part ?? badFile("the-file") };
  const parser = new SaxesParser({ xmlns: true });
  const prefixes = new Map<string, string>();
  const names: string[] = [];
  let skipped = 0;
  parser.on("error", (error) => {
    const cut = /unclosed|unexpected end/.test(error.message);
    throw new InputError(cut ? badFile("xml-cut-short", what) : badFile("not-xml", { ...what, cause: error.message }));
  });
  parser.on("opentag", ({ uri, local, attributes }) => {
    const name = remember(prefixes, uri, () => PREFIXES.find(([pattern]) => pattern.test(uri))?.[1] ?? "") + local;
    if (names.push(name) > LIMITS.nesting)
      throw new InputError(badFile("xml-too-deep", { ...what, most: LIMITS.nesting }));
    const plain: Record<string, string> = {};
    for (const key in attributes) plain[attributes[key]?.local ?? key] = attributes[key]?.value ?? "";
    if (skipped > 0 || handler.open?.(name, plain, parser.line) === "skip") skipped++;
  });
  parser.on("closetag", () => {
    const name = names.pop() ?? "";
    if (skipped > 0) skipped--;
    else handler.close?.(name);
  });
  for (const event of ["text", "cdata"] as const)
    parser.on(event, (text) => void (skipped === 0 && handler.text?.(text)));
  const decoder = new TextDecoder(data[0] === 0xff ? "utf-16le" : data[0] === 0xfe ? "utf-16be" : "utf-8");
  for (let start = 0; start < data.length; start += CHUNK_BYTES)
    parser.write(decoder.decode(data.subarray(start, start + CHUNK_BYTES), { stream: true }));
  parser.close();
}
