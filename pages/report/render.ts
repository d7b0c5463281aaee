import type { Packed } from "../../threads/data/catalogue.js";
import type { JudgedStandard } from "../../verify/standard.js";
import { offlinePage, REPORT_TITLE } from "../shared/document.js";
import type { Guests, Published } from "./assemble.js";
import { assembleReport } from "./assemble.js";
import { pageView } from "./page.js";
import { packReport } from "./report-data.js";
import { viewOf } from "./view.js";

/**
 * One page that loads nothing. It is rendered here as well as in the browser, so that its errata can be read and linked
 * to without scripts. `datasets` has one entry for all the standards, or one for each.
 */
export function renderReport(
  datasets: readonly Published[],
  judged: readonly JudgedStandard[],
  guests?: Guests,
): string {
  const data = assembleReport(datasets, judged, guests);
  const body = pageView(viewOf(data, new URLSearchParams(), {})).text;
  return offlinePage({
    title: REPORT_TITLE,
    styles: ["base.css", "report.css"],
    script: "report.js",
    body,
    data: { data: packReport(data) },
  });
}

/** The lookup, as one page that loads nothing. */
export function renderThreadsPage(packed: Packed): string {
  const body = "<noscript>This page needs JavaScript. The same figures are in the folder limits/ beside it.</noscript>";
  return offlinePage({
    title: "<title>Threads</title>",
    styles: ["base.css", "threads.css"],
    script: "threads.js",
    body,
    data: { data: packed },
  });
}
