import { expect, test } from "vitest";
import { word } from "../../primitives/phrase.js";
import { createApi } from "../../threads/lookup.js";
import { toErratum } from "../../verify/core/erratum.js";
import { derivationFor } from "../../verify/core/verdict.js";
import { compute } from "../api/build.js";
import { packCatalogue } from "./pack-catalogue.js";

const { dataset, judged } = await compute({});
const { lookup, families, sizes } = createApi(packCatalogue(dataset));

/** Signs of a program, a call such as "floor(" or "Td(", and a name in camel case or with an underscore. */
const PROGRAM = /[?*]|[=!]=|&&|\|\||[A-Za-z]\w*\(|[a-z]{2}[A-Z]/;
/** The standards themselves write min and max. */
const ENGLISH = /\b(?!min\b|max\b)[a-z]{3,}\b/;
const faulty = (texts, language) =>
  [...new Set(texts)].filter((text) => PROGRAM.test(text) || (language === "ru" && ENGLISH.test(text)));

test.each(["en", "ru"])("every sum of every erratum and cell is free of program text, in %s", (language) => {
  const evidence = judged.flatMap(({ recipe, findings }) =>
    findings
      .filter(({ kind }) => ["value", "constant"].includes(kind))
      .flatMap((finding) => toErratum(recipe.id, finding, language).evidence),
  );
  const cells = judged.flatMap(({ tables }) =>
    tables.flatMap(({ rows }) => rows.flatMap((row) => [...row.cells.values()])),
  );
  const sums = [...evidence, ...cells.map((cell) => word(derivationFor(cell) ?? "", language))].filter((text) =>
    text.includes(" = "),
  );
  expect(sums.length).toBeGreaterThan(10_000);
  expect(faulty(sums, language).slice(0, 20)).toEqual([]);
});

test.each(["en", "ru"])(
  "every computed figure of every family has a sum that is free of program text, in %s",
  (lang) => {
    const threads = families().flatMap(({ family }) => sizes(family).map((size) => lookup(size, { lang })));
    const sources = threads.flatMap((thread) =>
      [thread.sources, thread.assumed?.sources ?? {}, thread.workshopSources].flatMap(Object.values),
    );
    const sums = sources.filter(({ status }) => status === "computed").map(({ sum }) => sum);
    expect([sums.length > 5000, sums.includes(undefined)]).toEqual([true, false]);
    expect(faulty(sums, lang).slice(0, 20)).toEqual([]);
  },
);

test("a sum shows the branch that was taken, and says what its letters are", () => {
  const { evidence } = dataset.errata.find(({ id }) => id === "gost-16093-2004/a1/90-180x4-7e6e/d_ei");
  expect(evidence[0]).toContain("ei = es − Td = −95 − 475 = −570 µm (es from table 7; Td of grade 6 from table 3)");
  expect(lookup("M10").workshopSources.d3_max.sum).toContain("= 8.307 mm (c = 1 − Td₂ / (4 × R min) = 0.82446809)");
});
