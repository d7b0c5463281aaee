import { chmodSync, copyFileSync, rmSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { BUNDLED_CACHE } from "../../dataset/library/built-catalogue.js";
import { openLibrary } from "../../dataset/library/library.js";
import { bundledSources } from "../../dataset/library/sources-folder.js";
import { messageOf } from "../../primitives/input-error.js";
import { validatorsSource } from "./validators.js";

/** Large or native, and loaded only by the commands that need them. The rest is bundled, which halves start-up. */
const EXTERNAL = [
  "pdfjs-dist",
  "@napi-rs/canvas",
  "tesseract.js",
  "sharp",
  "onnxruntime-node",
  "@e965/xlsx",
  "json-schema-to-typescript",
  "sql.js",
];
const SHARED: BuildOptions = { bundle: true, logLevel: "warning", legalComments: "eof", charset: "utf8" };

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  build({
    ...SHARED,
    entryPoints: {
      cli: "scripts/cli.ts",
      index: "dataset/api/index.ts",
    },
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    platform: "node",
    target: "node20",
    format: "esm",
    mainFields: ["module", "main"],
    splitting: true,
    external: EXTERNAL,
    // Bundled CommonJS libraries require Node's own modules.
    banner: {
      js: 'import { createRequire as _createRequire } from "node:module"; const require = _createRequire(import.meta.url);',
    },
  }),
  build({
    ...SHARED,
    entryPoints: ["extract/ocr/paddle-process.ts"],
    outdir: "dist/assets",
    platform: "node",
    format: "esm",
  }),
  build({
    ...SHARED,
    entryPoints: {
      report: "pages/report/main.ts",
      sheet: "pages/sheet/main.ts",
      threads: "pages/threads/main.ts",
    },
    outdir: "dist/assets",
    target: "es2022",
    minify: true,
  }),
  build({
    ...SHARED,
    stdin: { contents: validatorsSource(), resolveDir: "." },
    outfile: "dist/assets/validators.cjs",
    platform: "node",
    minify: true,
  }),
  build({
    ...SHARED,
    entryPoints: {
      base: "pages/shared/base.css",
      report: "pages/report/report.css",
      sheet: "pages/sheet/sheet.css",
      threads: "pages/threads/threads.css",
    },
    outdir: "dist/assets",
    minify: true,
  }),
  build({
    ...SHARED,
    entryPoints: { lookup: "threads/lookup.ts" },
    outdir: "dist/assets",
    target: "es2020",
    format: "iife",
    globalName: "runtime",
    minify: true,
  }),
]);
copyFileSync("threads/thread.ts", "dist/assets/thread.d.ts");
chmodSync("dist/cli.js", 0o755);

// So that the first lookup of a new install is as quick as any other. Sources that do not build are left to `build` to explain.
await openLibrary(bundledSources(), { cache: BUNDLED_CACHE })
  .catalogue()
  .catch((error: unknown) => console.warn(`The catalogue was not built: ${messageOf(error)}`));
