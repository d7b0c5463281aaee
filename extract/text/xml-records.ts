import { unique } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import type { Attributes, XmlHandler } from "../office/xml.js";
import { parseXml } from "../office/xml.js";
import type { BlockWriter } from "./block-writer.js";
import { tidy } from "./block-writer.js";

interface Element {
  name: string;
  line: number;
  text: string;
  attributes: Attributes;
  children: Element[];
}

/**
 * Reads XML that holds data, as a spreadsheet would open it: one row for each innermost record, which also gets the
 * fields of the records around it. The fields of the root describe the whole file, and become lines of text.
 */
export function readXmlRecords(text: string, writer: BlockWriter): void {
  const root = parseTree(text, writer);
  const records: Map<string, Cell>[] = [];
  const visit = (element: Element, inherited: ReadonlyMap<string, Cell>): void => {
    const fields = new Map([...inherited, ...fieldsOf(element)]);
    const inner = element.children.filter(isRecord);
    if (inner.length === 0) records.push(fields);
    for (const child of inner) visit(child, fields);
  };
  for (const [name, cell] of fieldsOf(root)) writer.text(`${name}: ${cell.text}`, { line: cell.line });
  for (const child of root.children.filter(isRecord)) visit(child, new Map());
  const names = unique(records.flatMap((record) => [...record.keys()]));
  writer.reserve(names.length * records.length);
  writer.row(names.map((name) => ({ text: name, line: root.line })));
  for (const record of records) writer.row(names.map((name) => record.get(name) ?? { text: "" }));
}

function isRecord({ children, attributes, text }: Element): boolean {
  return children.length > 0 || (text.trim() === "" && Object.keys(attributes).length > 0);
}

function fieldsOf({ attributes, children, line }: Element): [string, Cell][] {
  return [
    ...Object.entries(attributes).map(([name, text = ""]): [string, Cell] => [name, { text: tidy(text), line }]),
    ...children
      .filter((child) => !isRecord(child))
      .map((child): [string, Cell] => [child.name, { text: tidy(child.text), line: child.line }]),
  ];
}

function parseTree(text: string, writer: BlockWriter): Element {
  const open: Element[] = [{ name: "", line: 1, text: "", attributes: {}, children: [] }];
  let count = 0;
  const handler: XmlHandler = {
    open(name, attributes, line = 1) {
      writer.reserve(++count);
      const element = { name, line, text: "", attributes, children: [] };
      open.at(-1)?.children.push(element);
      open.push(element);
      return undefined;
    },
    text(more) {
      (open.at(-1) as Element).text += more;
    },
    close: () => open.pop(),
  };
  parseXml(Buffer.from(text), handler, writer.file);
  return open[0]?.children[0] as Element;
}
