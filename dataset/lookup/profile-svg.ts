import { escapeHtml } from "../report/page/html.js";
import type { Thread } from "./thread.js";

/** One limit of a profile, as diameters in millimetres. */
interface Outline {
  pitch: number;
  major: number;
  minor: number;
  rounded?: boolean;
}

interface Zone {
  name: string;
  colour: string;
  /** The limit with the most metal, then the one with the least. */
  outlines: [Outline, Outline];
  labels: [string, number | undefined][];
}

const SIZE = { width: 900, height: 560, left: 170, right: 730, top: 90, bottom: 470, lineHeight: 17 } as const;
const PITCHES_SHOWN = 1.5;
const POINTS = 360;
const SLOPE = Math.sqrt(3);

/** An axial section with each tolerance zone to scale. A limit that the standard does not set is drawn but not labelled. */
export function profileSvg(thread: Thread): string {
  const { d = 0, P = thread.values.s ?? 0 } = thread.values;
  const H = (SLOPE / 2) * P;
  const basic: Outline = {
    pitch: d - 0.75 * H,
    major: d,
    minor: thread.values.D1 ?? thread.values.d1 ?? d - (thread.values.s ? 1.5 : 1.125) * H,
  };
  const zones = zonesOf(thread, basic, H);
  const outlines = [basic, ...zones.flatMap((zone) => zone.outlines)];
  const [high, low] = [
    Math.max(...outlines.map(({ major }) => major)) / 2 + 0.08 * P,
    Math.min(...outlines.map(({ minor }) => minor)) / 2 - 0.08 * P,
  ];
  const scale = Math.min((SIZE.right - SIZE.left) / (PITCHES_SHOWN * P), (SIZE.bottom - SIZE.top) / (high - low));
  const yOf = (radius: number): number => Number((SIZE.top + (high - radius) * scale).toFixed(1));
  const trace = ({ pitch, major, minor, rounded }: Outline): string[] =>
    Array.from({ length: POINTS + 1 }, (_, at) => {
      const x = ((SIZE.right - SIZE.left) * at) / POINTS;
      const fromRoot = Math.abs(((x / scale + 0.25 * P) % P) - P / 2);
      const apex = (pitch - H) / 2;
      const R = minor / 2 - apex;
      const onArc = rounded && fromRoot < (R * SLOPE) / 2;
      const radius = onArc
        ? apex + 2 * R - Math.sqrt(R ** 2 - fromRoot ** 2)
        : Math.max(minor / 2, apex + SLOPE * fromRoot);
      return `${(SIZE.left + x).toFixed(1)},${yOf(Math.min(major / 2, radius))}`;
    });
  const body = zones.flatMap(({ name, colour, outlines: [most, least] }) => {
    const edge = yOf(name.startsWith("Nut") ? high : low);
    return [
      `<polygon points="${trace(least).join(" ")} ${SIZE.right},${edge} ${SIZE.left},${edge}" fill="${colour}" opacity="0.1"/>`,
      `<polygon points="${[...trace(most), ...trace(least).reverse()].join(" ")}" fill="${colour}" fill-opacity="0.5" stroke="${colour}"/>`,
    ];
  });
  const bare: Pick<Zone, "name" | "colour" | "labels"> = {
    name: "",
    colour: "#333",
    labels: ["d", "d2", "d1", "D1", "d3"].map((name) => [name, thread.values[name]]),
  };
  const bar = 10 ** Math.floor(Math.log10(P / 2));
  const legend = [
    ...zones.map(({ name, colour }) => `<tspan fill="${colour}">■ ${escapeHtml(name)}</tspan>`),
    "<tspan>- - basic profile</tspan>",
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${SIZE.width} ${SIZE.height}" width="${SIZE.width}" height="${SIZE.height}" font-family="sans-serif" font-size="13">`,
    `<title>${escapeHtml(thread.designation)}</title><rect width="100%" height="100%" fill="#fff"/>`,
    `<text x="20" y="36" font-size="22" font-weight="bold">${escapeHtml(thread.designation)}</text>`,
    `<text x="20" y="60" fill="#555">${escapeHtml(thread.standard)}. Axial section to scale, diameters in mm.${thread.computed ? " Computed limits." : ""}${thread.warnings.length > 0 ? " Read the warnings of gost-tables show." : ""}</text>`,
    ...body,
    `<polyline points="${trace(basic).join(" ")}" fill="none" stroke="#222" stroke-dasharray="6 4"/>`,
    ...(zones.length > 0 ? zones : [bare]).flatMap((zone) => labelsOf(zone, yOf)),
    `<path d="M${SIZE.left} 515v5h${(bar * scale).toFixed(1)}v-5" fill="none" stroke="#222"/><text x="${SIZE.left}" y="538">${bar} mm</text>`,
    `<text x="${SIZE.right}" y="528" text-anchor="end" xml:space="preserve">${legend.join("    ")}</text>`,
    "</svg>\n",
  ].join("\n");
}

