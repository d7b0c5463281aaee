import type { Words } from "../primitives/phrase.js";
import { inBoth, inRussian, phrasebook } from "../primitives/phrase.js";
import { ofCell } from "./cells.js";

/** The words around a sum that explains a figure. */
export const ofSum = phrasebook({
  "with-notes": ["{sum} ({notes})", "{sum} ({notes})"],
  "two-notes": ["{first}; {second}", "{first}; {second}"],
  from: ["{symbol} from {table}", "{symbol}: {table}"],
  "of-grade": ["{symbol} of grade {grade}", "{symbol} степени {grade}"],
  "along-r40": [
    "{symbol} is {base} moved along the R40 series by {steps}",
    "{symbol} — это {base} со сдвигом по ряду R40 на {steps}",
  ],
});

/** "table A.1" for "gost-30892-2002/a1", with its standard unless that is `own`. */
export function tableNamed(id: string, own?: string): Words {
  const [owner = "", number = ""] = id.split("/");
  const standard = owner.toUpperCase().replace(/(?<=\D)-/g, " ");
  const table = ofCell("table", {
    number: number.replace(/^([a-z])(\d+)$/, (_, annex, at) => `${annex.toUpperCase()}.${at}`),
  });
  // A table that the standard does not number has only an id of ours.
  if (/[a-z]{2}/.test(number)) return inBoth(standard, inRussian(standard));
  return owner === own ? table : ofCell("of-standard", { standard: inBoth(standard, inRussian(standard)), table });
}
