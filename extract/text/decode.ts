import { badFile } from "../../messages/errors/files.js";
import { minBy } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";

const CODE_PAGES = ["windows-1251", "koi8-r", "ibm866", "windows-1252", "x-mac-cyrillic"];
const SAMPLE_BYTES = 200_000;
/** Text has next to no control bytes; compressed or binary data has about one in ten. */
const MAX_CONTROL_SHARE = 0.03;

/** Decodes by the mark if there is one, else as UTF-8 if it is that, else by the declared code page or the one that reads best. Line ends become "\n". */
export function decodeText(bytes: Uint8Array, file: string, declared?: string): string {
  const text = decode(bytes, declared);
  const start = text.slice(0, SAMPLE_BYTES);
  const controls = start.replace(/[\t\n\r\f]/g, "").match(/\p{Cc}/gu)?.length ?? 0;
  if (controls > 4 && controls > start.length * MAX_CONTROL_SHARE) {
    throw new InputError(badFile("binary", { file }));
  }
  return text
    .replace(/\r+\n|[\r\u2028]/g, "\n")
    .replaceAll("\ufeff", "")
    .replaceAll("\u001a", "");
}

function decode(bytes: Uint8Array, declared: string | undefined): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const utf8 = new TextDecoder().decode(bytes);
  const broken = count(utf8.slice(0, SAMPLE_BYTES), /\ufffd/g);
  // A stray byte does not turn a UTF-8 file into a legacy one.
  if (!utf8.includes("\ufffd") || count(utf8.slice(0, SAMPLE_BYTES), /[а-я]/g) > 10 * broken + 10) return utf8;
  const from = Math.max(0, bytes.findIndex((byte) => byte > 127) - 1);
  const start = bytes.subarray(from, from + SAMPLE_BYTES);
  return decodeAs(declared ?? minBy(CODE_PAGES, (page) => -readability(decodeAs(page, start))), bytes);
}

/** Unless it streams, Node 20 takes Windows-1252 for Latin-1, and loses the dashes. */
function decodeAs(encoding: string | undefined, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Without a mark, UTF-16 shows in its high bytes: 0 for digits and Latin, 4 for Cyrillic. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 4096);
  const share = (parity: number): number =>
    start.filter((byte, index) => index % 2 === parity && (byte === 0 || byte === 4)).length / (start.length / 2);
  if (share(1) > 0.7 && share(0) < 0.3) return "utf-16le";
  return share(0) > 0.7 && share(1) < 0.3 ? "utf-16be" : undefined;
}

/** The wrong code page turns Russian into capitals inside words, rare letters and box drawing. */
function readability(text: string): number {
  return (
    count(text, /[оеаинтсрвлмОЕАИНТСРВЛМ](?=[а-яА-Я])/g) +
    count(text, /[оеаинтсрвлм](?=[а-я])/g) +
    count(text, /[°×·—–\u00a0«»№±]/g) -
    2 * count(text, /[а-я][А-Я]|[\u2500-\u25ffЂЃЉЊЋЏђѓљњћџ¤¦¬]/g)
  );
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
