import type { RuleResult } from "../../dataset/edit/review.js";
import { applyFiles } from "../../dataset/edit/review.js";
import { openLibrary } from "../../dataset/library/library.js";
import { readSource } from "../../dataset/library/sources.js";
import { assembleSheet } from "../../pages/sheet/assemble.js";
import type { SheetData } from "../../pages/sheet/sheet-data.js";
import type { Witness } from "../../verify/core/verdict.js";
import type { JudgedStandard } from "../../verify/standard.js";
import type { Workspace } from "./workspace.js";
import { workspace } from "./workspace.js";

/** A table of rings whose width is one merged cell over three rows, and whose key 110 was read as "ПО". */
export const RINGS = {
  recipe: `format: 1
id: s
name: GOST 1-01
title: S
witnesses: [{ id: a, file: a.html }]
tables:
  - id: 1
    title: T
    key: [d]
    columns:
      d: { title: d, decimals: 0 }
      b: { title: b, decimals: 1 }
      m: { title: m, decimals: 0 }
`,
  witness: `<p>Таблица 1</p><table><tr><th>d<th>b<th>m
<tr><td>80<td rowspan="3">2,5<td>31<tr><td>90<td>З4<tr><td>100<td>37
<tr><td>ПО<td>3,0<td>41<tr><td>120<td rowspan="2">3,5<td>—<tr><td>130<td>49<tr><td>130<td>4,0<td>55</table>`,
};

/** Sources with one standard, "s", and the steps of proofreading it without a browser. */
export interface Steward {
  readonly space: Workspace;
  sheet(): Promise<SheetData>;
  apply(...files: object[]): Promise<RuleResult>;
  judged(): Promise<JudgedStandard>;
}

export function steward({ recipe, witness }: typeof RINGS = RINGS): Steward {
  const space = workspace();
  space.write("sources/dataset.yaml", "format: 1\nversion: 1.0.0\n");
  space.write("sources/s/recipe.yaml", recipe);
  space.write("sources/s/a.html", witness);
  const sources = space.path("sources");
  const judged = (): Promise<JudgedStandard> => openLibrary(sources, {}).judged("s");
  return {
    space,
    judged,
    async sheet() {
      const standard = await judged();
      const page = { page: 0, width: 100, height: 100 };
      return assembleSheet(standard, standard.witnesses[0] as Witness, "a.html", [page], readSource(sources, "s"));
    },
    apply: (...files) =>
      applyFiles(
        files.map((file, at) => space.write(`saved-${at}.json`, JSON.stringify(file))),
        { sources },
      ),
  };
}
