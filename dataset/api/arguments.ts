import * as z from "zod";
import { describeIssue, hint } from "../../messages/errors/fields.js";
import { badRequest } from "../../messages/errors/requests.js";
import { InputError } from "../../primitives/input-error.js";
import { LANGUAGES } from "../../primitives/phrase.js";
import { didYouMean } from "../../primitives/wording.js";

const [text, flag, callback] = [
  z.string(),
  z.boolean(),
  z.custom((value) => typeof value === "function", hint("callback")),
];

/** One object may serve several calls, so each takes the options of reading and of the sources whether it uses them or not. */
const SHARED = {
  sources: text,
  lang: z.enum(LANGUAGES),
  pages: text,
  ocr: z.enum(["auto", "always", "never"]),
  russianModel: text,
  cache: z.union([text, z.literal(false)]),
  pictures: text,
  checked: flag,
  onProgress: callback,
  onWarning: callback,
};

export const ARGUMENT = {
  text,
  number: z.number(),
  count: z.int().positive(),
  flag,
  callback,
  texts: z.array(text),
  paths: z.union([text, z.array(text).min(1)], hint("paths")),
  rulings: z.array(z.looseObject({ erratum: text })),
};

export function options(own: Record<string, z.ZodType> = {}, required: Record<string, z.ZodType> = {}): z.ZodType {
  const schema = z
    .strictObject({ ...SHARED, ...own })
    .partial()
    .extend(required);
  return Object.keys(required).length > 0 ? schema : schema.optional();
}

/** The same function, which first refuses an argument of the wrong kind or an option that it does not have. */
export function guarded<Call extends (...args: never[]) => unknown>(
  call: Call,
  name: string,
  parameters: Record<string, z.ZodType>,
): Call {
  const check = (args: readonly unknown[]): void => {
    for (const [at, [parameter, schema]] of Object.entries(parameters).entries()) {
      const issues = schema.safeParse(args[at], { jitless: true, reportInput: true }).error?.issues ?? [];
      const [unknown] = issues.flatMap((issue) => (issue.code === "unrecognized_keys" ? issue.keys : []));
      const { shape = {} } = (schema instanceof z.ZodOptional ? schema.unwrap() : schema) as z.ZodObject;
      if (unknown !== undefined)
        throw new InputError(
          badRequest("no-option", {
            name,
            unknown,
            hint: didYouMean(unknown, Object.keys(shape)) || badRequest("it-has", { names: Object.keys(shape) }),
          }),
        );
      if (issues[0])
        throw new InputError(
          badRequest("not-valid", {
            name,
            field: [parameter, ...issues[0].path].join("."),
            cause: describeIssue(issues[0]),
          }),
        );
    }
  };
  const run = (...args: never[]): unknown => {
    check(args);
    return call(...args);
  };
  // An asynchronous function rejects, and never throws.
  return (call.constructor.name === "AsyncFunction" ? async (...args: never[]) => run(...args) : run) as Call;
}
