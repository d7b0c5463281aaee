import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { launchBrowser } from "../../scripts/testing/browser.js";

const FILE = "dataset/v1/threads.html";
const browser = await launchBrowser();
afterAll(() => browser?.close());

async function open(query = {}, options = {}) {
  const page = await browser.newPage({ locale: "en-GB", ...options });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => /^(?:file|data|blob):/.test(request.url()) || faults.push(request.url()));
  await page.goto(`${pathToFileURL(FILE)}?${new URLSearchParams(query)}`);
  return { page, faults, answer: () => page.locator("#answer").innerText() };
}

test("the page is under 1 MB", () => {
  expect(statSync(FILE).size).toBeLessThan(1e6);
});

describe.skipIf(!browser)("in a browser", () => {
  test("a typed designation gives the limits, the workshop figures and a drawing, offline", async () => {
    const { page, answer, faults } = await open();
    await page.keyboard.type("M10");
    expect(await answer()).toMatch(
      /M10×1.5.*6g assumed.*6H assumed.*8\.862\s+8\.994\s+9\.026.*8\.676.*Tap drill\s+8\.5/s,
    );
    expect(await page.locator("#answer figure svg").count()).toBe(1);
    expect(faults).toEqual([]);
  });

  test("a measurement leads to a thread, and Back returns to the matches", async () => {
    const { page, answer } = await open();
    await page.keyboard.type("20,9 14 tpi");
    expect(await page.locator("#answer li b").allInnerTexts()).toEqual(
      expect.arrayContaining(["G 1/2", "R 1/2", 'K 1/2"'].map((name) => expect.stringContaining(name))),
    );
    await page.getByRole("link", { name: "R 1/2", exact: true }).click();
    expect(await answer()).toMatch(/gauge plane.*19\.906/s);
    await page.goBack();
    await page.locator("#answer ol").waitFor();
    expect(await page.locator("[name=q]").inputValue()).toBe("20,9 14 tpi");
  });

  test("the address restores the view, with the user's wire", async () => {
    const { page, answer } = await open();
    await page.keyboard.type("M10-6g");
    await page.locator("[name=wire]").fill("1,0");
    const before = await answer();
    expect(before).toMatch(/10\.565.*10\.697/s);
    await page.reload();
    expect(await answer()).toBe(before);
  });

  test.each(["20.8 mm at 14 tpi", "20,8 мм, 14 ниток", "20.8x14"])("%s is identified", async (q) => {
    expect(await (await open({ q })).answer()).toContain("G 1/2");
  });

  test("a bolt of a product standard gets its own figures before the thread's", async () => {
    const { answer } = await open({ q: "Болт М12-6g×60.58 (S19) ГОСТ 7798-70" });
    expect(await answer()).toMatch(/flats S\s+19 mm.*69\.41 kg.*10\.679/s);
  });

  test("a wire that is left over does not hide the next answer", async () => {
    expect(await (await open({ q: "M30", wire: "0.5" })).answer()).toMatch(/cannot measure.*Tap drill\s+26\.5/s);
  });

  test("a source names its table, and opens its row", async () => {
    const { page } = await open({ q: "M10-6H" });
    await page.locator("#sums summary").click();
    await page.getByRole("link", { name: "GOST 16093-2004 table 6" }).first().click();
    // The report's script fills in the cell after its markup has arrived.
    await page.waitForURL(/report\.html/);
    expect(await page.locator("#cell").innerText()).toMatch(/5\.6–11\.2, P = 1\.5, 6.*180/s);
  });

  test("the drawing's labels can be read on a phone", async () => {
    const { page } = await open({ q: "M10" }, { viewport: { width: 360, height: 740 } });
    const scale = await page.locator("figure svg").evaluate((svg) => svg.clientWidth / svg.viewBox.baseVal.width);
    expect(13 * scale).toBeGreaterThan(11);
  });

  test("a size that does not exist offers the nearest", async () => {
    const { page, answer } = await open({ q: "G 9/16" });
    expect(await page.getByRole("alert").count()).toBe(1);
    await page.getByRole("link", { name: "G 5/8" }).click();
    expect(await answer()).toContain("22.911");
  });

  test("what is typed is never markup", async () => {
    const { page, faults } = await open({ q: '"><b id="typed">M10' });
    expect([await page.locator("#typed").count(), faults]).toEqual([0, []]);
  });

  test("an erratum of the thread leads to the report", async () => {
    const id = "gost-30892-2002/a3/8x1/d3_min";
    const { page } = await open({ q: "MJ8x1-4h6h" });
    await page.locator(`#answer a[href$="#${id}"]`).first().click();
    await page.waitForURL(/report\.html/);
    expect(await page.locator(`[id="${id}"][open]`).innerText()).toMatch(/7,713.*6\.713/s);
  });

  test("speaks Russian by the browser's language, and English on request", async () => {
    const { page, answer } = await open({ q: "М10х1,25-6g" }, { locale: "ru-RU" });
    await page.locator("#sums summary").click();
    expect(await answer()).toMatch(/ГОСТ 24705.*9,042/s);
    expect(await answer()).not.toMatch(/GOST|\bmm\b|\b(?!min|max)[a-z]{3}/);
    await page.getByRole("button", { name: "English" }).click();
    expect(await answer()).toContain("9.042");
  });

  test.each([
    ["M10", "en"],
    ["MJ8x1-4H5H/4h6h", "ru"],
    ["Tr40x7-7H/7e", "ru"],
    ["20.9 14 tpi", "ru"],
  ])("%s in %s fits a phone", async (q, lang) => {
    const { page } = await open({ q, lang }, { viewport: { width: 375, height: 740 } });
    expect(await page.locator("#answer h2").count()).toBe(1);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });

  test.each([
    ["M10", "en"],
    ["Tr40x7-7H/7e", "en"],
    ["Rc/R 1", "ru"],
    ["M10", "ru"],
    ["G 1/2-A/B", "ru"],
    ["MJ8x1-4H5H/4h6h", "ru"],
  ])("%s in %s prints on one sheet", async (q, lang) => {
    const { page } = await open({ q, lang });
    const pdf = await page.pdf({ format: "A4" });
    expect(pdf.toString("latin1").match(/\/Type\s*\/Page\b/g)).toHaveLength(1);
  });
});
