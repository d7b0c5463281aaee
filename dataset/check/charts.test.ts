import { expect, test } from "vitest";
import { workspace } from "../../scripts/testing/workspace.js";
import { verify } from "./verify.js";

/** ISO 228-1: size, threads per inch, pitch, then the major, pitch and minor diameters, and a usual drill. */
const PIPES = [
  "1/8 28 0.907 9.728 9.147 8.566 8.8",
  "1/4 19 1.337 13.157 12.301 11.445 11.8",
  "3/8 19 1.337 16.662 15.806 14.950 15.25",
  "1/2 14 1.814 20.955 19.793 18.631 19",
  "5/8 14 1.814 22.911 21.749 20.587 21",
  "3/4 14 1.814 26.441 25.279 24.117 24.5",
  "1 11 2.309 33.249 31.770 30.291 30.75",
].map((line) => line.split(" "));
const HEADER = "Size;TPI;Pitch;Major diameter;Pitch diameter;Minor diameter;Tap drill";
const pipes = (name) => [HEADER, ...PIPES.map(([size, ...rest]) => [name(size), ...rest].join(";"))].join("\n");
const G = pipes((size) => `G${size}`);
const METRIC = `Thread;Pitch;Major dia;Pitch dia;Minor dia;Tap drill;Stress area
M5;0.8;5;4.480;4.134;4.2;14.2\nM6;1;6;5.350;4.917;5;20.1\nM8;1.25;8;7.188;6.647;6.8;36.6
M10;1.5;10;9.026;8.376;8.5;58\nM12;1.75;12;10.863;10.106;10.2;84.3\nM42;4.5;42;39.077;37.129;37.5;1120`;
const TRAPEZOIDAL =
  "Резьба;Шаг;d2;d3;D4\nTr10x2;2;9;7,5;10,5\nTr12x3;3;10,5;8,5;12,5\nTr18x4;4;16;13,5;18,5\nTr28x5;5;25,5;22,5;28,5";
const INCH =
  'Резьба;Число ниток;Средний диаметр;Рабочая длина\nK1/8";27;9,519;7\nK1/4";18;12,443;9,5\nK3/8";18;15,926;10,5\nK1/2";14;19,772;13,5';
const WIRE = ["d;m", ...[2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14].map((d) => `${d};${(6.165 * d * d).toFixed(2)}`)].join(
  "\n",
);

async function check(text, options = {}) {
  const { errata, unchecked, files } = await verify(workspace().write("t.csv", text), options);
  const found = errata.filter(({ severity }) => severity !== "note");
  return { errata: found, found: found.map(({ printed }) => printed), unchecked, standard: files[0].standard };
}

test.each([
  ["G", G, "gost-6357-81"],
  ["G without letters", pipes((size) => `${size}"`), "gost-6357-81"],
  ["G with its sizes last", G.replace(/^([^;]*);(.*)$/gm, "$2;$1"), "gost-6357-81"],
  ["G in vulgar fractions", G.replace("1/2", "½").replace("3/4", "¾"), "gost-6357-81"],
  ["M", METRIC, "gost-24705-2004"],
  ["Tr", TRAPEZOIDAL, "gost-24737-81"],
  ["K", INCH, "gost-6111-52"],
])("a right chart of %s is checked whole, with or without --standard", async (_, text, standard) => {
  expect(await check(text)).toMatchObject({ found: [], unchecked: [], standard });
  expect(await check(text, { standard })).toMatchObject({ found: [], unchecked: [], standard });
});

test.each([
  [G, ";28;", ";26;"],
  [G, "1.337;13", "1.387;13"],
  [G, "20.955", "20.655"],
  [G, "11.8", "12.8"],
  [METRIC, ";10;9", ";10.3;9"],
  [METRIC, "8.5", "8.8"],
  [METRIC, "84.3", "83.4"],
  [TRAPEZOIDAL, "13,5", "13,6"],
  [INCH, "9,5\n", "8,5\n"],
])("chart %#: a wrong figure is the one error", async (text, right, wrong) => {
  const { errata } = await check(text.replace(right, wrong));
  expect(errata).toMatchObject([{ severity: "error", printed: /[\d.,]+/.exec(wrong)[0] }]);
});

