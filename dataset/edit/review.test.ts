import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../../scripts/testing/workspace.js";
import { listErrata, rule, withdraw } from "./review.js";

const erratum = "gost-24705-2004/1/230x4/d1";
const FILE = "sources/gost-24705-2004/rulings.yaml";
const small = () => workspace().withReleased("gost-16093", "gost-24705-2004");
const signed = { erratum, by: "Tester", reason: "Seen on the page" };

test("lists, shows and rules from the command line, keeping comments", () => {
  const space = small();
  space.write(FILE, "# Our rulings.\nformat: 1\nrulings: [] # none so far\n");
  expect(space.run("review").stdout).toContain("5 open errata");
  expect(space.run("review", "show", erratum).stdout).toContain("read 205,670, expected 225.670");
  expect(space.run("review", "reject", erratum, "--by", "Tester", "--reason", "So printed").stdout).toMatch(
    /rejected, publishes 205.670\n.*contradicts/,
  );
  expect(space.read(FILE)).toMatch(/# Our rulings.*a: 205,670/s);
  expect(space.read(FILE)).toContain("# none so far");
  expect(space.run("review").stdout).toContain("4 open errata");
  expect(space.run("review", "show", "nothing")).toMatchObject({ status: 2 });
});

test.each([
  [
    [
      { ...signed, action: "verify" },
      { ...signed, erratum: "gost-24705-2004/1/1x1/d1", action: "hold" },
    ],
    /no erratum/,
  ],
  [
    [
      { ...signed, action: "verify" },
      { ...signed, action: "reject" },
    ],
    /two rulings .* conflict/,
  ],
  [[{ ...signed, action: "verify", reason: " " }], /reason must not be empty/],
  [[{ ...signed, action: "verify", readings: ["a: 1"] }], /stale/],
])("writes nothing when a ruling is refused %#", async (rulings, message) => {
  const space = small();
  await expect(rule(rulings, { sources: space.path("sources") })).rejects.toThrow(message);
  expect(existsSync(space.path(FILE))).toBe(false);
});

test("an earlier ruling is overruled only on request, and stays as a comment", async () => {
  const space = small();
  const options = { sources: space.path("sources") };
  await rule([{ ...signed, action: "verify", reason: "First thoughts" }], options);
  await expect(rule([{ ...signed, action: "set", value: "225,671" }], options)).rejects.toThrow(/--replace/);
  expect(
    (await rule([{ ...signed, action: "set", value: "225,671" }], { ...options, replace: true })).errata,
  ).toMatchObject([{ published: "225.671" }]);
  expect(space.read(FILE)).toMatch(/#.*First thoughts/);
  withdraw(erratum, options);
  expect((await listErrata(options)).find(({ id }) => id === erratum)).toMatchObject({
    status: "reported",
    published: "225.670",
  });
});

test("a value that is wildly out of range needs confirming, and then is flagged in a lookup", () => {
  const space = small();
  const set = (...more) => space.run("review", "set", erratum, "225670", "--by", "Tester", "--reason", "R", ...more);
  expect(set()).toMatchObject({ status: 2, stderr: expect.stringContaining("--confirm") });
  expect(existsSync(space.path(FILE))).toBe(false);
  expect(set("--confirm").status).toBe(0);
  const { sources } = JSON.parse(space.run("show", "M230x4-6H", "--format", "json").stdout);
  expect(["d1", "D1_min", "D1_max", "D2_min"].map((name) => sources[name].status)).toEqual([
    "suspect",
    "suspect",
    "suspect",
    "computed",
  ]);
});

test("release notes say a ruling in words", () => {
  const space = small();
  space.run("build", "--out", "old");
  space.run("review", "read", erratum, "205,670", "--by", "Tester", "--reason", "Page 12");
  space.run("build", "--out", "new");
  const notes = space.run("diff", "old", "new").stdout;
  expect(notes).toContain('ruling none → "read" by Tester (Page 12)');
  expect(notes).not.toMatch(/[{…]/);
});

test("a label is read as it is printed, and a lost minus needs confirming", () => {
  const space = workspace();
  const read = (id, value) => space.run("review", "read", id, value, "--by", "Tester", "--reason", "The book");
  expect(read("gost-30892-2002/2/82x1.5/d", "80-1,5").stdout).toMatch(/verified, publishes 82\n.*in the book/);
  expect(read("ost-nktp-1256/1/10-16x0.75-C/bolt_major_lower", "230").stderr).toContain("--confirm");
});
