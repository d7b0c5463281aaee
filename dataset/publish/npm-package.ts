import { readFileSync } from "node:fs";
import { unicodeEscape } from "../../primitives/escapes.js";
import { packagePath } from "../../primitives/package-path.js";
import type { PackageFile } from "../../schema/published.js";
import { describePackage, PACKAGE_NAME } from "./datapackage.js";
import type { Dataset } from "./dataset.js";
import { type Files, formatJson, PACKAGE_FILE, tablePath } from "./files.js";
import { packCatalogue, textsOf } from "./pack-catalogue.js";
import { typeOfFile, typeOfRow } from "./types.js";

const README = `# ${PACKAGE_NAME}

Thread dimensions from Russian standards, recomputed from their formulas, with errata. Unofficial; built by gost-tables.

\`\`\`js
import { lookup } from "${PACKAGE_NAME}";
import { rows } from "${PACKAGE_NAME}/gost-30892-2002/table-a3";

const { values, warnings } = lookup("M33-6g");
\`\`\`

Each JSON file is exported under its own name, and each table and the errata also as a typed module, without the \`.json\`. Before you use a value, read the \`warnings\` of a lookup, or the \`reliability\` and \`flagged\` of a table.
`;

const LOOKUP_TYPES = `
/** Version of the dataset. */
export declare const version: string;
/** The dimensions of one thread, such as "M10x1.25-6g". Throws a LookupError where the data has no answer. */
export declare function lookup(designation: string): Thread;
export declare class LookupError extends Error {
  readonly suggestions: string[];
}
`;

/** The files of the npm package. It leaves out the per-cell provenance and the report, which the zip has. */
export async function npmPackage(dataset: Dataset, built: Files): Promise<Files> {
  const listed = (JSON.parse(built.get(PACKAGE_FILE) ?? "") as PackageFile).resources;
  const resources = listed.filter(
    ({ path }) => !path.endsWith(".cells.json") && !path.endsWith(".html") && !path.endsWith(".md"),
  );
  const files: Files = new Map(resources.map(({ path }) => [path, built.get(path) ?? ""]));
  files.set(PACKAGE_FILE, formatJson(describePackage(dataset.version, dataset.witnesses, resources)));
  const exports: Record<string, unknown> = {};
  const addModule = (
    subpath: string,
    stem: string,
    code: { esm: string; cjs: string; types: string; cjsTypes?: string },
  ): void => {
    files
      .set(`${stem}.js`, ascii(code.esm))
      .set(`${stem}.cjs`, ascii(code.cjs))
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
      esm: `const data = JSON.parse(${literal(JSON.stringify(JSON.parse(files.get(path) ?? "")))});\nexport const ${list} = data.${list};\nexport default data;\n`,
      cjs: `module.exports = require("./${path.split("/").at(-1)}");\n`,
      types: `${declared}export declare const ${list}: Data["${list}"];\nexport default data;\n`,
      cjsTypes: `${declared.replace(/^export (?=interface|type)/gm, "")}export = data;\n`,
    });
  };

  const asset = (name: string): string => readFileSync(packagePath("dist", "assets", name), "utf8");
  const { version, families, texts } = packCatalogue(dataset);
  const needed = families.flatMap((family) => textsOf(dataset, family));
  const packed = `{version,families:JSON.parse(${literal(JSON.stringify(families))}),texts:{${Object.entries(texts)
    .filter(([id]) => needed.includes(id))
    .map(([id, text]) => `\n${JSON.stringify(id)}:${literal(text)}`)
    .join(",")}}}`;
  const main = `${asset("lookup.js")}const version = ${JSON.stringify(version)};\nconst lookup = runtime.createLookup(${packed});\nconst LookupError = runtime.LookupError;\n`;
  addModule(".", "index", {
    esm: `${main}export { lookup, LookupError, version };\n`,
    cjs: `${main}module.exports = { lookup, LookupError, version };\n`,
    types: `export type { ErrataFile, TableFile } from "./types.cjs";\n${asset("thread.d.ts")}${LOOKUP_TYPES}`,
  });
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
    version,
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

function literal(json: string): string {
  return `'${json.replace(/[\\']/g, "\\$&")}'`;
}

/** An engine reads a script of plain ASCII several times faster. */
function ascii(script: string): string {
  return script.replace(/[^\n -~]/g, unicodeEscape);
}
