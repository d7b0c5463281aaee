import { ofPart } from "../messages/parts.js";
import { tableNamed } from "../messages/sums.js";
import { isDefined, unique, uniqueBy } from "../primitives/collections.js";
import type { Phrase, Words } from "../primitives/phrase.js";
import { inBoth, inRussian, titled, word } from "../primitives/phrase.js";
import { isTrue } from "./data/calculate.js";
import type { Catalogue, Product } from "./data/catalogue.js";
import type { Size } from "./data/sizes.js";
import { rowsFor } from "./data/sizes.js";
import { citedIn, figuresIn, takeFigures } from "./designation/part.js";
import type { Dimension, Subject } from "./dimensions.js";
import { caveatOn, printedIn } from "./dimensions.js";
import { lookUpThread, readThread } from "./lookup.js";
import type { LookupOptions, Part, Thread } from "./thread.js";

/** As `lookUpThread`. If the text cites a product standard of the data, the answer also has that `part`, or says why not. */
export function lookUpPart(catalogue: Catalogue, text: string, options: LookupOptions = {}): Thread {
  const { product, isOtherEdition } = citedIn(catalogue, text);
  const family = catalogue.families.find((one) => one.family === product?.family);
  if (!product || !family) return lookUpThread(catalogue, text, options);

  const say = (words: Words): string => word(words, options.lang);
  const { rest, stated } = takeFigures(product, family, text);
  const { designation, thread: own } = readThread(catalogue, rest, options);
  const quoted = (warning: string): string => warning.replace(rest.trim(), () => text.trim());
  const thread = designation.within ? { ...own, warnings: own.warnings.map(quoted) } : own;
  const figures = isOtherEdition ? undefined : figuresIn(product, designation, text);
  const size = { design: 1, d: thread.values.d, P: thread.values.P, ...figures, ...stated };
  const subject = { catalogue, family, size, variables: {} };
  const variant =
    figures && (size.design === 1 || product.designs[size.design])
      ? chooseVariant(subject, product)
      : { lack: otherPart(product) };
  if ("lack" in variant) return { ...thread, warnings: [say(variant.lack), ...thread.warnings] };

  const { dimensions, rows, unasked } = variant;
  const given = {
    ...size,
    stated: Object.keys(stated)
      .filter((name) => name !== "design")
      .join(),
  };
  // Either the diameter or the length may be one to avoid, so each row has its turn.
  const holds = (when: string | undefined, row: Size): boolean =>
    isTrue(catalogue, family, when, Object.assign({}, ...rows.toReversed(), row, given));
  const notes = product.notes.filter(({ when }) => rows.some((row) => holds(when, row)));
  const part: Part = {
    standard: product.standard,
    title: say([titled(product), inBoth(product.standardName, inRussian(product.standardName))]),
    ...(product.amendedTo && { amendedTo: product.amendedTo }),
    values: Object.fromEntries(dimensions.flatMap(({ name, value }) => (value === undefined ? [] : [[name, value]]))),
    sources: Object.fromEntries(
      dimensions.map(({ name, column, source, explain }) => {
        const about = { title: say(titled(column)), unit: column.unit, decimals: column.decimals };
        return [name, { ...about, ...source, cells: explain().cells }];
      }),
    ),
    notes: notes.map(({ note, noteRu }) => say(inBoth(note, noteRu))),
  };
  const warnings = [
    ...unasked,
    ...dimensions.flatMap((one) => one.warnings),
    caveatOn(dimensions.filter(({ name }) => !(name in size))),
  ];
  return {
    part,
    ...thread,
    errata: uniqueBy([...dimensions.flatMap(({ errata }) => errata), ...thread.errata], ({ id }) => id),
    warnings: unique([...warnings.flatMap((one) => (one ? say(one) : [])), ...thread.warnings]),
  };
}

function otherPart(product: Product): Phrase {
  return ofPart("other-part", { standard: product.standardName, title: titled(product) });
}

