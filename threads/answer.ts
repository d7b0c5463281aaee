import { isNumber } from "../formula/evaluate.js";
import { ofThread } from "../messages/threads.js";
import { unique, uniqueBy } from "../primitives/collections.js";
import type { Language, Words } from "../primitives/phrase.js";
import { inBoth, inTurn, titled, word } from "../primitives/phrase.js";
import { evaluateIn, isTrue } from "./data/calculate.js";
import type { Catalogue, Family } from "./data/catalogue.js";
import { LookupError } from "./data/lookup-error.js";
import { profileOf } from "./data/profile.js";
import { referenceScope } from "./data/reference.js";
import type { Size } from "./data/sizes.js";
import { lettersOf, mayBeSpecial, nearestSizes, sizesOf, withPitch, writeSize } from "./data/sizes.js";
import { SIDES } from "./data/tolerance-class.js";
import type { Designation } from "./designation/read.js";
import { writeDesignation } from "./designation/read.js";
import type { Dimension, Subject } from "./dimensions.js";
import { basicsOf, caveatOn, isWrong, limitsOf, misprintsRepeated } from "./dimensions.js";
import type { Thread, ValueSource } from "./thread.js";

/** The dimensions of the thread that a designation names. A figure that the data lacks stops it. `explained` adds the sums. */
export function answer(
  catalogue: Catalogue,
  designation: Designation,
  language: Language = "en",
  explained = false,
): Thread {
  const { family, letters, leftHand, lead, engagement, within, remarks } = designation;
  const { size, listed } = chooseSize(catalogue, designation);
  const written = writeDesignation({ ...designation, size });
  const [internal = "", external = ""] = SIDES.map((side) => designation[side]?.text);
  const starts = lead && Math.round(lead / Number(size.P));
  const subject = { catalogue, family, size, variables: { letters, internal, external, starts: starts ?? 1 } };
  const basics = basicsOf(subject);
  const hasLimits = !family.notes.some(
    ({ when, withoutLimits }) => withoutLimits && isTrue(catalogue, family, when, { ...subject.variables, ...size }),
  );
  const parts = SIDES.flatMap((side) => (hasLimits && designation[side]) || []).map((tolerance) => ({
    ...tolerance,
    dimensions: limitsOf(subject, tolerance, basics),
  }));
  const unlisted = { size: writeSize(family, size, letters), standard: family.standardName };
  const nearest = (): string[] => (listed ? [] : nearestSizes(catalogue, family, size, lettersOf(family)));
  const lack =
    [basics, ...parts.map(({ dimensions }) => dimensions)].flat().find((one) => one.lack)?.lack ??
    parts.flatMap(({ dimensions, text }) => (dimensions.length > 0 ? [] : ofThread("lacks-class", { name: text })))[0];
  if (lack) {
    const reason = ofThread("about", { designation: written, reason: lack });
    throw new LookupError(listed ? reason : inTurn(ofThread("no-size", unlisted), reason), nearest());
  }

  // A name that both parts of a fit use, such as the tolerance b, gets the part after it.
  const named = parts.flatMap(({ side, dimensions }) =>
    dimensions.map((one) =>
      parts.length > 1 && parts.every((part) => part.dimensions.some(({ name }) => name === one.name))
        ? { ...one, name: `${one.name}_${side === "internal" ? "nut" : "bolt"}` }
        : one,
    ),
  );
  const all = [...basics, ...named];
  const given = Object.entries(size).filter(
    ([name, value]) => typeof value === "number" && /^[dP]$/.test(name) && typeof family.keys[name] !== "string",
  );
  const values = { ...Object.fromEntries(given), ...valuesOf(all) } as Thread["values"];
  const notes = family.notes.filter(({ when }) =>
    isTrue(catalogue, family, when, { ...subject.variables, ...values, ...size }),
  );
  const repeated = parts.flatMap((part) => misprintsRepeated(subject, part));
  const remarked = [...all, ...repeated];
  if (designation.tpi !== undefined && designation.tpi !== values.tpi)
    throw new LookupError(ofThread("other-tpi", { size: written, typed: designation.tpi, tpi: values.tpi ?? 0 }));
  const sourceOf = ({ name, column, source, explain }: Dimension): ValueSource => {
    const { sum, cells } = explained ? explain() : ({} as Partial<ReturnType<typeof explain>>);
    const misprints = repeated.flatMap((one) =>
      one.name === name ? one.errata.filter(isWrong).map(({ id }) => id) : [],
    );
    const about = { title: word(titled(column), language), unit: column.unit, decimals: column.decimals };
    return {
      ...about,
      ...source,
      ...(sum && { sum: word(sum, language) }),
      ...(cells && { cells }),
      errata: [...source.errata, ...misprints],
    };
  };
  const group = groupOf(subject, engagement, values);
  const caveat = caveatOn(all);
  const warnings = [
    within !== undefined && ofThread("read-within", { designation: written, text: within }),
    lead && starts && ofThread("multi-start", { lead, starts }),
    ...remarks,
    !listed && !family.variants.includes(letters) && ofThread("special-size", { ...unlisted, nearest: nearest() }),
    group?.remark,
    ...remarked.flatMap((one) => one.warnings),
    caveat,
    ...notes.map(({ warning, warningRu }) => warning && inBoth(warning, warningRu)),
  ];
  const thread: Thread = {
    designation: written,
    family: family.family,
    standard: family.standard,
    title: word(titled(profileOf(family, internal, external)), language),
    version: catalogue.version,
    leftHand,
    special: !listed || notes.some(({ special }) => special),
    ...(lead !== undefined && { lead, starts }),
    ...(engagement !== undefined && { engagement }),
    ...(group && { engagementGroup: group.name }),
    computed: all.some(({ source }) => source.formula !== undefined),
    values,
    sources: Object.fromEntries(all.map((one) => [one.name, sourceOf(one)])),
    differences: all.flatMap(({ name, value = 0, source, others }) =>
      others.length > 0 ? [{ column: name, values: [{ table: source.table ?? "computed", value }, ...others] }] : [],
    ),
    errata: uniqueBy(
      remarked.flatMap(({ errata }) => errata),
      ({ id }) => id,
    ).map((erratum) => ({ ...erratum })),
    warnings: unique(warnings.flatMap((warning) => (warning ? word(warning, language) : []))),
    ...(caveat && { caveat: word(caveat, language) }),
  };
  for (const { side, text, dimensions } of parts) thread[side] = { class: text, values: valuesOf(dimensions) };
  if (parts.length > 1) thread.clearances = clearancesOf(family, thread);
  return thread;
}

