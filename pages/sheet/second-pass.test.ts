import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { launchBrowser } from "../../scripts/testing/browser.js";
import { RINGS, steward } from "../../scripts/testing/proofreading.js";
import { valuesOf } from "../../verify/core/verdict.js";
import { renderSheet } from "./render.js";

const browser = await launchBrowser();
afterAll(() => browser?.close());

const published = async (world) =>
  (await world.judged()).tables[0].rows
    .map(valuesOf)
    .map(({ d, b, m }) => [d, b, m].map((value) => value ?? "—").join(" "));

/** One person's browser, with a sheet of their own. */
async function reviewer(world, name) {
  const context = await browser.newContext();
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  const url = pathToFileURL(world.space.path(`${name}.html`)).href;
  const person = {
    page,
    context,
    url,
    faults,
    async rewrite() {
      world.space.write(`${name}.html`, renderSheet(await world.sheet(), [{ page: 0, image: "data:," }]));
      await page.goto(url);
      await page.locator("[name=by]").fill(name);
    },
    pick: (row, column) => page.locator(`[data-cell="${row} ${column}"]`).click(),
    async type(row, column, text, ...keys) {
      await person.pick(row, column);
      await page.keyboard.type(text);
      await person.press(...keys);
    },
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    message: () => page.locator("#message").innerText(),
    /** The rows as they are to be published. */
    async grid() {
      const rows = await page
        .locator("#grids tbody tr:not(.dropped, .loose)")
        .evaluateAll((all) =>
          all.map((row) =>
            [...row.cells].map((cell) => (cell.childNodes.length > 1 ? cell.firstChild.textContent : "")),
          ),
        );
      const value = (text) => Number(text.replace(/.*→ /, "").replace(",", ".")) || "—";
      return rows
        .map((row) => row.map(value))
        .sort((a, b) => a[0] - b[0])
        .map((row) => row.join(" "));
    },
    /** Gives nothing if the page does not call it saved. */
    async save() {
      const download = page.waitForEvent("download").catch(() => undefined);
      await page.locator("#bar .primary").click();
      if (!(await person.message()).startsWith("Saved")) return undefined;
      return JSON.parse(readFileSync(await (await download).path(), "utf8"));
    },
  };
  await person.rewrite();
  return person;
}

describe.skipIf(!browser)("the proofreading page, from disk", () => {
  test("publishes its grid after random keystrokes, applies and rewritten sheets", async () => {
    const cell = fc.tuple(fc.nat(6), fc.nat(2));
    const keys = fc.constantFrom(
      ["Alt+x"],
      ["Control+z"],
      ["Control+y"],
      ["Delete"],
      ["Control+Enter"],
      ["Shift+ArrowDown", "Alt+ArrowUp"],
    );
    const step = fc.oneof(
      fc.record({ cell, text: fc.integer({ min: 14, max: 60 }), enter: fc.constantFrom("Enter", "Shift+Enter") }),
      fc.record({ cell, keys }),
      fc.record({ cell, added: fc.integer({ min: 140, max: 199 }) }),
      fc.record({ cell, apply: fc.boolean() }),
    );
    let applies = 0;
    const property = fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 20 }), async (steps) => {
      const world = steward();
      const ann = await reviewer(world, "Ann");
      for (const { cell, text, enter, keys = [], added, apply } of [...steps, { cell: [0, 0], apply: true }]) {
        await ann.pick(...cell);
        if (text) await ann.type(...cell, String(text), enter);
        if ((await ann.message()).includes("Enter again")) await ann.press(enter);
        await ann.press(...keys);
        if (added) await ann.press("Alt+a", ...[...`${added}\n3\n40\n`].map((key) => (key === "\n" ? "Enter" : key)));
        await ann.press("Escape");
        const file = apply !== undefined && (await ann.save());
        if (!file) continue;
        await world.apply(file);
        applies++;
        expect(await published(world)).toEqual(await ann.grid());
        if (apply) await ann.rewrite();
        expect(await published(world)).toEqual(await ann.grid());
      }
      expect(ann.faults).toEqual([]);
      await ann.context.close();
    });
    await fc.assert(property, { numRuns: 4, endOnFailure: true });
    expect(applies).toBeGreaterThan(4);
  });

  test("keeps what is typed through the language button, another tab, a reload and Save", async () => {
    const world = steward();
    const ann = await reviewer(world, "Ann");
    await ann.type(0, 2, "32");
    await ann.page.locator("[data-lang=en]").click();
    await ann.type(1, 2, "35");
    const tab = await ann.context.newPage();
    await tab.goto(ann.url);
    await tab.locator('[data-cell="3 0"]').click();
    await tab.keyboard.type("110\n");
    await expect.poll(ann.grid).toContain("110 3 41");
    await ann.page.reload();
    expect(await ann.page.locator(".current").getAttribute("data-cell")).toBe("1 2");
    await ann.type(2, 2, "38");
    await world.apply(await ann.save());
    expect((await published(world)).slice(0, 4)).toEqual(["80 2.5 32", "90 2.5 35", "100 2.5 38", "110 3 41"]);
  });

  test("takes no slip without asking, and signs over no doubt", async () => {
    const ann = await reviewer(steward(), "Ann");
    for (const text of ["?", "*"]) {
      await ann.type(0, 2, text, "Enter");
      expect(await ann.message()).toContain("not a value");
      await ann.press("Escape");
    }
    await ann.type(0, 2, "3100");
    expect([await ann.save(), await ann.save(), await ann.message()]).toEqual([
      undefined,
      undefined,
      expect.stringContaining("far from"),
    ]);
    await ann.press("Escape", "Control+Enter", "Control+Enter");
    expect(await ann.message()).toContain("Doubts still open on this page: 5");
    expect(await ann.page.locator("#status").innerText()).toContain("Unsaved: 0");
    await ann.press("Escape");
    expect(await ann.page.evaluate(() => document.activeElement.tagName)).toBe("BUTTON");
  });

  test("objects at once to a value that a formula disproves", async () => {
    const recipe = RINGS.recipe.replace(
      "m: { title: m, decimals: 0 }",
      "m: { title: m, decimals: 0, formula: 0.3 * d + 7 }",
    );
    const ann = await reviewer(steward({ recipe, witness: RINGS.witness.replace(/<tr><td>ПО.*/s, "</table>") }), "Ann");
    await ann.type(0, 2, "13", "Enter");
    expect(await ann.message()).toContain("give another value: 31");
  });

  test("an old answer does not overrule a colleague's later ruling", async () => {
    const world = steward();
    const [ann, bob] = [await reviewer(world, "Ann"), await reviewer(world, "Bob")];
    await ann.type(0, 2, "32", "Enter");
    await ann.type(2, 2, "38", "Enter");
    await bob.type(0, 2, "33", "Enter");
    await world.apply(await bob.save());
    await expect(world.apply(await ann.save())).rejects.toThrow(
      'in s/1/80/m, Ann says "32" and Bob has since ruled "33"',
    );
    await ann.rewrite();
    expect(await ann.page.locator("#grids").innerText()).toContain("1/80/m, 32 → 33 (Bob)");
    await world.apply(await ann.save());
    expect((await published(world)).slice(0, 3)).toEqual(["80 2.5 33", "90 2.5 34", "100 2.5 38"]);
  });
});
