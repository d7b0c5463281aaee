import { ofThread } from "../../messages/threads.js";
import { inTurn, type Language, word } from "../../primitives/phrase.js";
import { answer } from "../answer.js";
import type { Catalogue, Family } from "../data/catalogue.js";
import { LookupError } from "../data/lookup-error.js";
import { lettersOf, sizesOf } from "../data/sizes.js";
import { readClass, usualClasses } from "../data/tolerance-class.js";
import { writeDesignation } from "../designation/read.js";
import type { Thread } from "../thread.js";
import type { Program } from "./programs.js";
import type { CadThread } from "./thread-files.js";
import { cadThreadOf } from "./thread-files.js";

export interface LeftOut {
  thread: string;
  reason: string;
}

/** Every listed size of a family in these classes, or the usual ones. A CAD file has no place for a warning, so a thread with a doubt is left out. */
export function exportFamily(
  catalogue: Catalogue,
  family: Family,
  program: Program,
  classes: readonly string[] | undefined,
  language?: Language,
): { threads: CadThread[]; leftOut: LeftOut[]; warnings: string[] } {
  let shared: string[] | undefined;
  const [threads, leftOut] = [[] as CadThread[], [] as LeftOut[]];
  const asked = classes?.flatMap((text) => readClass(family, text));
  for (const size of sizesOf(catalogue, family)) {
    for (const tolerance of asked ?? usualClasses(catalogue, family, size)) {
      const designation = {
        family,
        size,
        letters: lettersOf(family),
        leftHand: false,
        remarks: [],
        [tolerance.side]: tolerance,
      };
      const name = writeDesignation(designation);
      try {
        const thread = requireSure(answer(catalogue, designation, language));
        threads.push(cadThreadOf(program, family, size, tolerance, thread));
        shared = thread.warnings.filter((warning) => shared?.includes(warning) ?? true);
      } catch (error) {
        if (!(error instanceof LookupError)) throw error;
        leftOut.push({ thread: name, reason: word(error.reason, language).replace(`${name}: `, "") });
      }
    }
  }
  return { threads: threads.sort((a, b) => a.d - b.d || b.P - a.P), leftOut, warnings: shared ?? [] };
}

function requireSure(thread: Thread): Thread {
  const [name, source] =
    Object.entries(thread.sources).find(([, { status }]) => status === "suspect" || status === "missing") ?? [];
  if (source)
    throw new LookupError(
      inTurn(
        ofThread("unsure-figure", { name: name ?? "" }),
        ...source.errata.slice(0, 1).map((id) => ofThread("see-erratum", { id })),
      ),
    );
  return thread;
}
