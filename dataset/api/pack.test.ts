import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { Ajv } from "ajv";
import { parse } from "csv-parse/sync";
import { buildSync } from "esbuild";
import { unzipSync } from "fflate";
import initSqlJs from "sql.js";
import { describe, expect, test } from "vitest";
import { shared, workspace } from "../../scripts/testing/workspace.js";
import { pack } from "./pack.js";

const space = workspace();
const [tarball, zip, database] = (await pack({ out: space.path() })).files;
space.write("package.json", '{ "type": "module" }');
execFileSync("npm", ["install", "--offline", "--no-audit", "--no-fund", tarball.path], { cwd: space.path() });
const node = (name, code) => execFileSync(process.execPath, [space.write(name, code)], { encoding: "utf8" }).trim();
const zipped = unzipSync(readFileSync(zip.path));
const ARCHIVES = {
  tarball: (path) => readFileSync(space.path("node_modules/gost-threads", path)),
  zip: (path) => Buffer.from(zipped[path]),
};

test("the archives are the same bytes in another time zone, and the package is small and alone", () => {
  const other = workspace();
  const { files } = JSON.parse(
    execFileSync(process.execPath, [resolve("dist/cli.js"), "pack", "--format", "json"], {
      cwd: other.path(),
      env: { ...process.env, TZ: "Asia/Tokyo" },
    }),
  );
  expect(files.map(({ hash }) => hash)).toEqual([tarball.hash, zip.hash, database.hash]);
  expect(tarball.bytes).toBeLessThanOrEqual(600_000);
  expect(JSON.parse(ARCHIVES.tarball("package.json")).dependencies).toBeUndefined();
});

/** Sizes in inches, such as "1 1/4", are in order of their value. */
function orderOf(value) {
  if (!/^(\d+|(\d+ )?\d+\/\d+)$/.test(value)) return value;
  return String(value)
    .split(" ")
    .map((part) => part.split("/").map(Number))
    .reduce((total, [top, bottom = 1]) => total + top / bottom, 0);
}

test("the database finds a row by its numbers, and does not take a nut's column for a bolt's", async () => {
  const opened = new (await initSqlJs()).Database(readFileSync(database.path));
  const ask = (columns) =>
    opened.exec(`select ${columns} from limits_m where d = 10 and P = 1.5 and class = '6g'`)[0].values;
  expect(ask("d2_min_external, d2_max_external")).toEqual([[8.862, 8.994]]);
  expect(() => ask("D2_max")).toThrow(/no such column/);
  const limits = (view, name) =>
    opened.exec(`select pitch_min, pitch_max from ${view} where designation = '${name}'`)[0].values;
  expect([
    limits("bolts", "M10×1.5-6g"),
    limits("nuts", "M10×1.5-6H"),
    limits("nuts", "G 1/2-A"),
    limits("bolts", "Tr20×4-7e"),
  ]).toEqual([[[8.862, 8.994]], [[9.026, 9.206]], [[19.793, 19.935]], [[17.64, 17.905]]]);
});

describe.each(Object.entries(ARCHIVES))("the guarantees hold in the %s", (_, read) => {
  const { resources } = JSON.parse(read("datapackage.json"));
  const tables = resources
    .filter(({ jsonSchema }) => jsonSchema?.includes("/table."))
    .map(({ path }) => ({ path, ...JSON.parse(read(path)) }));

  test("sizes and hashes are right, and every JSON file obeys its schema", () => {
    const ajv = new Ajv({ strict: true });
    expect(tables).toHaveLength(57);
    for (const { path, hash, bytes, jsonSchema } of resources) {
      expect([`sha256:${createHash("sha256").update(read(path)).digest("hex")}`, read(path).length]).toEqual([
        hash,
        bytes,
      ]);
      if (jsonSchema && !ajv.getSchema(jsonSchema)) ajv.addSchema(JSON.parse(read(jsonSchema)), jsonSchema);
      if (jsonSchema) expect(ajv.validate(jsonSchema, JSON.parse(read(path))), path).toBe(true);
    }
  });

  test("keys are unique and sorted, and no minimum passes its maximum", () => {
    for (const { rows, key, columns } of tables) {
      const before = (a, b) =>
        key
          .filter((name) => a[name] !== b[name])
          .slice(0, 1)
          .some((name) => orderOf(a[name]) < orderOf(b[name]));
      expect(rows.filter((row, at) => at > 0 && !before(rows[at - 1], row))).toEqual([]);
      for (const { name } of columns.filter((column) => column.name.endsWith("_min")))
        expect(rows.filter((row) => row[name] > row[name.replace("_min", "_max")])).toEqual([]);
    }
  });

  test("each CSV equals its JSON", () => {
    for (const { path, rows, columns } of tables) {
      const cast = (text, { header, index }) =>
        header ? text : text === "" ? null : columns[index].type === "number" ? Number(text) : text;
      expect(parse(read(path.replace(".json", ".csv")), { columns: true, cast })).toEqual(rows);
    }
  });

  test("every null is flagged, and every flagged cell names errata that exist", () => {
    const ids = JSON.parse(read("errata.json")).errata.map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
    for (const { rows, flagged } of tables) {
      expect(flagged.filter(({ status }) => status === "missing")).toHaveLength(
        rows.flatMap(Object.values).filter((value) => value === null).length,
      );
      expect(flagged.filter(({ errata }) => errata.length === 0 || errata.some((id) => !ids.includes(id)))).toEqual([]);
    }
  });
});

