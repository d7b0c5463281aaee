import { groupBy, minBy, unique } from "../primitives/collections.js";
import type { Cell, Sighting } from "../schema/grid.js";

/** A text with the sightings behind it: a cell, or a line of one. */
export type Seen = Pick<Cell, "text" | "sightings" | "proofread">;

/** Two thirds of the looks outweigh the rest. */
const MAJORITY = 2 / 3;

export function seenBy(by: Sighting["by"], text: string): Seen {
  return { text, sightings: [{ by, text }] };
}

/** Puts a reading in doubt: reader `by` saw `rival` instead. An empty `rival` means that it could not read the cell. */
export function disputed(seen: Seen, by: Sighting["by"] = "ocr", rival = ""): Seen {
  return withSightings(seen, [{ by, text: rival }]);
}

export function withSightings(seen: Seen, more: readonly Sighting[]): Seen {
  return { text: seen.text, sightings: [...sightingsOf(seen), ...more] };
}

/** The same sightings in another spelling, such as with their sign put back. */
export function respelt({ text, sightings }: Seen, spell: (text: string) => string): Seen {
  const own = (one: Sighting): Sighting =>
    one.by === "layer" || one.text === "" ? one : { ...one, text: spell(one.text) };
  return { text: spell(text), sightings: sightings?.map(own) };
}

/** Lines or words as one text. It is as sure as the least sure of them. */
export function joinSeen(parts: readonly Seen[], gap = " "): Seen {
  const join = (textOf: (part: Seen) => string | undefined): string =>
    parts
      .map((part) => textOf(part) ?? "")
      .join(gap)
      .trim();
  const text = join((part) => part.text);
  if (parts.every(({ sightings }) => !sightings)) return { text };
  const weakest = parts.find(isReadOnce) ?? (minBy(parts, (part) => backersOf(part).length) as Seen);
  const dissent = parts.flatMap((part) =>
    dissentOf(part).map(({ by, text: rival }) => ({
      by,
      text: rival && join((other) => (other === part ? rival : other.text)),
    })),
  );
  const layer = parts.some((part) => layerOf(part) !== undefined)
    ? [{ by: "layer", text: join(layerOf) } as const]
    : [];
  return { text, sightings: [...backersOf(weakest).map(({ by }) => ({ by, text })), ...dissent, ...layer] };
}

function sightingsOf({ text, sightings }: Seen): readonly Sighting[] {
  return (
    sightings ?? [
      { by: "paddle", text },
      { by: "tesseract", text },
    ]
  );
}

function firstSightings(seen: Seen): Sighting[] {
  return sightingsOf(seen).filter(({ by, again }) => !again && by !== "layer");
}

function backersOf(seen: Seen): Sighting[] {
  return firstSightings(seen).filter(({ text }, _, [first]) => text === first?.text);
}

function dissentOf(seen: Seen): Sighting[] {
  return firstSightings(seen).filter(({ text }, _, [first]) => text !== first?.text);
}

/** Whether only Paddle backs the text, which is too little for a figure. One reader is normal only for words. */
function isReadOnce(seen: Seen): boolean {
  return (
    seen.sightings !== undefined &&
    backersOf(seen)
      .map(({ by }) => by)
      .join() === "paddle"
  );
}

export function layerOf({ sightings }: Seen): string | undefined {
  return sightings?.find(({ by }) => by === "layer")?.text;
}

function figureInLayer(seen: Seen): string | undefined {
  return layerOf(seen)
    ?.replace(/\s/g, "")
    .replace(/[-–—−]+/g, "-");
}

export function secondLooksOf({ sightings = [] }: Seen): Sighting[] {
  return sightings.filter(({ again }) => again);
}

/** What was read first, where the second look has replaced it. */
export function firstReadOf(seen: Seen): string | undefined {
  const first = seen.sightings && firstSightings(seen)[0]?.text;
  return first === seen.text ? undefined : first;
}

/** Every other text that a reader has seen in the cell. */
export function rivalsOf({ text, sightings = [] }: Seen): string[] {
  return unique(sightings.map((one) => one.text)).filter((other) => other !== text && other !== "");
}

/**
 * The figure in the file's own OCR layer, if it challenges ours: "128" or "1235" against our "123". A shorter "12"
 * counts only if one of our readers saw it too. "12a" and "12345" (two digits longer) are the layer's own failures.
 */
