import { cpSync } from "node:fs";
import type { Workspace } from "./workspace.js";
import { workspace } from "./workspace.js";

/** A workspace with these of the bundled standards, as they are today. */
export function withStandards(...ids: string[]): Workspace {
  const space = workspace();
  for (const id of ids) cpSync(`sources/${id}`, space.path("sources", id), { recursive: true });
  return space;
}
