import fc from "fast-check";
import { expect, test } from "vitest";
import { readNumber } from "../../extract/notation/figures.js";
import { disputed } from "../../extract/sightings.js";
import { decide } from "./decide.js";
import { INHERITED_DOUBT, objection, standingOf } from "./expectation.js";
import { readingOf } from "./readings.js";

const formula = (authority) => ({
  source: "formula",
  authority,
  value: "7.188",
  centre: 7.188,
  unit: 0.001,
  accepts: [7.187, 7.189],
  evidence: () => [],
});
const [PROOF, GUESS] = [formula("proves"), formula("doubts")];
const BAND = { source: "formula", authority: "doubts", accepts: [7, 7.5], evidence: () => [] };
const CHECK = objection("No");

/** A text that ends in ? is one that OCR doubts. */
function verdict(texts, expectations, ruling, inferred = false) {
  const readings = texts.map((own, at) => {
    const text = own.replace("?", "");
    return readingOf("abc"[at], own === text ? { text } : { scanned: true, ...disputed({ text }) }, readNumber(text));
  });
  const { status, value, fault } = decide({
    column: { type: "number", decimals: 3, inferred },
    readings,
    votes: () => true,
    expectations,
    ruling,
  });
  return [status, value, fault?.severity, fault?.origin].filter(Boolean).join(" ");
}

test.each([
  [["7,188"], [PROOF], "confirmed 7.188"],
  [["7,1881"], [PROOF], "confirmed 7.188"],
  [["7,189"], [PROOF], "rounding 7.189"],
  [["7,288"], [PROOF], "corrected 7.188 error undetermined"],
  [["7,288?"], [PROOF], "corrected 7.188 suspect undetermined"],
  [["7,288"], [GUESS], "suspect 7.288 suspect undetermined"],
  [["7,288", "7,188"], [GUESS], "corrected 7.188 error ocr"],
  [["7,288", "7,288"], [PROOF], "corrected 7.188 error print"],
  [["7,189", "7,188"], [PROOF], "suspect 7.188 suspect undetermined"],
  [[], [PROOF], "derived 7.188"],
  [[], [GUESS], "missing"],
  [["7,2"], [BAND], "plausible 7.2"],
  [["7,6"], [BAND], "suspect 7.6 suspect undetermined"],
  [["7,6", "7,2"], [BAND], "suspect 7.2 suspect undetermined"],
  [["7,2"], [], "transcribed 7.2"],
  [["7,2?"], [], "suspect 7.2 suspect undetermined"],
  [["7,2", "7,3", "7,3"], [], "corrected 7.3 error ocr"],
  [["7,188"], [PROOF, CHECK], "suspect 7.188 suspect undetermined"],
  [["7,188"], [CHECK, PROOF], "confirmed 7.188"],
  [["7,188"], [PROOF, INHERITED_DOUBT], "suspect 7.188"],
])("%j under expectations %#", (texts, expectations, expected) => {
  expect(verdict(texts, expectations)).toBe(expected);
});

test.each([
  [["7,188"], "confirmed 7.188"],
  [["7,188?"], "suspect 7.188 suspect undetermined"],
  [["7,288", "7,188"], "suspect 7.288 suspect undetermined"],
  [["7,288", "7,188", "7,188"], "corrected 7.188 error ocr"],
])("an inferred law settles no dispute among %j", (texts, expected) => {
  expect(verdict(texts, [GUESS], undefined, true)).toBe(expected);
});

test.each([
  [{ action: "read", value: "7.2" }, "transcribed 7.2"],
  [{ action: "read", value: "7.3" }, "corrected 7.3"],
  [{ action: "read", value: "7.3", modelLabelled: true }, "suspect 7.3"],
  [{ action: "verify", value: "7.2" }, "suspect 7.2"],
])("a doubted cell under the ruling %j", (ruling, expected) => {
  expect(verdict(["7,2"], [CHECK], ruling)).toContain(expected);
});

test.each([
  ["12.57", "near"],
  ["12.6", "near"],
  ["12", "wrong"],
  ["12.571", "wrong"],
])("%s for 12.566 in a padded column is %s", (value, standing) => {
  expect(standingOf(value, { centre: 12.566, unit: 0.001, padding: 0.126 })).toBe(standing);
});

test("one unit of slack accepts exactly the two neighbours, whatever binary makes of them", () => {
  fc.assert(
    fc.property(fc.integer({ min: 3, max: 1e9 }), (digits) => {
      const leeway = { centre: digits / 1000, unit: 0.001, accepts: [digits / 1000 - 0.001, digits / 1000 + 0.001] };
      const standings = [-2, -1, 0, 1, 2].map((step) => standingOf(((digits + step) / 1000).toFixed(3), leeway));
      expect(standings).toEqual(["wrong", "near", "equal", "near", "wrong"]);
    }),
  );
});
