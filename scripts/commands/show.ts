import type { Command } from "commander";
import { onTerminal } from "../../messages/terminal.js";
import type { Language } from "../../primitives/phrase.js";
import { word } from "../../primitives/phrase.js";
import { remarksOf, sectionsOf } from "../../threads/sections.js";
import type { Thread } from "../../threads/thread.js";
import { inHelp } from "../terminal/language.js";
import { type Flags, millimetres, reporting, withFormat, withLanguage, withSources } from "../terminal/options.js";
import { columns, print, printJson, tell } from "../terminal/output.js";

export function addShow(program: Command): void {
  const command = program
    .command("show")
    .description(
      inHelp("the dimensions of one thread, and where each comes from", "размеры резьбы и откуда взят каждый"),
    )
    .argument(
      "<designation...>",
      inHelp(
        "such as M10, M10x1.25-6g, M12-6H/6g, G1/2-A, Rc3/4 or Tr40x7-7e",
        "например M10, M10x1.25-6g, M12-6H/6g, G1/2-A, Rc3/4 или Tr40x7-7e",
      ),
    )
    .option(
      "--wire <mm>",
      inHelp("the wire to measure over (default: the best one)", "диаметр проволочки (по умолчанию: наивыгоднейший)"),
      millimetres,
    )
    .option(
      "--svg <file>",
      inHelp(
        "also draw the profile with its limits, to scale",
        "также начертить в масштабе профиль с предельными размерами",
      ),
    );
  withLanguage(withFormat(withSources(command))).action(async (words: string[], flags: Flags & { svg?: string }) => {
    const { show } = await import("../../dataset/api/show.js");
    const thread = await show(words.join(" "), reporting(flags));
    if (flags.format === "json") printJson(thread);
    else print(describe(thread, flags.lang ?? "en"));
    if (flags.svg !== undefined) tell(word(onTerminal("drawing", { file: flags.svg }), flags.lang));
  });
}

function describe(thread: Thread, language: Language): string[] {
  const sections = sectionsOf(thread, language);
  const lines = columns(
    sections.flatMap((section) =>
      section.lines.map(({ name, title, figure, unit, origin }) => ["", name, title, figure, unit, origin]),
    ),
  );
  const remarks = [
    ...remarksOf(thread, language),
    ...thread.warnings.map((warning) => word(onTerminal("warning", { warning }), language)),
  ];
  return [
    `${thread.designation}  (${thread.standard})`,
    ...sections.flatMap(({ title, lines: own, notes }) => [
      ...(title ? [title] : []),
      ...lines.splice(0, own.length),
      ...notes.map((note) => `  ${note}`),
    ]),
    ...(remarks.length > 0 ? ["", ...remarks] : []),
  ];
}
