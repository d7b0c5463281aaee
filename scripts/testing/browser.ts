import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

/** The machine's own Chromium, or nothing, with a notice. */
export async function launchBrowser(): Promise<Browser | undefined> {
  const installed = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = [process.env.CHROMIUM_PATH, ...installed].find((path) => path && existsSync(path));
  if (executablePath) return chromium.launch({ executablePath, args: OFFLINE });
  if (process.env.REQUIRE_BROWSER) throw new Error("No Chromium was found.");
  console.warn("Skipping what needs a browser: there is no Chromium on the PATH or in CHROMIUM_PATH.");
  return undefined;
}
