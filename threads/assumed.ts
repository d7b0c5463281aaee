import { unique, uniqueBy } from "../primitives/collections.js";
import type { Language } from "../primitives/phrase.js";
import { answer } from "./answer.js";
import type { Catalogue } from "./data/catalogue.js";
import { LookupError } from "./data/lookup-error.js";
import type { ToleranceClass } from "./data/tolerance-class.js";
import { SIDES, usualClasses } from "./data/tolerance-class.js";
import type { Designation } from "./designation/read.js";
import type { Thread } from "./thread.js";

/** The answer for a thread in some classes, or nothing where the data has none. */
function answerIn(
  catalogue: Catalogue,
  designation: Designation,
  classes: readonly ToleranceClass[],
  language?: Language,
): Thread | undefined {
  try {
    return answer(
      catalogue,
      { ...designation, ...Object.fromEntries(classes.map((one) => [one.side, one])) },
      language,
    );
  } catch (error) {
    if (error instanceof LookupError) return undefined;
    throw error;
  }
}

/** A thread that was named without a class gets the limits of the first usual one of each part, apart from its own values. */
export function withAssumed(
  catalogue: Catalogue,
  designation: Designation,
  thread: Thread,
  language?: Language,
): Thread {
  if (designation.internal ?? designation.external) return thread;
  const usual = usualClasses(catalogue, designation.family, {
    ...thread.values,
    ...designation.size,
    P: thread.values.P,
  });
  const parts = uniqueBy(usual, ({ side }) => side).flatMap(
    (one) => answerIn(catalogue, designation, [one], language) ?? [],
  );
  const [internal, external] = SIDES.map((side) => parts.find((part) => part[side])?.[side]);
  if (!internal && !external) return thread;
  const caveat = parts.find((part) => part.caveat)?.caveat;
  return {
    ...thread,
    assumed: { internal, external, sources: Object.assign({}, ...parts.map(({ sources }) => sources)) },
    // A doubt about an assumed limit must be shown too.
    warnings: unique([
      ...thread.warnings.filter((one) => one !== thread.caveat),
      ...parts.flatMap(({ warnings }) => warnings),
    ]),
    ...(caveat && { caveat }),
  };
}
