import { memoise } from "./collections.js";

export const LANGUAGES = ["en", "ru"] as const;
export type Language = (typeof LANGUAGES)[number];

/** Something to be said, as data: a kind and its values. It gets its words only when a reader's language is known. */
export interface Phrase {
  readonly kind: string;
  readonly values: Readonly<Record<string, Words | number>>;
  readonly templates: Templates;
}

/** A phrase, text that is the same in every language, or a list of either. */
export type Words = Phrase | string | readonly Words[];

/**
 * English, then Russian. `{name}` is a value, `{^name}` the same with a capital, and `{&name}` a list joined by "and".
 * `{count:row|rows}` gives "3 rows", and `{count?is|are}` the word alone. Russian has three forms: for 1, 2 and 5.
 */
type Templates = readonly [string, string];

type Bare<Slot extends string> = Slot extends `${"^" | "&"}${infer Name}`
  ? Name
  : Slot extends `${infer Name}${":" | "?"}${string}`
    ? Name
    : Slot;
type Slots<Template extends string> = Template extends `${string}{${infer Slot}}${infer Rest}`
  ? Bare<Slot> | Slots<Rest>
  : never;
type Given<Pair extends Templates> = [Slots<Pair[number]>] extends [never]
  ? []
  : [Record<Slots<Pair[number]>, Words | number>];

export type Say<Book extends Record<string, Templates>> = <Kind extends keyof Book & string>(
  kind: Kind,
  ...values: Given<Book[Kind]>
) => Phrase;

/** Makes the phrases of one book. The compiler checks that each is given the values that its templates name. */
export function phrasebook<const Book extends Record<string, Templates>>(book: Book): Say<Book> {
  return (kind, ...[values]) => ({ kind, values: values ?? {}, templates: book[kind] as Templates });
}

const AND = { en: " and ", ru: " и " } as const;
const partsOf = memoise((template) => template.split(/\{([\^&]?)(\w+)(?:([:?])([^}]*))?\}/));

export function word(words: Words | number, language: Language = "en"): string {
  if (typeof words !== "object") return String(words);
  if (!("kind" in words)) return words.map((item) => word(item, language)).join(", ");
  const parts = partsOf(words.templates[language === "ru" ? 1 : 0]);
  let text = parts[0] as string;
  for (let at = 1; at < parts.length; at += 5) {
    const [mark, name = "", counted, forms = "", after] = parts.slice(at, at + 5);
    const value = words.values[name] ?? "";
    const plain =
      mark === "&" && Array.isArray(value)
        ? value.map((item) => word(item, language)).join(AND[language])
        : word(value, language);
    if (counted) text += `${counted === ":" ? `${plain} ` : ""}${forms.split("|")[formFor(Number(value), language)]}`;
    else text += mark === "^" ? plain.charAt(0).toUpperCase() + plain.slice(1) : plain;
    text += after;
  }
  return text;
}

function formFor(count: number, language: Language): number {
  if (language === "en") return count === 1 ? 0 : 1;
  const [last, teens] = [count % 10, count % 100 > 10 && count % 100 < 20];
  return teens || last === 0 || last > 4 ? 2 : last === 1 ? 0 : 1;
}

const joining = phrasebook({
  "and-more": ["{items} and {rest} more", "{items} и ещё {rest}"],
  placed: ["{place}: {what}", "{place}: {what}"],
  either: ["{en}", "{ru}"],
  "one-after-another": ["{first} {second}", "{first} {second}"],
});

/** "a, b, c and 4 more" */
export function some(items: readonly Words[], most = 12): Words {
  return items.length > most ? joining("and-more", { items: items.slice(0, most), rest: items.length - most }) : items;
}

/** Sentences, with a space between them. */
export function inTurn<First extends Words>(first: First, ...rest: readonly Words[]): First | Phrase {
  return rest.reduce<First | Phrase>((text, second) => joining("one-after-another", { first: text, second }), first);
}

/** Text that a recipe gives in English, and perhaps in Russian too. */
export function inBoth(en: string, ru: string | undefined): Words {
  return ru === undefined ? en : joining("either", { en, ru });
}

/** Something that a recipe names in English, and perhaps in Russian. */
export function titled({ title, titleRu }: { title: string; titleRu?: string }): Words {
  return inBoth(title, titleRu);
}

/** Figures and names as a Russian reader writes them: with decimal commas, and ГОСТ for GOST. An id stays as it is. */
export function inRussian(text: string): string {
  return text
    .replace(/[^\s«»"]+/g, (token) =>
      /[a-z\d]\/[a-z\d].*\/|\.[a-z]{2,}|\d\.\d+\.\d/i.test(token) ? token : token.replace(/(?<=\d)\.(?=\d)/g, ","),
    )
    .replace(/\bGOST\b/g, "ГОСТ")
    .replace(/\bOST NKTP\b/g, "ОСТ НКТП")
    .replace(/\bISO\b/g, "ИСО");
}

/** "a.csv:3: …" */
export function placed(place: string | undefined, what: Phrase): Phrase {
  return place === undefined ? what : joining("placed", { place, what });
}

/** Whoever listens for warnings, and the language that they read. */
export interface Listener {
  lang?: Language;
  onWarning?(message: string): void;
}

export function warn({ lang, onWarning }: Listener, warning: Phrase): void {
  onWarning?.(word(warning, lang));
}
