import { readFileSync } from "node:fs";
import { unique } from "../../primitives/collections.js";
import { unicodeEscape } from "../../primitives/escapes.js";
import { packagePath } from "../../primitives/package-path.js";
import type { LimitsFile } from "../../schema/published.js";
import type { Packed } from "../../threads/data/catalogue.js";
import type { Files } from "../files/files.js";

const NAMES = "lookup, identify, families, sizes, LookupError, version";

const TYPES = `
/** Version of the dataset. */
export declare const version: string;
/** The dimensions of one thread, such as "M10x1.25-6g". Throws a LookupError where the data has no answer. */
export declare function lookup(designation: string, options?: LookupOptions | number): Thread;
/** The threads that a measured one may be, best first. */
export declare function identify(measurement: Measurement): Match[];
export declare function families(): FamilyInfo[];
/** The listed sizes of a family, each as a designation. */
export declare function sizes(family: string): string[];
export declare class LookupError extends Error {
  readonly suggestions: string[];
}
`;

/**
 * TypeScript cannot refuse a name while it allows any string. So a name that begins like a diameter or a tolerance, and
 * is none that a thread has, gets the type unknown: `values.d2_mni` is then no number, and `values[name]` still is.
 * The known names are an interface, since with a plain record `Object.values` would give unknown as well.
 */
const VALUES = `NamedValues & Record<string, number> & Record<\`\${"d" | "D" | "T"}\${string}\${${[..."abcdefghijklmnopqrstuvwxyz0123456789"].map((last) => `"${last}"`).join(" | ")}}\`, unknown>`;

/** Node reads each table from its file when a lookup first needs it. A bundler or a browser gets them all. */
export const LOOKUP_EXPORTS = {
  import: { types: "./index.d.ts", module: "./index.js", node: "./node.js", default: "./index.js" },
  require: { types: "./index.d.cts", module: "./index.js", browser: "./index.js", default: "./index.cjs" },
};

const OPENING = "export default ";

/** The modules behind the package's main export, and the data that they read. */
export function lookupFiles({ version, families, texts }: Packed, limits: readonly LimitsFile[]): Files {
  const asset = (name: string): string => readFileSync(packagePath("dist", "assets", name), "utf8");
  const ids = Object.keys(texts);
  const pathOf = (id: string): string => `data/${id.replace(/[/ ]/g, "_")}.js`;
  const moduleWith = (read: string): string =>
    `${asset("lookup.js")}const version = ${JSON.stringify(version)};
const { LookupError } = runtime;
const { lookup, identify, families, sizes } = runtime.createApi({ version, families: ${JSON.stringify(families)}, texts: {} }, ${read});
`;
  const fromFile = (place: string): string =>
    `(id) => JSON.parse(fs.readFileSync(${place.replace("PATH", '"data/" + id.replace(/[/ ]/g, "_") + ".js"')}, "utf8").slice(${OPENING.length}))`;
  const imports = ids.map((id, at) => `import text${at} from "./${pathOf(id)}";\n`).join("");
  const names = unique(
    limits.flatMap(({ columns }) =>
      columns.flatMap(({ name, type }) => (type === "number" ? JSON.stringify(name) : [])),
    ),
  );
  const declared = asset("thread.d.ts")
    .replace(/(?<=type ValueName = )[^;]*/, (own) => names.join(" | ") || own)
    .replace(
      /(?<=type ThreadValues = )[^;]*;/,
      () => `${VALUES};\ninterface NamedValues extends Record<ValueName, number> {}`,
    );
  const types = `export type { ErrataFile, TableFile } from "./types.cjs";\n${declared}${TYPES}`;
  const scripts: [string, string][] = [
    [
      "index.js",
      `${imports}${moduleWith(`(id) => ({ ${ids.map((id, at) => `${JSON.stringify(id)}: text${at}`).join(", ")} })[id]`)}export { ${NAMES} };\n`,
    ],
    // Importing node:fs takes several milliseconds more than asking for it.
    [
      "node.js",
      `const fs = process.getBuiltinModule?.("fs") ?? (await import("node:fs"));\n${moduleWith(fromFile("new URL(PATH, import.meta.url)"))}export { ${NAMES} };\n`,
    ],
    [
      "index.cjs",
      `const fs = require("node:fs");\n${moduleWith(fromFile('__dirname + "/" + PATH'))}module.exports = { ${NAMES} };\n`,
    ],
    ...ids.map((id): [string, string] => [pathOf(id), `${OPENING}${texts[id]}\n`]),
  ];
  // An engine reads a script of plain ASCII several times faster.
  return new Map([
    ...scripts.map(([path, text]): [string, string] => [path, text.replace(/[^\n -~]/g, unicodeEscape)]),
    ["index.d.ts", types],
    ["index.d.cts", types],
  ]);
}
