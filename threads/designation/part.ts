import type { Catalogue, Family, Product } from "../data/catalogue.js";
import { lettersOf } from "../data/sizes.js";
import { anyOf } from "./clauses.js";
import type { Designation } from "./read.js";
import { foldWords } from "./words.js";

type Figures = Record<string, number | string>;

const CITATION = /(?:ГOCT|GOST) ?(\d+(?:\.\d+)?)(?: ?[-\u2010-\u2015] ?(\d+))?/i;

/** The product standard that a text cites by its number, and whether it cites another year. */
export function citedIn({ products }: Catalogue, text: string): { product?: Product; isOtherEdition: boolean } {
  const [, number, year = ""] = (products.length > 0 && CITATION.exec(foldWords(String(text)))) || [];
  const product = products.find(({ standardName }) => standardName.split(/[ -]/)[1] === number);
  return { product, isOtherEdition: !product?.standardName.endsWith(year.slice(-2)) };
}

/**
 * Takes from a text the figures that its template puts in brackets, such as the 19 of "(S19)", and leaves a text that
 * names a thread. A part with no thread, such as "Шайба 2.12.01", leaves the thread that it fits: M12.
 */
export function takeFigures(product: Product, family: Family, text: string): { rest: string; stated: Figures } {
  const stated: Figures = {};
  // A star after the year says that the standard has been amended.
  let rest = text.replace(/(?<=\d[-\u2010-\u2015]\d\d)\*/, "");
  const [worded, style] = /(?:исп(?:\.|олн\S*)|design) ?(\d)(?![\d,])/i.exec(rest) ?? [];
  if (worded) [rest, stated.design] = [rest.replace(worded, " "), Number(style)];
  for (const [, letters = "", name = ""] of product.designation.matchAll(/\((\w+)\{(\w+)\}\)/g)) {
    const figure = new RegExp(String.raw`\(? ?(?<![a-z])${letters} ?=? ?(\d+(?:[.,]\d+)?)(?: ?(?:mm|мм))? ?\)?`, "i");
    const [found, value] = figure.exec(rest) ?? [];
    if (found === undefined || value === undefined) continue;
    stated[name] = Number(value.replace(",", "."));
    rest = rest.replace(found, " ");
  }
  if (product.designation.includes("{thread}")) return { rest, stated };
  // The design stands before a point. The codes after the size begin with a zero, so 2.01 is size 2 and has no design.
  const designs = anyOf(Object.keys(product.designs)) || "(?!)";
  const sized = new RegExp(
    String.raw`^\S+ +(?:(${designs})[. ](?=[1-9]))?(\d+(?:,\d+)?)(?:\.\S+)? +(?:ГOCT|GOST)`,
    "i",
  );
  const [, design, d] = sized.exec(foldWords(rest.trim())) ?? [];
  if (design) stated.design = design.toUpperCase();
  return { rest: d === undefined ? rest : lettersOf(family) + d, stated };
}

/** The length and the design that stand around a thread, or nothing if no part of this standard can have that thread. */
export function figuresIn(product: Product, designation: Designation, text: string): Figures | undefined {
  const { length, design, side } = designation.around ?? {};
  const other = product.side === "external" ? "internal" : "external";
  const [, name] = /\{thread\}×\{(\w+)\}/.exec(product.designation) ?? [];
  const isOtherThread = designation.family.family !== product.family || designation.lead !== undefined;
  if (isOtherThread || side === other || designation[other]) return undefined;
  if (length !== undefined && !name) return undefined;
  // In "×60.58" the point parts the length from the codes, and in "×60,5" or "×60.5 " it does not.
  const isFraction =
    text.includes(String(length).replace(".", ",")) || (/\.\d /.test(`${length} `) && text.includes(`${length} `));
  return {
    ...(name && length !== undefined && { [name]: isFraction ? length : Math.floor(length) }),
    ...(design && { design: Number(design) }),
  };
}
