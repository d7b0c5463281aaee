import { workOut, writeSum } from "../formula/explain.js";
import { parseFormula } from "../formula/parse.js";
import { symbolOf } from "../formula/symbols.js";
import { ofWorkshop } from "../messages/workshop.js";
import { isDefined, minBy, range } from "../primitives/collections.js";
import type { Words } from "../primitives/phrase.js";
import { titled, word } from "../primitives/phrase.js";
import { scopesOf } from "./data/calculate.js";
import type { Catalogue, Family } from "./data/catalogue.js";
import { LookupError } from "./data/lookup-error.js";
import { isKnownSymmetrical, profileOf } from "./data/profile.js";
import { figureIn, referenceScope } from "./data/reference.js";
import { computed } from "./dimensions.js";
import type { LookupOptions, Thread, ThreadValues, ValueSource } from "./thread.js";
import { overHelix, overRing, usableWires } from "./wires.js";

/** Stock twist drills, in millimetres: up to each diameter they come in this step. */
const DRILL_STEPS = [
  [3, 0.05],
  [14, 0.1],
  [32, 0.25],
  [51, 0.5],
  [80, 1],
] as const;
/** In millimetres, coarsest first: the steps of a round figure to bore to. */
const BORE_STEPS = [0.5, 0.1, 0.05, 0.01];
/** A drill cuts oversize, and a wire must be felt above the crests. Each keeps this share of its range from that end. */
const MARGIN = 0.1;

interface Figure extends Pick<ValueSource, "formula" | "from" | "cells"> {
  name: string;
  title: Words;
  sum?: Words;
  value: number;
  unit?: string;
  decimals?: number;
}

type Result = { figures?: Figure[]; notes?: Words[] };

const rounded = (value: number, decimals = 3): number => Number(value.toFixed(decimals));

/** The multiple of `step` inside these limits that is nearest to `usual`. Of two, it is the one with an even last digit. */
function nearestStep(usual: number, min: number, max: number, step: number): number | undefined {
  const first = Math.ceil(rounded(min / step, 6));
  const counts = range(Math.max(0, Math.floor(rounded(max / step, 6)) - first + 1), first);
  const isTight = (count: number): boolean => usual > max && count * step > max - MARGIN * (max - min);
  const best = minBy(
    counts,
    (count) => rounded(Math.abs(count * step - usual), 6) + (count % 2) * 1e-7 + Number(isTight(count)) * max,
  );
  return best && rounded(best * step);
}

function stockDrill(usual: number, min: number, max: number): number | undefined {
  const [, step] = DRILL_STEPS.find(([upTo]) => min <= upTo) ?? [];
  return step && nearestStep(usual, min, max, step);
}

/** One figure for a hole: a stock drill, or else the roundest size inside its limits. */
export function holeFor(usual: number, min: number, max: number): number {
  return (
    [stockDrill(usual, min, max), ...BORE_STEPS.map((step) => nearestStep(usual, min, max, step))].find(isDefined) ??
    min
  );
}

/** A figure with the formula that a program can run, and the sum that a person can follow. */
function worked(
  name: string,
  formula: string,
  values: ThreadValues,
  result: string,
  unit: string,
  symbol: string,
): Pick<Figure, "name" | "formula" | "sum"> {
  const scope = scopesOf({ definitions: {}, columns: [] }, values)("");
  return { name, formula, sum: writeSum(symbol, workOut(parseFormula(formula), scope), result, unit) };
}

function tapDrill(family: Family, values: ThreadValues): Result {
  const scope = referenceScope(family, values);
  const [d = 0, P = 0, min, max] = [
    "d",
    String(family.keys.P ?? "P"),
    ...(["min", "max"] as const).map((end) => ("D1_min" in values ? `D1_${end}` : `hole_${end}`)),
  ]
    .map((name) => figureIn(scope, name))
    .map((value) => value && rounded(value));
  if (min === undefined || max === undefined) return {};
  const value = stockDrill(d - P, min, max);
  const sum = ofWorkshop("drill-between", { usual: rounded(d - P), min, max });
  if (value !== undefined)
    return {
      figures: [
        {
          name: "tap_drill",
          title: ofWorkshop("tap_drill"),
          value,
          decimals: 1,
          formula: `≈ d - P; ${min} ≤ … ≤ ${max}`,
          sum,
        },
      ],
    };
  const bore = (["min", "max"] as const).map(
    (end): Figure => ({
      name: `bore_${end}`,
      title: ofWorkshop(`bore_${end}`),
      value: end === "min" ? min : max,
      formula: `D1_${end}`,
      sum: symbolOf(`D1_${end}`),
    }),
  );
  return { figures: bore, notes: [ofWorkshop("no-drill", { min, max })] };
}

function stressArea({ d2, d3 }: ThreadValues): Result {
  if (d2 === undefined || d3 === undefined) return {};
  const value = Number(((Math.PI / 4) * ((d2 + d3) / 2) ** 2).toPrecision(4));
  const sum = worked("stress_area", "pi / 4 * ((d2 + d3) / 2)^2", { d2, d3 }, String(value), "mm²", "As");
  return { figures: [{ ...sum, title: ofWorkshop("stress_area"), value, unit: "mm²", decimals: 0 }] };
}

