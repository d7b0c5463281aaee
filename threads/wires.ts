/** A symmetrical thread, as three wires meet it. Lengths are in millimetres, and `half` is half the angle in radians. */
export interface Groove {
  readonly P: number;
  readonly lead: number;
  readonly half: number;
}

/** The contact point settles to well under a nanometre in this many rounds, even at a lead angle of 20°. */
const ROUNDS = 30;

/** The size over wires if the groove were a ring, with no lead. */
export function overRing({ P, half }: Groove, d2: number, wire: number): number {
  return d2 + wire * (1 + 1 / Math.sin(half)) - P / 2 / Math.tan(half);
}

/**
 * The size over wires that lie along a helical groove. A wire touches each flank where a ball of its diameter would. The
 * flank is z = pθ + (r − r₀) tan α, with p = lead / 2π, and the ball's centre is on the normal of the point of contact.
 */
export function overHelix({ P, lead, half }: Groove, d2: number, wire: number): number {
  const [slope, p, R] = [Math.tan(half), lead / (2 * Math.PI), wire / 2];
  const apex = d2 / 2 - P / 4 / slope;
  let [r, centre] = [d2 / 2, 0];
  for (let round = 0; round < ROUNDS; round++) {
    const normal = Math.hypot(1, slope, p / r);
    const [outward, along] = [r + (R * slope) / normal, (R * p) / r / normal];
    centre = Math.hypot(outward, along);
    r = apex + (R / normal + p * Math.atan2(along, outward)) / slope;
  }
  return 2 * centre + wire;
}

/** The wires that stand above the crests and touch the flanks below them, whatever the bolt's sizes within its limits. */
export function usableWires(
  { P, half }: Groove,
  { d_min, d_max, d2_min, d2_max }: Readonly<Record<"d_min" | "d_max" | "d2_min" | "d2_max", number>>,
): [thinnest: number, thickest: number] {
  const [sin, depth] = [Math.sin(half), P / 2 / Math.tan(half)];
  return [(d_max - d2_min + depth) / (1 + 1 / sin), ((d_min - d2_max + depth) * sin) / Math.cos(half) ** 2];
}
