import { onThreadsPage } from "../../messages/threads-page.js";
import { word } from "../../primitives/phrase.js";
import { openCatalogue } from "../../threads/data/catalogue.js";
import { dataIn, element, languageOf, navigate } from "../shared/dom.js";
import type { ThreadsView } from "./view.js";
import { answerView, threadsPageView } from "./view.js";

const catalogue = openCatalogue(dataIn("data"));
let query = new URLSearchParams(location.search);
const view = (): ThreadsView => ({ catalogue, query, language: languageOf(query) });

function setTitle(): void {
  document.title = [query.get("q"), word(onThreadsPage("title"), view().language)].filter(Boolean).join(" — ");
}

function drawPage(): void {
  document.documentElement.lang = view().language;
  element("#page").innerHTML = threadsPageView(view()).text;
  element("[name=q]").focus({ preventScroll: true });
  setTitle();
}

/** The fields are left as they are, so that typing goes on undisturbed. */
function ask(step: boolean): void {
  const fields = new FormData(element<HTMLFormElement>("form"));
  navigate(
    query,
    Object.fromEntries(["q", "wire", "internal"].map((name) => [name, String(fields.get(name) ?? "")])),
    step,
  );
  const wasOpen = element<HTMLDetailsElement>("#sums")?.open;
  element("#answer").innerHTML = answerView(view()).text;
  element("#sums")?.toggleAttribute("open", Boolean(wasOpen));
  setTitle();
}

/** The letters of one question are one step of the history. */
let isTyping = false;

document.addEventListener("input", () => {
  ask(!isTyping);
  isTyping = true;
});
document.addEventListener("submit", (event) => {
  event.preventDefault();
  ask(true);
  isTyping = false;
});
document.addEventListener("click", (event) => {
  const { lang, ask: asked, print } = (event.target as Element).closest<HTMLElement>("a, button")?.dataset ?? {};
  if (print !== undefined) window.print();
  if ((!lang && !asked) || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  navigate(query, lang ? { lang } : { q: asked ?? "", wire: "" }, !lang);
  isTyping = false;
  drawPage();
});
addEventListener("popstate", () => {
  query = new URLSearchParams(location.search);
  isTyping = false;
  drawPage();
});
drawPage();
