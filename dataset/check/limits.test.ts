import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readNumber } from "../../extract/notation/figures.js";
import { shared, workspace } from "../../scripts/testing/workspace.js";
import { standingOf } from "../../verify/core/expectation.js";
import { lastDigitOf, leewayOf } from "../../verify/threads/precision.js";
import { verify } from "./verify.js";

/** ISO 965-2: size, pitch, then d max, d min, d2 max and d2 min of 6g, then D2 min, D2 max, D1 min and D1 max of 6H. */
const LIMITS = [
  "6 1 5.974 5.794 5.324 5.212 5.350 5.500 4.917 5.153",
  "8 1.25 7.972 7.760 7.160 7.042 7.188 7.348 6.647 6.912",
  "10 1.5 9.968 9.732 8.994 8.862 9.026 9.206 8.376 8.676",
  "12 1.75 11.966 11.701 10.829 10.679 10.863 11.063 10.106 10.441",
  "16 2 15.962 15.682 14.663 14.503 14.701 14.913 13.835 14.210",
  "20 2.5 19.958 19.623 18.334 18.164 18.376 18.600 17.294 17.744",
].map((line) => line.split(" "));
const BOLT = "Major max\tMajor min\tPitch dia max\tPitch dia min";
const lines = (make) =>
  LIMITS.map(([d, P, ...values]) => make(d, P, values.slice(0, 4), values.slice(4)).flat().join("\t")).join("\n");
const BOLTS = `Thread\tClass\t${BOLT}\n${lines((d, P, bolt) => [`M${d}x${P}`, "6g", bolt])}`;

async function audit(text, options = {}, name = "t.txt") {
  const { errata, checked, unchecked } = await verify(workspace().write(name, text), options);
  return {
    errata,
    checked,
    unchecked,
    found: errata.map(({ severity, subject, printed, expected }) => [severity, subject, printed, expected].join(" | ")),
  };
}

test.each([
  ["size and class in columns", BOLTS, 24],
  ["both in one", `Thread\t${BOLT}\n${lines((d, P, bolt) => [`M${d}x${P}-6g`, bolt])}`, 24],
  [
    "the class in the title, and coarse pitches",
    `Limits of bolts, class 6g\nThread\t${BOLT}\n${lines((d, _, bolt) => [`M${d}`, bolt])}`,
    24,
  ],
  [
    "diameter and pitch apart",
    `d\tP\tClass\td max\td min\td2 max\td2 min\n${lines((d, P, bolt) => [d, P, "6g", bolt])}`,
    24,
  ],
  [
    "Russian headers, bolt and nut in one row",
    `Резьба\tШаг\tБолт 6g\t\t\t\tГайка 6Н\t\t\t\n\t\tНаружный диаметр\t\tСредний диаметр\t\tСредний диаметр\t\tВнутренний диаметр\t\n\t\tнаиб.\tнаим.\tнаиб.\tнаим.\tнаим.\tнаиб.\tнаим.\tнаиб.\n${lines((d, P, bolt, nut) => [`М${d}`, P, bolt, nut]).replaceAll(".", ",")}`,
    48,
  ],
  [
    "the diameter in the title",
    `Limits of the pitch diameter\nd\tP\t6g max\t6g min\n${lines((d, P, bolt) => [d, P, bolt.slice(2)])}`,
    12,
  ],
  [
    "a fit in the title, and symbols",
    `Посадка 6H/6g\nd\tP\tdmax\tdmin\td2max\td2min\tD2min\tD2max\tD1min\tD1max\n${lines((d, P, bolt, nut) => [d, P, bolt, nut])}`,
    48,
  ],
])("%s", async (_, text, cells) => {
  expect(await audit(text)).toMatchObject({ found: [], checked: cells, unchecked: [] });
  for (const standard of [undefined, "gost-24705-2004", "gost-16093"]) {
    const { errata } = await audit(text.replace(/8([.,])862/, "8$1826"), { standard });
    expect(errata).toMatchObject([
      {
        severity: "error",
        row: { d: 10, P: 1.5, class: "6g" },
        column: "d2_min",
        expected: "8.862",
        size: { tolerance: "0.132" },
      },
    ]);
  }
});

test("a deviation of another pitch is one finding, with its cause and our source", async () => {
  const { errata } = await audit(`${BOLTS}\nM33x3.5\t6g\t32.968\t32.543\t30.695\t30.483`);
  expect(errata).toHaveLength(1);
  expect(errata[0].readings).toHaveLength(4);
  expect(errata[0].evidence.join()).toMatch(/by 21 µm.*pitch 1.5.*10% of the tolerance of 212 µm/);
  expect(errata[0].summary).toContain("computed from GOST 16093-2004");
});

test("a class in capitals over bolts is one note, and another class one error", async () => {
  expect((await audit(BOLTS.replaceAll("6g", "6G"))).found).toEqual(["note | Class 6G |  | "]);
  expect((await audit(BOLTS.replaceAll("6g", "6h"))).errata).toMatchObject([
    { severity: "error", summary: expect.stringContaining("class 6g") },
  ]);
});

test("exchanged columns are two findings, not one for each row", async () => {
  const { errata } = await audit(BOLTS.replace("Major max\tMajor min", "Major min\tMajor max"));
  expect(errata.map(({ summary }) => summary)).toEqual([
    "It is headed as d_min, but holds d_max, and was checked as that.",
    "It is headed as d_max, but holds d_min, and was checked as that.",
  ]);
});

test("a file is judged at its own precision", async () => {
  const rounded = BOLTS.replace(/\d+\.\d{3}/g, (text) => String(Number(Number(text).toPrecision(4))));
  expect((await audit(rounded)).found).toEqual([]);
  expect((await audit(rounded.replace("15.68", "15.66"))).found).toEqual([
    "error | M16×2-6g, Major min | 15.66 | 15.682",
  ]);
});

