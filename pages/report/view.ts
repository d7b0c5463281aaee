import { withRussianTerms } from "../../messages/statuses.js";
import type { Language } from "../../primitives/phrase.js";
import { inRussian, word } from "../../primitives/phrase.js";
import type { Answers } from "../shared/answers.js";
import { languageOf } from "../shared/dom.js";
import type { PackedWords, Templates } from "../shared/packed-words.js";
import { unpackWords } from "../shared/packed-words.js";
import type { Label } from "./labels.js";
import { translator } from "./labels.js";
import type { ReportData, ReportTable } from "./report-data.js";

/** How a page speaks, in one language. */
export interface Voice {
  language: Language;
  t(label: Label): string;
  say(words: PackedWords): string;
  /** A figure, a label or the name of a standard, as that language writes it. */
  local(text: string): string;
  titleOf(item: { title: string; titleRu?: string }): string;
  symbolOf(column: { symbol: string; titleRu?: string }): string;
}

/** All that the report is drawn from. What the reader has chosen lives in the URL. */
export interface View extends Voice {
  data: ReportData;
  query: URLSearchParams;
  answers: Answers;
}

export function voiceOf(language: Language, templates: Templates): Voice {
  const isRussian = language === "ru";
  const local = (text: string): string => (isRussian ? inRussian(withRussianTerms(text)) : text);
  return {
    language,
    t: translator(language),
    local,
    say: (words) => local(word(unpackWords(words, templates), language)),
    titleOf: ({ title, titleRu }) => (isRussian && titleRu) || title,
    symbolOf: ({ symbol, titleRu }) => (isRussian && /[a-z]{3}/.test(local(symbol)) && titleRu) || local(symbol),
  };
}

export function viewOf(data: ReportData, query: URLSearchParams, answers: Answers): View {
  return { ...voiceOf(languageOf(query), data.templates), data, query, answers };
}

/** A table's number. One that the standard does not number goes by its id in English, and by its title in Russian. */
export function numberOf({ language, titleOf }: Voice, table: ReportTable): string {
  return language === "ru" && /[a-z]{2}/.test(table.caption) ? titleOf(table) : table.caption;
}
