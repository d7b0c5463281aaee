import { type DefaultTreeAdapterTypes as Dom, defaultTreeAdapter, parse } from "parse5";
import { badFile } from "../../messages/errors/files.js";
import { InputError } from "../../primitives/input-error.js";
import type { Phrase } from "../../primitives/phrase.js";
import { placed } from "../../primitives/phrase.js";
import { LIMITS } from "../../schema/limits.js";
import type { BlockWriter } from "../text/block-writer.js";

export type HtmlNode = (Dom.Node | Dom.Document) & { line?: number };
export type HtmlElement = Dom.Element & { line?: number };

/** The parser builds each string a character at a time, at thirty bytes each. Nothing in a table is this long. */
const MAX_RUN = 20_000;
const LONG_RUN = new RegExp(`(<style[^<>]{0,200}>[^<]{0,1000000})|(?<=^|[<>])[^<>]{${MAX_RUN}}[^<>]*`, "gi");
/** What is kept of each end of such a run, which is usually an embedded picture. */
const KEPT = 1000;
/** A file at the limit of cells has about two elements for each. */
const MAX_ELEMENTS = 2.4 * LIMITS.cells;
const NO_ATTRIBUTES: Dom.Element["attrs"] = [];

/** The tree that a browser would build, with each node's line and within the limits on size. */
export function parseHtml(html: string, writer: BlockWriter, firstLine: number): Dom.Document {
  const short = html.replace(
    LONG_RUN,
    (run, style?: string) =>
      style ?? run.slice(0, KEPT) + run.slice(KEPT, -KEPT).replace(/[^\n]+/g, "") + run.slice(-KEPT),
  );
  let [elements, cells, depth, line] = [0, 0, 0, firstLine];
  let lastText: Dom.TextNode | undefined;
  const refuse = (what: Phrase): never => {
    throw new InputError(placed(`${writer.file}:${line}`, what));
  };
  // Most files that are too large say so by their tags alone, which costs no memory to count.
  for (const tag = /<t[dh][\s>]/gi; cells <= LIMITS.cells && tag.test(short); ) cells++;
  writer.reserve(cells);
  return parse(short, {
    sourceCodeLocationInfo: true,
    treeAdapter: {
      ...defaultTreeAdapter,
      createElement(name, namespace, attributes) {
        if (++elements > MAX_ELEMENTS) refuse(badFile("too-many-elements", { most: MAX_ELEMENTS }));
        // Reading a character joins the pieces of a string, and frees them.
        lastText?.value.charCodeAt(0);
        for (const { value } of attributes) value.charCodeAt(0);
        return Object.assign(
          defaultTreeAdapter.createElement(
            name,
            namespace,
            attributes.length > 0 ? [...attributes] : name === "html" || name === "body" ? [] : NO_ATTRIBUTES,
          ),
          { line },
        );
      },
      appendChild(parent, node) {
        if (parent.childNodes.length === 0) parent.childNodes = [node];
        else parent.childNodes.push(node);
        node.parentNode = parent;
      },
      createCommentNode: () => defaultTreeAdapter.createCommentNode(""),
      insertText(parent, text) {
        const last = parent.childNodes.at(-1);
        lastText = last && defaultTreeAdapter.isTextNode(last) ? last : undefined;
        if (lastText) lastText.value += text;
        else this.appendChild(parent, defaultTreeAdapter.createTextNode(text));
      },
      setNodeSourceCodeLocation(node: HtmlNode, location) {
        if (!location) return;
        line = location.startLine + firstLine - 1;
        // A text is placed where its first word is.
        if (node.nodeName !== "#text") node.line = line;
        else if (node.line === undefined && (node as Dom.TextNode).value.trim() !== "") node.line = line;
      },
      getNodeSourceCodeLocation: () => undefined,
      updateNodeSourceCodeLocation: () => undefined,
      onItemPush() {
        if (++depth > LIMITS.nesting) refuse(badFile("html-too-deep", { most: LIMITS.nesting }));
      },
      onItemPop() {
        depth--;
      },
    },
  });
}

export function isElement(node: HtmlNode): node is HtmlElement {
  return "tagName" in node;
}

export function childrenOf(node: HtmlNode): HtmlNode[] {
  return "childNodes" in node ? node.childNodes : [];
}

export function attributeOf({ attrs }: HtmlElement, name: string): string | undefined {
  return attrs.length === 0 ? undefined : attrs.find((attribute) => attribute.name === name)?.value;
}

export function textIn(node: HtmlNode): string {
  return "value" in node ? node.value : childrenOf(node).map(textIn).join("");
}