function rivalLayerOf(seen: Seen): string | undefined {
  const layer = figureInLayer(seen);
  if (!layer || !/^[-+]?\d+(?:[-.,/]\d+)*°?$/.test(layer) || /\p{L}/u.test(seen.text)) return undefined;
  const [theirs, ours] = [layer, seen.text].map((text) => text.replace(/\D/g, "")) as [string, string];
  const layerLostDigits = ours.length > theirs.length && !rivalsOf(seen).includes(layer);
  return theirs === ours || ours === "" || layerLostDigits || theirs.length > ours.length + 1 ? undefined : layer;
}

/**
 * Where our readers differ, the file's OCR layer decides. If we chose "123" and it has "128", it wins if one of ours
 * saw "128" too. Its "1234" wins as well, as ours with one lost character put back. The cell stays in doubt.
 */
export function withCastingVote(seen: Seen): Seen {
  const layer = rivalLayerOf(seen);
  const ours = (seen.sightings ?? []).filter(({ by }) => by !== "layer");
  if (layer === undefined || (dissentOf(seen).length === 0 && ours.filter(({ text }) => text !== seen.text).length < 2))
    return seen;
  // If the layer has "1 23" for our "23", its detached 1 is a speck and not a digit that we lost.
  const restores =
    !/\d \d/.test(layerOf(seen) ?? "") &&
    [...layer].some((_, at) => layer.slice(0, at) + layer.slice(at + 1) === seen.text);
  return restores || ours.some(({ text }) => text === layer) ? { ...seen, text: layer } : seen;
}

/** What two thirds of the second looks saw. Looks often lose commas, so "125" or "0125" never replaces "0,125". */
export function majorityOf(seen: Seen): string | undefined {
  const [looks, first] = [secondLooksOf(seen), firstReadOf(seen) ?? seen.text];
  const lostComma = (text: string): boolean =>
    text !== first && [/[.,]/, /0[.,]/].some((lost) => text.replace(" ", "") === first.replace(lost, ""));
  return [...groupBy(looks, ({ text }) => text)].find(
    ([text, same]) => text !== "" && !lostComma(text) && same.length >= MAJORITY * looks.length,
  )?.[0];
}

/** Both engines clearly read the same again: Paddle every time, and Tesseract as often as anything else. */
export function isSteady(seen: Seen): boolean {
  if (seen.proofread) return true;
  const looks = secondLooksOf(seen);
  const count = (by: Sighting["by"], text: string): number =>
    looks.filter((one) => one.by === by && one.text === text).length;
  const own = count("tesseract", seen.text);
  return (
    count("paddle", seen.text) > 1 &&
    own > 0 &&
    looks.every(
      ({ by, text }) =>
        text === seen.text || (by === "tesseract" && (count(by, text) <= own || text.length < seen.text.length)),
    )
  );
}

/** Some reader saw something else, and the second look has not settled it. */
export function isDoubtful(seen: Seen): boolean {
  if (!seen.sightings || seen.proofread) return false;
  // No second look at its pixels tells which row a cell is in.
  if (seen.sightings.some(({ by }) => by === "place")) return true;
  const [dissent, mended] = [dissentOf(seen), firstReadOf(seen) !== undefined];
  // Only one of our engines reads Russian. If it was merely unsure of "Диаметр" and the layer has the same, it stands.
  if (!mended && dissent.every(({ text }) => text === "") && /[а-я]{3}/i.test(seen.text) && layerOf(seen) === seen.text)
    return false;
  if (rivalLayerOf(seen) !== undefined && majorityOf(seen) !== seen.text) return true;
  // If both engines first read 38 and the second look made it 33, the cell stays in doubt.
  if (dissent.length === 0) return mended && (backersOf(seen).length > 1 || majorityOf(seen) !== seen.text);
  // A figure that breaks its column's order stays in doubt even if every look agrees: worn type fools them all.
  if (!mended && dissent.some(({ by }) => by === "order")) return true;
  return majorityOf(seen) !== seen.text && !(!mended && isSecondedByLayer(seen));
}

/** Paddle has read the same in every way, and so has someone else's engine. That outweighs Tesseract. */
function isSecondedByLayer(seen: Seen): boolean {
  const paddle = sightingsOf(seen).filter(({ by }) => by === "paddle");
  return (
    figureInLayer(seen) === seen.text &&
    paddle.some(({ again }) => again) &&
    paddle.every(({ text }) => text === seen.text)
  );
}

/** Whether our reading of a cell needs something else to bear it out. */
export function needsSupport(seen: Seen): boolean {
  return isDoubtful(seen) || (isReadOnce(seen) && majorityOf(seen) !== seen.text && !isSteady(seen));
}
