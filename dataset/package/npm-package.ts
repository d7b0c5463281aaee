import { readFileSync } from "node:fs";
import { packagePath } from "../../primitives/package-path.js";
import type { LimitsFile, PackageFile } from "../../schema/published.js";
import type { Packed } from "../../threads/data/catalogue.js";
import { describePackage, PACKAGE_NAME } from "../files/datapackage.js";
import type { Files } from "../files/files.js";
import { formatJson, PACKAGE_FILE, tablePath } from "../files/files.js";
import type { Dataset } from "../publish/dataset.js";
import { LOOKUP_EXPORTS, lookupFiles } from "./lookup-files.js";
import { typeOfFile, typeOfRow } from "./types.js";

const README = `# ${PACKAGE_NAME}

Thread dimensions from Russian standards, recomputed from their formulas, with errata. Unofficial; built by gost-tables.

\`\`\`js
import { lookup, sizes } from "${PACKAGE_NAME}";
import { rows } from "${PACKAGE_NAME}/gost-30892-2002/table-a3";

const { values, warnings } = lookup("M33-6g");
const pipeSizes = sizes("G");
\`\`\`

Each JSON file is exported under its own name, and each table and the errata also as a typed module, without the \`.json\`. Before you use a value, read the \`warnings\` of a lookup, or the \`reliability\` and \`flagged\` of a table.
`;

/** The files of the npm package. It leaves out the per-cell provenance, the pages and the tables of limits, which the zip has. */
export async function npmPackage(
  dataset: Dataset,
  built: Files,
  packed: Packed,
  limits: readonly LimitsFile[],
): Promise<Files> {
  const listed = (JSON.parse(built.get(PACKAGE_FILE) ?? "") as PackageFile).resources;
  const resources = listed.filter(({ path }) => !/\.(?:cells\.json|flags\.csv|html|md)$|^limits\//.test(path));
  const files: Files = new Map(resources.map(({ path }) => [path, built.get(path) ?? ""]));
  files.set(PACKAGE_FILE, formatJson(describePackage(dataset.version, dataset.witnesses, resources)));
  const exports: Record<string, unknown> = {};
  const addModule = (
    subpath: string,
    stem: string,
    code: { esm: string; cjs: string; types: string; cjsTypes?: string },
  ): void => {
    files
      .set(`${stem}.js`, code.esm)
      .set(`${stem}.cjs`, code.cjs)
      .set(`${stem}.d.ts`, code.types)
      .set(`${stem}.d.cts`, code.cjsTypes ?? code.types);
    exports[subpath] = {
      import: { types: `./${stem}.d.ts`, default: `./${stem}.js` },
      require: { types: `./${stem}.d.cts`, default: `./${stem}.cjs` },
    };
  };
  const addData = (path: string, list: string, types: string): void => {
    const stem = path.replace(/\.json$/, "");
    const declared = `${types}declare const data: Data;\n`;
    addModule(`./${stem}`, stem, {
      // Node 20 imports JSON only with a warning, and a second copy of the data would double the package.
      esm: `import data from "./${stem.split("/").at(-1)}.cjs";\nexport const ${list} = data.${list};\nexport default data;\n`,
      cjs: `module.exports = require("./${path.split("/").at(-1)}");\n`,
      types: `${declared}export declare const ${list}: Data["${list}"];\nexport default data;\n`,
      cjsTypes: `${declared.replace(/^export (?=interface|type)/gm, "")}export = data;\n`,
    });
  };

  for (const [path, text] of lookupFiles(packed, limits)) files.set(path, text);
  exports["."] = LOOKUP_EXPORTS;
  files.set("types.d.cts", (await Promise.all([typeOfFile("table"), typeOfFile("errata")])).join("\n"));
  for (const { table } of dataset.tables) {
    const types = `import type { TableFile } from "../types.cjs";\n${await typeOfRow(table)}export type Data = Omit<TableFile, "rows"> & { rows: Row[] };\n`;
    addData(tablePath(table.standard, table.table, "json"), "rows", types);
  }
  addData("errata.json", "errata", 'import type { ErrataFile as Data } from "./types.cjs";\n');
  for (const path of [...files.keys(), "package.json"])
    if (/\.(?:json|csv)$/.test(path)) exports[`./${path}`] = `./${path}`;
  const manifest = {
    name: PACKAGE_NAME,
    version: dataset.version,
    description: "Thread dimensions from Russian standards, recomputed, with errata and lookup by designation",
    license: "MIT",
    type: "module",
    sideEffects: false,
    main: "./index.cjs",
    types: "./index.d.cts",
    exports,
  };
  return files
    .set("package.json", `${JSON.stringify(manifest, null, 2)}\n`)
    .set("README.md", README)
    .set("LICENSE", readFileSync(packagePath("LICENSE"), "utf8"));
}
