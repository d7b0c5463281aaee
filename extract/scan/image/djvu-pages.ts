import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { badFile } from "../../../messages/errors/files.js";
import { InputError } from "../../../primitives/input-error.js";
import { LIMITS } from "../../../schema/limits.js";
import type { Pages } from "../../page/pages.js";
import { pictureOnly } from "../../page/pages.js";
import type { Raster } from "./raster.js";

const run = promisify(execFile);

/** Reads DjVu through the programs of DjVuLibre, where they are installed. */
export async function openDjvuPages(bytes: Uint8Array, file: string): Promise<Pages> {
  const folder = mkdtempSync(join(tmpdir(), "gost-tables-"));
  const path = join(folder, "document.djvu");
  const close = async (): Promise<void> => rmSync(folder, { recursive: true, force: true });
  writeFileSync(path, bytes);
  const count = await run("djvused", [path, "-e", "n"]).then(
    ({ stdout }) => Number(stdout),
    async (error: NodeJS.ErrnoException) => {
      await close();
      throw new InputError(badFile(error.code === "ENOENT" ? "needs-djvulibre" : "djvu-damaged", { file }));
    },
  );
  const decode = async (page: number): Promise<Raster> => {
    const { stdout } = await run("ddjvu", ["-format=pgm", `-page=${page}`, path], {
      encoding: "buffer",
      maxBuffer: LIMITS.pagePixels,
    }).catch(() => {
      throw new Error(`it is damaged, or has more than ${LIMITS.pagePixels / 1e6} million pixels`);
    });
    const [header = "", width = 0, height = 0] =
      /^P5\s+(\d+)\s+(\d+)\s+255\s/.exec(stdout.toString("latin1", 0, 40)) ?? [];
    return { width: Number(width), height: Number(height), data: new Uint8Array(stdout.subarray(header.length)) };
  };
  return { count, open: async (number) => pictureOnly(() => decode(number)), close };
}
