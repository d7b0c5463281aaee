import { median, sum } from "../../primitives/collections.js";
import { type Alignment, align } from "./align.js";

/** The label that suits a series best and one that suits it about as well; -1 for none. */
export interface SeriesMatch {
  place: number;
  rival: number;
}

/** Misfits are squared logarithms of printed over computed. The cap keeps one wrong digit from moving a series. */
const MAX_MISFIT = 0.05;
/** A series is in doubt if another label costs no more than this many times the misfit of a typical series. */
const CLOSE_CALL = 15;

/**
 * Matches series to labels, keeping both in order. `ratios[series][label][step]` is log(printed / computed). If an
 * approximate formula is 3% low for grade 4 throughout, that bias ("lean") is measured and taken out. `anchored` says
 * that the first series still stands beside the first label.
 */
export function matchSeries(
  ratios: readonly (readonly (readonly number[])[])[],
  labels: number,
  steps: number,
  anchored: boolean,
): SeriesMatch[] {
  const misfit = (item: number, place: number, lean: readonly number[]): number =>
    sum(
      (ratios[item]?.[place] ?? []).map((ratio, step) =>
        Number.isFinite(ratio) ? Math.min(MAX_MISFIT, (ratio - (lean[step] ?? 0)) ** 2) : MAX_MISFIT,
      ),
    );
  const alignWith = (lean: readonly number[], banned?: [number, number]): Alignment =>
    align(ratios.length, labels, {
      leaveOut: MAX_MISFIT * steps,
      place: (item, place) =>
        (item === banned?.[0] && place === banned[1]) || (anchored && item === 0 && place > 0)
          ? Number.POSITIVE_INFINITY
          : misfit(item, place, lean),
    });
  const rough = alignWith([]).places;
  const lean = Array.from({ length: steps }, (_, step) =>
    median(rough.map((place, item) => ratios[item]?.[place]?.[step] ?? Number.NaN).filter(Number.isFinite)),
  );
  const best = alignWith(lean);
  const typical = median(best.places.flatMap((place, item) => (place < 0 ? [] : [misfit(item, place, lean)])));
  return best.places.map((place, item) => {
    if (anchored && item === 0) return { place, rival: -1 };
    const second = alignWith(lean, [item, place]);
    return { place, rival: second.cost - best.cost <= CLOSE_CALL * typical ? (second.places[item] ?? -1) : -1 };
  });
}
