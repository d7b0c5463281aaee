/** From the first character of a field to the one after its last. */
type Span = [from: number, to: number];

/** Columns that are lined up stand at least this many spaces apart, so that one space may part the words of a header. */
export const GAP = / {2,}/;

function spansOf(line: string, fields: readonly string[]): Span[] {
  let to = 0;
  return fields.map((field) => {
    const from = line.indexOf(field, to);
    to = from + field.length;
    return [from, to];
  });
}

/**
 * Spaces lose empty cells, but where a table is lined up, the place of a figure tells its column. The function that
 * this returns takes the lines of a text in turn, and gives a short line its empty fields back.
 */
export function openColumns(): (line: string, words: string[], startsTable: boolean) => string[] {
  let columns: Span[] = [];
  return (line, words, startsTable) => {
    const phrases = line.trim().split(GAP, words.length);
    // "Диаметр, мм   2   2,5" is one header and two, though most of its words are figures.
    const isHeader =
      phrases.length > 2 &&
      phrases.slice(1).every((phrase) => !phrase.includes(" ")) &&
      /^\p{L}{3}[\p{L} ,.]*$/u.test(phrases[0] ?? "");
    const fields = isHeader ? phrases : words;
    const spans = spansOf(line, fields);
    if (startsTable || fields.length >= columns.length) {
      columns = fields.length === phrases.length ? spans : [];
      return fields;
    }
    const under = spans.map(([from, to]) =>
      columns.flatMap(([left, right], at) => (from < right && to > left ? [at] : [])),
    );
    const places = under.flat();
    if (under.some(({ length }) => length !== 1) || new Set(places).size < places.length) return fields;
    const placed = Array<string>((places.at(-1) ?? 0) + 1).fill("");
    for (const [at, place] of places.entries()) placed[place] = fields[at] as string;
    return placed;
  };
}
