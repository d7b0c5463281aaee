import fc from "fast-check";
import { expect, test } from "vitest";
import { compute } from "../dataset/api/build.js";
import { packCatalogue } from "../dataset/publish/pack-catalogue.js";
import { createApi, LookupError } from "./lookup.js";
import { profileSvg } from "./profile-svg.js";

const packed = packCatalogue((await compute({})).dataset);
const { lookup } = createApi(packed);

test.each([
  ["m10", "M10×1.5", false, { d2: 9.026, d1: 8.376, d3: 8.16 }],
  ["M10x1.25-6g", "M10×1.25-6g", true, { d_max: 9.972, d_min: 9.76, d2_max: 9.16, d2_min: 9.042 }],
  ["M33-6g", "M33×3.5-6g", true, { d_max: 32.947 }],
  ["M80×4-6g", "M80×4-6g", true, { d_min: 79.465 }],
  ["М 12 х 1,5 LH - 6Н", "M12×1.5-6H-LH", true, { D1_min: 10.376, D1_max: 10.676, D2_max: 11.216 }],
  ["MJ6·1—4h6h—LH", "MJ6×1-4h6h-LH", false, { d_min: 5.82, d2_min: 5.279, d3_min: 4.713, R_min: 0.15 }],
  ["МJ16х1,5-4Н5Н", "MJ16×1.5-4H5H", false, { D2_min: 15.026, D1_max: 14.775 }],
  ["MJ8-1", "MJ8×1", false, { D1: 7.026, d3: 6.846, d2: 7.35 }],
  ["MJS13×1-4h", "MJS13×1-4h", true, { d_min: 12.888, d2_max: 12.35, d2_min: 12.275, d3_max: 11.845, d3_min: 11.709 }],
  ["MJS13·1— 4H5H", "MJS13×1-4H5H", true, { D3_max: 13.244, D2_max: 12.45, D1_max: 12.216, D1_min: 12.026 }],
  ["1M64×4E", "1M64×4E", false, { b: 220, nut_minor_lower: 436 }],
  ["2M64×3E/f", "2M64×3E/f", false, { b_nut: 200, b_bolt: 250, bolt_major_lower: -350 }],
])("%s", (text, designation, computed, values) => {
  expect(lookup(text)).toMatchObject({ designation, computed, values });
});

test.each(["M10-7g6g-30", "M10-7g6g-L"])("%s has the limits of its class", (text) => {
  expect(lookup(text).values.d_min).toBe(9.732);
});

test.each([
  ["Болт М12х1,25-6gх60.58 ГОСТ 7798-70", { designation: "M12×1.25-6g" }, /read as M12×1.25-6g/],
  ["Болт 2М12-6gх60.109.40Х ГОСТ 7798-70", { designation: "M12×1.75-6g" }, /read as/],
  ["Гайка М16-6Н.5", { designation: "M16×2-6H" }, /read as M16×2-6H/],
  ["Гайка М12х1,25.6Н.5", { designation: "M12×1.25-6H" }, /read as/],
  ["Гайка М12.5 ГОСТ 5915-70", { designation: "M12×1.75" }, /read as/],
  ["Hex bolt ISO 4017 - M12 x 80 - 8.8", { designation: "M12×1.75" }, /read as/],
  ["4x M8x1-6H THRU", { designation: "M8×1-6H" }, /read as/],
  ["М10 шаг 1,25 мм", { designation: "M10×1.25" }, /^$/],
  ["M16xPh3P1.5-6H", { designation: "M16×Ph3P1.5-6H", lead: 3, starts: 2, values: { D2_min: 15.026 } }, /lead of 3/],
  ["М24х3(Р1)-6g", { lead: 3, starts: 3, values: { P: 1, d_max: 23.974 } }, /3 starts/],
  ["M28.5x1.5-6g", { special: true, values: { d2: 27.526, d2_max: 27.494, d2_min: 27.344 } }, /special thread/],
  ["M27x1.5-4e6g", { values: { d_max: 26.968, d_min: 26.732, d2_max: 25.959, d2_min: 25.864 } }, /second series/],
  ["M12-7g6g-30", { designation: "M12×1.75-7g6g-30", engagement: "30" }, /of group L/],
  ["M12X1.5-4G6G", { internal: { class: "4G6G" } }, /may hide a bolt/],
  ["MJ6x1-6g", { special: true }, /clause 7.2/],
  ["MJ6x1-4h6h", { special: false }, /^$/],
])("reads %s as a drawing has it", (text, answer, warning) => {
  expect(lookup(text)).toMatchObject(answer);
  expect(lookup(text).warnings.join()).toMatch(warning);
});

test("a fit has both parts and the clearances", () => {
  expect(lookup("M12-6H/6g")).toMatchObject({
    internal: { values: { D2_min: 10.863, D2_max: 11.063 } },
    external: { values: { d2_max: 10.829, d2_min: 10.679 } },
    clearances: { pitch_min: 0.034, pitch_max: 0.384, major_min: 0.034 },
  });
});