test("a size or a column without figures is unchecked, and a wrong pitch is found", async () => {
  const text = `Thread\tPitch\tClass\t${BOLT}\tMinor min\n${lines((d, P, bolt) => [`M${d}x${P}`, d === "8" ? "1.5" : P, "6g", bolt, (d - 1.4 * P).toFixed(3)])}\nM0.5x0.125\t0.125\t6g\t0.5\t0.479\t0.419\t0.401\t0.322`;
  const { found, unchecked } = await audit(text);
  expect(found).toEqual(["error | M8×1.25-6g, P | 1.5 | 1.25"]);
  expect(unchecked.map(({ cells, reason }) => [cells, reason])).toEqual([
    [5, "the data has no tolerances for these threads: M0.5×0.125-6g"],
    [6, 'the data has no figures for column "Minor min" of bolts'],
  ]);
});

test("deviations in micrometres are limits too", async () => {
  const text =
    "Поле допуска 6g\nРезьба\tШаг\td es, мкм\td ei, мкм\td2 ei, мкм\nM6\t1\t-26\t-206\t-138\nM8\t1,25\t-28\t-240\t-146\nM10\t1,5\t-32\t-286\t-164\nM12\t1,75\t-34\t-299\t-184";
  expect((await audit(text)).errata).toMatchObject([{ printed: "-286", expected: "-268" }]);
});

test("thread XML holds the middle of each tolerance", async () => {
  const thread = (gender, name, major, pitch) =>
    `<Thread><Gender>${gender}</Gender><Class>${name}</Class>\n<MajorDia>${major}</MajorDia>\n<PitchDia>${pitch}</PitchDia></Thread>`;
  const size = (d, P, ...threads) =>
    `<ThreadSize><Size>${d}</Size><Designation><ThreadDesignation>M${d}x${P}</ThreadDesignation><Pitch>${P}</Pitch>${threads.join("")}</Designation></ThreadSize>`;
  const xml = `<?xml version="1.0"?><ThreadType><Unit>mm</Unit>${size(6, 1, thread("external", "6g", 5.884, 5.268), thread("internal", "6H", 6.147, 5.425))}${size(10, 1.5, thread("external", "6g", 9.85, 9.928))}</ThreadType>`;
  expect((await audit(xml, {}, "t.xml")).errata).toMatchObject([
    { printed: "9.928", expected: "8.928", readings: [{ line: 7 }] },
  ]);
  await expect(audit(xml.slice(0, -20), {}, "t.xml")).rejects.toThrow(/t\.xml: the file is cut short/);
});

test("any value rounded to a file's figures is equal to itself", () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 200, max: 600_000 }), { minLength: 1 }),
      fc.integer({ min: 3, max: 6 }),
      (micrometres, figures) => {
        const values = micrometres.map((value) => value / 1000);
        const printed = values.map((value) => readNumber(String(Number(value.toPrecision(figures)))));
        const unit = lastDigitOf(printed, printed);
        for (const [at, { value }] of printed.entries())
          expect(standingOf(value, leewayOf(values[at], unit(Number(value))))).toBe("equal");
      },
    ),
  );
});

const library = shared("corpus/cad/freecad-external-4g6g.csv");
describe.skipIf(!library)("real libraries", () => {
  test("FreeCAD's bolts have seven wrong rows, and its nuts none", async () => {
    const { errata } = await verify([library, shared("corpus/cad/freecad-internal-6H.csv")]);
    expect(errata.filter(({ severity }) => severity !== "note").map(({ row }) => `${row.d}x${row.P}`)).toEqual(
      "5.5x0.5 11x1.5 22x2.5 24x3 27x2 33x3.5 52x5".split(" "),
    );
  });
});

test("a column that classes share is checked, and the limits of a tap are not", async () => {
  const header = "Thread\tPitch dia min\tPitch dia max 6H\tTap pitch dia max 6H";
  const rows = lines((d, _, __, nut) => [`M${d}`, nut.slice(0, 2), (Number(nut[0]) + 0.05).toFixed(3)]);
  const { errata, checked, unchecked } = await audit(`${header}\n${rows.replace("9.026", "9.062")}`);
  expect([errata.map(({ expected }) => expected), checked, unchecked[0].cells]).toEqual([["9.026"], 12, 6]);
});

test("limits of inch threads are no metric table", async () => {
  const rows = ["1\t2A\t0.9980\t0.9830", "2\t2A\t1.9971\t1.9751", "3\t2A\t2.9968\t2.9730"];
  const text = ["Nominal diameter\tClass\tMajor max\tMajor min", ...rows].join("\n");
  const { files } = await verify(workspace().write("t.txt", text));
  expect(files[0].standard).toBeNull();
});

test("full-width digits are checked, and figures with a word after them are counted as unchecked", async () => {
  const { checked, unchecked } = await audit(BOLTS.replace("5.974", "５．９７４").replace(/\d$/gm, "$& min"));
  expect([checked, unchecked.map(({ cells }) => cells)]).toEqual([18, [6]]);
});

test("a header in comments is kept, though its upper tier is trimmed and a remark follows it", async () => {
  const lines = [
    "#\t\tMajor Dia",
    "#Size\tClass\tMax\tMin",
    "# From a handbook",
    "Tr20x4\t7e\t20\t19.7",
    "Tr40x7\t7e\t40\t39.475",
  ];
  const { errata } = await verify(workspace().write("tr.csv", lines.join("\n")));
  expect(errata.map(({ printed, expected }) => [printed, expected])).toEqual([["39.475", "39.575"]]);
});
