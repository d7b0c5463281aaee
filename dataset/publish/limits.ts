import { namesIn, parseFormula } from "../../formula/parse.js";
import { causeOf } from "../../messages/errors/libraries.js";
import { badRecipe } from "../../messages/errors/recipes.js";
import { groupBy, remember } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import type { Words } from "../../primitives/phrase.js";
import type { LimitsFile } from "../../schema/published.js";
import type { Locate } from "../../schema/recipe.js";
import { FORMAT } from "../../schema/vocabulary.js";
import { answer } from "../../threads/answer.js";
import type { Catalogue, Family } from "../../threads/data/catalogue.js";
import { LookupError } from "../../threads/data/lookup-error.js";
import { lettersOf, sizesOf } from "../../threads/data/sizes.js";
import { SIDES, usualClasses } from "../../threads/data/tolerance-class.js";
import type { Thread, ValueSource } from "../../threads/thread.js";
import { findNonsense } from "./check-limits.js";

/** Each size of a family in each usual class that the data has figures for. Limits that no thread can have are refused. */
function threadsOf(catalogue: Catalogue, family: Family, locate: Locate): Thread[] {
  const lacks = new Map<string, Words>();
  const threads = sizesOf(catalogue, family).flatMap((size) => {
    const designation = { family, size, letters: lettersOf(family), leftHand: false, remarks: [] };
    const classes = [...groupBy(usualClasses(catalogue, family, size), ({ text }) => text).values()];
    return (classes.length > 0 ? classes : [[]]).flatMap((own) => {
      try {
        return answer(catalogue, { ...designation, ...Object.fromEntries(own.map((one) => [one.side, one])) });
      } catch (error) {
        if (!(error instanceof LookupError)) throw error;
        for (const { side } of own) remember(lacks, side, () => causeOf(error));
        return [];
      }
    });
  });
  const { calculations } = catalogue.formulas(family.standard);
  for (const thread of threads) {
    const { column = "", cause } = findNonsense(thread) ?? {};
    if (!cause) continue;
    const name = Object.values(family.limits).find((one) =>
      calculations[one]?.columns.some((own) => own.name === column),
    );
    const place = locate(["calculations", name ?? "", "columns", column, "formula"]);
    throw new InputError(badRecipe("formula", { place, source: thread.sources[column]?.formula ?? "", cause }));
  }
  for (const side of SIDES) {
    const [cause, name] = [lacks.get(side), family.limits[side]];
    const byClass = [
      ...groupBy(
        threads.flatMap((thread) => thread[side] ?? []),
        (part) => part.class,
      ).values(),
    ];
    const { definitions = {}, columns = [] } = calculations[name ?? ""] ?? {};
    const choosesByClass = [...Object.values(definitions), ...columns.map(({ formula }) => formula)].some(
      (formula) => formula && namesIn(parseFormula(formula)).includes("class"),
    );
    const distinct = new Set(byClass.map((parts) => JSON.stringify(parts.map(({ values }) => values))));
    if (choosesByClass && byClass.length > 1 && distinct.size === 1)
      throw new InputError(
        badRecipe("same-limits", { place: locate(["calculations", name ?? ""]), family: family.family, side }),
      );
    if (cause && name && !threads.some((thread) => thread[side]))
      throw new InputError(
        badRecipe("no-limits", { place: locate(["calculations", name]), family: family.family, side, cause }),
      );
  }
  return threads;
}

/** The computed limits of one family: a row for each size and usual class. A family with no classes has one for each size. */
export function limitsTable(catalogue: Catalogue, family: Family, locate: Locate): LimitsFile {
  const threads = threadsOf(catalogue, family, locate);
  const sources = new Map<string, ValueSource | undefined>();
  for (const thread of threads)
    for (const name of Object.keys(thread.values)) sources.set(name, sources.get(name) ?? thread.sources[name]);
  const text = (name: string, title: string): LimitsFile["columns"][number] => ({
    name,
    title,
    type: "string",
    unit: null,
    decimals: null,
  });
  const figures = [...sources].map(([name, source]) => ({
    name,
    title: source?.title ?? name,
    type: "number" as const,
    unit: source ? source.unit : "mm",
    decimals: source?.decimals ?? null,
  }));
  return {
    format: FORMAT,
    version: catalogue.version,
    family: family.family,
    standard: family.standard,
    note: "Computed from the tables of the dataset, and not printed in a standard in this form.",
    key: ["designation"],
    columns: [
      text("designation", "Designation"),
      text("class", "Tolerance class"),
      ...figures,
      text("suspect", "The values of this row that are suspect"),
    ],
    rows: threads.map(({ designation, internal, external, values, sources: own }) => ({
      designation,
      class: (internal ?? external)?.class ?? null,
      ...Object.fromEntries(figures.map(({ name }) => [name, values[name] ?? null])),
      suspect:
        Object.keys(own)
          .filter((name) => own[name]?.status === "suspect")
          .join(" ") || null,
    })),
  };
}
