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

const findingsIn = (texts) =>
  checkLaws(
    { id: "a", file: "a.csv" },
    findTables([{ rows: texts.map((row, line) => row.map((text) => ({ text, line: line + 1 }))) }]),
    new Set(),
  ).view.findings.flatMap(({ wrong }) => wrong.map(({ cell }) => cell.text));

test("a step that a tolerance makes in a column of masses is no error, and a slip beside it is", () => {
  const thicknesses = [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.5, 1.6, 1.8, 1.9, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6];
  // The mass is that of the middle of the tolerance, and the tolerance widens at 1 and at 3 mm.
  const mass = (s, width) => (((s - (s < 1 ? 0.05 : s < 3 ? 0.08 : 0.15)) * width * 2.85) / 1000).toFixed(3);
  const table = [
    ["Толщина, мм", "Масса при 600", "Масса при 1000"],
    ...thicknesses.map((s) => [String(s), mass(s, 600), mass(s, 1000)]),
  ];
  expect(findingsIn(table)).toEqual([]);
  table[9][2] = "4.932";
  expect(findingsIn(table)).toEqual(["4.932"]);
});

test("a column that is the mean of two others is checked", () => {
  const sizes = [
    [10, 7],
    [11, 8],
    [14, 11],
    [18, 15],
    [20, 16],
    [22, 14],
    [25, 17],
    [32, 24],
    [36, 28],
    [45, 37],
    [56, 46],
    [63, 53],
    [71, 61],
    [80, 68],
  ];
  const table = [["D", "d", "d1"], ...sizes.map(([D, d]) => [String(D), String(d), ((3 * D + d) / 4).toFixed(2)])];
  expect(findingsIn(table)).toEqual([]);
  table[8][2] = "30.60";
  expect(findingsIn(table)).toEqual(["30.60"]);
});
