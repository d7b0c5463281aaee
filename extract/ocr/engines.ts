import { availableParallelism } from "node:os";
import { badFile } from "../../messages/errors/files.js";
import { causeOf } from "../../messages/errors/libraries.js";
import { once } from "../../primitives/collections.js";
import type { Listener } from "../../primitives/phrase.js";
import { warn } from "../../primitives/phrase.js";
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

export function openEngines(russianPath: string | undefined, listener: Listener = {}): Engines {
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
          if (!warned) warn(listener, badFile("no-second-engine", { cause: causeOf(error) }));
          warned = true;
          return undefined;
        },
      ),
    ),
    close: async () => void (await Promise.all([tesseract.close(), paddle.close(), russian?.close()])),
  };
}
