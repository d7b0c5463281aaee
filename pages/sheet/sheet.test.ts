import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { distance } from "fastest-levenshtein";
import { afterAll, describe, expect, test } from "vitest";
import { typeset } from "../../scripts/generators/typeset.js";
import { launchBrowser } from "../../scripts/testing/browser.js";
import { shared, workspace } from "../../scripts/testing/workspace.js";

const browser = await launchBrowser();
afterAll(() => browser?.close());

function start(id, recipe, scan, ...flags) {
  const space = workspace();
  space.run("init", "sources");
  space.write(`sources/${id}/recipe.yaml`, recipe);
  const file = typeof scan === "string" ? scan : space.write("scan.png", scan);
  expect(space.run("import", file, "--standard", id, ...flags).status).toBe(0);
  expect(space.run("review", "sheet", id, "--scan", file, "--out", "sheet.html").status).toBe(0);
  return { space, file };
}

async function open(space, options = {}) {
  const page = await browser.newPage(options);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  await page.goto(pathToFileURL(space.path("sheet.html")).href);
  const sheet = {
    page,
    faults,
    strokes: 0,
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
      sheet.strokes += keys.length;
    },
    async enter(text) {
      await page.keyboard.type(text);
      await sheet.press("Enter");
      sheet.strokes += text.length;
    },
    lines: () =>
      page
        .locator("#grids tbody tr")
        .evaluateAll((all) =>
          all.map((row) =>
            [...row.cells].map((cell) =>
              cell.childNodes.length > 1 ? cell.firstChild.textContent.replace(/ [→≠].*/, "") : "",
            ),
          ),
        ),
    cursor: async () => (await page.locator(".current").getAttribute("data-cell")).split(" ").map(Number),
    async moveTo(row, column) {
      const [down, across] = (await sheet.cursor()).map((at, axis) => [row, column][axis] - at);
      await sheet.press(
        ...Array(Math.abs(down)).fill(down > 0 ? "ArrowDown" : "ArrowUp"),
        ...Array(Math.abs(across)).fill(across > 0 ? "ArrowRight" : "ArrowLeft"),
      );
    },
    async save() {
      await page.locator("[name=by]").fill("Tester");
      const [download] = await Promise.all([page.waitForEvent("download"), sheet.press("Control+s")]);
      await download.saveAs(space.path("rulings.json"));
      expect(space.run("review", "apply", "rulings.json")).toMatchObject({ status: 0 });
      expect(space.run("build").status).toBe(0);
    },
  };
  return sheet;
}

const RECIPE = `format: 1
id: s
name: GOST 1-01
title: S
witnesses: []
tables:
  - id: 1
    title: T
    key: [d]
    columns:
      d: { title: d, decimals: 0 }
      b: { title: b, decimals: 1 }
      m: { title: m, decimals: 3 }
`;
const ROWS = [
  ["10", "4,5", "1,100"],
  ["12", "5,5", "2,210"],
  ["16", "6,5", "1,475"],
  ["18", "7,5", "1,600"],
  ["20", "8,5", "1,850"],
];
const picture = (rows) =>
  typeset({ caption: "1", header: ["d", "b", "m"], rows }, { dpi: 220, face: "Sans", rules: "full" })[0].toBuffer(
    "image/png",
  );

