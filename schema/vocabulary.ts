export const STATUSES = [
  "confirmed",
  "rounding",
  "plausible",
  "transcribed",
  "corrected",
  "derived",
  "suspect",
  "missing",
] as const;
export const KINDS = [
  "value",
  "label",
  "missing-row",
  "extra-row",
  "constant",
  "conflict",
  "layout",
  "rounding",
] as const;
export const SEVERITIES = ["error", "suspect", "note"] as const;
export const ORIGINS = ["ocr", "print", "undetermined"] as const;
export const ERRATUM_STATUSES = ["reported", "verified", "rejected", "held"] as const;

export const VOUCHERS = ["formula", "consensus", "table", "witness", "engines", "reviewer", "corrigendum"] as const;

export type Voucher = (typeof VOUCHERS)[number];
export type Status = (typeof STATUSES)[number];
export type Kind = (typeof KINDS)[number];
export type Severity = (typeof SEVERITIES)[number];
export type Origin = (typeof ORIGINS)[number];

/** The version of the layout of every published JSON file. */
export const FORMAT = 1;
