import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { getDocument, type PDFDocumentProxy, VerbosityLevel } from "pdfjs-dist/legacy/build/pdf.mjs";
import { badFile } from "../../messages/errors/files.js";
import { causeOf } from "../../messages/errors/libraries.js";
import { InputError } from "../../primitives/input-error.js";
import { LIMITS } from "../../schema/limits.js";

const PDFJS = dirname(createRequire(import.meta.url).resolve("pdfjs-dist/package.json"));

/** Opens a PDF with every resource local, and so that a fault is an error and never a blank page. */
export async function openPdf(bytes: Uint8Array, file: string): Promise<PDFDocumentProxy> {
  const folder = (name: string): string => `${join(PDFJS, name)}/`;
  try {
    return await getDocument({
      data: new Uint8Array(bytes),
      wasmUrl: folder("wasm"),
      standardFontDataUrl: folder("standard_fonts"),
      cMapUrl: folder("cmaps"),
      iccUrl: folder("iccs"),
      verbosity: VerbosityLevel.ERRORS,
      stopAtErrors: true,
      maxImageSize: LIMITS.pagePixels,
      isEvalSupported: false,
      // Without this, JPEG 2000 is decoded at half its resolution.
      canvasMaxAreaInBytes: LIMITS.pagePixels * 4,
    }).promise;
  } catch (error) {
    if ((error as Error).name === "PasswordException") throw new InputError(badFile("pdf-locked", { file }));
    throw new InputError(badFile("pdf-damaged", { file, cause: causeOf(error) }));
  }
}