interface Variant {
  readonly dimensions: readonly Dimension[];
  /** One from each of its tables. */
  readonly rows: readonly Size[];
  /** What is left out because the designation or a table lacks something. */
  readonly unasked: readonly Phrase[];
}

/** The first variant whose rows have the figures that were typed: S = 19 passes over a table that has 18. */
function chooseVariant(subject: Subject, product: Product): Variant | { lack: Phrase } {
  const { catalogue, family, size } = subject;
  const standard = product.standardName;
  const rowIn = (id: string): Size | undefined => {
    const table = catalogue.table(id);
    const isKeyed = table.key.every((name) => size[name] !== undefined);
    const [row] = isKeyed ? rowsFor(family, table, size) : [];
    return row && Object.fromEntries(Object.entries(row).map(([name, value]) => [name, value ?? undefined]));
  };
  const variants = product.variants
    .filter(([first = ""]) => rowIn(first))
    .map((ids) => ({ ids, row: Object.assign({}, ...ids.map(rowIn).toReversed()) as Size }));
  const [main] = variants;
  if (!main) return { lack: lackIn(subject, product, product.variants[0]?.[0] ?? "") };
  const choice = (name: string, values: readonly Size[string][]): { lack: Phrase } => {
    const known = unique(values.flatMap((value) => value?.toString() ?? []));
    return { lack: ofPart("other-figure", { standard, d: size.d ?? "", name, value: size[name] ?? "", known }) };
  };
  const pitches = product.pitches.map((name) => main.row[name]);
  if (pitches.length > 0 && !pitches.includes(size.P)) return choice("P", pitches);
  const differing = ({ row }: { row: Size }): string | undefined =>
    Object.keys(size).find((name) => name !== "P" && name in row && row[name] !== size[name]);
  const chosen = variants.find((one) => !differing(one));
  const name = differing(main) ?? "";
  if (!chosen)
    return choice(
      name,
      variants.map(({ row }) => row[name]),
    );

  // Table 2 may list a length whose mass no table gives. A length that no table has is no part at all.
  const lacking = chosen.ids.filter((id) => !rowIn(id));
  const keysOf = (id: string): string[] => catalogue.table(id).key;
  const unknown = lacking.find((id) => keysOf(id).some((key) => size[key] !== undefined && !(key in chosen.row)));
  if (unknown) return { lack: lackIn(subject, product, unknown) };
  const columns = [...product.columns, ...(product.designs[String(size.design)] ?? [])];
  const found = printedIn(subject, { table: chosen.ids.filter(rowIn) }, size);
  // A dash is no dimension, as where a thread runs to the head and has no length of its own.
  const isShown = (one: Dimension): boolean =>
    one.value !== undefined || one.errata.some(({ kind }) => kind !== "layout");
  const dimensions = columns.flatMap((column) => found.find((one) => one.name === column) ?? []).filter(isShown);
  return {
    dimensions,
    rows: chosen.ids.map(rowIn).filter(isDefined),
    unasked: lacking.map((id) => lackIn(subject, product, id)),
  };
}

/** Says which key a table has no row for, and names its neighbours below and above. */
function lackIn({ catalogue, size }: Subject, { standardName: standard }: Product, id: string): Phrase {
  const { key, rows, columns } = catalogue.table(id);
  const name = key.at(-1) as string;
  const value = size[name];
  const title = titled(columns.find((column) => column.name === name) ?? { title: name });
  if (value === undefined) return ofPart("not-given", { standard, name, title });
  const others = key.slice(0, -1);
  const listed = rows.filter((row) => others.every((one) => row[one] === size[one])).map((row) => Number(row[name]));
  const nearest = [listed.findLast((one) => one < Number(value)), listed.find((one) => one > Number(value))];
  const given = key.map((one) => `${one} = ${size[one]}`);
  return ofPart("no-row", {
    table: tableNamed(id),
    given,
    name,
    nearest: nearest.flatMap((one) => one?.toString() ?? []),
  });
}
