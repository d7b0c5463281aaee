import { OPS, type PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Box } from "../../schema/grid.js";
import type { Rule } from "../page/geometry.js";
import { apply, type Matrix, mapBox, multiply } from "../page/matrix.js";

export interface PlacedImage {
  /** The name of the decoded image among the page's objects, where it is a plain one. */
  id?: string;
  width: number;
  /** From the unit square to the page. */
  matrix: Matrix;
}

/** What a page paints besides the letters of its text. */
export interface Drawing {
  horizontals: Rule[];
  verticals: Rule[];
  images: PlacedImage[];
  /** Filled shapes with curves. Many of them are text that was turned into outlines. */
  outlines: number;
  /** Runs of text that are drawn in ink after the last image. An OCR layer has none. */
  visibleTexts: number;
}

interface State {
  matrix: Matrix;
  textMode: number;
  fill: string;
  stroke: string;
}

/** In points: a filled rectangle that is thinner than this is a rule. */
const MAX_RULE_WIDTH = 3.2;
const INVISIBLE_TEXT = 3;
const PAPER = "#ffffff";
const STROKES = new Set([
  OPS.stroke,
  OPS.closeStroke,
  OPS.fillStroke,
  OPS.eoFillStroke,
  OPS.closeFillStroke,
  OPS.closeEOFillStroke,
]);
const FILLS = new Set([OPS.fill, OPS.eoFill]);
const IMAGES = new Set([OPS.paintImageXObject, OPS.paintImageMaskXObject, OPS.paintInlineImageXObject]);
/** The count of numbers after each step of a path: move, line, curve, quadratic curve and close. */
const STEP_SIZES = [2, 2, 6, 4, 0];

export async function readDrawing(page: PDFPageProxy, toPage: Matrix): Promise<Drawing> {
  const { fnArray, argsArray } = await page.getOperatorList();
  const drawing: Drawing = { horizontals: [], verticals: [], images: [], outlines: 0, visibleTexts: 0 };
  const stack: State[] = [];
  let state: State = { matrix: toPage, textMode: 0, fill: "", stroke: "" };
  for (const [at, operator] of fnArray.entries()) {
    const args = (argsArray[at] ?? []) as unknown[];
    if (operator === OPS.save || operator === OPS.paintFormXObjectBegin) stack.push({ ...state });
    if (operator === OPS.restore || operator === OPS.paintFormXObjectEnd) state = stack.pop() ?? state;
    else if (operator === OPS.transform) state.matrix = multiply(state.matrix, args as Matrix);
    else if (operator === OPS.paintFormXObjectBegin && args[0])
      state.matrix = multiply(state.matrix, Array.from(args[0] as Matrix) as Matrix);
    else if (operator === OPS.setTextRenderingMode) state.textMode = Number(args[0]);
    else if (operator === OPS.setFillRGBColor) state.fill = String(args[0]);
    else if (operator === OPS.setStrokeRGBColor) state.stroke = String(args[0]);
    else if (operator === OPS.showText && state.textMode !== INVISIBLE_TEXT) drawing.visibleTexts++;
    else if (operator === OPS.constructPath)
      addPath(drawing, Number(args[0]), (args[1] as (ArrayLike<number> | null)[])[0] ?? [], state);
    else if (IMAGES.has(operator)) addImage(drawing, args, state);
    else if (operator === OPS.paintSolidColorImageMask) addBar(drawing, mapBox(state.matrix, [0, 0, 1, 1]));
  }
  return drawing;
}

function addImage(drawing: Drawing, [image, width]: unknown[], { matrix }: State): void {
  const box = mapBox(matrix, [0, 0, 1, 1]);
  const plain = typeof image === "string";
  if (Math.min(box[2] - box[0], box[3] - box[1]) <= MAX_RULE_WIDTH / 2) addBar(drawing, box);
  drawing.images.push({
    id: plain ? image : undefined,
    width: Number(plain ? width : (image as { width: number }).width),
    matrix,
  });
  if (box[2] - box[0] > 100 && box[3] - box[1] > 100) drawing.visibleTexts = 0;
}

function boundsOf(points: readonly [number, number][]): Box {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

function addBar(drawing: Drawing, [left, top, right, bottom]: Box, thickness = MAX_RULE_WIDTH): void {
  const [width, height] = [right - left, bottom - top];
  if (height <= thickness && width > 2 * height)
    drawing.horizontals.push({ at: (top + bottom) / 2, from: left, to: right });
  else if (width <= thickness && height > 2 * width)
    drawing.verticals.push({ at: (left + right) / 2, from: top, to: bottom });
}

function addPath(drawing: Drawing, paint: number, data: ArrayLike<number>, state: State): void {
  const figures: [number, number][][] = [];
  let curved = false;
  for (let at = 0; at < data.length; at += 1 + (STEP_SIZES[data[at] as number] ?? 0)) {
    const [step, figure] = [data[at], figures.at(-1)];
    const point = (): [number, number] => apply(state.matrix, data[at + 1] as number, data[at + 2] as number);
    if (step === 0) figures.push([point()]);
    else if (step === 1) figure?.push(point());
    else if (step === 4 && figure?.[0]) figure.push(figure[0]);
    else curved = true;
  }
  if (curved) drawing.outlines += FILLS.has(paint) ? figures.length : 0;
  else if (STROKES.has(paint) && state.stroke !== PAPER) {
    for (const figure of figures)
      for (const [at, point] of figure.slice(1).entries())
        addBar(drawing, boundsOf([figure[at] as [number, number], point]), 1);
  } else if (FILLS.has(paint) && state.fill !== PAPER) {
    for (const figure of figures) if (figure.length <= 8) addBar(drawing, boundsOf(figure));
  }
}
