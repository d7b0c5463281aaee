import type { ReadOptions } from "../../extract/document.js";
import { renderReport, renderThreadsPage } from "../../pages/report/render.js";
import { once } from "../../primitives/collections.js";
import { warn } from "../../primitives/phrase.js";
import type { Erratum, LimitsFile, TableFile } from "../../schema/published.js";
import type { Packed } from "../../threads/data/catalogue.js";
import { openCatalogue } from "../../threads/data/catalogue.js";
import type { JudgedStandard } from "../../verify/standard.js";
import type { Files } from "../files/files.js";
import { findDrift, replaceFolder } from "../files/output-folder.js";
import { catalogueOf } from "../library/built-catalogue.js";
import { guardFolder } from "../library/guard-output.js";
import { openLibrary, requireStandards } from "../library/library.js";
import { readVersion } from "../library/sources.js";
import { sourcesFolder } from "../library/sources-folder.js";
import { warningsOf } from "../library/warnings.js";
import { assembleDataset, type Dataset } from "../publish/dataset.js";
import { checkGuarantees } from "../publish/guarantees.js";
import { limitsTable } from "../publish/limits.js";
import { forLookups, packCatalogue } from "../publish/pack-catalogue.js";
import { renderDataset } from "../publish/render.js";

export interface SourceOptions
  extends Pick<ReadOptions, "russianModel" | "cache" | "onProgress" | "onWarning" | "lang"> {
  /** Default: ./sources, else the sources that come with the package. */
  sources?: string;
}

export interface BuildOptions extends SourceOptions {
  /** Default: ./dataset/v1 */
  out?: string;
  /** Write nothing; only list the files that differ. */
  check?: boolean;
}

export interface BuildResult {
  version: string;
  out: string;
  tables: (Pick<TableFile, "standard" | "table" | "statuses" | "vouched"> & { rows: number })[];
  errata: Erratum[];
  files: string[];
  /** With `check`, the files that differ from what a build would write. */
  drift: string[];
}

const DEFAULT_OUT = "dataset/v1";

interface Computed {
  judged: JudgedStandard[];
  dataset: Dataset;
  packed(): Packed;
  limits(): LimitsFile[];
  render(): Files;
}

/** The whole dataset in memory. */
export async function compute(options: SourceOptions): Promise<Computed> {
  const folder = sourcesFolder(options.sources);
  const version = readVersion(folder);
  const library = openLibrary(folder, options);
  requireStandards(library);
  const judged = await library.all();
  for (const warning of judged.flatMap((standard) => warningsOf(standard, judged))) warn(options, warning);
  const dataset = assembleDataset(judged, version);
  checkGuarantees(dataset, judged, (standard, table) => {
    const { recipe, locate } = library.source(standard);
    return locate(["tables", recipe.tables.findIndex(({ id }) => id === table)]);
  });
  const packed = once(() => packCatalogue(dataset));
  const limits = once(() => {
    const catalogue = openCatalogue(packed());
    return dataset.families.map((family) => limitsTable(catalogue, family, library.source(family.standard).locate));
  });
  const render = (): Files => {
    const threads = dataset.families.length > 0 && { "threads.html": renderThreadsPage(forLookups(dataset, packed())) };
    return renderDataset(dataset, { "report.html": renderReport([dataset], judged), ...threads }, limits());
  };
  return { judged, dataset, packed, limits, render };
}

/** Recomputes every table in the sources and publishes the dataset. On any error the old output stays as it was. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const { out = DEFAULT_OUT, check } = options;
  guardFolder(out, sourcesFolder(options.sources));
  const { dataset, render, packed } = await compute(options);
  const files = render();
  if (!check) replaceFolder(out, files);
  if (!check) await catalogueOf(sourcesFolder(options.sources), options, async () => packed());
  return {
    version: dataset.version,
    out,
    tables: dataset.tables.map(({ table: { standard, table, statuses, rows, vouched } }) => ({
      standard,
      table,
      rows: rows.length,
      statuses,
      vouched,
    })),
    errata: dataset.errata,
    files: [...files.keys()].sort(),
    drift: check ? findDrift(out, files) : [],
  };
}
