import { groupBy } from "../../primitives/collections.js";
import type { LimitsFile } from "../../schema/published.js";
import { FORMAT } from "../../schema/vocabulary.js";
import { answerIn } from "../../threads/assumed.js";
import type { Catalogue, Family } from "../../threads/data/catalogue.js";
import { lettersOf, sizesOf } from "../../threads/data/sizes.js";
import { usualClasses } from "../../threads/data/tolerance-class.js";
import type { ValueSource } from "../../threads/thread.js";

/** The computed limits of one family: a row for each size and usual class. A family with no classes has one for each size. */
export function limitsTable(catalogue: Catalogue, family: Family): LimitsFile {
  const threads = sizesOf(catalogue, family).flatMap((size) => {
    const designation = { family, size, letters: lettersOf(family), leftHand: false, remarks: [] };
    const classes = [...groupBy(usualClasses(catalogue, family, size), ({ text }) => text).values()];
    return (classes.length > 0 ? classes : [[]]).flatMap((own) => answerIn(catalogue, designation, own) ?? []);
  });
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
