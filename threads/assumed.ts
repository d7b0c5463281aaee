import { ofThread } from "../messages/threads.js";
import { unique, uniqueBy } from "../primitives/collections.js";
import type { Language } from "../primitives/phrase.js";
import { word } from "../primitives/phrase.js";
import { answer, clearancesOf } from "./answer.js";
import type { Catalogue } from "./data/catalogue.js";
import { LookupError } from "./data/lookup-error.js";
import { lettersOf } from "./data/sizes.js";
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
  explained?: boolean,
): Thread | undefined {
  try {
    return answer(
      catalogue,
      { ...designation, within: undefined, ...Object.fromEntries(classes.map((one) => [one.side, one])) },
      language,
      explained,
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
  explained?: boolean,
): Thread {
  if (designation.internal ?? designation.external) return thread;
  const usual = usualClasses(catalogue, designation.family, {
    ...thread.values,
    ...designation.size,
    P: thread.values.P,
  });
  const parts = uniqueBy(usual, ({ side }) => side).flatMap(
    (one) => answerIn(catalogue, designation, [one], language, explained) ?? [],
  );
  const [internal, external] = SIDES.map((side) => parts.find((part) => part[side])?.[side]);
  if (!internal && !external) return thread;
  const caveat = parts.find((part) => part.caveat)?.caveat;
  return {
    ...thread,
    assumed: { internal, external, sources: Object.assign({}, ...parts.map(({ sources }) => sources)) },
    // A misprint or a doubt in an assumed limit must be shown too.
    errata: uniqueBy(
      [thread, ...parts].flatMap(({ errata }) => errata),
      ({ id }) => id,
    ),
    warnings: unique([
      ...thread.warnings.filter((one) => one !== thread.caveat),
      ...parts.flatMap(({ warnings }) => warnings),
    ]),
    ...(caveat && { caveat }),
  };
}

/** A bolt in the nut of another family, as in G/R 1/2. The basic sizes are the bolt's. */
export function withNut(
  catalogue: Catalogue,
  { family, size, nut }: Designation,
  bolt: Thread,
  language?: Language,
): Thread {
  if (!nut) return bolt;
  const [usual] = usualClasses(catalogue, nut.family, size).filter(({ side }) => side === "internal");
  const designation = {
    family: nut.family,
    letters: lettersOf(nut.family),
    size,
    leftHand: bolt.leftHand,
    remarks: [],
  };
  const own = answer(catalogue, { ...designation, internal: nut.tolerance ?? usual }, language, true);
  const { class: name = "", values = {} } = own.internal ?? {};
  const assumed = nut.tolerance ? [] : [word(ofThread("nut-assumed", { name }), language)];
  const thread: Thread = {
    ...bolt,
    designation: `${designation.letters}/${bolt.designation}-${name}`,
    internal: own.internal,
    values: { ...bolt.values, ...values },
    sources: { ...own.sources, ...bolt.sources },
    errata: [...bolt.errata, ...own.errata],
    warnings: unique([...assumed, ...bolt.warnings, ...own.warnings]),
  };
  return { ...thread, clearances: clearancesOf(family, thread) };
}
