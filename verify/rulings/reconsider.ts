import type { Case } from "../core/decide.js";
import { decide } from "../core/decide.js";
import type { Expectation } from "../core/expectation.js";
import type { Verdict } from "../core/verdict.js";

// Rulings come last, and amend in place the cells that `judgeStandard` has just made and not yet returned.

/** Decides a cell again in the light of what has become known. */
export function reconsider(verdict: Verdict, known: Partial<Pick<Case, "expectations" | "ruling">>): void {
  const { status, value, fault } = decide(Object.assign(verdict, known));
  Object.assign(verdict, { status, value, fault });
}

export function expectOf(verdict: Verdict, expectation: Expectation): void {
  reconsider(verdict, { expectations: [...verdict.expectations, expectation] });
}
