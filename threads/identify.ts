import { ofWorkshop } from "../messages/workshop.js";
import type { Words } from "../primitives/phrase.js";
import { word } from "../primitives/phrase.js";
import { answer } from "./answer.js";
import { withAssumed } from "./assumed.js";
import type { Catalogue, Family } from "./data/catalogue.js";
import { LookupError } from "./data/lookup-error.js";
import { fieldsOf, lettersOf, withPitch, writeSize } from "./data/sizes.js";
import type { Match, Measurement, Thread } from "./thread.js";

/** A pitch gauge tells pitches apart that differ by this share, as 1.75 mm and 14 to the inch do, but only just. */
const PITCH_PLAY = 0.04;
/** In millimetres: what a caliper and a worn crest may add. */
const DIAMETER_PLAY = 0.15;
/** As a share of the pitch: the room of a crest that no standard limits. */
const CREST_ROOM = 0.15;
/** What puts one match after another, in hundredths of a millimetre off. */
const COST = { pitchShare: 500, rare: 8, remark: 1, fine: 2, width: 3, taper: 0.5 } as const;
const MAX_MATCHES = 8;
/** Each match is told from this many of the best others. */
const MAX_RIVALS = 3;

interface Candidate extends Omit<Match, "tellApart"> {
  own: Family;
  d: number;
  cost: number;
}

/** The threads of every family that a measured one may be, best first. */
export function identifyThread(catalogue: Catalogue, measurement: Measurement): Match[] {
  const { diameter, internal = false, lang } = checked(measurement);
  const pitch = measurement.pitch ?? (measurement.tpi && 25.4 / measurement.tpi);
  const candidates = catalogue.families.flatMap((family) =>
    family.sizes
      .flatMap((id) => catalogue.table(id).rows)
      .flatMap((row): Candidate[] => {
        const [d, P] = [Number(row.d), Number(row.P)];
        const pitchOff = pitch === undefined ? 0 : Math.abs(P / pitch - 1);
        if (!(pitchOff <= PITCH_PLAY && Math.abs(d - diameter) < 2 * P + 1)) return [];
        const size = Object.fromEntries(fieldsOf(family).map((name) => [name, row[name] ?? undefined]));
        const designation = { family, size, letters: lettersOf(family), leftHand: false, remarks: [] };
        const thread = withAssumed(catalogue, designation, answer(catalogue, designation));
        const [min, max] = roomOf(family, thread, internal);
        const off = Number(Math.max(0, min - diameter, diameter - max).toFixed(3));
        const isFine =
          pitch === undefined && fieldsOf(family).includes("P") && withPitch(catalogue, family, { d })?.P !== P;
        const remarks = family.taper ? 0 : thread.warnings.filter((one) => one !== thread.caveat).length;
        const cost =
          100 * off +
          COST.pitchShare * pitchOff +
          COST.rare * Number(family.rare ?? 0) +
          COST.remark * remarks +
          COST.fine * Number(isFine) +
          COST.width * (max - min) +
          COST.taper * Number(Boolean(family.taper));
        const named = family.designation.startsWith("{")
          ? thread.assumed?.[internal ? "internal" : "external"]?.class
          : undefined;
        const text = named ? writeSize(family, size, named) : thread.designation;
        return off > DIAMETER_PLAY
          ? []
          : [
              {
                designation: text,
                family: family.family,
                standard: family.standard,
                P,
                angle: family.angle,
                min,
                max,
                off,
                own: family,
                d,
                cost,
              },
            ];
      }),
  );
  const best = candidates.sort((a, b) => a.cost - b.cost).slice(0, MAX_MATCHES);
  return best.map((match) => {
    const { own: _, d: __, cost: ___, ...shown } = match;
    const rivals = best.filter((other) => other !== match).slice(0, MAX_RIVALS);
    return { ...shown, tellApart: rivals.map((other) => word(differenceOf(match, other), lang)) };
  });
}

function checked(measurement: Measurement): Measurement {
  const known = ["diameter", "pitch", "tpi", "internal", "lang"];
  const { diameter, pitch, tpi, lang } = measurement ?? {};
  const unknown = Object.keys(measurement ?? {}).find((name) => !known.includes(name));
  const [wrong] =
    Object.entries({ diameter: diameter ?? 0, pitch, tpi }).find(
      ([, value]) => value !== undefined && !(Number.isFinite(value) && value > 0),
    ) ?? [];
  const cause = unknown
    ? ofWorkshop("no-option", { name: unknown, known })
    : wrong
      ? ofWorkshop("no-measurement", { name: wrong })
      : pitch && tpi && ofWorkshop("pitch-twice");
  if (cause) throw new LookupError(cause, [], lang);
  return measurement;
}

/** Where the crests of a thread may lie. On a taper that depends on the place along it. */
function roomOf({ taper }: Family, { values, assumed }: Thread, internal: boolean): [number, number] {
  const { d = 0, P = 0, d1 = d - P, l1 = 0, l2 = 0 } = values;
  const { d_min = d - CREST_ROOM * P, d_max = d } = assumed?.external?.values ?? {};
  const { D1_min = d1, D1_max = d1 + CREST_ROOM * P } = assumed?.internal?.values ?? {};
  // The gauge plane of a nut is at its mouth.
  const [below, above] = taper ? [l2 / taper, internal ? 0 : (l1 - l2) / taper] : [0, 0];
  const ends = internal ? [D1_min - below, D1_max] : [d_min - below, d_max + above];
  return ends.map((end) => Number(end.toFixed(3))) as [number, number];
}

function differenceOf(match: Candidate, { designation: other, own, angle, P, d }: Candidate): Words {
  const tenTurns = (pitch: number): number => Number((10 * pitch).toFixed(1));
  const ways = [
    match.own.taper &&
      !own.taper &&
      ofWorkshop("by-taper", { other, change: Number((10 / match.own.taper).toFixed(2)) }),
    !match.own.taper && own.taper && ofWorkshop("by-parallel", { other }),
    angle !== match.angle && ofWorkshop("by-angle", { other, theirs: angle, own: match.angle }),
    P !== match.P && ofWorkshop("by-pitch", { other, theirs: tenTurns(P), own: tenTurns(match.P) }),
  ];
  return ways.find(Boolean) || ofWorkshop(d === match.d ? "by-drawing" : "by-diameter", { other });
}