function overWires(family: Family, values: ThreadValues, lead: number | undefined, asked: number | undefined): Result {
  const { P = 0, d2_min, d2_max, d = 0, d_min = d, d_max = d } = values;
  if (d2_min === undefined || d2_max === undefined)
    return {
      notes: family.taper ? [ofWorkshop("wires-taper")] : asked === undefined ? [] : [ofWorkshop("wires-need-bolt")],
    };
  if (family.taper || !isKnownSymmetrical(family))
    return { notes: [ofWorkshop(family.taper ? "wires-taper" : "wires-unequal")] };
  const groove = { P, lead: lead ?? P, half: (family.angle * Math.PI) / 360 };
  const [thinnest, thickest] = usableWires(groove, { d_min, d_max, d2_min, d2_max });
  const fits = (size: number): boolean => size > thinnest && size < thickest;
  const limits = { min: rounded(thinnest), max: rounded(thickest) };
  if (asked !== undefined && !fits(asked)) throw new LookupError(ofWorkshop("wrong-wire", { wire: asked, ...limits }));
  const factor = (value: number): number => rounded(value, 6);
  const best = rounded(P / 2 / Math.cos(groove.half));
  const wire = asked ?? (fits(best) ? best : rounded(thinnest + MARGIN * (thickest - thinnest)));
  if (!fits(wire)) return { notes: [ofWorkshop("no-wire")] };
  const own: Figure =
    asked === undefined && wire === best
      ? {
          ...worked("wire", `${factor(0.5 / Math.cos(groove.half))} * P`, { P }, wire.toFixed(3), "mm", "w"),
          title: ofWorkshop("wire"),
          value: wire,
        }
      : {
          name: "wire",
          title: ofWorkshop("given-wire"),
          value: wire,
          sum: asked === undefined ? ofWorkshop("other-wire", { best, ...limits }) : undefined,
        };
  const sizes = (["min", "max"] as const).map((end): Figure => {
    const d2 = end === "min" ? d2_min : d2_max;
    const value = rounded(overHelix(groove, d2, wire));
    const figures = {
      [`d2_${end}`]: d2,
      w: wire,
      P,
      A: rounded(overHelix(groove, d2, wire) - overRing(groove, d2, wire), 4),
    };
    const formula = `d2_${end} + ${factor(1 + 1 / Math.sin(groove.half))} * w - ${factor(0.5 / Math.tan(groove.half))} * P + A`;
    return {
      ...worked(`over_wires_${end}`, formula, figures, value.toFixed(3), "mm", "M"),
      title: ofWorkshop(`over_wires_${end}`),
      value,
    };
  });
  return { figures: [own, ...sizes], notes: [ofWorkshop("lead-allowed")] };
}

/** The figures that the family's own recipe adds. */
function fromRecipe(catalogue: Catalogue, { standard, workshop = "" }: Family, values: ThreadValues): Result {
  const calculation = catalogue.formulas(standard).calculations[workshop];
  if (!calculation?.inputs.every((name) => name in values)) return {};
  const figures = computed(catalogue, standard, calculation, values, []).flatMap(
    ({ name, column, value, source, explain }) =>
      value === undefined || source.status === "suspect"
        ? []
        : { name, title: titled(column), value, formula: source.formula, from: source.from, ...explain() },
  );
  return { figures };
}

/** What a turner or an inspector asks next. Nothing is computed from a suspect limit. */
export function workshopOf(
  catalogue: Catalogue,
  given: Family,
  thread: Thread,
  { wire, lang }: LookupOptions,
): Pick<Thread, "workshop" | "workshopSources" | "workshopNotes"> {
  const { assumed } = thread;
  const family = profileOf(given, thread.internal?.class, thread.external?.class);
  const sources = { ...assumed?.sources, ...thread.sources };
  const all = Object.entries({ ...thread.values, ...assumed?.internal?.values, ...assumed?.external?.values });
  const values = Object.fromEntries(all.filter(([name]) => sources[name]?.status !== "suspect"));
  const hasBolt = Boolean(thread.external) || !thread.internal;
  const results = [
    // A taper hole has no one diameter.
    family.taper && !("D1_min" in values) ? {} : tapDrill(family, values),
    hasBolt ? stressArea(values) : {},
    fromRecipe(catalogue, family, values),
    overWires(family, values, thread.lead, wire),
  ];
  const figures = results.flatMap((result) => result.figures ?? []);
  return {
    workshop: Object.fromEntries(figures.map(({ name, value }) => [name, value])),
    workshopSources: Object.fromEntries(
      figures.map(({ name, title, unit = "mm", decimals = 3, formula, from, sum, cells }) => [
        name,
        {
          title: word(title, lang),
          unit,
          decimals,
          status: "computed",
          formula,
          sum: sum && word(sum, lang),
          from,
          cells,
          errata: [],
        },
      ]),
    ),
    workshopNotes: results.flatMap(({ notes = [] }) => notes.map((note) => word(note, lang))),
  };
}
