import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../primitives/collections.js";
import { isDoubtful } from "../sightings.js";
import { assemblePage } from "./assemble.js";
import { planPage } from "./plan.js";

const [GLYPH, PITCH, WIDTH] = [10, 18, 70];

/** Reads a table with column rules from the places of its words. `rules` are the heights of its row rules. */
function read(words, columns, rules) {
  const marks = words.map(([text, column, y]) => {
    const [middle, half] = [(column + 0.5) * WIDTH, 3.5 * text.length];
    return { text, box: [middle - half, y - GLYPH / 2, middle + half, y + GLYPH / 2] };
  });
  const horizontals = rules.map((at) => ({ at, from: 0, to: columns * WIDTH }));
  const verticals = range(columns + 1).map((at) => ({ at: at * WIDTH, from: rules[0], to: rules.at(-1) }));
  const [grid] = assemblePage(planPage({ marks, horizontals, verticals, glyph: GLYPH }), { page: 1, scanned: true });
  return grid.rows;
}

const header = (columns) => range(columns).map((column) => ["abcdef"[column], column, 15]);

test("columns that bend, shear and slide give the same table, or a doubt", () => {
  const drift = fc.record({
    slide: fc.double({ min: -0.7, max: 0.7, noNaN: true }),
    bend: fc.double({ min: -0.3, max: 0.3, noNaN: true }),
  });
  const property = fc.property(
    fc.array(drift, { minLength: 5, maxLength: 5 }),
    fc.integer({ min: -2, max: 2 }),
    fc.nat(60),
    (drifts, shear, lost) => {
      const words = range(30).flatMap((row) =>
        drifts.flatMap(({ slide, bend }, column) => {
          const off = (slide * row) / 30 + bend * Math.sin((Math.PI * row) / 30) + 0.03 * shear * column;
          // One column may have lost a mark.
          return column === 3 && row === lost ? [] : [[`${100 + row},${column}`, column, 50 + (row + off) * PITCH]];
        }),
      );
      const rows = read([...header(5), ...words], 5, [0, 30, 620]).slice(1);
      const isSure = ({ text, sightings }) => text !== "" && !sightings?.some(({ by }) => by === "place");
      for (const row of rows)
        expect(new Set(row.filter(isSure).map(({ text }) => text.slice(0, 3))).size).toBeLessThan(2);
      if (lost >= 30) expect(rows.map((row) => row.filter(isSure).length)).toEqual(Array(30).fill(5));
    },
  );
  fc.assert(property, { numRuns: 200 });
});

const ruled = (cells) => {
  const words = cells.flatMap((row, at) =>
    row.flatMap((text, column) =>
      text.split("|").map((line, down, all) => [line, column, 60 + 60 * at + 14 * (down - (all.length - 1) / 2)]),
    ),
  );
  return read([...header(3), ...words], 3, [0, ...range(cells.length + 1).map((at) => 30 + 60 * at)])
    .slice(1)
    .map((row) => row.map(({ text }) => text));
};

test.each([
  ["a second choice", ["315|(310)", "400|(395)", "7"], ["315 (310)", "400 (395)", "7"]],
  ["a list of sizes", ["152|159|168|178", "20", "7"], ["152 159 168 178", "20", "7"]],
])("between two rules, %s is one cell", (_, row, texts) => {
  expect(ruled([["100", "10", "4"], ["120", "12", "5"], ["140", "14", "6"], row]).slice(3)).toEqual([texts]);
});

test("between two rules, lines that another column has too are rows", () => {
  expect(
    ruled([
      ["10", "1", "4"],
      ["12", "1", "5"],
      ["14", "1", "6"],
      ["16", "2|1,5", "7|8"],
    ]).slice(3),
  ).toEqual([
    ["16", "2", "7"],
    ["16", "1,5", "8"],
  ]);
});

test("a narrow column in which every number wraps is one number a row", () => {
  expect(
    ruled([
      ["10", "1", "1109,02|6"],
      ["12", "2", "1110,86|3"],
      ["14", "3", "1112,70|1"],
    ]).map((row) => row[2]),
  ).toEqual(["1109,026", "1110,863", "1112,701"]);
});

test("a garbled figure in a column of figures is doubtful", () => {
  const texts = ["0,!", "90", "100", "ПО", "120", "130", "140", "150", "160"];
  const words = texts.flatMap((text, row) =>
    [`${row + 1}`, text].map((one, column) => [one, column, 50 + row * PITCH]),
  );
  const rows = read([...header(2), ...words], 2, [0, 30, 220]);
  expect(
    rows
      .flat()
      .filter(isDoubtful)
      .map(({ text }) => text),
  ).toEqual(["0,!", "ПО"]);
});

test("a whole number wraps its last digit in a column that has no other as long", () => {
  const rows = [
    ["2", "85", "106"],
    ["3", "10", "125"],
    ["", "0", ""],
    ["4", "11", "140"],
    ["", "2", ""],
  ];
  const words = rows.flatMap((row, at) =>
    row.flatMap((text, column) => (text ? [[text, column, 50 + at * PITCH]] : [])),
  );
  expect(
    read([...header(3), ...words], 3, [0, 30, 140])
      .slice(1)
      .map((row) => row[1].text),
  ).toEqual(["85", "100", "112"]);
});
