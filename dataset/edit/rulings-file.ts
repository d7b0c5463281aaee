import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Document, isSeq, parseDocument, stringify, type YAMLSeq } from "yaml";
import { readBytes } from "../../extract/read-file.js";
import { decodeText } from "../../extract/text/decode.js";
import type { PlacedRuling } from "../../schema/rulings.js";
import { type Ruling, rulingsSchema } from "../../schema/rulings.js";
import type { JudgedStandard } from "../../verify/standard.js";
import type { StandardSource } from "../library/sources.js";
import { RULINGS_FILE } from "../library/sources-folder.js";
import { parseYaml } from "../library/yaml-file.js";
import type { FileEdit } from "./edit-sources.js";

/**
 * The text of a standard's rulings file with some rulings added and others retired. Comments stay, and a retired ruling
 * becomes one, so that nobody's reasoning is lost.
 */
export function editRulings(
  { folder }: StandardSource,
  added: readonly Ruling[],
  retired: ReadonlyMap<string, string>,
  saves: readonly string[] = [],
): FileEdit {
  const path = join(folder, RULINGS_FILE);
  const text = existsSync(path) ? decodeText(readBytes(path), path) : "format: 1\nrulings:\n";
  const [document, { value }] = [parseDocument(text), parseYaml(text, path, rulingsSchema)];
  const list = listIn(document);
  for (const [at, ruling] of [...value.rulings.entries()].reverse()) {
    const why = retired.get(ruling.erratum);
    if (why === undefined) continue;
    const [item] = list.items.splice(at, 1);
    const lines = stringify([item], { lineWidth: 116 }).trim().split("\n");
    const before = at === 0 && list.commentBefore ? [list.commentBefore] : [];
    if (at === 0) list.commentBefore = undefined;
    document.comment = [document.comment, ...before, ` ${why}`, ...lines.map((line) => ` ${line}`)]
      .filter(Boolean)
      .join("\n");
  }
  for (const ruling of added) {
    const node = document.createNode(ruling);
    node.spaceBefore = list.items.length > 0;
    list.items.push(node);
  }
  if (saves.length > 0) document.set("saves", document.createNode(saves, { flow: true }));
  list.flow = list.items.length === 0;
  return { path, text: document.toString({ lineWidth: 120, flowCollectionPadding: false }) };
}

function listIn(document: Document): YAMLSeq {
  const old = document.get("rulings", true);
  if (isSeq(old)) return old;
  const list = document.createNode([]) as YAMLSeq;
  const { comment, commentBefore } = (old ?? {}) as { comment?: string; commentBefore?: string };
  list.commentBefore = [commentBefore, comment].filter(Boolean).join("\n") || undefined;
  document.set("rulings", list);
  return list;
}

/** A standard's rulings while a command changes them. */
export interface RulingsState {
  readonly rulings: readonly PlacedRuling[];
  /** The saves of proofreading sheets that are among them. */
  readonly saves: readonly string[];
  /** The judgement under these very rulings, if it is known. */
  readonly judged?: JudgedStandard;
  /** The errata to tell of, besides those of the new rulings. */
  readonly repeated?: readonly string[];
  judge(rulings: readonly PlacedRuling[]): Promise<JudgedStandard>;
}
