import { ofPart } from "../messages/parts.js";
import { STATUS_NAMES, unitIn } from "../messages/statuses.js";
import { tableNamed } from "../messages/sums.js";
import { onTerminal } from "../messages/terminal.js";
import { unique } from "../primitives/collections.js";
import type { Language, Words } from "../primitives/phrase.js";
import { LANGUAGES, word } from "../primitives/phrase.js";
import { asInPrint } from "../primitives/wording.js";
import { SIDES } from "./data/tolerance-class.js";
import { isWrong } from "./dimensions.js";
import type { Thread, ValueSource } from "./thread.js";

export interface AnswerLine {
  name: string;
  title: string;
  /** With its decimals; "?" where it is missing. */
  figure: string;
  unit: string;
  /** Where it comes from, in words. */
  origin: string;
  source?: ValueSource;
}

export interface AnswerSection {
  title: string;
  lines: AnswerLine[];
  notes: string[];
}

/** Written as in the designation, without trailing zeros. */
const SIZE_COLUMNS = ["d", "P", "s"];

/** An answer laid out for a reader: the product if one is named, the basic sizes, the bolt and the nut, the clearances and the workshop figures. */
export function sectionsOf(thread: Thread, language: Language): AnswerSection[] {
  const { values, sources, assumed, clearances = {}, workshop = {}, workshopSources = {}, workshopNotes = [] } = thread;
  const say = (words: Words): string => word(words, language);
  const line = (
    name: string,
    value: number | undefined,
    source: ValueSource | undefined,
    standard = thread.standard,
  ): AnswerLine => {
    const decimals = Math.max(
      SIZE_COLUMNS.includes(name) || standard !== thread.standard ? 0 : (source?.decimals ?? 0),
      String(value).split(".")[1]?.length ?? 0,
    );
    const status =
      source === undefined
        ? onTerminal("as-given")
        : source.status === "computed"
          ? onTerminal("computed")
          : (STATUS_NAMES[source.status][LANGUAGES.indexOf(language)] ?? "");
    const origin = say([...(source?.table ? [tableNamed(source.table, standard)] : []), status]);
    return {
      name,
      title: source?.title ?? "",
      figure: value?.toFixed(decimals) ?? "?",
      unit: unitIn(source ? (source.unit ?? "") : "mm", language),
      origin: source?.sum ?? origin,
      source,
    };
  };
  const names = unique([...Object.keys(values), ...Object.keys(sources)]);
  const parts = SIDES.map((side) => {
    const [kind, own, usual] = [side === "internal" ? "nut" : "bolt", thread[side], assumed?.[side]] as const;
    const lines = own
      ? names
          .filter((name) => name in own.values || name.endsWith(`_${kind}`))
          .map((name) => line(name, values[name], sources[name]))
      : Object.entries(usual?.values ?? {}).map(([name, value]) => line(name, value, assumed?.sources[name]));
    const title = onTerminal(kind, { name: (own ?? usual)?.class ?? "" });
    return { title: say(own ? title : onTerminal("assumed", { part: title })), lines, notes: [] };
  });
  const inParts = assumed ? [] : parts.flatMap(({ lines }) => lines.map(({ name }) => name));
  const gaps = Object.entries(clearances).map(([name, value]) => ({
    name,
    title: say(onTerminal(name as "pitch_min")),
    figure: value.toFixed(3),
    unit: unitIn("mm", language),
    origin: say(onTerminal("nut-minus-bolt")),
  }));
  const figures = Object.entries(workshopSources).map(([name, source]) => ({
    ...line(name, workshop[name], source),
    origin: source.sum ?? say(onTerminal("as-given")),
  }));
  const { part } = thread;
  const product = part && {
    title: part.amendedTo ? say(ofPart("amended", { title: part.title, name: part.amendedTo })) : part.title,
    lines: Object.entries(part.sources).map(([name, source]) => line(name, part.values[name], source, part.standard)),
    notes: part.notes,
  };
  const sections = [
    ...(product ? [product] : []),
    {
      title: part ? say(ofPart("thread")) : "",
      lines: names.filter((name) => !inParts.includes(name)).map((name) => line(name, values[name], sources[name])),
      notes: [],
    },
    ...parts,
    { title: say(onTerminal("clearances")), lines: gaps, notes: [] },
    { title: say(onTerminal("workshop")), lines: figures, notes: workshopNotes },
  ];
  return sections.filter(({ lines, notes }) => lines.length + notes.length > 0);
}

/** Where tables differ, and the errata that no warning has told of. */
export function remarksOf(thread: Thread, language: Language): string[] {
  const { differences, errata, warnings } = thread;
  const unsaid = errata.filter(
    (erratum) => isWrong(erratum) && !warnings.some((warning) => warning.includes(erratum.id)),
  );
  return [
    ...differences.map(({ column, values }) =>
      onTerminal("tables-differ", {
        column,
        values: values.map(({ table, value }) =>
          onTerminal("value-in", {
            value,
            table: table.includes("/") ? tableNamed(table, thread.standard) : onTerminal("computed"),
          }),
        ),
      }),
    ),
    ...unsaid.map(({ id, printed, published }) =>
      onTerminal("erratum", { id, printed: printed ?? "", published: asInPrint(published, { printed }) }),
    ),
  ].map((remark) => word(remark, language));
}
