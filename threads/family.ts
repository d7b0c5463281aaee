import { CONSTANTS, NO_VALUE } from "../formula/evaluate.js";
import { namesIn, parseFormula } from "../formula/parse.js";
import { causeOf } from "../messages/errors/libraries.js";
import { badRecipe } from "../messages/errors/recipes.js";
import { isDefined } from "../primitives/collections.js";
import { InputError, messageOf } from "../primitives/input-error.js";
import { toLatin } from "../primitives/look-alikes.js";
import type { Phrase } from "../primitives/phrase.js";
import { inTurn, placed } from "../primitives/phrase.js";
import { didYouMean } from "../primitives/wording.js";
import type { Locate, Recipe, TableSpec } from "../schema/recipe.js";
import type { Family } from "./data/catalogue.js";
import { REFERENCE_NAMES } from "./data/reference.js";
import { fieldsOf } from "./data/sizes.js";
import { readClass, SIDES } from "./data/tolerance-class.js";

/** The families that a recipe describes, with its own tables named as any other's are. */
export function familiesOf({ id, name, threads = [] }: Recipe): Family[] {
  const inFull = (tables: readonly string[]): string[] =>
    tables.map((table) => (table.includes("/") ? table : `${id}/${table}`));
  return threads.map((family) => ({
    ...family,
    standard: id,
    standardName: name,
    sizes: inFull(family.sizes),
    repeatedIn: family.repeatedIn && inFull(family.repeatedIn),
    tables: family.tables?.map((entry) => ({ ...entry, table: inFull(entry.table) })),
  }));
}

/** What the conditions of a family can use beside its dimensions. */
const VARIABLES = [
  "letters",
  "starts",
  "internal",
  "external",
  "class",
  "position",
  "pitchGrade",
  "crestPosition",
  "crestGrade",
];

/** Refuses a description that names a table, a column or a calculation that is not there. */
export function checkFamilies(
  recipe: Recipe,
  locate: Locate,
  tableOf: (id: string, place: string) => TableSpec | undefined,
): void {
  for (const [index, family] of familiesOf(recipe).entries()) {
    const placeOf = (...path: PropertyKey[]): string => locate(["threads", index, ...path]);
    const need = (place: string, what: Phrase, name: string, known: readonly string[]): void => {
      if (!known.includes(name))
        throw new InputError(
          placed(
            place,
            badRecipe("undefined", {
              field: inTurn(badRecipe("family", { name: family.family }), what),
              name,
              hint: didYouMean(name, known),
            }),
          ),
        );
    };
    const columnsOf = (ids: readonly string[], place: string): string[] =>
      ids.flatMap((id) => Object.keys(tableOf(id, place)?.columns ?? {}));
    const names = [
      ...VARIABLES,
      ...fieldsOf(family),
      ...REFERENCE_NAMES,
      ...Object.keys(family.reference),
      ...columnsOf(family.sizes, placeOf("sizes")),
    ];
    const key = family.sizes.flatMap((id) => tableOf(id, placeOf("sizes"))?.key ?? []);
    for (const column of fieldsOf(family).flatMap((field) =>
      key.includes(field) ? field : (family.keys[field] ?? field),
    ))
      need(placeOf("designation"), badRecipe("designated-by"), column, key);
    for (const [at, { table, columns = {} }] of (family.tables ?? []).entries()) {
      const known = columnsOf(table, placeOf("tables", at));
      for (const column of known.length > 0 ? Object.values(columns) : [])
        need(placeOf("tables", at), badRecipe("takes-column"), column, known);
      names.push(...known);
    }
    columnsOf(family.repeatedIn ?? [], placeOf("repeatedIn"));
    for (const name of [...Object.values(family.limits), family.workshop].filter(isDefined)) {
      need(placeOf("limits"), badRecipe("limits-from"), name, Object.keys(recipe.calculations));
      const { inputs = [], columns = {} } = recipe.calculations[name] ?? {};
      for (const input of inputs) need(placeOf("limits"), badRecipe("must-give", { name }), input, names);
      names.push(...Object.keys(columns));
    }
    for (const side of SIDES) {
      const classes = family.classes?.[side] ?? [];
      const isMixed = (one: string): boolean => toLatin(one) !== one && classes.some((other) => /[a-z]/i.test(other));
      const odd = classes.find((one, at) => classes.indexOf(one) < at || isMixed(one));
      if (odd)
        throw new InputError(badRecipe("odd-class", { place: placeOf("classes"), name: odd, family: family.family }));
      const name = family.limits[side] ?? "";
      const columns = Object.keys(recipe.calculations[name]?.columns ?? {});
      const [ofBolt, ofNut] = [/^d\d?_m(?:in|ax)$/, /^D\d?_m(?:in|ax)$/].map((form) =>
        columns.find((one) => form.test(one)),
      );
      // A recipe may call a nut's diameters d too, but not beside D, nor take them from the bolt's own calculation.
      const column = side === "external" ? ofNut : (name === family.limits.external || ofNut) && ofBolt;
      if (column)
        throw new InputError(
          badRecipe("wrong-side", { place: placeOf("limits"), side, family: family.family, name, column }),
        );
    }
    if (family.flanks && family.flanks[0] + family.flanks[1] !== family.angle)
      throw new InputError(
        badRecipe("flanks-differ", { place: placeOf("flanks"), family: family.family, angle: family.angle }),
      );
    if (family.parallel)
      need(placeOf("parallel"), badRecipe("family-uses"), family.parallel.class, family.classes?.internal ?? []);
    for (const one of family.usual ?? [])
      if (readClass(family, one.class).length === 0)
        throw new InputError(
          badRecipe("unknown-class", { place: placeOf("usual"), class: one.class, family: family.family }),
        );
    const conditions = [...(family.tables ?? []), ...(family.usual ?? []), ...family.notes].map(({ when }) => when);
    for (const source of [
      family.coarse,
      ...(family.engagement ?? []),
      ...conditions,
      ...Object.values(family.reference),
    ].filter(isDefined)) {
      try {
        for (const name of namesIn(parseFormula(source)))
          need(placeOf(), badRecipe("family-uses"), name, [...names, ...CONSTANTS.keys(), NO_VALUE]);
      } catch (error) {
        throw messageOf(error).startsWith(placeOf())
          ? error
          : new InputError(badRecipe("formula", { place: placeOf(), source, cause: causeOf(error) }));
      }
    }
  }
}
