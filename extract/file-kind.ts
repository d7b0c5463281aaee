import { badFile } from "../messages/errors/files.js";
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

const REFUSALS = [
  [/^7b5c727466/, "rtf"],
  [/^(?:1f8b|52617221|377abcaf)/, "archive"],
  [/^(?:47494638|52494646)/, "gif-or-webp"],
] as const;

/** Goes by content, since files are often saved under the wrong ending. */
export function kindOf(bytes: Uint8Array, file: string): FileKind {
  if (bytes.length === 0) throw new InputError(badFile("empty", { file }));
  const start = Buffer.from(bytes.subarray(0, 1024));
  const hex = start.toString("hex", 0, 8);
  const refusal = REFUSALS.find(([signature]) => signature.test(hex));
  if (refusal) throw new InputError(badFile(refusal[1], { file }));
  const kind = SIGNATURES.find(([signature]) => signature.test(hex))?.[1];
  return kind ?? (/%PDF-\d/.test(start.toString("latin1")) ? "pdf" : "text");
}
