import fc from "fast-check";
import { expect, test } from "vitest";
import { Exact } from "./decimal.js";
import { stepR40 } from "./preferred.js";

const step = (value, steps) => stepR40(new Exact(value), new Exact(steps)).toNumber();

test("four steps lead from one grade of tolerance to the next", () => {
  expect([-8, -4, 0, 4].map((steps) => step(850, steps))).toEqual([530, 670, 850, 1060]);
  expect(step(0.95, 1)).toBe(1);
});

test("any figure comes back when the steps are undone", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 99999 }), fc.integer({ min: -60, max: 60 }), (value, steps) => {
      expect(step(step(value, steps), -steps)).toBeCloseTo(value, 6);
    }),
  );
});
