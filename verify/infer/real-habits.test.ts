import { expect, test } from "vitest";
import { build } from "../../dataset/api/build.js";
import { verify } from "../../dataset/check/verify.js";
import { importWitness } from "../../dataset/edit/import.js";
import { workspace } from "../../scripts/testing/workspace.js";

const SIZES = [10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90, 100, 110];
const WALLS = [1, 1.5, 2, 3, 4, 6];
const table = (header, rows) => [header, ...rows.map((row) => row.join("\t"))].join("\n");
const TUBES = table(
  `Наружный диаметр D, мм\t${WALLS.map(() => "Масса 1 м, кг, при толщине стенки, мм").join("\t")}\n\t${WALLS.join("\t")}`,
  SIZES.map((D) => [D, ...WALLS.map((s) => (s * 4 < D ? (0.02796 * s * (D - s)).toFixed(3) : "-"))]),
);

async function check(text) {
  const { files, errata } = await verify(workspace().write("t.txt", text), { recognise: false });
  return { laws: files[0].tables.flatMap(({ laws }) => laws), errata, found: errata.map(({ printed }) => printed) };
}

test("a matrix has one law, and its draft is in long form", async () => {
  const text = TUBES.replace("3.942", "3.492");
  expect(await check(text)).toMatchObject({
    laws: [{ law: expect.stringMatching(/0\.02796.*\(D − /) }],
    found: ["3.492"],
  });
  const space = workspace().withReleased("gost-16093");
  const sources = space.path("sources");
  await importWitness(space.write("tubes.txt", text), { standard: "ГОСТ 617-2006", sources });
  const { errata } = await build({ sources, out: space.path("out") });
  expect(errata.map(({ printed }) => printed)).toEqual(["3.492"]);
  expect(space.read("out/gost-617-2006/table-1.csv")).toMatch(/\n50,3(?:\.0)?,3\.492\n/);
});

test("a law may change at a threshold", async () => {
  const rows = SIZES.map((d) => [d, ((Math.PI / 4) * d * d * (d > 36 ? 0.0027 : 0.00285)).toFixed(3)]);
  expect((await check(table("d\tm", rows))).found).toEqual([]);
  expect((await check(table("d\tm", rows).replace("7.634", "7.364"))).found).toEqual(["7.364"]);
});

test("a run that is off in one way is one finding", async () => {
  const rows = [...SIZES, 120, 130, 140, 150, 160, 170].map((d, at) => [
    d,
    ((Math.PI / 4) * d * d * (at > 9 && at < 14 ? 10 : 1)).toFixed(2),
  ]);
  const { errata } = await check(table("d\tS", rows));
  expect(errata.map(({ readings }) => readings.length)).toEqual([4]);
});

test("two neighbours that have changed places are one finding", async () => {
  const mass = (d) => (0.00612 * (d - (d > 30 ? 0.4 : 0.1) * (d > 45 ? 2 : 1)) ** 2 + 0.013 * d).toFixed(3);
  const rows = Array.from({ length: 50 }, (_, at) => [10 + at, mass(10 + at)]);
  [rows[8][1], rows[9][1]] = [rows[9][1], rows[8][1]];
  const { errata } = await check(table("d\tm", rows));
  expect(errata).toMatchObject([{ rows: [{ d: 18 }, { d: 19 }], printed: rows[8][1], expected: rows[9][1] }]);
});

test("a designation out of order is found, and one that is at odds with a wrong size is not blamed too", async () => {
  const three = (size) => String(size).padStart(3, "0");
  const rows = SIZES.map((d) => [
    `${three(d)}-${three(d + 3)}-19`,
    (d - 0.3).toFixed(1),
    (10.91 * d + 17.3).toFixed(1),
  ]);
  const text = table("Обозначение\td1\tМасса", rows).replace("016-019", "016-091").replace("\t27.7", "\t72.7");
  expect((await check(text)).found.sort()).toEqual(["016-091-19", "72.7"]);
});

test("where the loads bear an area out, the pitch that does not give it is blamed", async () => {
  const pitches = {
    3: 0.5,
    4: 0.7,
    5: 0.8,
    6: 1,
    7: 1,
    8: 1.25,
    10: 1.5,
    12: 1.75,
    14: 2,
    16: 2,
    18: 2.5,
    20: 2.5,
    22: 2.5,
    24: 3,
    27: 3,
    30: 3.5,
    33: 3.5,
    36: 4,
    39: 4,
  };
  const rows = Object.entries(pitches).map(([d, pitch]) => {
    const area = ((Math.PI / 4) * (d - 0.9382 * pitch) ** 2).toPrecision(3);
    return [
      d,
      d === "8" ? 1.5 : pitch,
      area,
      ...[330, 420, 520, 1040].map((stress) => Number((area * stress).toPrecision(3))),
    ];
  });
  const header = `d\tШаг P\tПлощадь As${"\tНагрузка, Н, для класса прочности".repeat(4)}\n\t\t\t3.6\t4.8\t5.8\t10.9`;
  expect((await check(table(header, rows))).found).toEqual(["1.5"]);
});

const RANGES = [3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500];
const STEPS = [0.12, 0.15, 0.18, 0.21, 0.25, 0.3, 0.35, 0.4, 0.46, 0.52, 0.57, 0.63];
const LAWLESS = table(
  "Размер\tНаим.\tНаиб.",
  STEPS.map((step, at) => [
    `Св. ${RANGES[at]} до ${RANGES[at + 1]}`,
    step.toFixed(2),
    (step + 0.1 * ((at * 7) % 5) + 0.3).toFixed(2),
  ]),
);

test.each([
  ["nothing", "", "", []],
  ["a gap between ranges", "Св. 50 до", "Св. 60 до", ["Св. 30 до 50"]],
  ["a lost comma", "0.35", "35", ["35"]],
])("a table with no law: %s", async (_, from, to, found) => {
  expect((await check(LAWLESS.replace(from, to))).found).toEqual(found);
});

const tube = (D, s) => (0.02466 * s * (D - s)).toFixed(3).replace("3.477", "3.747");
const WIDE = SIZES.slice(10);

test.each([
  [
    "words under the keys of a matrix",
    `<table><tr><th rowspan=3>Диаметр D<th colspan=6>Толщина стенки<tr><th>${WALLS.join("<th>")}<tr><th colspan=6>Масса, кг
    ${WIDE.map((D) => `<tr><td>${[D, ...WALLS.map((s) => tube(D, s))].join("<td>")}`).join("")}</table>`,
  ],
  [
    "a column after a matrix",
    table(
      `D\t${WALLS.map(() => "Масса при толщине стенки").join("\t")}\tГруппа\n\t${WALLS.join("\t")}\t`,
      WIDE.map((D) => [D, ...WALLS.map((s) => tube(D, s)), D < 60 ? "А" : "Б"]),
    ),
  ],
  [
    "sizes inside a name",
    table(
      "Наименование\tМасса",
      WIDE.flatMap((D) => WALLS.map((s) => [`Труба ${D}х${s}`, tube(D, s)])),
    ),
  ],
])("%s: one law, in the check and in the draft", async (_, text) => {
  const { laws, found } = await check(text);
  expect([laws.length, found]).toEqual([1, ["3.747"]]);
  const space = workspace().withReleased("gost-16093");
  const sources = space.path("sources");
  await importWitness(space.write("tubes.txt", text), { standard: "tubes", sources });
  const { errata, tables } = await build({ sources, out: space.path("out") });
  expect([errata.map(({ expected }) => expected), tables.at(-1).rows]).toEqual([["3.477"], 84]);
});

test("each column of a matrix may have its own law", async () => {
  const bolts = [
    [0.222, 3.37],
    [0.395, 7.91],
    [0.617, 9.14],
  ];
  const rows = SIZES.map((l) => [l, ...bolts.map(([rod, head]) => (rod * l + head).toFixed(3))]);
  const text = table("l\tМасса при d\tМасса при d\tМасса при d\n\t6\t8\t10", rows);
  expect((await check(text.replace("27.660", "26.760"))).found).toEqual(["26.760"]);
});

test("a table is not taken for a standard by its sizes alone", async () => {
  const sizes = ["3 0.5", "4 0.7", "5 0.8", "6 1", "8 1.25", "10 1.5", "12 1.25", "14 1.5"];
  const rows = sizes.map((size, at) => [...size.split(" "), 7 + 3 * at, 40 - at]);
  const { files } = await verify(workspace().write("t.txt", table("d\tP\tKey\tStock", rows)));
  expect(files[0].standard).toBeNull();
});

// Bearings: the sizes are chosen from series, and no column is computed from another.
const BORES = [10, 12, 15, 17, ...Array.from({ length: 30 }, (_, at) => 20 + 5 * at)];

test.each([
  ["a designation that encodes the bore", "Обозначение\td", (d, at) => [d < 20 ? 21 + at : 200 + d / 5, d]],
  [
    "a clearance that is the same amount larger for some sizes",
    "d\tD",
    (d) => [d, (1.04 * d + (d % 35 ? 0 : 0.5)).toFixed(2)],
  ],
  [
    "two radii that differ in a few rows",
    "r\tr1",
    (d) => [d, d < 51 || d > 65 ? d : 45].map((r) => (r / 10).toFixed(1)),
  ],
  [
    "a width that keeps to a line but for the smallest sizes",
    "d\tB",
    (d) => [d, d < 15 ? d - 5 : Math.round(0.4 * d + 7)],
  ],
])("%s raises nothing", async (_, header, row) => {
  expect((await check(table(header, BORES.map(row)))).found).toEqual([]);
});

test("a chamfer that rises in steps follows no law", async () => {
  // D, T and r of a series of tapered bearings in GOST 27365-87.
  const rows = `40 13,25 1,0; 47 15,25 1,0; 52 16,25 1,0; 62 17,25 1,0; 72 18,25 1,5; 80 19,75 1,5; 85 20,75 1,5; 90 21,75 1,5;
    100 22,75 2,0; 110 23,75 2,0; 120 24,75 2,0; 125 26,25 2,0; 130 27,25 2,0; 140 28,25 2,5; 150 30,50 2,5; 160 32,50 2,5;
    170 34,50 3,0; 180 37,00 3,0; 190 39,00 3,0; 200 41,00 3,0; 215 43,50 3,0; 230 43,75 4,0; 250 45,75 4,0; 270 49,00 4,0;
    290 52,00 4,0; 310 57,00 5,0; 320 57,00 5,0; 340 60,00 5,0; 360 64,00 5,0; 400 72,00 5,0; 440 79,00 5,0`;
  const text = table(
    "D\tT\tr",
    rows.split(";").map((row) => row.trim().split(" ")),
  );
  expect((await check(text)).found).toEqual([]);
});
