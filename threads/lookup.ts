import { ofWorkshop } from "../messages/workshop.js";
import { answer } from "./answer.js";
import { withAssumed } from "./assumed.js";
import type { Catalogue, Packed } from "./data/catalogue.js";
import { openCatalogue } from "./data/catalogue.js";
import { LookupError } from "./data/lookup-error.js";
import { sizesOf } from "./data/sizes.js";
import { usualClasses } from "./data/tolerance-class.js";
import { readDesignation, writeDesignation } from "./designation/read.js";
import { identifyThread } from "./identify.js";
import type { FamilyInfo, LookupOptions, Match, Measurement, Thread } from "./thread.js";
import { workshopOf } from "./workshop.js";

export { LookupError } from "./data/lookup-error.js";

/** The first answer that any reading of the text gets: "M64×4" is of one family, and "M64×4E" of another. */
export function lookUpThread(catalogue: Catalogue, text: string, options: LookupOptions = {}): Thread {
  const { lang: language = "en", wire } = options;
  if (wire !== undefined && !(wire > 0))
    throw new LookupError(ofWorkshop("no-measurement", { name: "wire" }), [], language);
  const errors: LookupError[] = [];
  const { designations, refusal } = readDesignation(text, catalogue.families);
  for (const designation of designations) {
    try {
      const thread = withAssumed(catalogue, designation, answer(catalogue, designation, language), language);
      return { ...thread, ...workshopOf(catalogue, designation.family, thread, options) };
    } catch (error) {
      if (!(error instanceof LookupError)) throw error;
      errors.push(error);
    }
  }
  throw new LookupError(errors[0]?.reason ?? refusal(), errors[0]?.suggestions, language);
}

export interface Api {
  lookup(designation: string, options?: LookupOptions): Thread;
  identify(measurement: Measurement): Match[];
  families(): FamilyInfo[];
  sizes(family: string): string[];
}

/** The functions of the data package. */
export function createApi(packed: Packed, read?: (id: string) => unknown): Api {
  const catalogue = openCatalogue(packed, read);
  return {
    // In `list.map(lookup)` the second argument is an index.
    lookup: (text, options) => lookUpThread(catalogue, text, typeof options === "object" ? options : {}),
    identify: (measurement) => identifyThread(catalogue, measurement),
    families: () =>
      catalogue.families.map(({ family, title, titleRu, standard, angle, taper }) => ({
        family,
        title,
        titleRu,
        standard,
        angle,
        taper,
      })),
    sizes(name) {
      const family = catalogue.families.find((one) => one.family.toLowerCase() === String(name).toLowerCase());
      if (!family)
        throw new LookupError(
          ofWorkshop("no-family", { name: String(name), known: catalogue.families.map((one) => one.family) }),
        );
      return sizesOf(catalogue, family).map((size) => {
        const bare = writeDesignation({ family, size });
        if (readDesignation(bare, catalogue.families).designations[0]?.family === family) return bare;
        // Without a class, it would be read as a size of another family.
        const [usual] = usualClasses(catalogue, family, size);
        return writeDesignation({ family, size, ...(usual && { [usual.side]: usual }) });
      });
    },
  };
}
