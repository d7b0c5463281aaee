import { ofWorkshop } from "../messages/workshop.js";
import { minBy, range } from "../primitives/collections.js";
import type { Words } from "../primitives/phrase.js";
import { titled, word } from "../primitives/phrase.js";
import type { Catalogue, Family } from "./data/catalogue.js";
import { LookupError } from "./data/lookup-error.js";
import { computed } from "./dimensions.js";
import type { LookupOptions, Thread, ThreadValues, ValueSource } from "./thread.js";

/** Stock twist drills, in millimetres: up to each diameter they come in this step. */
const DRILL_STEPS = [
  [3, 0.05],
  [14, 0.1],
  [32, 0.25],
  [51, 0.5],
  [80, 1],
] as const;
/** In millimetres: half a division of a micrometer. The lead angle may be left out while it shifts the reading less than this. */
const MAX_LEAD_EFFECT = 0.005;

interface Figure extends Pick<ValueSource, "formula" | "from"> {
  name: string;
  title: Words;
  value: number;
  unit?: string;
  decimals?: number;
}

type Result = { figures?: Figure[]; notes?: Words[] };

const rounded = (value: number, decimals = 3): number => Number(value.toFixed(decimals));

/** The stock drill inside these limits that is nearest to `usual`. Of two, it is the one with an even last digit. */
export function stockDrill(usual: number, min: number, max: number): number | undefined {
  const [, step] = DRILL_STEPS.find(([upTo]) => min <= upTo) ?? [];
  if (step === undefined) return undefined;
  const first = Math.ceil(rounded(min / step, 6));
  const counts = range(Math.max(0, Math.floor(rounded(max / step, 6)) - first + 1), first);
  const best = minBy(counts, (count) => rounded(Math.abs(count * step - usual), 6) + (count % 2) * 1e-7);
  return best && rounded(best * step);
}

function tapDrill({ d = 0, P = 0, D1_min: min, D1_max: max }: ThreadValues): Result {
  if (min === undefined || max === undefined) return {};
  const value = stockDrill(d - P, min, max);
  if (value === undefined) return { notes: [ofWorkshop("no-drill", { min, max })] };
  return {
    figures: [
      {
        name: "tap_drill",
        title: ofWorkshop("tap_drill"),
        value,
        decimals: 1,
        formula: `≈ d - P; ${min} ≤ … ≤ ${max}`,
      },
    ],
  };
}

function stressArea({ d2, d3 }: ThreadValues): Result {
  if (d2 === undefined || d3 === undefined) return {};
  const value = Number(((Math.PI / 4) * ((d2 + d3) / 2) ** 2).toPrecision(4));
  return {
    figures: [
      {
        name: "stress_area",
        title: ofWorkshop("stress_area"),
        value,
        unit: "mm²",
        decimals: 0,
        formula: "pi / 4 * ((d2 + d3) / 2)^2",
      },
    ],
  };
}

function overWires(
  { angle, taper }: Family,
  values: ThreadValues,
  lead: number | undefined,
  asked: number | undefined,
): Result {
  const { P = 0, d2_min: least, d2_max: most, d = 0, d_min = d, d_max = d } = values;
  if (taper) return { notes: [ofWorkshop("wires-taper")] };
  if (least === undefined || most === undefined)
    return { notes: asked === undefined ? [] : [ofWorkshop("wires-need-bolt")] };
  const half = (angle * Math.PI) / 360;
  const [sin, cos, flank] = [Math.sin(half), Math.cos(half), P / 2 / Math.tan(half)];
  const wire = asked ?? rounded(P / 2 / cos);
  const over = (d2: number): number => rounded(d2 + wire * (1 + 1 / sin) - flank);
  // A wire must stand above the crests, and touch the flanks below them.
  const [thinnest, thickest] = [(d_max - least + flank) / (1 + 1 / sin), ((d_min - most + flank) * sin) / cos ** 2];
  if (asked !== undefined && !(asked > thinnest && asked < thickest))
    throw new LookupError(ofWorkshop("wrong-wire", { wire: asked, min: rounded(thinnest), max: rounded(thickest) }));
  const effect = ((wire / 2) * ((lead ?? P) / (Math.PI * most)) ** 2 * cos ** 2) / sin;
  const own: Figure = {
    name: "wire",
    title: ofWorkshop(asked === undefined ? "wire" : "given-wire"),
    value: wire,
    formula: asked === undefined ? `P / (2 * cos ${angle / 2}°)` : undefined,
  };
  const micrometres = rounded(1000 * effect, 1);
  if (effect > MAX_LEAD_EFFECT) return { figures: [own], notes: [ofWorkshop("lead-matters", { micrometres })] };
  const limits = (["min", "max"] as const).map(
    (end): Figure => ({
      name: `over_wires_${end}`,
      title: ofWorkshop(`over_wires_${end}`),
      value: over(end === "min" ? least : most),
      formula: `d2_${end} + wire * (1 + 1 / sin ${angle / 2}°) - P / (2 * tan ${angle / 2}°)`,
    }),
  );
  return { figures: [own, ...limits], notes: [ofWorkshop("lead-left-out", { micrometres })] };
}

/** The figures that the family's own recipe adds. */
function fromRecipe(catalogue: Catalogue, { standard, workshop = "" }: Family, values: ThreadValues): Result {
  const calculation = catalogue.formulas(standard).calculations[workshop];
  if (!calculation?.inputs.every((name) => name in values)) return {};
  const figures = computed(catalogue, standard, calculation, values, []).flatMap(({ name, column, value, source }) =>
    value === undefined || source.status === "suspect"
      ? []
      : { name, title: titled(column), value, formula: source.formula, from: source.from },
  );
  return { figures };
}

/** What a turner or an inspector asks next. Nothing is computed from a suspect limit. */
export function workshopOf(
  catalogue: Catalogue,
  family: Family,
  thread: Thread,
  { wire, lang }: LookupOptions,
): Pick<Thread, "workshop" | "workshopSources" | "workshopNotes"> {
  const { assumed } = thread;
  const sources = { ...assumed?.sources, ...thread.sources };
  const all = Object.entries({ ...thread.values, ...assumed?.internal?.values, ...assumed?.external?.values });
  const values = Object.fromEntries(all.filter(([name]) => sources[name]?.status !== "suspect"));
  const hasBolt = Boolean(thread.external) || !thread.internal;
  const results = [
    tapDrill(values),
    hasBolt ? stressArea(values) : {},
    fromRecipe(catalogue, family, values),
    overWires(family, values, thread.lead, wire),
  ];
  const figures = results.flatMap((result) => result.figures ?? []);
  return {
    workshop: Object.fromEntries(figures.map(({ name, value }) => [name, value])),
    workshopSources: Object.fromEntries(
      figures.map(({ name, title, unit = "mm", decimals = 3, formula, from }) => [
        name,
        { title: word(title, lang), unit, decimals, status: "computed", formula, from, errata: [] },
      ]),
    ),
    workshopNotes: results.flatMap(({ notes = [] }) => notes.map((note) => word(note, lang))),
  };
}
