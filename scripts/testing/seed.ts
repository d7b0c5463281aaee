import fc from "fast-check";

fc.configureGlobal({ seed: 24705, numRuns: 100 });
