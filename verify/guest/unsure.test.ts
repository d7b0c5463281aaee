import { expect, test } from "vitest";
import { disputed, withSightings } from "../../extract/sightings.js";
import { findTables } from "../../extract/table/find-tables.js";
import { checkLaws } from "./check-laws.js";

const SIZES = [14, 15.5, 18, 19.5, 21, 24.5, 27, 31.5, 34, 38.5, 41, 45.5, 48, 52.5, 57, 61.5, 68.5, 72, 77.5, 83];

/** A scanned table in which every look agreed, with one text changed. In worn type, OCR has doubted two other cells. */
function check(right, read, worn) {
  const texts = [["d", "m"], ...SIZES.map((d) => [d.toFixed(1), (0.0617 * d ** 2).toFixed(2)])];
  const rows = texts.map((row, line) =>
    row.map((own) => {
      const text = own === right ? read : own;
      const looks = ["paddle", "paddle", "tesseract"].map((by) => ({ by, text, again: true }));
      return {
        page: 1,
        scanned: true,
        ...withSightings(worn && line === 1 ? disputed({ text }, "order") : { text }, looks),
      };
    }),
  );
  const { view, gaps } = checkLaws({ id: "a", file: "a.pdf" }, findTables([{ rows }]), new Set());
  return {
    unsure: gaps.filter(({ reason, cells }) => reason.kind === "not-surely-read" && cells.length > 0).length,
    findings: view.findings.length,
  };
}

test.each([
  ["a 3 for an 8 in clean type", "289.51", "239.51", false, 1],
  ["a 3 for an 8 in worn type", "289.51", "239.51", true, 0],
  ["the same in the size that the mass follows from", "68.5", "63.5", true, 0],
  ["a last 0 for a 6 in worn type", "233.36", "233.30", true, 0],
  ["digits that no wear confuses", "289.51", "279.51", true, 1],
])("%s", (_, right, read, worn, findings) => {
  expect(check(right, read, worn)).toEqual({ findings, unsure: 1 - findings });
});
