import { unitIn } from "../messages/statuses.js";
import { onTerminal } from "../messages/terminal.js";
import { ofThread } from "../messages/threads.js";
import { unique } from "../primitives/collections.js";
import { escapeHtml } from "../primitives/escapes.js";
import type { Language, Words } from "../primitives/phrase.js";
import { inRussian, inTurn, word } from "../primitives/phrase.js";
import type { Side } from "../schema/threads.js";
import type { Family } from "./data/catalogue.js";
import { LookupError } from "./data/lookup-error.js";
import { isSymmetrical, profileOf } from "./data/profile.js";
import { figureIn, referenceScope } from "./data/reference.js";
import { SIDES } from "./data/tolerance-class.js";
import type { Thread } from "./thread.js";

/** One limit of a profile, as diameters in millimetres. */
interface Outline {
  pitch: number;
  major: number;
  minor: number;
  /** Where it is an arc and not a flat. */
  rounded?: "root" | "both";
}

interface Zone {
  side?: Side;
  name: string;
  colour: string;
  /** The limit with the most metal, then the one with the least. */
  outlines: [Outline, Outline];
  labels: [string, number | undefined][];
}

/** A drawing of its own has a heading. On a card it is narrow, so that its labels can be read on a phone and on paper. */
const LAYOUTS = {
  sheet: { width: 900, height: 560, left: 170, right: 730, top: 90, bottom: 470, reach: 22, pitches: 1.5 },
  card: { width: 390, height: 245, left: 118, right: 272, top: 18, bottom: 180, reach: 6, pitches: 1.05 },
} as const;
type Layout = (typeof LAYOUTS)[keyof typeof LAYOUTS];
const LINE_HEIGHT = 17;

const POINTS = 360;
/** In degrees. A narrower profile, such as the trapezoidal one, has a flat root. */
const MIN_ROUNDED_ANGLE = 45;

/** An axial section with each tolerance zone to scale. A limit that the standard does not set is drawn but not labelled. */
export function profileSvg(
  own: Family,
  given: Thread,
  language: Language = "en",
  layout: keyof typeof LAYOUTS = "sheet",
): string {
  const [family, frame] = [profileOf(own, given.internal?.class, given.external?.class), LAYOUTS[layout]];
  if (!isSymmetrical(family))
    throw new LookupError(
      ofThread("no-flanks", { title: onTerminal("the-drawing"), family: family.family }),
      [],
      language,
    );
  const thread = {
    ...given,
    ...(given.assumed && { internal: given.assumed.internal, external: given.assumed.external }),
  };
  const say = (words: Words): string => escapeHtml(language === "ru" ? inRussian(word(words, language)) : word(words));
  const scope = referenceScope(family, thread.values);
  const [d = 0, P = 0] = ["d", String(family.keys.P ?? "P")].map((name) => figureIn(scope, name));
  const half = (family.angle * Math.PI) / 360;
  const [slope, H] = [1 / Math.tan(half), P / 2 / Math.tan(half)];
  const pitch = figureIn(scope, "d2") ?? d - 0.75 * H;
  const basic: Outline = {
    pitch,
    major: d,
    minor: figureIn(scope, "d1") ?? pitch - H / 2,
    rounded: family.rounded ? "both" : undefined,
  };
  const zones = SIDES.flatMap((side) => zoneOf(family, thread, side, basic) ?? []);
  const outlines = [basic, ...zones.flatMap((zone) => zone.outlines)];
  const [high, low] = [
    Math.max(...outlines.map(({ major }) => major)) / 2 + 0.08 * P,
    Math.min(...outlines.map(({ minor }) => minor)) / 2 - 0.08 * P,
  ];
  const scale = Math.min((frame.right - frame.left) / (frame.pitches * P), (frame.bottom - frame.top) / (high - low));
  const yOf = (radius: number): number => Number((frame.top + (high - radius) * scale).toFixed(1));
  const trace = ({ pitch, major, minor, rounded }: Outline): string[] =>
    Array.from({ length: POINTS + 1 }, (_, at) => {
      const x = ((frame.right - frame.left) * at) / POINTS;
      const fromRoot = Math.abs(((x / scale + (1 - frame.pitches / 2) * P) % P) - P / 2);
      const apex = (pitch - H) / 2;
      const onFlank = apex + slope * fromRoot;
      // How far the profile stands from a sharp corner that is cut off by a flat or an arc of this depth.
      const cut = (depth: number, away: number, isArc: boolean): number => {
        const R = depth / (1 / Math.sin(half) - 1);
        return isArc && away < R * Math.cos(half)
          ? depth + R - Math.sqrt(R ** 2 - away ** 2)
          : Math.max(depth, slope * away);
      };
      const radius =
        onFlank < pitch / 2
          ? apex + cut(minor / 2 - apex, fromRoot, rounded !== undefined)
          : apex + H - cut(apex + H - major / 2, P / 2 - fromRoot, rounded === "both");
      const rise = family.taper ? (x / scale - (frame.pitches * P) / 2) / (2 * family.taper) : 0;
      return `${(frame.left + x).toFixed(1)},${yOf(radius + rise)}`;
    });
  const body = zones.flatMap(({ side, colour, outlines: [most, least] }) => {
    const edge = yOf(side === "internal" ? high : low);
    return [
      `<polygon points="${trace(least).join(" ")} ${frame.right},${edge} ${frame.left},${edge}" fill="${colour}" opacity="0.1"/>`,
      `<polygon points="${[...trace(most), ...trace(least).reverse()].join(" ")}" fill="${colour}" fill-opacity="0.5" stroke="${colour}"/>`,
    ];
  });
  const bare: Pick<Zone, "colour" | "labels"> = {
    colour: "#333",
    labels: ["d", "d2", "d1", "D1", "d3"].map((name) => [name, thread.values[name]]),
  };
  const remarks = [
    family.taper && onTerminal("tapered", { taper: family.taper }),
    given.assumed ? onTerminal("assumed-limits") : thread.computed && onTerminal("computed-limits"),
    thread.warnings.length > 0 && onTerminal("see-warnings"),
  ].flatMap((remark) => remark || []);
  const bar = 10 ** Math.floor(Math.log10(P / 2));
  const legend = [
    ...zones.map(
      ({ side, name, colour }) =>
        `<tspan fill="${colour}">■ ${say(onTerminal(side === "internal" ? "nut" : "bolt", { name }))}</tspan>`,
    ),
    `<tspan>- - ${say(onTerminal("basic-profile"))}</tspan>`,
  ];
  const heading = [
    `<text x="20" y="36" font-size="22" font-weight="bold">${escapeHtml(thread.designation)}</text>`,
    `<text x="20" y="60" fill="#555">${say(inTurn(onTerminal("section", { standard: family.standardName, angle: family.angle }), ...remarks))}</text>`,
  ];
  const foot = frame.height - (layout === "card" ? 50 : 45);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${frame.width} ${frame.height}" width="${frame.width}" height="${frame.height}" font-family="sans-serif" font-size="13">`,
    `<title>${escapeHtml(thread.designation)}</title><rect width="100%" height="100%" fill="#fff"/>`,
    ...(layout === "card" ? [] : heading),
    ...body,
    `<polyline points="${trace(basic).join(" ")}" fill="none" stroke="#222" stroke-dasharray="6 4"/>`,
    ...(zones.length > 0 ? zones : [bare]).flatMap((zone) => labelsOf(zone, frame, yOf, say)),
    `<path d="M${frame.left} ${foot}v5h${(bar * scale).toFixed(1)}v-5" fill="none" stroke="#222"/><text x="${frame.left}" y="${foot + 21}">${say(`${bar} ${unitIn("mm", language)}`)}</text>`,
    `<text x="${frame.width - 8}" y="${frame.height - 8}" text-anchor="end" xml:space="preserve">${legend.join("    ")}</text>`,
    "</svg>\n",
  ].join("\n");
}

