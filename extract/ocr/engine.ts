import { digest } from "../../primitives/cache.js";
import { minBy, remember } from "../../primitives/collections.js";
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
  /** The image holds one character of the alphabet, however little it looks like one. */
  isOneCharacter?: boolean;
  /** The image is the line exactly, so the engine need not look for it. */
  framed?: boolean;
}

export interface Engine {
  read(job: Job): Promise<Read>;
  close(): Promise<void>;
}

/** A further worker is started only when each has this many lines waiting, since starting one takes as long as they do. */
const BACKLOG = 150;

/** A few megabytes of readings. */
const MAX_REMEMBERED = 20_000;

/** Shares lines among workers. None is started until there is a line to read, and no image is read twice. */
export function pooled(start: () => Promise<Engine>, most: number): Engine {
  const members: { engine: Promise<Engine>; waiting: number }[] = [];
  const known = new Map<string, Promise<Read>>();
  const ask = async (job: Job): Promise<Read> => {
    if (members.length < most && members.every(({ waiting }) => waiting >= BACKLOG))
      members.push({ engine: start(), waiting: 0 });
    const member = minBy(members, ({ waiting }) => waiting) as (typeof members)[number];
    member.waiting++;
    const read = await (await member.engine).read(job);
    member.waiting--;
    return read;
  };
  return {
    read(job) {
      if (known.size > MAX_REMEMBERED) known.clear();
      return remember(
        known,
        digest(job.image.data, `${job.image.width} ${job.framed} ${job.alphabet} ${job.isOneCharacter}`),
        () => ask(job),
      );
    },
    async close() {
      await Promise.allSettled(members.splice(0).map(async ({ engine }) => (await engine).close()));
    },
  };
}
