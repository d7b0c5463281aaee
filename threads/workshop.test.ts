import { describe, expect, test } from "vitest";
import { compute } from "../dataset/api/build.js";
import { packCatalogue } from "../dataset/publish/pack-catalogue.js";
import { createApi, LookupError } from "./lookup.js";

const packed = packCatalogue((await compute({})).dataset);
const { lookup, identify, sizes } = createApi(packed);

describe("assumed classes", () => {
  test.each([
    ["M10", "6H", "6g"],
    ["M1.6", "6H", "6g"],
    ["M1.4", "5H", "6h"],
    ["M1.2", "5H", "6h"],
  ])("%s is taken for %s/%s", (text, nut, bolt) => {
    const { assumed, internal, external } = lookup(text);
    expect([assumed.internal.class, assumed.external.class]).toEqual([nut, bolt]);
    expect([internal, external]).toEqual([undefined, undefined]);
  });

  test("M10 has the limits of 6H and 6g", () => {
    expect(lookup("M10").assumed).toMatchObject({
      internal: { values: { D1_min: 8.376, D1_max: 8.676, D2_min: 9.026, D2_max: 9.206 } },
      external: { values: { d_max: 9.968, d_min: 9.732, d2_max: 8.994, d2_min: 8.862 } },
    });
  });

  test("nothing is assumed where a class is given", () => {
    expect(lookup("M10-4h").assumed).toBeUndefined();
  });
});

describe("the tap drill", () => {
  test.each([
    ["M3", 2.5],
    ["M4", 3.3],
    ["M5", 4.2],
    ["M6", 5],
    ["M8", 6.8],
    ["M10", 8.5],
    ["M12", 10.2],
    ["M16", 14],
    ["M20", 17.5],
    ["M24", 21],
    ["MJ6x1-4H5H", 5.1],
    ["Rp 1/2", 18.5],
  ])("of %s is %s", (text, drill) => {
    expect(lookup(text).workshop.tap_drill).toBe(drill);
  });

  test("lies inside the nut's minor diameter in every size of M, G and Tr, or is said not to exist", () => {
    const nuts = ["M", "G", "Tr"]
      .flatMap((family) => sizes(family))
      .map((size) => lookup(size))
      .map((thread) => ({ ...thread, ...thread.assumed?.internal?.values, drill: thread.workshop.tap_drill }))
      .filter(({ D1_max }) => D1_max !== undefined);
    const drilled = nuts.filter(({ drill }) => drill !== undefined);
    expect(drilled.length).toBeGreaterThan(250);
    expect(drilled.filter(({ drill, D1_min, D1_max }) => !(drill >= D1_min && drill <= D1_max))).toEqual([]);
    expect(lookup("M200x3").workshop.tap_drill).toBeUndefined();
    expect(lookup("M200x3").workshopNotes.join()).toMatch(/drill/);
    expect(lookup("M60").workshop).toMatchObject({ bore_min: 54.046, bore_max: 54.796 });
    expect(lookup("G 3").workshop).toMatchObject({ bore_min: 84.926, bore_max: 85.566 });
  });
});

// The nominal areas of GOST 1759.4-87 and ISO 898-1, which have three figures.
test.each(
  Object.entries({
    M3: 5.03,
    M4: 8.78,
    M5: 14.2,
    M6: 20.1,
    M8: 36.6,
    M10: 58,
    M12: 84.3,
    M16: 157,
    M20: 245,
    M24: 353,
    M30: 561,
    M36: 817,
    M8x1: 39.2,
    M10x1: 64.5,
    "M12x1.25": 92.1,
    "M20x1.5": 272,
    M36x3: 865,
  }),
)("the stress area of %s is %s", (text, area) => {
  const halfDigit = 10 ** (Math.floor(Math.log10(area)) - 2) / 2;
  expect(Math.abs(lookup(text).workshop.stress_area - area)).toBeLessThanOrEqual(halfDigit + 1e-9);
});

test("workshop figures are marked as computed, and carry their formulas", () => {
  const { workshop, workshopSources } = lookup("M10");
  expect(workshop.R_min).toBe(0.188);
  for (const name of Object.keys(workshop))
    expect(workshopSources[name]).toMatchObject({ status: "computed", formula: expect.stringMatching(/\S/) });
});

describe("three wires", () => {
  // At 60°, M = d2 + 3 × wire − 0.866 P, and the lead angle adds 2 µm.
  test.each([
    [undefined, { wire: 0.866, over_wires_min: 10.163, over_wires_max: 10.295 }],
    [1, { wire: 1, over_wires_min: 10.565, over_wires_max: 10.697 }],
  ])("M10-6g with the wire %s", (wire, figures) => {
    const { workshop, workshopNotes } = lookup("M10-6g", { wire });
    expect(workshop).toMatchObject(figures);
    expect(workshopNotes.join()).toContain("allows for the lead angle");
  });

  test.each([0.5, 2, 0, -1, Number.NaN])("a wire of %s is refused", (wire) => {
    expect(() => lookup("M10-6g", { wire })).toThrow(LookupError);
  });

  test("every bolt of M, G and Tr gets a wire that is accepted when it is asked for", () => {
    const bolts = [...sizes("M"), ...sizes("Tr"), ...sizes("G").flatMap((size) => [`${size}-A`, `${size}-B`])]
      .map((text) => [text, lookup(text)])
      .filter(([, { external, assumed }]) => external ?? assumed?.external);
    expect(bolts.length).toBeGreaterThan(500);
    for (const [text, { workshop }] of bolts) {
      expect(workshop.over_wires_min, text).toBeGreaterThan(0);
      expect(lookup(text, { wire: workshop.wire }).workshop.over_wires_min).toBe(workshop.over_wires_min);
    }
  });

  test.each([[{ angle: 33 }], [{ flanks: [3, 27] }], [{ title: "Buttress thread" }]])(
    "a profile with %j gets no wires",
    (change) => {
      const families = packed.families.map((family) => (family.family === "Tr" ? { ...family, ...change } : family));
      const { workshop, workshopNotes } = createApi({ ...packed, families }).lookup("Tr40x7-7e");
      expect([workshop.wire, workshop.over_wires_min, workshopNotes.join()]).toEqual([
        undefined,
        undefined,
        expect.stringContaining("equal flanks"),
      ]);
    },
  );

  test.each([["R 1/2", /checked with a gauge/]])("%s gets no measurement, and the reason", (text, reason) => {
    const { workshop, workshopNotes } = lookup(text);
    expect([workshop.over_wires_min, workshop.over_wires_max]).toEqual([undefined, undefined]);
    expect(workshopNotes.join()).toMatch(reason);
  });
});

