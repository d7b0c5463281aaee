import type { Language } from "../primitives/phrase.js";
import { answer } from "./answer.js";
import type { Catalogue, Packed } from "./catalogue.js";
import { openCatalogue } from "./catalogue.js";
import { readDesignation } from "./designation.js";
import { LookupError } from "./lookup-error.js";
import type { Thread } from "./thread.js";

export { LookupError } from "./lookup-error.js";

/** The first answer that any reading of the text gets: "M64×4" is of one family, and "M64×4E" of another. */
export function lookUpThread(catalogue: Catalogue, text: string, language: Language = "en"): Thread {
  const errors: LookupError[] = [];
  const { designations, refusal } = readDesignation(text, catalogue.families);
  for (const designation of designations) {
    try {
      return answer(catalogue, designation, language);
    } catch (error) {
      if (!(error instanceof LookupError)) throw error;
      errors.push(error);
    }
  }
  throw new LookupError(errors[0]?.reason ?? refusal(), errors[0]?.suggestions, language);
}

/** The lookup of the data package. */
export function createLookup(packed: Packed): (designation: string) => Thread {
  const catalogue = openCatalogue(packed);
  return (text) => lookUpThread(catalogue, text);
}
