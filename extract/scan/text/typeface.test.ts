import { expect, test } from "vitest";
import { lineOf } from "../../page/lines.js";
import { blotOf } from "../image/blots.js";
import { openTypeface } from "./typeface.js";

const GLYPHS = {
  3: ["#####", "....#", ".####", "....#", "#####"],
  8: ["#####", "#...#", "#####", "#...#", "#####"],
  7: ["#####", "....#", "...#.", "..#..", "..#.."],
  0: ["#####", "#...#", "#...#", "#...#", "#####"],
};
const SCALE = 5;
const HEIGHT = 5 * SCALE;

function line(text, top = 0) {
  const marks = [...text].map((char, at) =>
    blotOf(
      Array.from({ length: HEIGHT }, (_, y) =>
        [...GLYPHS[char][Math.floor(y / SCALE)].matchAll(/#+/g)].flatMap(({ index, 0: run }) => [
          top + y,
          at * 30 + index * SCALE,
          at * 30 + (index + run.length) * SCALE,
        ]),
      ).flat(),
    ),
  );
  return lineOf(marks, HEIGHT);
}

function trained(...lessons) {
  const typeface = openTypeface(HEIGHT);
  for (const [at, [printed, read = printed]] of lessons.entries()) typeface.note(line(printed, at * 40), read);
  typeface.learn();
  return typeface;
}

test("a figure of shapes that the engines agreed on twice needs no engine", () => {
  expect(trained(["37"], ["73"]).read(line("773"))).toBe("773");
});

test("a shape seen once, or never, goes to the engines", () => {
  expect(trained(["37"], ["70"]).read(line("73"))).toBeUndefined();
  expect(trained(["37"], ["73"]).read(line("78"))).toBeUndefined();
});

test("a shape that was read as two digits goes to the engines", () => {
  expect(trained(["37"], ["73"], ["37", "87"]).read(line("37"))).toBeUndefined();
});

test("what is noted counts only once it is learnt, so that no result depends on timing", () => {
  const typeface = openTypeface(HEIGHT);
  typeface.note(line("77"), "77");
  expect(typeface.read(line("77"))).toBeUndefined();
  typeface.learn();
  expect(typeface.read(line("77"))).toBe("77");
});
