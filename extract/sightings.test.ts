import { expect, test } from "vitest";
import {
  disputed,
  isDoubtful,
  joinSeen,
  majorityOf,
  needsSupport,
  rivalsOf,
  seenBy,
  withCastingVote,
  withSightings,
} from "./sightings.js";
import { readStored } from "./stored-reading.js";

const looks = (text) => ["paddle", "paddle", "tesseract"].map((by) => ({ by, text, again: true }));

test("a stack is no surer than its lower line, and keeps that line's rival", () => {
  expect(needsSupport(joinSeen([{ text: "+18" }, seenBy("paddle", "+7")]))).toBe(true);
  expect(rivalsOf(joinSeen([{ text: "+18" }, disputed({ text: "+7" }, "tesseract", "+1")]))).toEqual(["+18 +1"]);
  expect(joinSeen([{ text: "+18" }, { text: "+7" }])).toEqual({ text: "+18 +7" });
});

test("a second look settles a dispute, but neither wear nor what two readers agreed on", () => {
  expect(isDoubtful(withSightings(disputed({ text: "38" }), looks("38")))).toBe(false);
  expect(isDoubtful(withSightings(disputed({ text: "38" }, "order"), looks("38")))).toBe(true);
  expect(isDoubtful({ ...withSightings({ text: "-0,3" }, looks("10,3")), text: "10,3" })).toBe(true);
});

const layer = (text) => [{ by: "layer", text }];

test("a text layer casts doubt, and has the casting vote only where our own readers differ", () => {
  expect(isDoubtful(withSightings({ text: "38" }, layer("88")))).toBe(true);
  expect(withCastingVote(withSightings({ text: "38" }, layer("88"))).text).toBe("38");
  const voted = withCastingVote(withSightings(disputed({ text: "38" }, "tesseract", "88"), layer("88")));
  expect([voted.text, isDoubtful(voted)]).toEqual(["88", true]);
  expect(withCastingVote(withSightings(disputed({ text: "23" }), layer("1 23"))).text).toBe("23");
});

test("looks that lose a comma do not make 86 of 0,86", () => {
  expect(majorityOf(withSightings({ text: "0,86" }, looks("86")))).toBeUndefined();
});

test("the flags of a stored reading of format 1 keep their meaning", () => {
  const five = (text) => Array(5).fill(text);
  const cells = [
    ["1", null],
    ["2", null, { once: true }],
    ["3", null, { doubtful: true, rival: "8" }],
    ["4", null, { firstRead: "1", looks: five("4"), steady: "4" }],
    ["5", null, { doubtful: true, worn: true, looks: five("5") }],
  ];
  const source = { name: "a.pdf", hash: `sha256:${"0".repeat(64)}` };
  const text = JSON.stringify({
    kind: "gost-tables reading",
    format: 1,
    source,
    blocks: [{ page: 1, scanned: true, rows: [cells] }],
  });
  const [row] = readStored(text, "a").blocks[0].rows;
  expect(row.map(needsSupport)).toEqual([false, true, true, false, true]);
  expect(row.flatMap(rivalsOf)).toEqual(["8", "1"]);
});
