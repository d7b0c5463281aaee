import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import type { PSM, Worker } from "tesseract.js";
import { badFile } from "../../messages/errors/files.js";
import { causeOf } from "../../messages/errors/libraries.js";
import { InputError } from "../../primitives/input-error.js";
import { toPgm } from "../scan/image/raster.js";
import type { Engine } from "./engine.js";

/** Tesseract's page segmentation modes: one finds the baseline itself, and one takes the image as it is. */
const MODES = { line: "7", framed: "13" } as const;
const INSTALLED_MODELS = [
  "/usr/share/tesseract-ocr/5/tessdata",
  "/usr/share/tesseract-ocr/4.00/tessdata",
  "/usr/share/tessdata",
  "/usr/local/share/tessdata",
  "/opt/homebrew/share/tessdata",
];

/** The model that reads digits best. It comes from npm, so nothing is ever downloaded. */
export function englishModel(): string {
  return join(
    dirname(createRequire(import.meta.url).resolve("@tesseract.js-data/eng/package.json")),
    "4.0.0_best_int",
    "eng.traineddata.gz",
  );
}

export function russianModel(named: string | undefined): string | undefined {
  if (named === "none") return undefined;
  if (named === undefined) {
    const folders = [process.env.TESSDATA_PREFIX ?? [], ...INSTALLED_MODELS].flat();
    return folders.map((folder) => join(folder, "rus.traineddata")).find((path) => existsSync(path));
  }
  const path = existsSync(join(named, "rus.traineddata")) ? join(named, "rus.traineddata") : named;
  if (!existsSync(path)) throw new InputError(badFile("no-model", { named }));
  if (!/\.traineddata(?:\.gz)?$/.test(path) || readFileSync(path).length < 100_000)
    throw new InputError(badFile("not-tesseract-model", { named }));
  return path;
}

/** One worker that reads single lines with one model. */
export async function startTesseract(model: string): Promise<Engine> {
  const worker = await startWorker(model);
  return {
    async read({ image, framed, alphabet = "" }) {
      // Settings that go with a job are saved and restored round it, at a third of its cost, so the usual ones are set once.
      const own = { tessedit_pageseg_mode: framed ? MODES.framed : MODES.line, tessedit_char_whitelist: alphabet };
      const { data } = await worker.recognize(toPgm(image), framed && !alphabet ? {} : (own as object), { text: true });
      return { text: data.text.replace(/\s+/g, " ").trim(), confidence: data.confidence };
    },
    close: async () => void (await worker.terminate()),
  };
}

async function startWorker(model: string): Promise<Worker> {
  const { createWorker, OEM } = await import("tesseract.js");
  const worker = await new Promise<Worker>((resolve, reject) => {
    const refuse = (error: unknown): void =>
      reject(new InputError(badFile("model-unloadable", { model, cause: causeOf(error) })));
    const options = {
      langPath: dirname(model),
      gzip: model.endsWith(".gz"),
      cacheMethod: "none",
      errorHandler: refuse,
    };
    createWorker(basename(model).replace(/\.traineddata(?:\.gz)?$/, ""), OEM.LSTM_ONLY, options).then(resolve, refuse);
  });
  await worker.setParameters({
    tessedit_pageseg_mode: MODES.framed as PSM,
    tessedit_do_invert: "0",
    user_defined_dpi: "300",
    debug_file: "/dev/null",
  });
  return worker;
}
