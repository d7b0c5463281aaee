import { translator } from "../translate.js";
import { FILE_PARTS, FILE_SENTENCES } from "./bad-files.js";
import { SOURCE_PARTS, SOURCE_SENTENCES } from "./bad-sources.js";
import { LIBRARY_PARTS, LIBRARY_SENTENCES } from "./library-errors.js";
import { USAGE_PARTS, USAGE_SENTENCES } from "./usage.js";

export const RUSSIAN = translator(
  [...FILE_SENTENCES, ...SOURCE_SENTENCES, ...LIBRARY_SENTENCES, ...USAGE_SENTENCES],
  [...FILE_PARTS, ...SOURCE_PARTS, ...LIBRARY_PARTS, ...USAGE_PARTS],
);
