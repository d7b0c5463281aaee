import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../../scripts/testing/workspace.js";
import { exportThreads } from "./export.js";

const space = workspace();
await exportThreads({ to: "freecad", out: space.path("cad") });
const files = readdirSync(space.path("cad")).filter((name) => name.endsWith(".csv"));

function rowsOf(file) {
  const [header, ...lines] = space
    .read(`cad/${file}`)
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return lines.map((line) =>
    Object.fromEntries(header.map((name, at) => [name, at === 0 ? line[at] : Number(line[at])])),
  );
}

/** The pitch diameter that FreeCAD's thread milling cuts, at a fit from 0 to 1. */
function cut(row, isBolt, fit) {
  const between = (name) => row[`${name}Min`] + fit * (row[`${name}Max`] - row[`${name}Min`]);
  const [major, minor, height] = [between("dMajor"), between("dMinor"), (Math.sqrt(3) / 2) * row.pitch];
  return isBolt ? minor - 0.4 * (major - minor) + height : major + 0.2 * (major - minor) - height;
}

test("only the parallel threads of 60° are exported, with the classes of the smallest sizes", () => {
  expect(files).toEqual(
    expect.arrayContaining(["m-external-6g.csv", "m-internal-6H.csv", "m-external-6h.csv", "m-internal-5H.csv"]),
  );
  expect(files.filter((name) => /^(?:g|r|k|tr)-/.test(name))).toEqual([]);
  expect(rowsOf("m-external-6g.csv").length).toBeGreaterThan(450);
});

test("M10-6g is cut in the middle of 8.862 to 8.994", () => {
  const row = rowsOf("m-external-6g.csv").find(({ name }) => name === "M10 x 1.5");
  expect(cut(row, true, 0.5)).toBeCloseTo(8.928, 2);
});

test.each(files)("every row of %s is cut inside its pitch diameter limits, at any fit", (file) => {
  const rows = rowsOf(file);
  const isInside = (row, diameter) => diameter > row.dPitchMin - 1e-6 && diameter < row.dPitchMax + 1e-6;
  expect(rows.length).toBeGreaterThan(0);
  expect(
    rows.filter((row) => ![0, 0.5, 1].every((fit) => isInside(row, cut(row, file.includes("external"), fit)))),
  ).toEqual([]);
});
