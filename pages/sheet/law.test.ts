import fc from "fast-check";
import { expect, test } from "vitest";
import { RINGS, steward } from "../../scripts/testing/proofreading.js";
import { valuesOf } from "../../verify/core/verdict.js";
import { addRow, linesUnder, mend, moveCells, toggleDrop, toggleSignature } from "./edits.js";
import { gridOf, keyOf, valuesOfLine } from "./lines.js";
import { NO_WORK, obstacleIn, openWork, redone, savedAs, toStored, undone, withEdit } from "./work.js";

// The law: after any edits, saves, applies and rewritten sheets, the published table equals the grid.

const reason = "Seen";
const NUMBERED = {
  recipe: RINGS.recipe.replace(
    "key: [d]\n    columns:",
    "key: [n]\n    columns:\n      n: { title: n, decimals: 0, counter: true }",
  ),
  witness: RINGS.witness.replace("ПО", "110"),
};
const texts = ({ d, b, m }) => [d, b, m].map((value) => value ?? "—").join(" ");
const linesOf = ({ data, work }) => gridOf(data, work.answers);

function onScreen(person) {
  const { answers } = person.work;
  const shown = linesOf(person).filter((line) => (line.table.numbered ? !line.dropped : keyOf(line, answers)));
  const rows = shown.map((line) => valuesOfLine(line, answers));
  return (shown[0]?.table.numbered ? rows : rows.sort((a, b) => a.d - b.d)).map(texts);
}

const published = async (world) => (await world.judged()).tables[0].rows.map((row) => texts(valuesOf(row)));

async function rewrite(world, person) {
  person.data = await world.sheet();
  person.work = openWork(person.data, JSON.parse(JSON.stringify(person.work ? toStored(person.work) : NO_WORK)));
  person.isBehind = false;
}

function save(world, person) {
  if (obstacleIn(person.work, person.data)) return undefined;
  const [work, file] = savedAs(person.work, person.data, person.name, `save-${world.count++}`);
  person.work = work;
  return file;
}

async function apply(world, person) {
  const file = save(world, person);
  if (!file) return;
  const before = await published(world);
  const refusal = await world.apply(file).then(
    () => undefined,
    (error) => error,
  );
  if (refusal) {
    // Only a colleague's later ruling may stand in the way. The message names both people, and nothing changes.
    expect(person.isBehind, refusal.message).toBe(true);
    expect(refusal.message).toMatch(
      /s\/1\/\S+.*(Ann.*Bob|Bob.*Ann)|gives two rows the key|(Ann|Bob) gives a row the key/s,
    );
    expect(await published(world)).toEqual(before);
    return;
  }
  world.applies++;
  for (const other of world.people) other.isBehind ||= other !== person;
  // A sheet that lacks a colleague's rulings shows them once it is written again.
  if (person.isBehind) await rewrite(world, person);
  expect(await published(world)).toEqual(onScreen(person));
}

const command = (name, run, ...fields) =>
  fc.tuple(fc.nat(1), fc.nat(20), ...fields).map(([who, row, ...given]) => ({
    check: () => true,
    toString: () => `${name}(${JSON.stringify([who, row, ...given])})`,
    async run(_, world) {
      const person = world.people[who];
      const lines = linesOf(person);
      const answers = await run(
        { world, person, lines, line: lines[row % lines.length], answers: person.work.answers },
        ...given,
      );
      if (answers instanceof Map) person.work = withEdit(person.work, answers);
    },
  }));

