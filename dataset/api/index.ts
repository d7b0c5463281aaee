import { verify as runVerify } from "../check/verify.js";
import { importWitness as runImportWitness } from "../edit/import.js";
import { init as runInit } from "../edit/init.js";
import {
  applyFiles as runApplyFiles,
  listErrata as runListErrata,
  move as runMove,
  rule as runRule,
  withdraw as runWithdraw,
} from "../edit/review.js";
import { probe as runProbe } from "../probe/probe.js";
import { ARGUMENT, guarded, options } from "./arguments.js";
import { build as runBuild } from "./build.js";
import { diff as runDiff } from "./diff.js";
import { exportThreads as runExportThreads } from "./export.js";
import { extract as runExtract } from "./extract.js";
import { notice as runNotice } from "./notice.js";
import { pack as runPack } from "./pack.js";
import { sheet as runSheet } from "./sheet.js";
import { identify as runIdentify, show as runShow } from "./show.js";

export type { ReadOptions } from "../../extract/document.js";
export { InputError } from "../../primitives/input-error.js";
export type { CellsFile, ErrataFile, Erratum, Reading, TableFile } from "../../schema/published.js";
export type { Match, Measurement, Thread } from "../../threads/thread.js";
export type { Unchecked } from "../../verify/core/gaps.js";
export type { VerifiedFile, VerifyOptions, VerifyResult } from "../check/verify.js";
export type { MoveOptions } from "../edit/apply-sheet.js";
export type { NewRuling, RuleOptions } from "../edit/complete-rulings.js";
export type { ImportOptions, ImportResult } from "../edit/import-result.js";
export type { RuleResult } from "../edit/review.js";
export type { FalseClaim, ProbedColumn, ProbeOptions, ProbeResult } from "../probe/probe.js";
export type { Change, Diff } from "../publish/diff.js";
export type { BuildOptions, BuildResult } from "./build.js";
export type { ExportOptions, ExportResult } from "./export.js";
export type { ExtractedTable, ExtractResult } from "./extract.js";
export type { PackOptions, PackResult } from "./pack.js";
export type { SheetOptions, SheetResult } from "./sheet.js";
export type { ShowOptions } from "./show.js";

const { text, number, count, flag, callback, texts, paths, rulings } = ARGUMENT;

export const build = guarded(runBuild, "build", { options: options({ out: text, check: flag }) });
export const diff = guarded(runDiff, "diff", { before: text, after: text });
export const exportThreads = guarded(runExportThreads, "exportThreads", {
  options: options({ classes: texts }, { to: text, out: text }),
});
export const extract = guarded(runExtract, "extract", { file: text, options: options() });
export const importWitness = guarded(runImportWitness, "importWitness", {
  file: text,
  options: options({ witness: text }, { standard: text }),
});
export const pack = guarded(runPack, "pack", { options: options({ out: text, previous: text }) });
export const probe = guarded(runProbe, "probe", { options: options({ standard: text, sample: count, seed: count }) });
export const listErrata = guarded(runListErrata, "listErrata", { options: options() });
export const rule = guarded(runRule, "rule", { rulings, options: options({ replace: flag, confirm: flag }) });
export const applyFiles = guarded(runApplyFiles, "applyFiles", {
  files: texts,
  options: options({ replace: flag, confirm: flag }),
});
export const move = guarded(runMove, "move", {
  cell: text,
  options: options({ to: text, up: flag, modelLabelled: flag }, { by: text, reason: text }),
});
export const withdraw = guarded(runWithdraw, "withdraw", { erratum: text, options: options() });
export const show = guarded(runShow, "show", { designation: text, options: options({ svg: text, wire: number }) });
export const identify = guarded(runIdentify, "identify", {
  measurement: options({ pitch: number, tpi: number, internal: flag }, { diameter: number }),
});
export const verify = guarded(runVerify, "verify", {
  files: paths,
  options: options({ standard: text, recognise: flag, report: text, onFile: callback }),
});

export const init = guarded(runInit, "init", { folder: text });
export const notice = guarded(runNotice, "notice", { standard: text, options: options() });
export const sheet = guarded(runSheet, "sheet", { standard: text, options: options({}, { scan: text, out: text }) });
