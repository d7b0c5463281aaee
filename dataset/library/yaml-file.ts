import {
  CORE_SCHEMA,
  constructFromEvents,
  EVENT_ID,
  type Event,
  getScalarValue,
  mergeTag,
  parseEvents,
  YAMLException,
} from "js-yaml";
import type * as z from "zod";
import { readBytes } from "../../extract/read-file.js";
import { decodeText } from "../../extract/text/decode.js";
import { describeIssue } from "../../messages/errors/fields.js";
import { causeOf } from "../../messages/errors/libraries.js";
import { badRecipe } from "../../messages/errors/recipes.js";
import { InputError } from "../../primitives/input-error.js";
import { placed } from "../../primitives/phrase.js";
import { didYouMean } from "../../primitives/wording.js";
import { LIMITS } from "../../schema/limits.js";
import type { Locate } from "../../schema/recipe.js";

export interface YamlFile<Value> {
  value: Value;
  locate: Locate;
}

/** Far more than any recipe uses, and too few to blow up into millions of values. */
const MAX_ALIASES = 1000;
const YAML = CORE_SCHEMA.withTags(mergeTag);

export function readYaml<Schema extends z.ZodType>(path: string, schema: Schema): YamlFile<z.output<Schema>> {
  return parseYaml(decodeText(readBytes(path, LIMITS.yamlBytes), path), path, schema);
}

/** Parses and validates. Every error names the file and the line. */
export function parseYaml<Schema extends z.ZodType>(
  text: string,
  path: string,
  schema: Schema,
): YamlFile<z.output<Schema>> {
  const at = (offset: number): string => `${path}:${text.slice(0, offset).split("\n").length}`;
  let events: Event[];
  let data: unknown;
  try {
    events = parseEvents(text, {});
    [data = null] = constructFromEvents(events, { source: text, schema: YAML, maxAliases: MAX_ALIASES });
  } catch (cause) {
    const [place, reason] =
      cause instanceof YAMLException && cause.mark
        ? [at(cause.mark.position), causeOf(cause.reason)]
        : [path, causeOf(cause)];
    throw new InputError(badRecipe("not-valid-yaml", { place, reason }));
  }
  const locate: Locate = (steps) => at(offsetOf(text, events, steps));
  const result = schema.safeParse(data, { reportInput: true, jitless: true });
  if (result.success) return { value: result.data, locate };
  const issues = result.error.issues;
  // A misspelt name also shows as a missing one, and the misspelling is the cause.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? (issues[0] as z.core.$ZodIssue);
  const field =
    issue.path
      .filter((step) => typeof step === "string")
      .slice(-2)
      .join(".") || badRecipe("the-file");
  if (issue.code === "unrecognized_keys") {
    const [name = ""] = issue.keys;
    const absent = issues.flatMap((other) => (other.input === undefined ? [String(other.path.at(-1))] : []));
    throw new InputError(
      badRecipe("not-known-field", { place: locate([...issue.path, name]), name, hint: didYouMean(name, absent) }),
    );
  }
  const cause = describeIssue((issue.code === "invalid_key" && issue.issues[0]) || issue);
  const fault = issue.input === undefined ? badRecipe("missing", { field }) : badRecipe("not-valid", { field, cause });
  throw new InputError(placed(locate(issue.path), fault));
}

/** Where the deepest part of the path that is written out begins. */
function offsetOf(text: string, events: readonly Event[], steps: readonly PropertyKey[]): number {
  const opens = (at: number): boolean =>
    events[at]?.type === EVENT_ID.MAPPING || events[at]?.type === EVENT_ID.SEQUENCE;
  const childrenOf = (parent: number): number[] => {
    const children: number[] = [];
    for (let at = parent + 1, depth = Number(opens(parent)); depth > 0; at++) {
      if (depth === 1 && events[at]?.type !== EVENT_ID.POP) children.push(at);
      depth += opens(at) ? 1 : events[at]?.type === EVENT_ID.POP ? -1 : 0;
    }
    return children;
  };
  // The first event opens the document.
  let [node, offset] = [1, 0];
  for (const step of steps) {
    const children = childrenOf(node);
    const isKey = (child: number, at: number): boolean => {
      const event = events[child];
      return at % 2 === 0 && event?.type === EVENT_ID.SCALAR && getScalarValue(text, event) === String(step);
    };
    const inList = events[node]?.type === EVENT_ID.SEQUENCE;
    const index = inList ? Number(step) : children.findIndex(isKey);
    const marked = events[children[index] ?? -1];
    if (!marked) break;
    offset =
      "start" in marked
        ? marked.start
        : "valueStart" in marked
          ? marked.valueStart
          : "anchorStart" in marked
            ? marked.anchorStart
            : offset;
    node = children[inList ? index : index + 1] as number;
  }
  return offset;
}