test("a tabulated value comes with its table, status and errata, and with any table that differs", () => {
  const { sources, errata, differences } = lookup("MJ8x1-4h6h");
  expect(sources.d3_min).toMatchObject({ table: "gost-30892-2002/a1", status: "confirmed" });
  expect(errata.map(({ id }) => id)).toContain("gost-30892-2002/a3/8x1/d3_min");
  expect(differences).toEqual([
    {
      column: "d3_max",
      values: [
        { table: "gost-30892-2002/a1", value: 6.845 },
        { table: "gost-30892-2002/5", value: 6.846 },
      ],
    },
  ]);
  expect(lookup("MJ42x2-4h6h").sources.d3_max).toMatchObject({
    status: "corrected",
    errata: ["gost-30892-2002/a3/42x2/d3_max"],
  });
});

test("a missing value is left out and a suspect one carries its warning", () => {
  expect(lookup("2M12x1K").values.b).toBeUndefined();
  expect(lookup("2M12x1K").warnings.join()).toContain("b is missing");
  expect(lookup("1M12x1.25e").warnings.join()).toContain("bolt_major_lower = -250 is suspect");
});

test.each([
  ["M13", /not a size.*M14×2/],
  ["M10x2", /Nearest standard sizes: M10×1.5/],
  ["M80", /no coarse pitch/],
  ["M10-2g6g", /no GOST 16093-2004 figure Td2 for d = 10, P = 1.5, grade = 2/],
  ["M10-7g", /no GOST 16093-2004 figure Td /],
  ["MJS13x1.1-4h", /no GOST 16093-2004 figure/],
  ["1M1x0.2K", /no grade K/],
  ["M12-6g/6h", /not a fit/],
  ["bolt", /not a thread designation/],
  ["1/4-20 UNC", /unified inch/],
  ["1/2 NPT", /taper inch/],
  ["МК20х1,5", /taper metric/],
  ["M12x1.7", /not a size.*M12×1.75/],
  ["M12x15", /lost its decimal sign.*M12×1.5/],
  ["M10 fine", /which fine pitch/],
  ["M10-6q", /6q, a fit that the data lacks/],
  ...["M12-2H5D/2r", "M12-4jk", "M12-6AZ", "M12 кл.2", "2H5D/2r"].map((text) => [text, /a fit that the data lacks/]),
  ["Tr20x4-7h", /7h, a class that the data lacks/],
  ["М10х1 коническая ГОСТ 25229-82", /taper metric/],
  ["M10x1 taper", /another thread/],
  ["M12 STI", /wire insert/],
  ["EG M6", /wire insert/],
  ["G1/2 ГОСТ 6211-81", /6211, which is of another thread/],
  ["M12 ГОСТ 12345-80", /12345, which may be of another thread/],
  ["R1/2 внутренняя", /names a side/],
  ["R 1/4-18", /19 threads per inch, and not 18/],
  ["M10x1.5 шаг 1,25", /two pitches/],
  ["Bolt M16x60 DIN 961", /which fine pitch/],
  ["Пробка М10х1 DIN 906", /taper metric/],
  ["Гайка М12-6h", /names a side/],
  ["Tr8x2 L8", /"L8", which is not understood/],
  ['Bolt M24 x 2"', /not understood/],
  ["M12 RH and LH", /two threads/],
  ["M10 особая", /"особая", which is not understood/],
  ["Гайка М12х1.5 ГОСТ 5915-70", /decimal point.*M12×1.5, M12×1\./],
  ["M16xPh4P1.5", /no multiple/],
  ["M10x1-6g M12x1-6g", /two threads/],
])("says why it has no answer for %s", (text, message) => {
  expect(() => lookup(text)).toThrow(message);
});

test("any text gives finite values that can be drawn, or a LookupError", () => {
  const part = (...texts) => fc.constantFrom(...texts);
  const typed = fc.tuple(
    part("M", "MJ", "MJS", "1M", "м"),
    part("1", "8", "12", "64", "0", "13,5"),
    part("", "x1", "·1,5", "-2", "×4"),
    part("", "-6g", "-4H5H", "E", "-6H/6g", "H/k", "/"),
    part("", "-LH", "?"),
  );
  fc.assert(
    fc.property(
      fc.oneof(
        fc.string(),
        typed.map((parts) => parts.join("")),
      ),
      (text) => {
        try {
          const thread = lookup(text);
          expect(
            profileSvg(
              packed.families.find(({ family }) => family === thread.family),
              thread,
            ),
          ).not.toMatch(/NaN|undefined|Infinity/);
        } catch (error) {
          if (!(error instanceof LookupError)) throw error;
        }
      },
    ),
    { numRuns: 1500 },
  );
});

test("every size that a family lists is looked up as one of that family", () => {
  const api = createApi(packed);
  for (const { family, standard } of api.families())
    expect(new Set(api.sizes(family).map((size) => api.lookup(size).standard))).toEqual(new Set([standard]));
});

