import { unique } from "../../primitives/collections.js";
import type { Side } from "../../schema/threads.js";
import { isTrue } from "./calculate.js";
import type { Catalogue, Family } from "./catalogue.js";
import type { Size } from "./sizes.js";

export const SIDES = ["internal", "external"] as const;

/** A class of one part. A family that names its classes, such as A and B, has no positions or grades. */
export interface ToleranceClass {
  text: string;
  side: Side;
  /** Of the pitch diameter. */
  position?: string;
  pitchGrade?: number;
  /** Of the bolt's major diameter, or the nut's minor one. */
  crestPosition?: string;
  crestGrade?: number;
}

/** The parts that a class can be of. In "6g" or "4H5H" the case tells a bolt from a nut; "A" may be of both. */
export function readClass({ classes }: Pick<Family, "classes">, text: string): ToleranceClass[] {
  if (classes) {
    const matching = (fold: (name: string) => string): ToleranceClass[] =>
      SIDES.flatMap((side) =>
        classes[side].filter((name) => fold(name) === fold(text)).map((name) => ({ text: name, side })),
      );
    return matching(String).length > 0 ? matching(String) : matching((name) => name.toUpperCase());
  }
  const [, pitchGrade, position, crestGrade = pitchGrade, crestPosition = position] =
    /^(\d)([a-h])(?:(\d)([a-h]))?$/.exec(text) ?? /^(\d)([A-H])(?:(\d)([A-H]))?$/.exec(text) ?? [];
  if (!position) return [];
  const side = position < "a" ? "internal" : "external";
  return [{ text, side, position, pitchGrade: Number(pitchGrade), crestPosition, crestGrade: Number(crestGrade) }];
}

/** The class as it is written for this side of a thread. */
export function onSide(tolerance: ToleranceClass, side: Side): ToleranceClass {
  const text = side === "internal" ? tolerance.text.toUpperCase() : tolerance.text.toLowerCase();
  return (tolerance.position && readClass({}, text)[0]) || { ...tolerance, side };
}

/** The classes that a drawing most often calls for. */
export function usualClasses(catalogue: Catalogue, family: Family, size: Size): ToleranceClass[] {
  const { usual, classes } = family;
  const texts = usual?.filter(({ when }) => isTrue(catalogue, family, when, size)).map((one) => one.class);
  return (texts ?? unique(SIDES.flatMap((side) => classes?.[side] ?? []))).flatMap((text) => readClass(family, text));
}
