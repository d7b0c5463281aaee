import { availableParallelism } from "node:os";
import { once } from "../../primitives/collections.js";
import { messageOf } from "../../primitives/input-error.js";
import { blankRaster } from "../scan/image/raster.js";
import type { Engine } from "./engine.js";
import { pooled } from "./engine.js";
import { PADDLE_HEIGHT, startPaddle } from "./paddle.js";
import { englishModel, startTesseract } from "./tesseract.js";

export interface Engines {
  tesseract: Engine;
  /** Nothing where it cannot be loaded. Tesseract then takes its turns. */
  paddle(): Promise<Engine | undefined>;
  russian?: Engine;
  close(): Promise<void>;
}

/** Each worker takes about 100 MB, and the thread that feeds them cannot keep more busy. */
const MAX_WORKERS_EACH = 2;

let warned = false;

export function openEngines(russianPath: string | undefined, warn?: (message: string) => void): Engines {
  const most = Math.max(1, Math.min(MAX_WORKERS_EACH, Math.floor(availableParallelism() / 2)));
  const tesseract = pooled(() => startTesseract(englishModel()), most);
  const russian = russianPath === undefined ? undefined : pooled(() => startTesseract(russianPath), 1);
  const paddle = pooled(startPaddle, most);
  return {
    tesseract,
    russian,
    paddle: once(() =>
      paddle.read({ image: blankRaster(PADDLE_HEIGHT, PADDLE_HEIGHT) }).then(
        () => paddle,
        (error: unknown) => {
          if (!warned)
            warn?.(
              `The second OCR engine cannot be loaded (${messageOf(error)}), so scans are read by Tesseract alone. More figures will be wrong or doubtful, and none is blamed on the print.`,
            );
          warned = true;
          return undefined;
        },
      ),
    ),
    close: async () => void (await Promise.all([tesseract.close(), paddle.close(), russian?.close()])),
  };
}
