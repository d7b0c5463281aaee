const MEGABYTE = 1024 * 1024;

/** Set far above real use: the largest bundled text is 50 kB and has 5,000 cells. */
export const LIMITS = {
  textBytes: 50 * MEGABYTE,
  fileBytes: 300 * MEGABYTE,
  unpackedBytes: 200 * MEGABYTE,
  yamlBytes: 5 * MEGABYTE,
  /** Cells and lines of text in one file; a merged cell counts once for each position it covers. */
  cells: 500_000,
  span: 10_000,
  /** Of a table that is checked, not counting the columns of a matrix. */
  columns: 200,
  nesting: 500,
  pages: 2_000,
  pagePixels: 80_000_000,
  formulaLength: 2_000,
  formulaDepth: 64,
  terms: 10_000,
  exponent: 100,
} as const;