const key = fc.integer({ min: 7, max: 16 }).map((tens) => `${tens}0`);
const figure = fc.constantFrom("2", "3", "35", "55", "—");
const mending = command(
  "mend",
  ({ answers, lines, line }, column, value, only, shouldBe) =>
    line.dropped ||
    mend(answers, only ? [line] : linesUnder(lines, line, column), column, {
      value,
      reason,
      ...(shouldBe && !line.added && { wrong: true, shouldBe }),
    }),
  fc.constantFrom(1, 2),
  figure,
  fc.boolean(),
  fc.constantFrom(undefined, undefined, "7"),
);
const applying = command("apply", ({ world, person }) => apply(world, person));
const COMMANDS = [
  mending,
  mending,
  applying,
  applying,
  command("rekey", ({ answers, line }, value) => line.dropped || mend(answers, [line], 0, { value, reason }), key),
  command("take back", ({ answers, line }, column) => line.dropped || mend(answers, [line], column), fc.nat(2)),
  command(
    "add",
    ({ world, person, answers, line }, ...values) => {
      const name = `new-${1000 + world.count++}`;
      const added = addRow(answers, line.table, line.row.id, name, reason);
      const own = gridOf(person.data, added).find(({ row }) => row.id === name);
      return values.reduce((next, value, column) => mend(next, [own], column, { value, reason }), added);
    },
    key,
    figure,
    figure,
  ),
  command("drop", ({ answers, line }) => toggleDrop(answers, line, reason)),
  command(
    "move",
    ({ answers, lines, line }, length, by) =>
      moveCells(answers, lines, [line, lines[lines.indexOf(line) + length] ?? line], 2, by, reason),
    fc.nat(2),
    fc.constantFrom(1, -1),
  ),
  command("sign", ({ answers, person }) => toggleSignature(answers, person.data.pages[0], reason)),
  command("undo", ({ person }) => Object.assign(person, { work: undone(person.work) })),
  command("redo", ({ person }) => Object.assign(person, { work: redone(person.work) })),
  command("save", ({ world, person }) => save(world, person)),
  command("write the sheet again", ({ world, person }) => rewrite(world, person)),
];

test.each([
  ["a key", RINGS, 200],
  ["row numbers", NUMBERED, 50],
])("the published table equals the grid, in a table with %s", async (_, sources, numRuns) => {
  let applies = 0;
  const property = fc.asyncProperty(fc.commands(COMMANDS, { maxCommands: 30, size: "max" }), async (commands) => {
    const world = { ...steward(sources), people: [{ name: "Ann" }, { name: "Bob" }], count: 0, applies: 0 };
    for (const person of world.people) await rewrite(world, person);
    await fc.asyncModelRun(() => ({ model: {}, real: world }), commands);
    for (const person of world.people) await apply(world, person);
    applies += world.applies;
  });
  await fc.assert(property, { numRuns });
  expect(applies).toBeGreaterThan(2 * numRuns);
});

async function twoPeople() {
  const world = { ...steward(), people: [{ name: "Ann" }, { name: "Bob" }], count: 0 };
  for (const person of world.people) await rewrite(world, person);
  const edit = (person, change) =>
    Object.assign(person, { work: withEdit(person.work, change(person.work.answers, linesOf(person))) });
  return { world, ann: world.people[0], bob: world.people[1], edit };
}

test.each([[false], [true]])(
  "a drop and a mend of one row by two people are a conflict (mend first: %s)",
  async (mendFirst) => {
    const { world, ann, bob, edit } = await twoPeople();
    edit(ann, (answers, [line]) => toggleDrop(answers, line, reason));
    edit(bob, (answers, [line]) => mend(answers, [line], 2, { value: "32", reason }));
    const [first, second] = mendFirst ? [bob, ann] : [ann, bob];
    await world.apply(save(world, first));
    await expect(world.apply(save(world, second))).rejects.toThrow(
      new RegExp(`s/1/80/.*${second.name}.*${first.name}`),
    );
  },
);

test("one row that two people add is added once", async () => {
  const { world, edit } = await twoPeople();
  for (const person of world.people) {
    edit(person, (answers, [line]) => addRow(answers, line.table, "80", `new-${person.name}`, reason));
    for (const [column, value] of ["85", "2", "33"].entries())
      edit(person, (answers, lines) => mend(answers, [lines[1]], column, { value, reason }));
    await world.apply(save(world, person));
  }
  expect((await published(world)).slice(0, 3)).toEqual(["80 2.5 31", "85 2 33", "90 2.5 34"]);
});

test("an old sheet in another tab keeps an answer that was given on a newer one", async () => {
  const { world, ann, bob, edit } = await twoPeople();
  const old = ann.data;
  edit(bob, (answers, [line]) => mend(answers, [line], 2, { value: "33", reason }));
  await world.apply(save(world, bob));
  await rewrite(world, ann);
  edit(ann, (answers, [line]) => mend(answers, [line], 2, { value: "32", reason }));
  ann.work = openWork(ann.data, toStored(openWork(old, toStored(ann.work))));
  await world.apply(save(world, ann));
  expect((await published(world))[0]).toBe("80 2.5 32");
});
