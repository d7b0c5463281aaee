import { defineConfig } from "vitest/config";
import { NO_SKIPS } from "./scripts/testing/no-skips.js";

const ALL = "{primitives,schema,formula,extract,threads,verify,pages,dataset,scripts}/**/*.test.ts";
/** These start the compiled command, a browser or the OCR engines. */
const SLOW = ["{pages,dataset,scripts}/**/*.test.ts", "extract/seen.test.ts", "extract/scan/read-pages.test.ts"];

export default defineConfig({
  test: {
    setupFiles: ["scripts/testing/seed.ts"],
    reporters: process.env.REQUIRE_ALL_TESTS ? ["default", NO_SKIPS] : ["default"],
    maxWorkers: 2,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    projects: [
      { extends: true, test: { name: "quick", include: [ALL], exclude: SLOW } },
      { extends: true, test: { name: "slow", include: SLOW } },
    ],
  },
});
