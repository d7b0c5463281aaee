import { ofThread } from "../messages/threads.js";
import type { Phrase } from "../primitives/phrase.js";

const INCHES = String.raw`(?:\d+[ -])?(?:\d+/\d+|\d*\.?\d+|[¼-¾⅛-⅞])`;
const START = String.raw`(?:^|[\s(])`;

/** The thread systems that the data lacks, by how they are written. The first that matches names the system. */
const SYSTEMS = [
  ["taper-inch", String.raw`(?<!\p{L})NP[TS]|${START}[KК] ?${INCHES}`],
  ["taper-pipe", String.raw`BSPT|${START}(?:R[cс]?|PT) ?${INCHES}|труб\.? ?кон`],
  ["pipe", `BSP|${START}(?:G|Rp|PF) ?${INCHES}|труб`],
  ["taper-metric", String.raw`${START}[MМ][KК] ?\d`],
  ["unified", String.raw`(?<!\p{L})UN(?:[JR]?(?:C|F|EF|S)?)(?!\p{L})`],
  ["whitworth", String.raw`BS[WF]|${START}W ?\d`],
  ["trapezoidal", String.raw`ACME|${START}(?:T[rг]|Тр|Трап\.?) ?\d`],
  ["tapping", String.raw`${START}ST ?\d`],
  ["buttress", String.raw`${START}(?:S|Уп\.?) ?\d+ ?[xх×*]`],
  ["round", String.raw`${START}(?:Rd|Кр\.?) ?\d|^[EЕ] ?\d+$`],
  ["conduit", String.raw`${START}Pg ?\d`],
  ["unified", String.raw`^(?:#|No\.? ?|№ ?)?${INCHES}"? ?- ?\d+(?![\d.,])`],
  ["inch", String.raw`^${INCHES} ?(?:"|″|'')|^(?:\d+[ -])?\d+/\d+`],
] as const;

export function systemOf(text: string): Phrase | undefined {
  const [system] = SYSTEMS.find(([, pattern]) => new RegExp(pattern, "iu").test(text)) ?? [];
  return system && ofThread(system);
}