test("the zip accounts for every body cell, and has CSV for Russian Excel", () => {
  const counts = Object.keys(zipped)
    .filter((path) => path.endsWith(".cells.json"))
    .flatMap((path) => JSON.parse(ARCHIVES.zip(path)).accounting);
  expect(counts).toHaveLength(80);
  expect(counts.filter(({ bodyCells, read, inErrata }) => bodyCells !== read + inErrata)).toEqual([]);
  expect(String(ARCHIVES.zip("excel-ru/gost-24705-2004/table-1.csv"))).toMatch(
    /^\ufeffd;P;d2;d1;d3\r\n0,25;0,075;0,201;0,169;0,158\r\n/,
  );
});

const profile = shared("profiles/datapackage-2.0.json");
test.skipIf(!profile)("the zip is a valid Data Package", () => {
  const validate = new Ajv({ strict: false, logger: false }).compile(JSON.parse(readFileSync(profile, "utf8")));
  validate(JSON.parse(ARCHIVES.zip("datapackage.json")));
  expect(validate.errors).toBeNull();
});

const USE =
  'import { lookup } from "gost-threads"; import { rows } from "gost-threads/gost-30892-2002/table-a3"; console.log(lookup("M33-6g").values.d_max, rows[0]?.d3_min);';

test("works from ESM, from CommonJS and in a browser bundle", () => {
  expect(node("use.mjs", USE)).toBe("32.947 6.713");
  expect(node("use.cjs", USE.replace(/import (\{.*?\}) from (".*?")/g, "const $1 = require($2)"))).toBe("32.947 6.713");
  expect(node("raw.cjs", 'console.log(require("gost-threads/errata.json").version)')).toBe(
    JSON.parse(readFileSync("dataset/v1/errata.json", "utf8")).version,
  );
  const printed = [];
  runInNewContext(
    buildSync({ entryPoints: [space.path("use.mjs")], bundle: true, platform: "browser", write: false }).outputFiles[0]
      .text,
    { console: { log: (...values) => printed.push(...values) } },
  );
  expect(printed).toEqual([32.947, 6.713]);
});

test.each([
  ["nodenext", "nodenext", "typed.mts"],
  ["nodenext", "nodenext", "typed.cts"],
  ["esnext", "bundler", "typed.ts"],
])("rows are typed with module %s and resolution %s in %s", (module, resolution, name) => {
  space.write(
    name,
    `${USE}\nconst size: number = rows[0].d3_min;\n// @ts-expect-error\nrows[0].d4_min;\nconst { values } = lookup("M10"), name: string = "d2";\nconst sum: number = values.d2_min + values[name] + values[\`\${name}_min\`] + Object.values(values)[0];\nconst all: Record<string, number> = values;\n// @ts-expect-error\nconst slip: number = values.d2_mni;\nconsole.log(size);`,
  );
  expect(
    execFileSync(
      resolve("node_modules/.bin/tsc"),
      ["--noEmit", "--strict", "--module", module, "--moduleResolution", resolution, name],
      { cwd: space.path(), encoding: "utf8" },
    ),
  ).toBe("");
});

test("show gives the same answer as lookup", () => {
  const looked = node(
    "same.mjs",
    'import { lookup } from "gost-threads"; console.log(JSON.stringify(lookup("MJ8x1-4H5H/4g6g")));',
  );
  expect(JSON.parse(space.run("show", "MJ8x1-4H5H/4g6g", "--format", "json", "--svg", "fit.svg").stdout)).toEqual(
    JSON.parse(looked),
  );
  expect(space.read("fit.svg")).toContain("d3 min 6.687");
});

test("the examples of the consumer's guide print what it says", () => {
  const examples = [...readFileSync("docs/consumers.md", "utf8").matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);
  expect(examples.length).toBeGreaterThan(2);
  for (const code of examples)
    expect(node(code.includes("require(") ? "example.cjs" : "example.mjs", code)).toBe(
      [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line).join("\n"),
    );
});
