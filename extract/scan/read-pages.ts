import { InputError } from "../../schema/input-error.js";
import type { Document, ReadOptions } from "../document.js";

export async function readPages(
  _bytes: Uint8Array,
  kind: string,
  file: string,
  _options: ReadOptions,
): Promise<Document> {
  throw new InputError(`${file}: ${kind} files cannot be read yet.`);
}