/** The group of a length of engagement: short, normal or long. */
function groupOf(
  { catalogue, family, size }: Subject,
  engagement: string | undefined,
  values: Thread["values"],
): { name: "S" | "N" | "L"; remark: Words } | undefined {
  if (engagement === undefined) return undefined;
  const [over, upTo] = (family.engagement ?? []).map((formula) =>
    Number(evaluateIn(catalogue, family, formula, { ...values, ...size })),
  );
  if (!upTo) return undefined;
  const length = Number(engagement);
  const name = Number.isNaN(length) ? (engagement as "S") : length > upTo ? "L" : length > (over || 0) ? "N" : "S";
  const normal = over ? ofThread("normal-between", { over, upTo }) : ofThread("normal-up-to", { upTo });
  return { name, remark: ofThread("engagement", { name, normal }) };
}

function valuesOf(dimensions: readonly Dimension[]): Record<string, number> {
  return Object.fromEntries(dimensions.flatMap(({ name, value }) => (value === undefined ? [] : [[name, value]])));
}

function chooseSize(
  catalogue: Catalogue,
  { family, letters, size: given, length }: Designation,
): { size: Size; listed: boolean } {
  const name = writeSize(family, given, letters);
  const size = withPitch(catalogue, family, given);
  const same = sizesOf(catalogue, family, given, given);
  const names = (sizes: readonly Size[]): string[] => sizes.map((one) => writeSize(family, one, letters));
  if (!size && same.length > 0)
    throw new LookupError(ofThread(family.coarse ? "no-coarse-pitch" : "needs-pitch", { size: name }), names(same));
  const meant = same.filter(
    ({ P }) => P !== size?.P && !Number.isInteger(P) && Number(String(P).replace(".", "")) === length,
  );
  if (length !== undefined && meant.length > 0)
    throw new LookupError(ofThread("length-or-pitch", { size: name, number: length }), names(meant));
  if (size && (same.length > 0 || mayBeSpecial(catalogue, family, size))) return { size, listed: same.length > 0 };
  throw new LookupError(
    ofThread("no-size", { size: name, standard: family.standardName }),
    nearestSizes(catalogue, family, given, letters),
  );
}

const CLEARANCES = {
  pitch_min: ["D2_min", "d2_max"],
  pitch_max: ["D2_max", "d2_min"],
  major_min: ["D_min", "d_max"],
  minor_min: ["D1_min", "d3_max", "d1_max"],
} as const;

/** Nut minus bolt, for each pair of limits that the fit has. */
export function clearancesOf(family: Family, { values, internal, external }: Thread): Record<string, number> {
  const [nut, bolt] = [referenceScope(family, values, internal), referenceScope(family, values, external)];
  return Object.fromEntries(
    Object.entries(CLEARANCES).flatMap(([name, [inner, ...outer]]) => {
      const [a, b] = [nut.get(inner), outer.map(bolt.get).find(isNumber)];
      return isNumber(a) && b ? [[name, a.minus(b).toNumber()]] : [];
    }),
  );
}