describe.skipIf(!browser)("the proofreading page", () => {
  test("a cell, a key, a misprint, two rows and a signature go from the keyboard into the dataset", async () => {
    const { space, file } = start("s", RECIPE, picture(ROWS), "--russian-model", "none");
    const witness = space.read("sources/s/a.reading.json");
    const sheet = await open(space);
    await sheet.moveTo(0, 1);
    await sheet.enter("4,x");
    expect(await sheet.page.locator("#message").innerText()).toContain("not a value");
    await sheet.press("Escape");
    await sheet.enter("4,6");
    await sheet.press("ArrowRight", "Alt+m");
    await sheet.enter("1,210");
    await sheet.moveTo(1, 0);
    await sheet.press("Alt+a");
    for (const text of ["14", "6", "1,3"]) await sheet.enter(text);
    await sheet.moveTo(4, 0);
    await sheet.press("Alt+x", "ArrowDown");
    await sheet.enter("22");
    await sheet.press("Control+Enter");
    await sheet.page.reload();
    await sheet.save();
    expect(space.read("dataset/v1/s/table-1.csv")).toBe(
      "d,b,m\n10,4.6,1.100\n12,5.5,1.210\n14,6.0,1.300\n16,6.5,1.475\n22,8.5,1.850\n",
    );
    expect(JSON.parse(space.read("dataset/v1/s/table-1.json"))).toMatchObject({
      reliability: { level: "proofread" },
      vouched: { share: 1, by: { reviewer: 15 } },
    });
    expect(
      JSON.parse(space.read("dataset/v1/errata.json")).errata.filter(({ origin }) => origin === "print"),
    ).toMatchObject([{ id: "s/1/12/m", severity: "error", printed: "2,210", published: "1.210" }]);
    expect(space.read("sources/s/a.reading.json")).toBe(witness);

    space.run("review", "sheet", "s", "--scan", file, "--out", "sheet.html");
    await sheet.page.reload();
    expect(await sheet.page.locator("#status").innerText()).toMatch(/Proofread \(Tester\).*Unsaved: 0/s);
    expect(sheet.faults).toEqual([]);
  });

  test("speaks Russian, marks the cell in the picture, and refuses another scan or a place in the dataset", async () => {
    const { space, file } = start("s", RECIPE, picture(ROWS), "--russian-model", "none");
    const { page, press } = await open(space, { locale: "ru-RU" });
    expect(await page.locator("h1").innerText()).toBe("ГОСТ 1-01 Вычитка");
    const before = await page.locator("#spot").boundingBox();
    await press("ArrowRight");
    expect((await page.locator("#spot").boundingBox()).x).toBeGreaterThan(before.x + before.width);
    space.write("other.png", picture(ROWS.slice(1)));
    space.run("build");
    expect(space.run("review", "sheet", "s", "--scan", "other.png", "--out", "o.html").stderr).toContain(
      "not a scan that s was imported from (scan.png)",
    );
    expect(space.run("review", "sheet", "s", "--scan", file, "--out", "dataset/v1/o.html").stderr).toContain(
      "inside a dataset",
    );
  });

  const scan = shared("corpus/scans/gost-9833-73.pdf");
  test.skipIf(!scan)("takes a worn scan to 131 rows that equal the page", async () => {
    const recipe = readFileSync(shared("corpus/drafts/gost-9833-73.recipe.yaml"), "utf8").replace(
      /witnesses:\n.*/,
      "witnesses: []",
    );
    const truth = readFileSync(shared("corpus/drafts/gost-9833-73.pages-2,4-7.tsv"), "utf8")
      .trim()
      .split(/\n+/)
      .map((line) => line.split("\t"));
    const { space } = start("gost-9833-73", recipe, scan, "--pages", "2,4-7");
    const sheet = await open(space);
    const apart = (a, b) => distance(a[0], b[0]) + (a[1] === b[1] ? 0 : 1.5);
    const truthOf = (line) =>
      truth.filter((row) => apart(line, row) < 4).sort((a, b) => apart(line, a) - apart(line, b))[0];
    const mend = async (text) => {
      await sheet.enter(text);
      if ((await sheet.page.locator("#message").innerText()).includes("Enter again")) await sheet.press("Enter");
    };
    while ((await sheet.page.locator(".current.doubt").count()) > 0) {
      const [row, column] = await sheet.cursor();
      const lines = await sheet.lines();
      const line = lines[row];
      const isInvented =
        !truthOf(line) ||
        lines.some((other) => other !== line && other[1] === truthOf(line)[1] && truthOf(other) === truthOf(line));
      if (isInvented) await sheet.press("Alt+x", "F8");
      else await (truthOf(line)[column] === line[column] ? sheet.press("Enter") : mend(truthOf(line)[column]));
    }
    await sheet.page.locator("[name=page]").selectOption("0");
    for (let pages = await sheet.page.locator("option").count(); pages > 0; pages--) {
      for (let row = 0; row < (await sheet.lines()).length; row++) {
        const lines = await sheet.lines();
        if (
          await sheet.page
            .locator("#grids tbody tr")
            .nth(row)
            .evaluate((line) => line.matches(".dropped"))
        )
          continue;
        const [own, next] = [lines[row], lines[row + 1] ?? lines[row]].map(truthOf);
        for (const [column, text] of own?.entries() ?? [])
          if (lines[row][column] !== text) await sheet.moveTo(row, column).then(() => mend(text));
        if (!own || truth.indexOf(next) !== truth.indexOf(own) + 2) continue;
        await sheet.moveTo(row, 0);
        await sheet.press("Alt+a");
        for (const text of truth[truth.indexOf(own) + 1]) await sheet.enter(text);
      }
      await sheet.press("Control+Enter", "PageDown");
    }
    await sheet.save();
    console.info(`Keystrokes: ${sheet.strokes}`);
    const tables = ["2", "3", "4"].map((id) => JSON.parse(space.read(`dataset/v1/gost-9833-73/table-${id}.json`)));
    const numbers = ([code, ...rest]) => [...code.split("-"), ...rest].map((text) => Number(text.replace(",", ".")));
    expect(tables.flatMap(({ rows }) => rows.map(Object.values)).sort()).toEqual(truth.map(numbers).sort());
    expect(tables.flatMap(({ flagged }) => flagged.filter(({ status }) => status !== "corrected"))).toEqual([]);
    expect([tables.map(({ vouched }) => vouched.share), sheet.faults]).toEqual([[1, 1, 1], []]);
  });
});
