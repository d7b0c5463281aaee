import { InputError } from "../primitives/input-error.js";

export type FileKind = "pdf" | "png" | "jpeg" | "tiff" | "djvu" | "office" | "xls" | "text";

const SIGNATURES: [RegExp, FileKind][] = [
  [/^89504e47/, "png"],
  [/^ffd8ff/, "jpeg"],
  [/^(?:49492[ab]00|4d4d002[ab])/, "tiff"],
  [/^41542654464f524d/, "djvu"],
  [/^d0cf11e0/, "xls"],
  [/^504b(?:0304|0506)/, "office"],
];

const REFUSALS: [RegExp, string][] = [
  [/^7b5c727466/, "this is an RTF file. Save it as DOCX."],

  [/^(?:1f8b|52617221|377abcaf)/, "this is an archive. Unpack it and name the file inside."],
  [/^(?:47494638|52494646)/, "GIF and WebP images cannot be read. Save it as PNG."],
];

/** Goes by content, since files are often saved under the wrong ending. */
export function kindOf(bytes: Uint8Array, file: string): FileKind {
  if (bytes.length === 0)
    throw new InputError(`${file}: the file is empty. Check that it was saved or copied in full.`);
  const start = Buffer.from(bytes.subarray(0, 1024));
  const hex = start.toString("hex", 0, 8);
  const refusal = REFUSALS.find(([signature]) => signature.test(hex));
  if (refusal) throw new InputError(`${file}: ${refusal[1]}`);
  const kind = SIGNATURES.find(([signature]) => signature.test(hex))?.[1];
  return kind ?? (/%PDF-\d/.test(start.toString("latin1")) ? "pdf" : "text");
}
