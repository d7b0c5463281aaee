import type { Erratum, FormulasFile, PackageFile } from "../../schema/published.js";
import type { Family, Product } from "../../threads/data/catalogue.js";
import { familiesOf } from "../../threads/family.js";
import { productsOf } from "../../threads/product.js";
import { toErratum } from "../../verify/core/erratum.js";
import { isModelLabelled } from "../../verify/core/support.js";
import type { JudgedStandard } from "../../verify/standard.js";
import { type PublishedTable, publishFormulas, publishTable } from "./tables.js";

/** Everything that a build publishes, as plain data. */
export interface Dataset {
  version: string;
  tables: PublishedTable[];
  formulas: FormulasFile[];
  errata: Erratum[];
  families: Family[];
  products: Product[];
  witnesses: PackageFile["sources"];
  /** The witnesses that a model read, each as "standard/witness". */
  modelLabelled: string[];
}

export function assembleDataset(judged: readonly JudgedStandard[], version: string): Dataset {
  const standards = judged.toSorted((a, b) => (a.recipe.id < b.recipe.id ? -1 : 1));
  const all = judged.flatMap(({ tables }) => tables);
  return {
    version,
    tables: standards.flatMap(({ recipe, tables }) => tables.map((table) => publishTable(recipe, table, version, all))),
    formulas: standards.map((standard) => publishFormulas(standard, version)),
    errata: standards.flatMap(({ recipe, findings }) => findings.map((finding) => toErratum(recipe.id, finding))),
    modelLabelled: standards.flatMap(({ recipe }) =>
      recipe.witnesses.filter(isModelLabelled).map(({ id }) => `${recipe.id}/${id}`),
    ),
    families: standards.flatMap(({ recipe }) => familiesOf(recipe)),
    products: standards.flatMap(({ recipe }) => productsOf(recipe)),
    witnesses: standards.flatMap(({ recipe, witnesses }) =>
      witnesses.map(({ id, hash }) => {
        const note = recipe.witnesses.find((spec) => spec.id === id)?.note;
        return {
          title: `${recipe.name}, witness ${id}${note ? `. ${note}` : ""}`,
          standard: recipe.id,
          witness: id,
          hash,
        };
      }),
    ),
  };
}