test("a row with the sizes of its neighbour is one error, which names the neighbour", async () => {
  const { errata } = await check(G.replace("20.955;19.793;18.631;19", "22.911;21.749;20.587;21"));
  expect(errata).toMatchObject([{ evidence: ["These are the figures of G 5/8"] }]);
});

test("coarse and fine pitches side by side each have their own drill", async () => {
  const text =
    "Size;Coarse pitch;Drill;Fine pitch;Drill\nM6;1;5;-;-\nM8;1.25;6.8;1;7\nM10;1.5;8.5;1.25;8.8\nM12;1.75;10.2;1.25;10.8\nM16;2;14;1.5;14.5\nM20;2.5;17.5;1.5;18.5";
  expect((await check(text)).found).toEqual([]);
  expect((await check(text.replace("18.5", "17.5"))).found).toEqual(["17.5"]);
});

test("every table of a file is checked, by whoever knows it", async () => {
  const text = [
    G.replace("20.955", "20.655"),
    METRIC.replace("9.026", "9.062"),
    TRAPEZOIDAL.replace("13,5", "13,6"),
    WIRE.replace("394.56", "349.56"),
  ].join("\n\n");
  expect((await check(text)).found.sort()).toEqual(["13,6", "20.655", "349.56", "9.062"]);
});

test.each([
  [
    "NPT in inches",
    "NPT\nSize;TPI;Major diameter;Pitch diameter\n1/8;27;0.405;0.3736\n1/4;18;0.540;0.4916\n3/8;18;0.675;0.6270\n1/2;14;0.840;0.7784",
  ],
  [
    "Whitworth, which has the profile of G",
    "Size;Pitch;Major diameter;Pitch diameter;Minor diameter\n1/4;1.270;6.350;5.537;4.724\n3/8;1.588;9.525;8.508;7.491\n1/2;2.117;12.700;11.344;9.988\n5/8;2.309;15.875;14.396;12.917",
  ],
  ["washers", "Резьба;Наружный диаметр;Внутренний диаметр\nM6;12;6,4\nM8;16;8,4\nM10;20;10,5\nM12;24;13\nM16;30;17"],
])("%s are no threads of ours", async (_, text) => {
  expect(await check(text)).toMatchObject({ found: [], standard: null });
  expect((await check(`${pipes(String)}\n\nTable 2\n${text}`)).found).toEqual([]);
});

test("a chart of another family is no copy of the standard that is named", async () => {
  await expect(check(G, { standard: "gost-24737-81" })).rejects.toThrow(/no table of GOST 24737-81 was found/);
});

test.each([
  [
    "MJ beside the headers of GOST 24705",
    "Thread;Pitch diameter;Minor diameter D1\nMJ4x0.7;3.545;3.318\nMJ5x0.8;4.480;4.221",
  ],
  [
    "a series that is not that of GOST 8724",
    "Thread;Series;Pitch\nM6;Coarse;1\nM8;Coarse;1.25\nM8x1;Fine;1\nM10;Coarse;1.5",
  ],
  [
    "a range under a header of one diameter",
    "Thread;Pitch;Minor diameter\nM4;0.7;3.242–3.422\nM5;0.8;4.134–4.334\nM6;1;4.917–5.153",
  ],
  [
    "holes for wire inserts",
    "Helicoil STI holes\nThread;Pitch;Pitch diameter;Minor diameter\nM4;0.7;4.455;4.152\nM5;0.8;5.520;5.173\nM6;1;6.650;6.217",
  ],
  [
    "buttress threads by their title",
    "Резьба упорная\nd;P;d2;d3;D1\n10;2;8,500;6,529;7,000\n12;3;9,750;6,793;7,500\n16;4;13,000;9,058;10,000",
  ],
  [
    "buttress threads by their letter",
    "Резьба;Шаг;d2\nS10x2;2;8,500\nS12x3;3;9,750\nS16x4;4;13,000\nS20x4;4;17,000\nS24x5;5;20,250",
  ],
])("a right chart raises no alarm: %s", async (_, text) => {
  expect((await verify(workspace().write("t.csv", text))).errata).toEqual([]);
});

test("a pitch that some other size has is still wrong as the coarse one", async () => {
  const { errata } = await verify(
    workspace().write("t.csv", "Thread;Coarse pitch\nM10;1.5\nM12;1.75\nM14;2\nM16;3\nM20;2.5"),
  );
  expect(errata.map(({ expected }) => expected)).toEqual(["2"]);
});
