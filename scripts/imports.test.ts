import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const STAGES = [
  "primitives",
  "messages",
  "schema",
  "formula",
  "extract",
  "threads",
  "verify",
  "pages",
  "dataset",
  "scripts",
];
const files = STAGES.flatMap((stage) =>
  readdirSync(stage, { recursive: true }).map((path) => join(stage, path)),
).filter((path) => /(?<!\.test|\.d)\.ts$/.test(path));
const imports = new Map(
  files.map((file) => [
    file,
    [...readFileSync(file, "utf8").matchAll(/(?:from |import\()"(\.[^"]+)\.js"/g)].map(
      ([, path]) => `${join(dirname(file), path)}.ts`,
    ),
  ]),
);

test("no stage imports a later one", () => {
  const stageOf = (file) => STAGES.indexOf(file.split(/[\\/]/)[0]);
  expect(
    [...imports].flatMap(([file, used]) =>
      used.filter((other) => stageOf(other) > stageOf(file)).map((other) => `${file} → ${other}`),
    ),
  ).toEqual([]);
});

test("imports go in no circle, not even for types", () => {
  const [done, circles] = [new Set(), []];
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) for (const next of imports.get(file) ?? []) visit(next, [...trail, file]);
    done.add(file);
  };
  for (const file of files) visit(file, []);
  expect(circles).toEqual([]);
});

test("schema/ defines no function", () => {
  expect(
    files.filter(
      (file) => file.startsWith("schema") && /^export (?:async )?function/m.test(readFileSync(file, "utf8")),
    ),
  ).toEqual([]);
});

test("inside verify/, no folder imports a later one", () => {
  const order = [
    "core",
    "bind",
    "damage",
    "rows",
    "checks",
    "consensus",
    "judge",
    "rulings",
    "",
    "infer",
    "threads",
    "guest",
  ];
  const placeOf = (file) => order.indexOf(dirname(file).split(/[\\/]/)[1] ?? "");
  const inside = (file) => file.startsWith("verify");
  const pairs = [...imports].flatMap(([file, used]) =>
    inside(file) ? used.filter(inside).map((other) => [file, other]) : [],
  );
  expect(pairs.filter(([file, other]) => placeOf(other) > placeOf(file))).toEqual([]);
});