describe("identify", () => {
  test.each([
    [{ diameter: 9.85, pitch: 1.5 }, "M10×1.5"],
    [{ diameter: 9.85 }, "M10×1.5"],
    [{ diameter: 9.85, pitch: 1.25 }, "M10×1.25"],
    [{ diameter: 8.5, pitch: 1.5, internal: true }, "M10×1.5"],
    [{ diameter: 39.8, pitch: 7 }, "Tr40×7"],
  ])("%j is %s", (measurement, designation) => {
    expect(identify(measurement)[0]).toMatchObject({ designation, off: 0 });
  });

  test("tells G 1/2 from R 1/2 and K 1/2", () => {
    const matches = identify({ diameter: 20.9, tpi: 14 });
    expect(matches.map(({ designation }) => designation)).toEqual(expect.arrayContaining(["G 1/2", "R 1/2", 'K 1/2"']));
    const advice = (name) => matches.find(({ family }) => family === name).tellApart;
    expect(advice("G")).toContainEqual(expect.stringMatching(/R 1\/2.*taper/));
    expect(advice("R")).toContainEqual(expect.stringMatching(/K 1\/2.*60°/));
  });

  test("finds nothing where nothing fits", () => {
    expect(identify({ diameter: 10, pitch: 9 })).toEqual([]);
  });

  test.each([{}, { diameter: -1 }, { diameter: 10, pitch: 1, tpi: 20 }, { diameter: 10, step: 1 }])(
    "refuses %j",
    (measurement) => {
      expect(() => identify(measurement)).toThrow(LookupError);
    },
  );
});

describe("pipe, taper and trapezoidal threads", () => {
  const HALF = { P: 1.814, d: 20.955, d2: 19.793, d1: 18.631 };
  const INCH_AND_HALF = { P: 2.309, d: 47.803, d2: 46.324, d1: 44.845 };

  test.each([
    ["G1/2", "G", HALF],
    ['Труб. 1/2"', "G", HALF],
    ["G 1 1/2-A", "G", { ...INCH_AND_HALF, d2_min: 46.144, D2_max: 46.504 }],
    ["G1½LH-B-40", "G", { ...INCH_AND_HALF, d2_min: 45.964, D2_max: 46.684 }],
    ['G 1/2"-A/B', "G", { ...HALF, D2_max: 19.935, d2_min: 19.509, D1_max: 19.172, d_min: 20.671 }],
    ["R1 1/2", "R", { ...INCH_AND_HALF, l2: 12.7 }],
    ["Rc 3/4", "R", { d: 26.441, d2: 25.279, d1: 24.117 }],
    ["Rp 1/2", "R", { ...HALF, D2_max: 19.935, D2_min: 19.651 }],
    ["Rc/R 1", "R", { d: 33.249, d2: 31.77, l2: 10.4, shift_internal: 2.9, shift_external: 2.3 }],
    ['K 1/4"', "K", { tpi: 18, d: 13.572, d2: 12.443, d1: 11.314, l2: 5.08 }],
    ['К3/4" ГОСТ 6111-52', "K", { tpi: 14, d: 26.568, d2: 25.117, d1: 23.666 }],
    ["Tr40x7", "Tr", { d2: 36.5, d3: 32, D1: 33, D4: 41 }],
    ["Tr 40×7-7e", "Tr", { d_min: 39.575, d2_max: 36.375, d2_min: 36.02, d3_min: 31.431 }],
    ["Tr40x7LH-7H/7e", "Tr", { D2_max: 36.975, D1_max: 33.56, d2_min: 36.02 }],
  ])("%s", (text, family, values) => {
    expect(lookup(text)).toMatchObject({ family, values, leftHand: text.includes("LH") });
  });

  test("several starts get the basic sizes of their pitch, and no limits", () => {
    const thread = lookup("Tr40x14(P7)-7e");
    expect(thread).toMatchObject({ lead: 14, starts: 2, values: { P: 7, d2: 36.5 } });
    expect(thread.values.d2_min).toBeUndefined();
  });

  test.each([
    ["G11/2", /read as 1 1\/2/],
    ["R 1/2", /gauge plane/],
    ['K 1/4"', /gauge plane/],
    ["Tr40x7-7e", /second-hand/],
  ])("%s warns of %s", (text, warning) => {
    expect(lookup(text).warnings.join()).toMatch(warning);
  });

  test.each([
    ["1/4-20 UNC", /UNC/],
    ["1/2 NPT", /NPT.*6111/],
    ["40H7/g6", /limits.and.fits/],
  ])("%s is refused by name", (text, message) => {
    expect(() => lookup(text)).toThrow(message);
  });

  test("a size that does not exist gets the nearest ones", () => {
    expect(() => lookup("G 9/16")).toThrow(
      expect.objectContaining({ suggestions: expect.arrayContaining(["G 1/2", "G 5/8"]) }),
    );
  });
});
