import type { Command } from "commander";
import { ofCell } from "../../messages/cells.js";
import { STATUS_NAMES, unitIn } from "../../messages/statuses.js";
import { onTerminal } from "../../messages/terminal.js";
import { unique } from "../../primitives/collections.js";
import type { Language, Words } from "../../primitives/phrase.js";
import { LANGUAGES, word } from "../../primitives/phrase.js";
import type { Thread, ValueSource } from "../../threads/thread.js";
import { asInPrint } from "../../verify/triage.js";
import { type Flags, reporting, withFormat, withLanguage, withSources } from "../terminal/options.js";
import { columns, print, printJson, tell } from "../terminal/output.js";

/** Written as in the designation, without trailing zeros. */
const SIZE_COLUMNS = ["d", "P", "s"];

export function addShow(program: Command): void {
  const command = program
    .command("show")
    .description("the dimensions of one thread, and where each comes from")
    .argument("<designation...>", "such as M10, M10x1.25-6g, M12-6H/6g, MJ6x1-4h6h or 1M64x4E")
    .option("--svg <file>", "also draw the profile with its limits, to scale");
  withLanguage(withFormat(withSources(command))).action(async (words: string[], flags: Flags & { svg?: string }) => {
    const { show } = await import("../../dataset/pipeline/show.js");
    const thread = await show(words.join(" "), reporting(flags));
    if (flags.format === "json") printJson(thread);
    else print(describe(thread, flags.lang ?? "en"));
    if (flags.svg !== undefined) tell(word(onTerminal("drawing", { file: flags.svg }), flags.lang));
  });
}

function describe(
  { designation, standard, values, sources, internal, external, clearances, differences, errata, warnings }: Thread,
  language: Language,
): string[] {
  const say = (words: Words): string => word(words, language);
  const tableName = (id: string): Words => {
    const [owner = "", number = ""] = id.split("/");
    const table = ofCell("table", {
      number: number.replace(/^([a-z])(\d+)$/, (_, annex, at) => `${annex.toUpperCase()}.${at}`),
    });
    return owner === standard
      ? table
      : number === ""
        ? onTerminal("computed")
        : ofCell("of-standard", { standard: owner, table });
  };
  const statusName = (status: ValueSource["status"] | undefined): Words =>
    status === undefined
      ? onTerminal("as-given")
      : status === "computed"
        ? onTerminal(status)
        : (STATUS_NAMES[status][LANGUAGES.indexOf(language)] ?? status);
  const line = (name: string): string[] => {
    const [value, source] = [values[name], sources[name]];
    const figure =
      value === undefined
        ? "?"
        : value.toFixed(
            Math.max(
              SIZE_COLUMNS.includes(name) ? 0 : (source?.decimals ?? 0),
              String(value).split(".")[1]?.length ?? 0,
            ),
          );
    const origin = [...(source?.table ? [tableName(source.table)] : []), statusName(source?.status)];
    return ["", name, source?.title ?? "", figure, unitIn(source ? (source.unit ?? "") : "mm", language), say(origin)];
  };
  const names = unique([...Object.keys(values), ...Object.keys(sources)]);
  const isOf = (part: Thread["internal"], suffix: string, name: string): boolean =>
    Boolean(part) && (name in (part?.values ?? {}) || name === `b_${suffix}`);
  const groups: [string, string[][]][] = [
    ["", names.filter((name) => !isOf(internal, "nut", name) && !isOf(external, "bolt", name)).map(line)],
    [
      say(onTerminal("nut", { name: internal?.class ?? "" })),
      names.filter((name) => isOf(internal, "nut", name)).map(line),
    ],
    [
      say(onTerminal("bolt", { name: external?.class ?? "" })),
      names.filter((name) => isOf(external, "bolt", name)).map(line),
    ],
    [
      say(onTerminal("clearances")),
      Object.entries(clearances ?? {}).map(([name, value]) => [
        "",
        name,
        say(onTerminal(name as "pitch_min")),
        value.toFixed(3),
        unitIn("mm", language),
        say(onTerminal("nut-minus-bolt")),
      ]),
    ],
  ];
  const lines = columns(groups.flatMap(([, rows]) => rows));
  const remarks = [
    ...differences.map(({ column, values: all }) =>
      onTerminal("tables-differ", {
        column,
        values: all.map(({ table, value }) => onTerminal("value-in", { value, table: tableName(table) })),
      }),
    ),
    ...errata
      .filter(
        ({ id, severity, printed }) =>
          severity === "error" && printed !== null && !warnings.some((warning) => warning.includes(id)),
      )
      .map(({ id, printed, published }) =>
        onTerminal("erratum", { id, printed: printed ?? "", published: asInPrint(published, { printed }) }),
      ),
    ...warnings.map((warning) => onTerminal("warning", { warning })),
  ].map(say);
  return [
    `${designation}  (${standard})`,
    ...groups.flatMap(([title, rows]) =>
      rows.length === 0 ? [] : [...(title ? [title] : []), ...lines.splice(0, rows.length)],
    ),
    ...(remarks.length > 0 ? ["", ...remarks] : []),
  ];
}
