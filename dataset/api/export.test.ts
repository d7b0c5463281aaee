import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../../scripts/testing/workspace.js";
import { verify } from "../check/verify.js";
import { rule } from "../edit/review.js";
import { exportThreads } from "./export.js";

test.each([
  ["freecad", "m-external-6g.csv", "M10 x 1.5,1.5,6g,9.968,9.732,8.994,8.862,8.344,8.183\n"],
  ["freecad", "mj-external-4h6h.csv", "MJ6 x 1,1,4h6h,6,5.82,5.35,5.279,4.917,4.815\n"],
  ["fusion", "gost-m.xml", "<MajorDia>9.85</MajorDia>\n        <PitchDia>8.928</PitchDia>"],
])("the export to %s has %s, and passes the audit", async (to, name, line) => {
  const space = workspace();
  const { leftOut } = await exportThreads({ to, out: space.path("cad") });
  expect(space.read(`cad/${name}`)).toContain(line);
  expect(leftOut.map(({ thread }) => thread)).toContain("M0.5×0.125-6g");
  const { errata, checked } = await verify(space.path("cad", name));
  expect([errata, checked > 2000]).toEqual([[], true]);
});

test("a thread that rests on a suspect value is left out and listed", async () => {
  const space = workspace().withReleased("gost-16093", "gost-24705-2004");
  await rule([{ erratum: "gost-24705-2004/1/125x6/d1", action: "reject", by: "Tester", reason: "So printed" }], {
    sources: space.path("sources"),
  });
  expect(space.run("export", "--to", "freecad", "--out", "cad", "--classes", "7H").stdout).toMatch(
    /D1 is suspect.*\n.*M125×6-7H/,
  );
  expect(space.read("cad/m-internal-7H.csv")).not.toContain("M125 x 6,");
  expect(space.read("cad/m-internal-7H.csv")).toContain("M125 x 4,");
});

test.each([
  [["--classes", "6q", "--out", "cad"], "not a tolerance class"],
  [["--classes", "1g", "--out", "cad"], "No thread can be exported"],
  [["--out", "sources/cad"], "inside the sources"],
])("refuses %s", (flags, message) => {
  const space = workspace().withReleased("gost-16093", "gost-24705-2004");
  expect(space.run("export", "--to", "fusion", ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(space.path("cad"))).toBe(false);
});
