import * as z from "zod";
import { hint } from "../messages/errors/fields.js";

export const name = z
  .string()
  .regex(/^[A-Za-z][A-Za-z0-9_]*$/, hint("name"))
  .refine((text) => !(text in Object.prototype), hint("reserved"));
/** YAML reads a bare 1 as a number; a recipe should not have to quote it. */
export const text = z.union([z.string(), z.number()]).transform(String);
export const formula = text;
/** The rows of a table that another standard, such as the international one, has too. */
export const counterpart = z.strictObject({ name: z.string(), when: z.string().optional() });

export const tableReference = text.pipe(z.string().regex(/^(?:[^/]+\/)?[^/]+$/, hint("table")));
