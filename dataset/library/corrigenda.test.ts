import { cpSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../../scripts/testing/workspace.js";
import { notice } from "../api/notice.js";
import { listErrata } from "../edit/review.js";

const STANDARD = "gost-16093-2004";
const CORRECTED = [
  { id: `${STANDARD}/a2/11.2-22.4x2-7H/D1_ES`, printed: "+455", published: "475", corrigendum: "ИУС № 5 2015" },
  { id: `${STANDARD}/a2/180-355x1.5-6G/P`, printed: "0,75", published: "1.5", corrigendum: "ИУС № 4 2006" },
  { id: `${STANDARD}/a2/180-355x4-6G/D2_ES`, printed: "+485", published: "435", corrigendum: "ИУС № 4 2006" },
];

function copy() {
  const space = workspace();
  for (const name of ["dataset.yaml", "gost-16093", STANDARD])
    cpSync(`sources/${name}`, space.path("sources", name), { recursive: true });
  return space;
}

const [whole, bare] = [copy(), copy()];
rmSync(bare.path("sources", STANDARD, "corrigenda.yaml"));
const known = await listErrata({ sources: whole.path("sources") });
const found = await listErrata({ sources: bare.path("sources") });

test.each(CORRECTED)("$id is verified, and names its corrigendum", (erratum) => {
  expect(known.find(({ id }) => id === erratum.id)).toMatchObject({ ...erratum, status: "verified", origin: "print" });
});

test.each(CORRECTED)("$id is found by arithmetic alone", ({ corrigendum: _, ...erratum }) => {
  const own = found.find(({ id }) => id === erratum.id);
  expect(own).toMatchObject({ ...erratum, status: "reported", severity: "error" });
  expect(own.corrigendum).toBeFalsy();
});

test("the corrigenda change no other erratum", () => {
  const others = (errata) =>
    errata
      .filter(({ id }) => !CORRECTED.some((one) => one.id === id))
      .map(({ id, status, published }) => [id, status, published])
      .sort();
  expect(others(found)).toEqual(others(known));
});

test("the notice is in the publisher's form, and leaves out what has been corrected", () => {
  const { status, stdout } = whole.run("review", "notice", "ГОСТ 16093-2004");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^# Поправка к ГОСТ 16093-2004.*\| В каком месте \| Напечатано \| Должно быть \|/s);
  expect(stdout).toMatch(/Таблица [AА]\.2.*5G.*\| \+100 \| \+109 \|/);
  expect(stdout).toMatch(/Таблица [AА]\.1.*7e6e.*\| [-−]510 \| [-−]570 \|/);
  expect(stdout).not.toMatch(/\+455|\+485/);
});

test("without the corrigenda, the notice asks for what the publisher did", async () => {
  const { rows, corrected } = await notice(STANDARD, { sources: bare.path("sources") });
  expect(corrected).toEqual([]);
  expect(rows.find(({ id }) => id === CORRECTED[0].id)).toMatchObject({
    printed: "+455",
    expected: "+475",
    crop: expect.stringMatching(/^data:image\/png/),
  });
});