test("a tolerance names the table that it is from", () => {
  expect(lookup("M10-6g").sources.Td.from).toEqual(["gost-16093-2004/3"]);
});

test.each(
  Object.entries({
    "Гайка М24х2.5.016 ГОСТ 5915-70": "M24×2",
    "Гайка М4.5.016 ГОСТ 5915-70": "M4×0.7",
    "Гайка М12х1.5.5.016": "M12×1.5",
    "Гайка М2.5": "M2.5×0.45",
    "M12 (1.25)": "M12×1.25",
    "M10-6H x 1.25": "M10×1.25-6H",
    "M10x30x1.25": "M10×1.25",
    "M10xP1.5x20": "M10×1.5",
    "Nut ISO 4035-M48-04": "M48×5",
    "Болт М12х1.25.58": "M12×1.25",
    "4xM8": "M8×1.25",
    "M6 x 12 DP": "M6×1",
    Tr20x8P4: "Tr20×8(P4)",
    "M6 - 4 отв.": "M6×1",
    "Tr 20x4 2-start": "Tr20×8(P4)",
    "M20x1.5 2 захода": "M20×Ph3P1.5",
    "R 1/4-19": "R 1/4",
    "G1/2-14": "G 1/2",
    "1/2 BSP": "G 1/2",
    '1/2" BSPP': "G 1/2",
    "1/2 BSPT": "R 1/2",
    '3/4" труб': "G 3/4",
    '3/4" труб. кон.': "R 3/4",
    'К труб. 1/2"': "R 1/2",
    "G 1.1/2": "G 1 1/2",
    "Болт М12-Л-6gх60.58": "M12×1.75-6g-LH",
    "M40x4-6g": "M40×4-6g",
  }),
)("%s is %s", (text, designation) => {
  expect(lookup(text).designation).toBe(designation);
});

test("G/R is a fit of a parallel nut and a taper pipe", () => {
  expect(lookup("G/R 1/2")).toMatchObject({
    designation: "G/R 1/2-A",
    internal: { class: "A", values: { D2_max: 19.935, D1_max: 19.172 } },
    external: { class: "R" },
  });
});

test("a line of a bill of materials gets its warning once", () => {
  expect(lookup("Болт М12х60.58 ГОСТ 7798-70").warnings).toEqual([expect.stringContaining("read as M12×1.75;")]);
});

test("a word added to a designation is said to be no part of it, or changes it, or is refused", () => {
  const designation = fc.constantFrom(
    "M10",
    "М12х1,25-6g",
    "M8-6H",
    "Tr20x4-7e",
    "G1/2",
    "Rc 3/4",
    'K 1/4"',
    "MJ8x1-4h6h",
  );
  const known = fc.constantFrom(
    "Болт",
    "THRU",
    "LH",
    "STI",
    "коническая",
    "2 захода",
    "шаг 1",
    "8.8",
    "6g",
    "UNF",
    "ГОСТ 25229-82",
  );
  const word = fc.oneof(known, fc.stringMatching(/^(?:[a-zA-Z]{1,8}|[а-яА-Я]{1,8}|\d{1,3})$/));
  // These only repeat what the designation says: Rc is a taper, and 1 is the pitch of MJ8×1.
  const REPEATS = /^(?:[RK].* коническая|коническая [RK].*|MJ.* шаг 1|шаг 1 MJ.*)$/;
  const property = fc.property(designation, word, fc.boolean(), (text, added, isFirst) => {
    const typed = isFirst ? `${added} ${text}` : `${text} ${added}`;
    try {
      const { designation: read, warnings } = lookup(typed);
      if (read === lookup(text).designation && !REPEATS.test(typed))
        expect(warnings.join()).toContain(`the rest of "${typed}"`);
    } catch (error) {
      if (!(error instanceof LookupError)) throw error;
    }
  });
  fc.assert(property, { numRuns: 1500 });
});

test.each([
  ["MJ8x1", "d3_min", "gost-30892-2002/a3/8x1/d3_min"],
  ["MJ16x1.5", "D2_min", "gost-30892-2002/a5/16x1.5/D2_min"],
  ["M100x4-7e6e", "d_min", "gost-16093-2004/a1/90-180x4-7e6e/d_ei"],
])("%s has the misprint of %s on that value", (text, name, id) => {
  const { errata, sources, assumed } = lookup(text);
  expect([errata.map((erratum) => erratum.id), (assumed?.sources ?? sources)[name].errata]).toEqual([
    expect.arrayContaining([id]),
    [id],
  ]);
});

test("a nut has its gauge plane at its face, and Rp is parallel", () => {
  expect([lookup("Rc 3/4").values.l2, lookup("R 3/4").values.l2]).toEqual([undefined, 9.5]);
  expect(lookup("Rc 3/4").warnings.join()).toContain("the face of the part");
  expect(JSON.stringify(lookup("Rp 1/2"))).not.toMatch(/taper thread|gauge plane|1:16/i);
});
