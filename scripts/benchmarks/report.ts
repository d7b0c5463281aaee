import { statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "../../dataset/api/build.js";
import { launchBrowser } from "../testing/browser.js";
import { SCRATCH, target } from "./bench.js";
import { sourcesWith } from "./speed.js";

/** This many copies of the basic dimensions have ten times the cells of the whole dataset. */
const COPIES = 60;
const QUICK_MS = 2000;

export async function benchReport(): Promise<void> {
  const size = statSync("dataset/v1/report.html").size;
  target("under 4 MB", `${(size / 1e6).toFixed(2)} MB`, size < 4e6);
  const browser = await launchBrowser();
  if (!browser) return;
  const { out } = await build({ sources: sourcesWith(COPIES), out: join(SCRATCH, "large") });
  const page = await browser.newPage();
  // The first page also pays for starting the browser.
  await page.goto(String(pathToFileURL("dataset/v1/report.html")));
  const steps = {
    opens: () => page.goto(String(pathToFileURL(join(out, "report.html")))),
    "shows a table": () => page.locator('[data-show="gost-24705-2004/1"]').click(),
    searches: () => page.getByLabel("Search").fill("M230"),
  };
  for (const [name, step] of Object.entries(steps)) {
    const start = performance.now();
    await step();
    await page.evaluate(() => new Promise(requestAnimationFrame));
    const time = performance.now() - start;
    target(`with ten times the cells, ${name} within ${QUICK_MS} ms`, `${time.toFixed(0)} ms`, time < QUICK_MS);
  }
  await browser.close();
}
