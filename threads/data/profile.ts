import type { Family } from "./catalogue.js";

/** In degrees: the angles of the symmetrical profiles in use, and the sums of the flanks of the buttress ones. */
const ANGLES = { symmetrical: [29, 30, 47.5, 55, 60, 80], buttress: [33, 45, 48, 52] };

/** Whether nothing says that the flanks differ. The drawing and the exports assume that they lean alike. */
export function isSymmetrical({ flanks, angle, title, titleRu }: Family): boolean {
  return flanks
    ? flanks[0] === flanks[1]
    : !ANGLES.buttress.includes(angle) && !/buttress|упорн/i.test(`${title} ${titleRu}`);
}

/** A size over wires is measured to a micrometre, so an unusual angle needs `flanks` to say that they are equal. */
export function isKnownSymmetrical(family: Family): boolean {
  return isSymmetrical(family) && (family.flanks !== undefined || ANGLES.symmetrical.includes(family.angle));
}

/** The family as it is for these classes. One class of a taper family may be parallel, as Rp is. */
export function profileOf(family: Family, internal: string | undefined, external: string | undefined): Family {
  const { class: name, ...titles } = family.parallel ?? {};
  return name !== undefined && name === internal && !external ? { ...family, ...titles, taper: undefined } : family;
}