function zonesOf({ internal, external, values }: Thread, basic: Outline, H: number): Zone[] {
  const zones: Zone[] = [];
  const shifted = (diameter: number, micrometres: number | undefined): number | undefined =>
    micrometres === undefined ? undefined : diameter + micrometres / 1000;
  const ost = values.s !== undefined;
  if (internal) {
    const own = internal.values;
    const limits = ost
      ? {
          D2_min: basic.pitch,
          D2_max: shifted(basic.pitch, own.b),
          D1_min: shifted(basic.minor, own.nut_minor_lower),
          D1_max: shifted(basic.minor, own.nut_minor_upper),
        }
      : own;
    const {
      D2_min = basic.pitch,
      D2_max = D2_min,
      D1_min = basic.minor,
      D1_max = D1_min,
      D3_max,
    } = limits as Record<string, number | undefined>;
    const most = { pitch: D2_min, major: D2_min + 0.75 * H, minor: D1_min };
    const least = { pitch: D2_max, major: D3_max ?? D2_max + 0.75 * H, minor: D1_max };
    zones.push({
      name: `Nut ${internal.class}`,
      colour: "#b45309",
      outlines: [most, least],
      labels: Object.entries(limits),
    });
  }
  if (external) {
    const own = external.values;
    const limits = ost
      ? {
          d_max: basic.major,
          d_min: shifted(basic.major, own.bolt_major_lower),
          d2_max: basic.pitch,
          d2_min: shifted(basic.pitch, own.b && -own.b),
        }
      : own;
    const {
      d_max = basic.major,
      d_min = d_max,
      d2_max = basic.pitch,
      d2_min = d2_max,
      d1_max,
      d3_max,
      d3_min,
    } = limits as Record<string, number | undefined>;
    const root = d3_max ?? d1_max ?? basic.minor;
    const rounded = d3_max !== undefined;
    const outlines: Zone["outlines"] = [
      { pitch: d2_max, major: d_max, minor: root, rounded },
      { pitch: d2_min, major: d_min, minor: d3_min ?? root - (d2_max - d2_min), rounded },
    ];
    zones.push({ name: `Bolt ${external.class}`, colour: "#1d4ed8", outlines, labels: Object.entries(limits) });
  }
  return zones.map((zone) => ({ ...zone, labels: zone.labels.filter(([name]) => /^d\d?_m/i.test(name)) }));
}

/** The nut's limits stand on the left and the bolt's on the right, moved apart where they would overlap. */
function labelsOf(
  { name, colour, labels }: Pick<Zone, "name" | "colour" | "labels">,
  yOf: (radius: number) => number,
): string[] {
  const [edge, side] = name.startsWith("Nut") ? [SIZE.left, -1] : [SIZE.right, 1];
  let last = 0;
  return labels
    .flatMap(([column, value]) => (value === undefined ? [] : [{ column, value, y: yOf(value / 2) }]))
    .sort((a, b) => a.y - b.y)
    .map(({ column, value, y }) => {
      last = Math.max(y, last + SIZE.lineHeight);
      const line = `<path d="M${SIZE.left + SIZE.right - edge} ${y}H${edge}l${side * 22} ${(last - y).toFixed(1)}" fill="none" stroke="${colour}" stroke-width="0.5" opacity="0.7"/>`;
      return `${line}<text x="${edge + side * 26}" y="${(last + 4).toFixed(1)}" fill="${colour}" text-anchor="${side < 0 ? "end" : "start"}">${column.replace("_", " ")} ${value.toFixed(3)}</text>`;
    });
}
