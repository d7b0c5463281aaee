import { spawnSync } from "node:child_process";
import { afterEach, expect, test, vi } from "vitest";
import { openDjvuPages } from "./djvu-pages.js";

const DAMAGED = Buffer.from("AT&TFORM\0\0\0\x04DJVU");
const installed = !spawnSync("djvused").error;
afterEach(() => vi.unstubAllEnvs());

test("without DjVuLibre, the message says what to install", async () => {
  vi.stubEnv("PATH", "");
  await expect(openDjvuPages(DAMAGED, "a.djvu")).rejects.toThrow(/^a\.djvu: .*djvulibre-bin/);
});

test.skipIf(!installed)("a page comes out pixel for pixel", async () => {
  const picture = Buffer.concat([Buffer.from("P4\n16 16\n"), Buffer.alloc(16, 0xff), Buffer.alloc(16)]);
  const { stdout } = spawnSync(
    "sh",
    ["-c", 'f=$(mktemp) && cat >"$f" && cjb2 "$f" "$f.djvu" && cat "$f.djvu"; rm "$f"*'],
    { input: picture },
  );
  const pages = await openDjvuPages(stdout, "a.djvu");
  const { width, height, data } = (await (await pages.open(1)).picture()).raster;
  await pages.close();
  expect([pages.count, width, height, data[0], data.at(-1)]).toEqual([1, 16, 16, 0, 255]);
});
