import { ofThread } from "../messages/threads.js";
import { ofWorkshop } from "../messages/workshop.js";
import { answer } from "./answer.js";
import { withAssumed, withNut } from "./assumed.js";
import type { Catalogue, Packed } from "./data/catalogue.js";
import { openCatalogue } from "./data/catalogue.js";
import { LookupError } from "./data/lookup-error.js";
import { sizesOf } from "./data/sizes.js";
import { usualClasses } from "./data/tolerance-class.js";
import type { Designation } from "./designation/read.js";
import { readDesignation, writeDesignation } from "./designation/read.js";
import { identifyThread } from "./identify.js";
import type { FamilyInfo, LookupOptions, Match, Measurement, Thread } from "./thread.js";
import { workshopOf } from "./workshop.js";

export { LookupError } from "./data/lookup-error.js";

export function lookUpThread(catalogue: Catalogue, text: string, options: LookupOptions = {}): Thread {
  return readThread(catalogue, text, options).thread;
}

/** The first answer that any reading of the text gets: "M64×4" is of one family, and "M64×4E" of another. */
export function readThread(
  catalogue: Catalogue,
  text: string,
  options: LookupOptions,
): { designation: Designation; thread: Thread } {
  const { lang: language = "en", wire } = options;
  if (wire !== undefined && !(wire > 0))
    throw new LookupError(ofWorkshop("no-measurement", { name: "wire" }), [], language);
  const errors: LookupError[] = [];
  const { designations, refusal, isTwoWays } = readDesignation(text, catalogue.families);
  const answers = designations.flatMap((designation) => {
    try {
      return { designation, thread: answer(catalogue, designation, language, true) };
    } catch (error) {
      if (!(error instanceof LookupError)) throw error;
      errors.push(error);
      return [];
    }
  });
  // "Гайка М24х2.5" is M24×2 of strength class 5, since there is no M24×2.5.
  const listed = answers.filter(({ thread }) => !thread.special);
  const names = listed.map(({ thread }) => thread.designation);
  if (isTwoWays && names.length > 1) throw new LookupError(ofThread("two-ways", { text }), names, language);
  const { designation, thread: own } =
    listed.find((one) => one.designation.family === answers[0]?.designation.family) ?? answers[0] ?? {};
  if (!designation || !own) throw new LookupError(errors[0]?.reason ?? refusal(), errors[0]?.suggestions, language);
  try {
    const thread = withNut(catalogue, designation, withAssumed(catalogue, designation, own, language, true), language);
    return { designation, thread: { ...thread, ...workshopOf(catalogue, designation.family, thread, options) } };
  } catch (error) {
    throw error instanceof LookupError ? new LookupError(error.reason, error.suggestions, language) : error;
  }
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
