import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{primitives,schema,extract,verify,threads,dataset,scripts}/**/*.test.ts"],
    setupFiles: ["scripts/testing/seed.ts"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
