import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { standardId } from "../../dataset/library/standard-id.js";
import { defaultLanguage } from "../terminal/language.js";
import { workspace } from "../testing/workspace.js";

const COPY =
  "d\tP\td2\td1\td3\n10\t1,5\t9,026\t8,376\t8,160\n10\t1,25\t9,188\t8,674\t8,466\n12\t1,75\t10,863\t10,106\t9,853\n";
const circles = [3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18]
  .map((d) => `${d}\t${((Math.PI * d * d) / 4).toFixed(3)}`)
  .join("\n");

test("a folder ends with one line for each file, and a bad file stops nothing", () => {
  const space = workspace();
  space.write("in/a.pdf", "%PDF-1.4 cut short");
  space.write("in/b.txt", COPY);
  space.write("in/sub/c.txt", `Таблица 4\nДиаметр\tПлощадь сечения\n${circles.replace("63.617", "68.617")}`);
  space.write("in/style.css", "p {}");
  for (const _ of ["first", "with the report in the folder"]) {
    const { status, stdout, stderr } = space.run("verify", "in", "--report", "in/report.html");
    expect(stdout.trimEnd().split("\n").slice(-3)).toEqual([
      expect.stringMatching(/^in\/b.txt: checked \d+ cells of gost-24705.*1 error/),
      expect.stringMatching(/^in\/sub\/c.txt: checked 12 cells against inferred laws: 0 errors, 1 suspect/),
      "in/a.pdf: not checked.",
    ]);
    expect(stdout).toContain("suspect: table 4, Площадь сечения at Диаметр = 9: read 68.617, expected 63.617");
    expect([status, stderr]).toEqual([2, expect.stringMatching(/\[3\/3\].*error: in\/a.pdf/s)]);
  }
  expect(space.read("in/report.html")).toMatch(/Files that were not checked.*a\.pdf.*8,674.*68\.617/s);
});

test("findings speak Russian on request", () => {
  const space = workspace();
  space.write("t.txt", COPY);
  const { stdout } = space.run("verify", "t.txt", "--standard", "ГОСТ 24705-2004", "--lang", "ru");
  expect(stdout).toContain(
    "t.txt:3: ошибка: таблица 1, M10×1.25, d1: прочитано 8,674, должно быть 8.647\n    Формула 4.2 (4)",
  );
  expect(space.run("review", "show", "gost-30892-2002/a3/8x1/d3_min", "--lang", "ru").stdout).toContain("таблица A.3");
  expect(space.run("show", "MJ6x1-6g", "--lang", "ru").stdout).toMatch(/Наружный диаметр.*пункту 7\.2/s);
});

test.each([
  [{ LANG: "ru_RU.UTF-8" }, true, "ru"],
  [{ LANG: "ru_RU.UTF-8" }, false, "en"],
  [{ LANG: "ru_RU.UTF-8", LC_ALL: "C" }, true, "en"],
  [{ LANG: "rue_UA" }, true, "en"],
])("the language under %o, on a terminal: %s", (environment, terminal, language) => {
  expect(defaultLanguage(environment, terminal)).toBe(language);
});

test.each([
  ["ГОСТ 24705—2004", "gost-24705-2004"],
  ["гост 30892-2002", "gost-30892-2002"],
  ["GOST24705-81", "gost-24705-81"],
  ["ОСТ НКТП 1256", "ost-nktp-1256"],
  ["ГОСТ Р 50599-93", "gost-r-50599-93"],
  ["my_table", "my_table"],
])("the standard %s is %s", (name, id) => {
  expect(standardId(name, readdirSync("sources"))).toBe(id);
});
