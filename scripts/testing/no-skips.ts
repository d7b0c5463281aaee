import type { Reporter, TestModule } from "vitest/node";

/** Fails a run in which a test was skipped. It is for machines that have everything which the tests need. */
export const NO_SKIPS: Reporter = {
  onTestRunEnd(modules: readonly TestModule[]): void {
    for (const test of modules.flatMap(({ children }) => [...children.allTests("skipped")])) {
      console.error(`Skipped, though its files are here: ${test.fullName}`);
      process.exitCode = 1;
    }
  },
};
