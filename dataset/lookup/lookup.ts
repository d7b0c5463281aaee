import { openCatalogue, type Packed } from "./catalogue.js";
import { parseDesignation } from "./designation.js";
import { lookUpMetric } from "./metric.js";
import { lookUpMj } from "./mj.js";
import { lookUpOst } from "./ost.js";
import type { Thread } from "./thread.js";

export { LookupError } from "./lookup-error.js";

const FAMILIES = { M: lookUpMetric, MJ: lookUpMj, MJS: lookUpMj, OST: lookUpOst } as const;

/** The one lookup behind both the data package and `gost-tables show`. */
export function createLookup(packed: Packed): (designation: string) => Thread {
  const catalogue = openCatalogue(packed);
  return (text) => {
    const designation = parseDesignation(text);
    return FAMILIES[designation.family](catalogue, designation);
  };
}
