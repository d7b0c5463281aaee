import { expect, test } from "vitest";
import { overHelix } from "./wires.js";

// This knows no formula for the contact. It presses a straight wire towards the axis until it meets the helicoid.

/** The argument at which a function with one dip is least. */
function lowest(f, low, high) {
  for (let round = 0; round < 45; round++) {
    const [a, b] = [low + 0.382 * (high - low), low + 0.618 * (high - low)];
    if (f(a) < f(b)) high = b;
    else low = a;
  }
  return (low + high) / 2;
}
const least = (f, low, high) => f(lowest(f, low, high));

function pressed({ P, lead, half }, d2, wire) {
  // At the pitch diameter the groove is half a pitch wide.
  const flank = (r, turn) => [
    r * Math.cos(turn),
    r * Math.sin(turn),
    (lead * turn) / (2 * Math.PI) + P / 4 + (r - d2 / 2) * Math.tan(half),
  ];
  const gap = (centre, tilt) => {
    const distance = (r, turn) => {
      const [x, y, z] = flank(r, turn);
      return Math.hypot(x - centre, z * Math.cos(tilt) - y * Math.sin(tilt));
    };
    return least((turn) => least((r) => distance(r, turn), d2 / 2 - P, d2 / 2 + P), -0.4, 0.4);
  };
  // The wire is free to turn to where it has the most room.
  const room = (centre) => -least((tilt) => -gap(centre, tilt), 0, 0.4);
  let [inside, outside] = [d2 / 2 - P / 2, d2 / 2 + P];
  for (let round = 0; round < 18; round++) {
    const middle = (inside + outside) / 2;
    if (room(middle) < wire / 2) inside = middle;
    else outside = middle;
  }
  return inside + outside + wire;
}

test.each([
  ["M10", 1.5, 1.5, 60, 8.862, 0.866],
  ["Tr20×4", 4, 4, 30, 17.64, 2.071],
  ["Tr22×8", 8, 8, 30, 17.5, 4.141],
  ["M16×Ph4.5P1.5", 1.5, 4.5, 60, 14.9, 1],
])("the size over wires of %s is that of a wire pressed into the helicoid", (_, P, lead, angle, d2, wire) => {
  const groove = { P, lead, half: (angle * Math.PI) / 360 };
  expect(overHelix(groove, d2, wire)).toBeCloseTo(pressed(groove, d2, wire), 3);
});
