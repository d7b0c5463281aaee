import { posix } from "node:path";
import { unzipSync } from "fflate";
import { badFile } from "../../messages/errors/files.js";
import { causeOf } from "../../messages/errors/libraries.js";
import { sum } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import { megabytes } from "../../primitives/wording.js";
import { LIMITS } from "../../schema/limits.js";
import type { XmlHandler } from "./xml.js";
import { parseXml } from "./xml.js";

export interface Relationship {
  id: string;
  /** The last word of its type, such as "styles". */
  type: string;
  part: string;
}

/** The XML parts of an XLSX or DOCX file. Their names mean nothing; relationships say which is which. */
export interface OfficePackage {
  /** The document or the workbook. */
  main?: { part: string; root: string };
  relationshipsOf(part: string): Relationship[];
  /** The part of this type that the main part refers to. */
  related(type: string): string | undefined;
  read(part: string | undefined, handler: XmlHandler): void;
  bytesOf(part: string | undefined): Uint8Array | undefined;
}

/** Where Office itself puts the main part, for a package that lost its relationships. */
const USUAL_PARTS = ["word/document.xml", "xl/workbook.xml"];

export function openOfficePackage(bytes: Uint8Array, file: string): OfficePackage {
  const names = new Map<string, string>();
  const unzip = (wanted: (name: string, size: number) => boolean): Record<string, Uint8Array> => {
    try {
      return unzipSync(bytes, { filter: (entry) => wanted(entry.name, entry.originalSize) });
    } catch (error) {
      throw new InputError(badFile("archive-damaged", { file, cause: causeOf(error) }));
    }
  };
  const sizes = new Map<string, number>();
  unzip((name, size) => {
    names.set(name.replaceAll("\\", "/").toLowerCase(), name);
    sizes.set(name, size);
    return false;
  });
  const checkSize = (size: number): void => {
    if (size > LIMITS.unpackedBytes)
      throw new InputError(
        badFile("unpacks-too-large", { file, size: megabytes(size), most: megabytes(LIMITS.unpackedBytes) }),
      );
  };
  checkSize(sum([...sizes].map(([name, size]) => (/\.(?:xml|rels)$/i.test(name) ? size : 0))));
  const nameOf = (part: string | undefined): string | undefined => names.get(part?.toLowerCase() ?? "");
  const bytesOf: OfficePackage["bytesOf"] = (part) => {
    const name = nameOf(part);
    checkSize(sizes.get(name ?? "") ?? 0);
    return name === undefined ? undefined : unzip((other) => other === name)[name];
  };
  const read: OfficePackage["read"] = (part, handler) => {
    const data = bytesOf(part);
    if (data) parseXml(data, handler, file, part);
    else if (part !== undefined && !part.endsWith(".rels")) throw new InputError(badFile("lacks-part", { file, part }));
  };
  const relationshipsOf = (part: string): Relationship[] => {
    const found: Relationship[] = [];
    const folder = posix.dirname(`/${part}`);
    read(posix.join(folder, "_rels", `${posix.basename(part)}.rels`).slice(1), {
      open(name, { Id = "", Type = "", Target = "", TargetMode }) {
        const target = nameOf(posix.resolve(folder, Target).slice(1)) ? Target : Target.replace(/%20/g, " ");
        if (name === "Relationship" && TargetMode !== "External")
          found.push({ id: Id, type: posix.basename(Type), part: posix.resolve(folder, target).slice(1) });
        return undefined;
      },
    });
    return found;
  };
  const part = relationshipsOf("").find(({ type }) => type === "officeDocument")?.part ?? USUAL_PARTS.find(nameOf);
  const data =
    nameOf(part) && part?.endsWith(".xml") ? unzip((name) => name === nameOf(part))[nameOf(part) as string] : undefined;
  const root = /<(?:[\w.-]+:)?(document|workbook)[\s>]/.exec(
    Buffer.from(data?.subarray(0, 4096) ?? [])
      .toString("latin1")
      .replaceAll("\0", ""),
  )?.[1];
  const related = (type: string): string | undefined =>
    [
      relationshipsOf(part ?? "").find((one) => one.type === type)?.part,
      posix.join(posix.dirname(part ?? ""), `${type}.xml`),
    ].find(nameOf);
  return { main: part && root ? { part, root } : undefined, relationshipsOf, related, read, bytesOf };
}
