import { minBy } from "../../primitives/collections.js";
import type { Raster } from "../scan/image/raster.js";

export interface Read {
  text: string;
  /** 0 to 100. */
  confidence: number;
}

/** One line of print, alone on white paper. */
export interface Job {
  image: Raster;
  /** The only characters that may be read. */
  alphabet?: string;
  /** The image is the line exactly, so the engine need not look for it. */
  framed?: boolean;
}

export interface Engine {
  read(job: Job): Promise<Read>;
  close(): Promise<void>;
}

/** A further worker is started only when each has this many lines waiting, since starting one takes as long as they do. */
const BACKLOG = 150;

/** Shares lines among workers. None is started until there is a line to read. */
export function pooled(start: () => Promise<Engine>, most: number): Engine {
  const members: { engine: Promise<Engine>; waiting: number }[] = [];
  return {
    async read(job) {
      if (members.length < most && members.every(({ waiting }) => waiting >= BACKLOG))
        members.push({ engine: start(), waiting: 0 });
      const member = minBy(members, ({ waiting }) => waiting) as (typeof members)[number];
      member.waiting++;
      const read = await (await member.engine).read(job);
      member.waiting--;
      return read;
    },
    async close() {
      await Promise.allSettled(members.splice(0).map(async ({ engine }) => (await engine).close()));
    },
  };
}
