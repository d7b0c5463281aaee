import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { phrasebook, word } from "./phrase.js";

const say = phrasebook({ rows: ["{^who} has {count:row|rows}", "{^who}: {count:строка|строки|строк}"] });

test.each([
  [1, "A has 1 row", "A: 1 строка"],
  [3, "A has 3 rows", "A: 3 строки"],
  [11, "A has 11 rows", "A: 11 строк"],
  [21, "A has 21 rows", "A: 21 строка"],
  [112, "A has 112 rows", "A: 112 строк"],
])("counts %i in both languages", (count, english, russian) => {
  const phrase = say("rows", { who: "a", count });
  expect([word(phrase), word(phrase, "ru")]).toEqual([english, russian]);
});

test("a value is never taken for a template", () => {
  expect(word(say("rows", { who: "{count}", count: 2 }))).toBe("{count} has 2 rows");
});

test("every Russian count has its three forms", () => {
  const counts = readdirSync("messages", { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .flatMap((name) => readFileSync(`messages/${name}`, "utf8").match(/\{\w+[:?][а-я][^}]*\}/gi) ?? []);
  expect(counts.length).toBeGreaterThan(10);
  expect(counts.filter((count) => count.split("|").length !== 3)).toEqual([]);
});
