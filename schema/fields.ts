import * as z from "zod";

export const name = z
  .string()
  .regex(/^[A-Za-z][A-Za-z0-9_]*$/, "use Latin letters, digits and _, starting with a letter")
  .refine((text) => !(text in Object.prototype), "choose another name");
/** YAML reads a bare 1 as a number; a recipe should not have to quote it. */
export const text = z.union([z.string(), z.number()]).transform(String);
export const formula = text;
/** The rows of a table that another standard, such as the international one, has too. */
export const counterpart = z.strictObject({ name: z.string(), when: z.string().optional() });

export const tableReference = text.pipe(
  z.string().regex(/^(?:[^/]+\/)?[^/]+$/, "write a table's id, or standard/table"),
);
