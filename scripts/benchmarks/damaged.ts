import { strFromU8, unzipSync, zipSync } from "fflate";
import { readDocument } from "../../extract/read-document.js";
import { findTables } from "../../extract/table/find-tables.js";
import { InputError } from "../../primitives/input-error.js";
import type { Random } from "../../primitives/random.js";
import { seeded } from "../../primitives/random.js";
import { SEEN_CASES } from "../generators/seen-cases.js";
import { print } from "../terminal/output.js";
import { target } from "./bench.js";

const TRIALS_PER_FILE = 60;
/** In milliseconds. Any of these files is read in a hundredth of this. */
const HANG = 10_000;

function spoil(bytes: Uint8Array, random: Random): Uint8Array {
  const at = random.integer(0, bytes.length - 1);
  const length = random.integer(1, 40);
  const ways = [
    () => bytes.slice(0, at),
    () => bytes.with(at, random.integer(0, 255)),
    () => bytes.map((byte) => (random.next() < 0.005 ? random.integer(0, 255) : byte)),
    () => Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + length)]),
    () => Buffer.concat([bytes.subarray(0, at + length), bytes.subarray(at)]),
    () =>
      Buffer.from(
        strFromU8(bytes, true).replace(/\d+/g, (digits) =>
          random.next() < 0.05 ? random.pick(["-1", "0", "99999999", "1e9", ""]) : digits,
        ),
        "latin1",
      ),
  ];
  return random.pick(ways)();
}

/** An archive is mostly spoilt inside, since its checksums would stop anything else at the door. */
function damage(bytes: Uint8Array, random: Random): Uint8Array {
  if (bytes[0] !== 0x50 || random.next() < 0.2) return spoil(bytes, random);
  const parts = unzipSync(bytes);
  const name = random.pick(Object.keys(parts));
  return zipSync({ ...parts, [name]: spoil(parts[name] as Uint8Array, random) });
}

export async function benchDamaged(): Promise<void> {
  const random = seeded(13);
  const counts = { read: 0, refused: 0, crashed: 0, slow: 0 };
  for (const { name, make } of SEEN_CASES) {
    const whole = Buffer.from(await make());
    for (let trial = 0; trial < TRIALS_PER_FILE; trial++) {
      const start = performance.now();
      try {
        findTables((await readDocument(damage(whole, random), name, { ocr: "never", cache: false })).blocks);
        counts.read++;
      } catch (error) {
        counts[error instanceof InputError && error.message.startsWith(name) ? "refused" : "crashed"]++;
        if (!(error instanceof InputError)) print([`  ${name}, trial ${trial}: ${(error as Error).stack}`]);
      }
      counts.slow += Number(performance.now() - start > HANG);
    }
  }
  const { read, refused, crashed, slow } = counts;
  target(
    "every damaged file is read or refused",
    `${read} read, ${refused} refused, ${crashed} crashed, ${slow} hung`,
    crashed + slow === 0,
  );
}
