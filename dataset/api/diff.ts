import { type Diff, diffReleases } from "../publish/diff.js";
import { readRelease } from "../publish/release.js";

/** What changed between two built datasets, and the version step that it needs. */
export function diff(before: string, after: string): Diff {
  return diffReleases(readRelease(before), readRelease(after));
}
