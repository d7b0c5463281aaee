import { expect, test } from "vitest";
import { isGrid } from "../../extract/blocks.js";
import { withStandards } from "../../scripts/testing/small-sources.js";
import { rule } from "../edit/review.js";
import { openLibrary } from "../library/library.js";
import { withMisprints } from "./misprints.js";

const bundled = openLibrary("sources", {});

/** A standard judged with the nth cell that has this text changed, in its only witness or in a second copy of it. */
async function judgedWith(id, from, to, { nth = 0, second = undefined } = {}) {
  const witnesses = await bundled.witnesses(id);
  const cells = [...new Set(witnesses[0].blocks.filter(isGrid).flatMap(({ rows }) => rows.flat()))];
  const copy = structuredClone(witnesses[0].blocks);
  const own = second ? [...new Set(copy.filter(isGrid).flatMap(({ rows }) => rows.flat()))] : cells;
  const texts = new Map([[own.filter(({ text }) => text === from).at(nth), to]]);
  const changed = withMisprints(second ? [{ ...witnesses[0], id: "b", blocks: copy, ...second }] : witnesses, [
    { texts },
  ]);
  return bundled.judge(id, second ? [...witnesses, ...changed] : changed);
}
const rowIn = ({ tables }, id) => tables[0].rows.find((row) => row.id === id);
const flaggedIn = (row) =>
  [...row.cells.values()]
    .filter(({ status }) => /suspect|corrected/.test(status))
    .map(({ column, status, value }) => `${column.name} ${status} ${value}`);

test.each([
  ["an input that three results refute is corrected", "46,287", "46,237", ["d2 corrected 46.287"]],
  ["a result that one slip explains leaves its inputs alone", "43,853", "43,883", ["dT suspect 43.883"]],
  [
    "a result and an input are both doubted if a slip in either explains it",
    "43,853",
    "43,353",
    ["l2 suspect 10.668", "dT suspect 43.353"],
  ],
])("%s", async (_, from, to, flagged) => {
  expect(flaggedIn(rowIn(await judgedWith("gost-6111-52", from, to), "1-1-2"))).toEqual(flagged);
});

test("an input that only one result rests on is doubted, and that result is not", async () => {
  expect(flaggedIn(rowIn(await judgedWith("gost-6111-52", "11,074", "21,074"), "2"))).toEqual(["l2 suspect 21.074"]);
});

test("an input that its results doubt is not confirmed by the cells that are computed from it", async () => {
  expect(
    flaggedIn(
      (await judgedWith("gost-6211-81", "1,814", "1,817", { nth: 1 })).tables[1].rows.find(({ id }) => id === "1-2"),
    ),
  ).toEqual([expect.stringMatching(/^P (?:suspect|corrected 1.814)/)]);
});

test("a ruling on a result whose fault is now traced to its input still applies", async () => {
  const space = withStandards("gost-6111-52");
  space.edit("sources/gost-6111-52/a.reading.json", /46,287/g, "46,237");
  const [sources, erratum] = [space.path("sources"), "gost-6111-52/1/1-1-2/d1"];
  await rule([{ erratum, action: "reject", by: "Tester", reason: "So printed" }], { sources });
  const row = rowIn(await openLibrary(sources, {}).judged("gost-6111-52"), "1-1-2");
  expect([row.cells.get("d1").value, flaggedIn(row)]).toEqual(["44.52", ["d2 corrected 46.287"]]);
});

test.each([
  ["20", "29"],
  ["3", "4"],
])("a header %s printed as %s is outvoted by the cells that repeat it", async (from, to) => {
  const [before, after] = [await bundled.judged("gost-24738-81"), await judgedWith("gost-24738-81", from, to)];
  expect(after.tables[0].rows.map(({ id }) => id)).toEqual(before.tables[0].rows.map(({ id }) => id));
  const faults = after.findings.filter(({ severity }) => severity !== "note");
  expect(faults.map(({ wrong, expected }) => [wrong[0].value, expected])).toEqual([[to, from]]);
});

test("a wrong pitch in a roster is suspect there, and not only in the table that it lists", async () => {
  const judged = await judgedWith("gost-8724-2002", "1,75", "1,35");
  expect(rowIn(judged, "12x1.35").cells.get("P").status).toBe("suspect");
  expect(judged.findings.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["12x1.35/extra-row", "12x1.75/missing-row"]),
  );
});

test.each([true, false])(
  "a range that a second scan alone misreads is its OCR's fault (partial: %s)",
  async (partial) => {
    const before = await bundled.judged("gost-16093-2004");
    const after = await judgedWith("gost-16093-2004", "Св. 45 до 90", "Св. 90 до 90", { second: { partial } });
    const fresh = after.findings.filter(
      ({ name, severity }) => severity !== "note" && !before.findings.some((old) => old.name === name),
    );
    expect([...new Set(fresh.map(({ origin }) => origin))]).toEqual(["ocr"]);
    expect(after.tables.map(({ rows }) => rows.length)).toEqual(before.tables.map(({ rows }) => rows.length));
  },
);
