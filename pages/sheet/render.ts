import type { PageImage } from "../../extract/document.js";
import { offlinePage } from "../shared/document.js";
import type { SheetData } from "./sheet-data.js";

/** The proofreading sheet as one file. Each picture is a block of its own, so that only the one on the screen is parsed. */
export function renderSheet(data: SheetData, pictures: readonly Pick<PageImage, "page" | "image">[]): string {
  return offlinePage({
    title: "<title>Proofreading</title>",
    styles: ["base.css", "report.css", "sheet.css"],
    script: "sheet.js",
    data: { data, ...Object.fromEntries(pictures.map(({ page, image }) => [`image-${page}`, image])) },
  });
}
