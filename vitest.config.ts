import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{schema,extract,verify,dataset,scripts}/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