/** For each part, its pitch, major and minor diameters with the most metal, and then with the least. */
const ZONES = {
  internal: {
    colour: "#b45309",
    limits: ["D2_min", "nut_root_min", "D1_min", "D2_max", "nut_root_max", "D1_max"],
  },
  external: {
    colour: "#1d4ed8",
    limits: ["d2_max", "d_max", "bolt_root_max", "d2_min", "d_min", "bolt_root_min"],
  },
} as const;

function zoneOf(family: Family, thread: Thread, side: Side, basic: Outline): Zone | undefined {
  const [part, { colour, limits }] = [thread[side], ZONES[side]];
  if (!part) return undefined;
  const scope = referenceScope(family, thread.values, part);
  const outline = (from: number, fallback: Outline): Outline => {
    const [pitch = fallback.pitch, major = fallback.major, minor = fallback.minor] = limits
      .slice(from)
      .map((limit) => figureIn(scope, limit));
    return {
      pitch,
      major,
      minor,
      rounded:
        basic.rounded ??
        (side === "external" && family.angle >= MIN_ROUNDED_ANGLE && "d3_max" in part.values ? "root" : undefined),
    };
  };
  const most = outline(0, basic);
  const labels = unique([...Object.keys(part.values), ...limits]).filter((limit) => /^d\d?_m/i.test(limit));
  return {
    side,
    name: part.class,
    colour,
    outlines: [most, outline(3, most)],
    labels: labels.map((limit) => [limit, figureIn(scope, limit)]),
  };
}

/** The nut's limits stand on the left and the bolt's on the right, moved apart where they would overlap. */
function labelsOf(
  { side: part, colour, labels }: Pick<Zone, "side" | "colour" | "labels">,
  frame: Layout,
  yOf: (radius: number) => number,
  say: (words: Words) => string,
): string[] {
  const [edge, side] = part === "internal" ? [frame.left, -1] : [frame.right, 1];
  let last = 0;
  return labels
    .flatMap(([column, value]) => (value === undefined ? [] : [{ column, value, y: yOf(value / 2) }]))
    .sort((a, b) => a.y - b.y)
    .map(({ column, value, y }) => {
      last = Math.max(y, last + LINE_HEIGHT);
      const line = `<path d="M${frame.left + frame.right - edge} ${y}H${edge}l${side * frame.reach} ${(last - y).toFixed(1)}" fill="none" stroke="${colour}" stroke-width="0.5" opacity="0.7"/>`;
      return `${line}<text x="${edge + side * (frame.reach + 3)}" y="${(last + 4).toFixed(1)}" fill="${colour}" text-anchor="${side < 0 ? "end" : "start"}">${column.replace("_", " ")} ${say(value.toFixed(3))}</text>`;
    });
}
