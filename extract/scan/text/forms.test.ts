import { expect, test } from "vitest";
import { findBrokenFours, findLostSigns, findOddParts, findOddPrefixes, isUnlike, spellerFor } from "./forms.js";

test.each([
  ["1202", "110,2 130,3 140,5 150,1", true],
  ["120,2", "110,2 130,3 140,5 150,1", false],
  ["7", "-4 -5 -6 -8", true],
  ["-5", "4 4 5 5 7 8 -10", true],
  ["-5", "8 6 3 1 -7 -9 -12", false],
  ["-5", "+4 -4 +5 +6 -6", false],
])("%s among %s is unlike them: %s", (text, neighbours, unlike) => {
  expect(isUnlike(text, neighbours.split(" "))).toBe(unlike);
});

test.each([
  ["ШМ 47;ШМ 52;IM 62;ШM 72;ШМ 80;УМ 40;УМ 45;УМ 50;УМ 55", [2]],
  ["IM 47;UIM 52;M 62;IM 72", [0, 1, 2, 3]],
  ["H11;h12;H14", []],
])("among %s, the letters are odd at %j", (column, places) => {
  expect(findOddPrefixes(column.split(";"))).toEqual(places);
});

test.each([
  [["3,0", "3,0", "+,0", "4,0", "5,0"], [2]],
  [["31", "52", "48", "+0", "44"], [3]],
  [["-2", "+1", "+3", "-4", "5", "6", "7"], []],
  [["+10", "+12", "+14", "+16", "+20"], []],
])("in %j the plus of %j is a broken 4", (column, places) => {
  expect(findBrokenFours(column)).toEqual(places);
});

test.each([
  [["Tr 360×5", "Tr 3805", "Tr 400×5"], [1]],
  [[".250-36", "3125-28", ".375-16"], [1]],
  [["M100×2", "M105", "M110×2"], []],
])("in %j, %j has lost a sign", (column, places) => {
  expect(findLostSigns(column)).toEqual(places);
});

test.each([
  ["120,3 124,3 16,3 131,3 135,3", [2]],
  ["100-106-36 105-111-36 108-114-6 110-116-36", [2]],
  ["078-084-36 080-086-36 082-038-36 085-091-36 086-092-36", [2]],
  ["8 9 10 11 12", []],
  ["16 18 2 20 2 22", []],
])("in %s, %j has lost or changed a digit", (column, places) => {
  expect(findOddParts(column.split(" "))).toEqual(places);
});

test("a column's look-alike letters are put into one alphabet", () => {
  const column = ["7505A*", "7506А", "7507А", "ШМ 80", "6g"];
  expect(column.map(spellerFor(column))).toEqual(["7505А*", "7506А", "7507А", "ШМ 80", "6g"]);
});
