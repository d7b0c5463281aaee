import type { Family } from "./catalogue.js";

/** In degrees. These are the symmetrical profiles in use. Any other angle may be the sum of two unequal flanks. */
const SYMMETRICAL = [29, 30, 47.5, 55, 60, 80];

/** Whether both flanks lean alike, which the size over wires, the drawing and the exports all assume. */
export function isSymmetrical({ flanks, angle, title, titleRu }: Family): boolean {
  return flanks
    ? flanks[0] === flanks[1]
    : SYMMETRICAL.includes(angle) && !/buttress|упорн/i.test(`${title} ${titleRu}`);
}

/** The family as it is for these classes. One class of a taper family may be parallel, as Rp is. */
export function profileOf(family: Family, internal: string | undefined, external: string | undefined): Family {
  const { class: name, ...titles } = family.parallel ?? {};
  return name !== undefined && name === internal && !external ? { ...family, ...titles, taper: undefined } : family;
}
