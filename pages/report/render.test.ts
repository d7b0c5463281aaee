import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { launchBrowser } from "../../scripts/testing/browser.js";
import { workspace } from "../../scripts/testing/workspace.js";

const browser = await launchBrowser();
afterAll(() => browser?.close());

const MJ8 = "gost-30892-2002/a3/8x1/d3_min";

async function open(file, suffix = "", options = {}) {
  const page = await browser.newPage(options);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => /^(?:file|data|blob):/.test(request.url()) || faults.push(request.url()));
  await page.goto(pathToFileURL(file) + suffix);
  return { page, faults, shown: () => page.locator(".erratum:visible").evaluateAll((all) => all.map(({ id }) => id)) };
}

test("the page is under 4 MB", () => {
  expect(statSync("dataset/v1/report.html").size).toBeLessThan(4e6);
});

describe.skipIf(!browser)("in a browser", () => {
  test("filters and search are kept in the URL", async () => {
    const { page, shown, faults } = await open("dataset/v1/report.html");
    expect(await page.locator("#errata h2").first().innerText()).toMatch(/^Misprints in the books/);
    expect((await shown()).filter((id) => id.includes("rounding"))).toEqual([]);
    await page.getByLabel("Search").fill("MJ8");
    await page.getByLabel("Origin").selectOption("print");
    await page.reload();
    expect(await shown()).toEqual([MJ8, "gost-30892-2002/a7/8x1/dalpha_external"]);
    expect(faults).toEqual([]);
  });

  test("a link opens its erratum with the evidence, whatever the filters", async () => {
    const { page } = await open("dataset/v1/report.html", `?origin=ocr#${MJ8}`);
    const erratum = page.locator(`[id="${MJ8}"]`);
    expect(await erratum.innerText()).toMatch(
      /7,713.*6\.713.*7\.6 times the tolerance of 0\.132.*7\.279 − 0\.56580 × 1 = 6\.713.*MJ10-1/s,
    );
    expect(await erratum.locator(".reading mark").allInnerTexts()).toEqual(["7", "7", "6"]);
  });

  test("a cell is chosen by keyboard, and links to its erratum", async () => {
    const { page } = await open("dataset/v1/report.html", "?show=gost-30892-2002/a3");
    await page.locator(".published td").first().focus();
    for (let step = 0; step < 9; step++) await page.keyboard.press("ArrowRight");
    expect(await page.locator("#cell").innerText()).toMatch(/MJ8×1, d₃ min = 6.713.*✱ corrected.*line 725/s);
    await page.locator("#cell a").click();
    await page.locator(`[id="${MJ8}"][open]`).waitFor();
  });

  test("fits a phone, speaks Russian and plots an approximate table", async () => {
    const { page } = await open("dataset/v1/report.html", "?show=ost-nktp-1256/1", {
      viewport: { width: 360, height: 740 },
    });
    await page.getByRole("button", { name: "Русский" }).click();
    expect(await page.locator("h1").innerText()).toBe("Перечень ошибок");
    expect(await page.locator("svg [data-cell]").count()).toBe(244);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  test("a marked ruling survives a reload, is saved, taken in and published", async () => {
    const space = workspace().withReleased("gost-16093", "gost-30892-2002");
    space.run("build");
    const { page } = await open(space.path("dataset/v1/report.html"), `#${MJ8}`);
    const erratum = page.locator(`[id="${MJ8}"]`);
    await erratum.getByLabel("Reject").check();
    await erratum.getByLabel("I mean it").check();
    await erratum.getByLabel("Reason").fill("So <b>printed</b>");
    await page.getByLabel("Your name").fill("Tester");
    await page.reload();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Save rulings" }).click(),
    ]);
    await download.saveAs(space.path("rulings.json"));
    expect(space.run("review", "apply", "rulings.json").status).toBe(0);
    space.run("build");
    await page.reload();
    expect(await erratum.innerText()).toMatch(
      /Ruling: Reject — Tester\nSo <b>printed<\/b>.*contradicts the standard's own figures/s,
    );
    expect(await page.locator("#marks").isVisible()).toBe(false);
    expect(JSON.parse(space.read("dataset/v1/gost-30892-2002/table-a3.json")).rows[0].d3_min).toBe(7.713);
  });

  test("what the page has goes from a click to the rebuilt dataset", async () => {
    const space = workspace().withReleased("gost-16093", "gost-30892-2002");
    space.run("build");
    const { page, faults } = await open(space.path("dataset/v1/report.html"), `?lang=ru#${MJ8}`, {
      colorScheme: "dark",
    });
    const erratum = page.locator(`[id="${MJ8}"]`);
    expect(await erratum.innerText()).toMatch(/d₃ наим.*таблица A\.3.*Формула \(6\).*Что напечатано в издании/s);
    expect(await erratum.innerText()).not.toMatch(/\$|\\text|_\{/);
    await erratum.getByLabel("Значение", { exact: true }).fill("7,713");
    await erratum.getByLabel("Обоснование").fill("с. 14");
    await page.getByLabel("Ваше имя").fill("Tester");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Сохранить решения" }).click(),
    ]);
    await download.saveAs(space.path("rulings.json"));
    expect(space.run("review", "apply", "rulings.json").stdout).toContain("verified, publishes 6.713");
    space.run("build");
    await page.reload();
    expect(await erratum.innerText()).toMatch(/подтверждено.*опечатка издания/s);
    expect(JSON.parse(space.read("dataset/v1/gost-30892-2002/table-a3.json")).rows[0].d3_min).toBe(6.713);
    expect([await page.locator("#marks").isVisible(), faults]).toEqual([false, []]);
  });

  const D1 = "gost-24705-2004/1/55x4/d1";
  const GARBLED = "gost-24705-81/1/215x6/d3";
  const REPORT = "dataset/v1/report.html";
  const fill = async (page, id, value) => {
    await page.goto(`${page.url().split("#")[0]}#${id}`);
    await page.locator(`[id="${id}"] [name=value]`).fill(value);
    await page.locator(`[id="${id}"] [name=reason]`).fill("Seen");
  };
  const saveTo = async (page, space) => {
    await page.getByLabel("Your name").fill("Tester");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Save rulings" }).click(),
    ]);
    await download.saveAs(space.path("rulings.json"));
    return space.run("review", "apply", "rulings.json");
  };

  test("answers in two tabs are all kept, and one can be taken back", async () => {
    const context = await browser.newContext();
    const [one, other] = [await context.newPage(), await context.newPage()];
    for (const page of [one, other]) await page.goto(pathToFileURL(REPORT).href);
    await fill(one, MJ8, "7,713");
    await fill(other, GARBLED, "207,639");
    await fill(one, D1, "51,670");
    await one.reload();
    expect(await one.locator("#marks [name=count]").innerText()).toBe("3");
    expect(await one.locator(`[id="${D1}"] .mine`).isVisible()).toBe(true);
    await one.locator(`[id="${D1}"]`).getByRole("button", { name: "Remove" }).click();
    expect([
      await one.locator(`[id="${D1}"] .mine`).isVisible(),
      await one.locator("#marks [name=count]").innerText(),
    ]).toEqual([false, "2"]);
  });

  test("a garbled figure is taken as the page shows it, a typing slip is warned of, and an applied answer can be changed", async () => {
    const space = workspace().withReleased("gost-24705-81");
    space.run("build");
    const { page } = await open(space.path(REPORT));
    await fill(page, GARBLED, "2o7,,6");
    expect(await page.locator(`[id="${GARBLED}"] .warning`).innerText()).toContain("not a value");
    await fill(page, GARBLED, "2,07,639");
    expect((await saveTo(page, space)).stdout).toContain("verified, publishes 207.639");
    space.run("build");
    await page.reload();
    await fill(page, GARBLED, "207,639");
    await page.reload();
    expect(await page.locator(`[id="${GARBLED}"] [name=value]`).inputValue()).toBe("207,639");
    expect((await saveTo(page, space)).stdout).toContain("fault was in the digitisation");
  });

  test("a slip or a disproved value is objected to at once, and saved only when it is confirmed", async () => {
    const space = workspace().withReleased("gost-16093", "gost-24705-2004", "gost-30892-2002");
    space.run("build");
    const { page } = await open(space.path(REPORT));
    const id = "gost-30892-2002/a3/42x2/d3_max";
    const form = page.locator(`[id="${id}"]`);
    await fill(page, id, "39268");
    await page.getByLabel("Your name").fill("Tester");
    await page.getByRole("button", { name: "Save rulings" }).click();
    expect(await page.locator("#marks").innerText()).toContain("far from");
    await fill(page, id, "39,268");
    await form.getByLabel("and it is a misprint").check();
    await form.locator("[name=shouldBe]").fill("39,961");
    expect(await form.locator(".warning").innerText()).toContain("give another value: 39.691");
    await form.getByLabel("I mean it").check();
    expect((await saveTo(page, space)).stdout).toContain("contradicts");
    space.run("build");
    expect(space.read("dataset/v1/flagged.csv")).toMatch(/d=42 P=2,d3_max,suspect/);
  });

  test.each([
    ["MJ8-1 d3min", [MJ8]],
    ["MJ16 D2min", ["gost-30892-2002/a5/16x1.5/D2_min"]],
    ["MJ8x1 d₃ min", [MJ8]],
  ])("a search for %s finds that erratum", async (text, ids) => {
    const { page } = await open(REPORT);
    await page.getByLabel("Search").fill(text);
    expect(await page.locator("#errata > .erratum").evaluateAll((all) => all.map(({ id }) => id))).toEqual(ids);
    expect(await page.getByRole("link", { name: "Look up a thread" }).getAttribute("href")).toMatch(/^threads.html/);
  });

  test("the panel follows the table, and Back and links restore a view", async () => {
    const { page } = await open(REPORT);
    await page.locator('[data-show="gost-30892-2002/a3"]').click();
    await page.locator(".published td").first().click();
    await page.locator('[data-show="gost-24705-2004/1"]').click();
    expect(await page.locator("#cell").isVisible()).toBe(false);
    await page.goBack();
    await page.locator("#cell").waitFor();
    expect(await page.locator("#cell").innerText()).toContain("MJ8×1");
    const linked = await open(REPORT, "#gost-24705-2004/1/300x4/d2");
    expect(await linked.page.locator("#cell").innerText()).toContain("M300×4, d₂ = 297.402");
    expect(
      await linked.page.evaluate(
        () => Math.abs(document.activeElement.getBoundingClientRect().top - innerHeight / 2) < innerHeight / 2,
      ),
    ).toBe(true);
  });

  test.each([
    ["М10х1,25", ["gost-24705-2004/1", "gost-8724-2002/1", "gost-16093-2004/5"], "9.188"],
    ["A.5", ["gost-30892-2002/a5"], "A.5"],
    ["ГОСТ 30892", ["gost-30892-2002/2", "gost-30892-2002/a7"], "GOST 30892"],
    ["6g 25 1,5", ["gost-16093-2004/a1"], "-182"],
  ])("a search for %s finds rows in every table", async (text, tables, shown) => {
    const { page } = await open(REPORT);
    await page.getByLabel("Search").fill(text);
    expect(await page.locator("#tables h3").evaluateAll((all) => all.map(({ id }) => id))).toEqual(
      expect.arrayContaining(tables),
    );
    expect(await page.locator("#tables").innerText()).toContain(shown);
    if (tables.length === 1) expect(await page.locator("#tables h3").count()).toBe(1);
  });

  test("a Russian browser gets Russian throughout", async () => {
    const { page } = await open(REPORT, "?show=gost-30892-2002/a7", { locale: "ru-RU" });
    const text = await page.locator("main").innerText();
    expect(text).toMatch(/ГОСТ 30892-2002.*dα внутр\..*Термины/s);
    expect(text).not.toMatch(/GOST|bolt-|internal|upper|\bmm\b|= \d+\.\d/);
  });

  test("on a phone errata are on the first screen, keys stay put, and arrows cross empty cells", async () => {
    const { page } = await open(REPORT, "", { viewport: { width: 360, height: 740 } });
    expect((await page.locator(".erratum").first().boundingBox()).y).toBeLessThan(500);
    await page.goto(`${page.url()}#gost-30892-2002/a3`);
    const left = async () => (await page.locator("td.key").nth(1).boundingBox()).x;
    const before = await left();
    await page.locator(".tall").evaluate((box) => box.scrollBy(300, 0));
    expect(await left()).toBeCloseTo(before, 0);
    await page.goto(`${page.url().split("?")[0]}#gost-16093-2004/6/2.8-5.6x0.8-8/TD2`);
    await page.keyboard.press("ArrowDown");
    expect(await page.locator("#cell").innerText()).toContain("d 5.6–11.2, P = 1, 8");
  });

  test("verify writes the page for the user's own file, whose markup stays text", async () => {
    const space = workspace();
    space.write(
      "own.txt",
      "10\t1,5\t9,026\t</script><img src=x onerror=alert(1)>\t8,160\n12\t1,75\t10,863\t10,106\t9,853\n",
    );
    space.run("verify", "own.txt", "--standard", "gost-24705-2004", "--report", "own.html");
    const { page, faults } = await open(space.path("own.html"));
    expect(await page.locator(".erratum .was").innerText()).toBe("</script><img src=x onerror=alert(1)>");
    expect([await page.locator("img").count(), faults]).toEqual([0, []]);
  });
});
