import type { Language } from "../../primitives/phrase.js";
import { type Html, html } from "./html.js";

export function element<Kind extends HTMLElement>(selector: string): Kind {
  return document.querySelector(selector) as Kind;
}

export function dataIn<Data>(id: string): Data {
  return JSON.parse(element(`#${id}`).textContent ?? "") as Data;
}

/** The language in the link, or else the browser's. */
export function languageOf(query: URLSearchParams): Language {
  const asked = query.get("lang") ?? (typeof document === "undefined" ? "" : navigator.language);
  return asked.toLowerCase().startsWith("ru") ? "ru" : "en";
}

export function languageButtons(language: Language): Html {
  return html`<button type="button" data-lang="en" lang="en" aria-pressed="${String(language === "en")}">English</button><button type="button" data-lang="ru" lang="ru" aria-pressed="${String(language === "ru")}">Русский</button>`;
}

/** Puts a view into the address. `step` makes it one that Back returns from. */
export function navigate(
  query: URLSearchParams,
  changes: Readonly<Record<string, string>>,
  step: boolean,
  hash = "",
): void {
  for (const [name, value] of Object.entries(changes)) {
    if (value === "") query.delete(name);
    else query.set(name, value);
  }
  const url = new URL(location.href);
  [url.search, url.hash] = [query.toString(), hash];
  if (url.href !== location.href) history[step ? "pushState" : "replaceState"](null, "", url);
}
