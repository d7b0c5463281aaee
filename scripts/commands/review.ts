import { Argument, type Command } from "commander";
import type { RuleResult } from "../../dataset/edit/review.js";
import { badRuling } from "../../messages/errors/rulings.js";
import { onTerminal } from "../../messages/terminal.js";
import { InputError } from "../../primitives/input-error.js";
import { word } from "../../primitives/phrase.js";
import { asInPrint, clip } from "../../primitives/wording.js";
import type { Ruling } from "../../schema/rulings.js";
import { isOpen } from "../../verify/core/triage.js";
import { describeErratum, gistOf } from "../terminal/errata.js";
import { inHelp, say } from "../terminal/language.js";
import { type Flags, reporting, withFormat, withLanguage, withOcr, withSources } from "../terminal/options.js";
import { columns, print, printJson } from "../terminal/output.js";
import { sayWrote } from "../terminal/wrote.js";

interface RuleFlags extends Flags {
  by: string;
  reason: string;
  modelLabelled?: boolean;
  replace?: boolean;
  wrong?: boolean;
  shouldBe?: string;
  only?: boolean;
  after?: string;
}

const ACTIONS = {
  read: inHelp(
    "record what the printed page has; whose fault it is, and what to publish, follows from that",
    "записать, что напечатано на странице; отсюда следует, чья это ошибка и что публиковать",
  ),
  verify: inHelp("rule that an erratum is right", "подтвердить запись"),
  reject: inHelp(
    "rule that an erratum is wrong; the printed value is published again",
    "отклонить запись; снова публикуется напечатанное значение",
  ),
  hold: inHelp("mark an erratum as looked at and not settled", "отложить запись как просмотренную, но не решённую"),
  set: inHelp("publish a value of your own choice", "опубликовать своё значение"),
  add: inHelp(
    "record a row that the page has and the witnesses lack",
    "записать строку, которая есть на странице, но не в источниках",
  ),
  drop: inHelp("record that the page has no such row", "записать, что такой строки на странице нет"),
} as const;
const TARGETS: Partial<Record<keyof typeof ACTIONS, [string, string]>> = {
  read: [
    "<id>",
    inHelp(
      "an erratum, or any cell as STANDARD/TABLE/ROW/COLUMN",
      "запись или любая ячейка в виде СТАНДАРТ/ТАБЛИЦА/СТРОКА/СТОЛБЕЦ",
    ),
  ],
  add: ["<table>", inHelp("STANDARD/TABLE", "СТАНДАРТ/ТАБЛИЦА")],
  drop: ["<row>", inHelp("STANDARD/TABLE/ROW", "СТАНДАРТ/ТАБЛИЦА/СТРОКА")],
};
const CONFIRM = inHelp("accept a value that is wildly out of range", "принять значение, далеко выходящее за ожидаемое");
const MAX_GIST_LENGTH = 70;
const pipeline = (): Promise<typeof import("../../dataset/edit/review.js")> => import("../../dataset/edit/review.js");

export function addReview(program: Command): void {
  const review = program
    .command("review")
    .description(
      inHelp("list open errata, show one, and record rulings", "просмотреть записи об ошибках и принять решения"),
    );
  const add = (name: string, description: string, isDefault = false): Command =>
    withLanguage(withFormat(withSources(review.command(name, { isDefault }).description(description))));

  add(
    "list",
    inHelp("list the errata that wait for a person (the default)", "перечислить записи, ждущие решения (по умолчанию)"),
    true,
  )
    .argument(
      "[prefix]",
      inHelp(
        "only ids that start with this; a whole id shows that erratum",
        "только идентификаторы с таким началом; полный идентификатор показывает запись",
      ),
    )
    .option("--all", inHelp("include notes and settled errata", "включить примечания и решённые записи"))
    .action((prefix: string | undefined, flags: Flags) => list(prefix, flags, false));
  add("show", inHelp("show one erratum with its evidence", "показать запись с доказательствами"))
    .argument("<id>")
    .action((id: string, flags: Flags) => list(id, flags, true));

  for (const [action, description] of Object.entries(ACTIONS) as [keyof typeof ACTIONS, string][]) {
    const command = add(action, description).argument(
      ...(TARGETS[action] ?? ["<id>", inHelp("the id of an erratum", "идентификатор записи")]),
    );
    if (action === "add")
      command
        .option("--confirm", CONFIRM)
        .option(
          "--after <row>",
          inHelp(
            'where rows go by number: the row that it stands under, or "top"',
            "если строки идут по номерам: строка, под которой она стоит, или «top»",
          ),
        )
        .argument(
          "<value...>",
          inHelp("COLUMN=VALUE for the key and each other cell", "СТОЛБЕЦ=ЗНАЧЕНИЕ для ключа и каждой ячейки"),
        );
    if (action === "set" || action === "read")
      command
        .option("--confirm", CONFIRM)
        .argument(
          "<value...>",
          inHelp(
            "the value; for an erratum over several rows, ROW=VALUE for each. Put -- before a negative one",
            "значение; если строк несколько — СТРОКА=ЗНАЧЕНИЕ для каждой. Перед отрицательным ставьте --",
          ),
        );
    if (action === "read")
      command
        .option("--wrong", inHelp("the page has this, and it is a misprint", "так напечатано, и это опечатка"))
        .option("--should-be <value>", inHelp("the right value of a misprint", "верное значение вместо опечатки"))
        .option(
          "--only",
          inHelp(
            "rule on this row alone, where the copy has one cell for several",
            "решение только по этой строке, если в копии одна ячейка на несколько",
          ),
        );
    signed(command)
      .option("--replace", inHelp("overrule an earlier ruling", "заменить прежнее решение"))
      .action(async () => {
        const [erratum = "", ...values] = command.args;
        const flags = command.opts<RuleFlags>();
        const {
          by,
          reason,
          modelLabelled,
          shouldBe,
          only,
          after,
          wrong = shouldBe === undefined ? undefined : true,
        } = flags;
        const ruling = {
          erratum,
          action,
          ...valuesIn(values),
          wrong,
          shouldBe,
          only,
          after,
          by,
          modelLabelled,
          reason,
        };
        announce(await (await pipeline()).rule([ruling], reporting(flags)), flags);
      });
  }
  signed(
    add(
      "move",
      inHelp("move a part of a column up or down by one row", "сдвинуть часть столбца на одну строку вверх или вниз"),
    ),
  )
    .argument(
      "<id>",
      inHelp(
        "the first cell to move, as STANDARD/TABLE/ROW/COLUMN",
        "первая сдвигаемая ячейка: СТАНДАРТ/ТАБЛИЦА/СТРОКА/СТОЛБЕЦ",
      ),
    )
    .addArgument(new Argument("<direction>").choices(["up", "down"]))
    .option("--to <row>", inHelp("the row of the last cell to move", "строка последней сдвигаемой ячейки"))
    .action(async (id: string, direction: string, flags: RuleFlags & { to?: string }) =>
      announce(await (await pipeline()).move(id, { ...reporting(flags), up: direction === "up" }), flags),
    );
  withOcr(
    add(
      "sheet",
      inHelp(
        "write an offline page on which to proofread a standard beside its scan",
        "записать автономную страницу для сверки стандарта со сканом",
      ),
    ),
  )
    .argument("<standard>")
    .requiredOption("--scan <file>", inHelp("the file that was imported", "импортированный файл"))
    .requiredOption("--out <file>", inHelp("the page to write", "куда записать страницу"))
    .option("--pages <pages>", inHelp("only these pages, such as 3-7,10", "только эти страницы, например 3-7,10"))
    .action(async (standard: string, flags: Flags & { scan: string; out: string }) => {
      const result = await (await import("../../dataset/api/sheet.js")).sheet(standard, reporting(flags));
      if (flags.format === "json") printJson(result);
      else
        print([
          word(onTerminal("sheet", { file: flags.out, pages: result.pages.length, doubts: result.doubts }), flags.lang),
        ]);
    });
  add(
    "apply",
    inHelp(
      "take in the rulings saved from report.html or a proofreading page",
      "принять решения, сохранённые из report.html или страницы сверки",
    ),
  )
    .argument("<file...>")
    .option("--replace", inHelp("overrule earlier rulings", "заменить прежние решения"))
    .option("--confirm", CONFIRM)
    .action(async (files: string[], flags: Flags) => {
      announce(await (await pipeline()).applyFiles(files, reporting(flags)), flags);
    });
  withLanguage(withFormat(withSources(review.command("notice")), "html"))
    .description(
      inHelp(
        "print the uncorrected misprints of one book in the publisher's form, in Russian",
        "вывести неисправленные опечатки издания по форме издателя",
      ),
    )
    .argument("<standard>")
    .action(async (standard: string, flags: Flags) => {
      const { notice, noticeHtml, noticeMarkdown } = await import("../../dataset/api/notice.js");
      const result = await notice(standard, reporting(flags));
      if (flags.format === "json") return printJson(result);
      if (flags.format === "html") return void process.stdout.write(noticeHtml(result));
      print(noticeMarkdown(result));
    });
  add(
    "withdraw",
    inHelp(
      "take a ruling back; it stays in rulings.yaml as a comment",
      "отозвать решение; оно остаётся в rulings.yaml комментарием",
    ),
  )
    .argument("<id>")
    .action(async (id: string, flags: Flags) =>
      announce({ errata: [], ...(await pipeline()).withdraw(id, flags) }, flags),
    );
}

function signed(command: Command): Command {
  return command
    .requiredOption("--by <name>", inHelp("who rules", "кто принимает решение"))
    .requiredOption("--reason <text>", inHelp("what the ruling rests on", "основание решения"))
    .option(
      "--model-labelled",
      inHelp(
        "the ruling is a model's, and leaves the erratum reported",
        "решение принято моделью, и запись остаётся открытой",
      ),
    );
}

async function list(prefix: string | undefined, flags: Flags & { all?: boolean }, exact: boolean): Promise<void> {
  const { isStandard, errataUnder, captionOf } = await pipeline();
  const { unknownErratum } = await import("../../dataset/edit/complete-rulings.js");
  const all = await errataUnder(prefix, reporting(flags));
  const one = all.find(({ id }) => id === prefix);
  const matching = all.filter(({ id }) => id.startsWith(prefix ?? ""));
  if (prefix !== undefined && !one && (exact || (matching.length === 0 && !isStandard(prefix, flags))))
    throw new InputError(
      unknownErratum(
        prefix,
        all.map(({ id }) => id),
      ),
    );
  const errata = one ? [one] : matching.filter((erratum) => flags.all || isOpen(erratum));
  if (flags.format === "json") return printJson({ errata });
  const { lang = "en" } = flags;
  if (one) return print(describeErratum(one, captionOf(one, flags), lang));
  print([
    ...columns(
      errata.map((erratum) => [
        erratum.id,
        word(onTerminal(erratum.status === "reported" ? erratum.severity : erratum.status), lang),
        clip(word(gistOf(erratum), lang), MAX_GIST_LENGTH),
      ]),
    ),
    word(onTerminal(flags.all ? "errata" : "open-errata", { count: errata.length }), lang),
  ]);
}

function valuesIn(texts: readonly string[]): Pick<Ruling, "value" | "values"> {
  if (texts.length === 0) return {};
  if (texts.every((text) => /.=/.test(text)))
    return {
      values: Object.fromEntries(
        texts.map((text) => [text.slice(0, text.indexOf("=")), text.slice(text.indexOf("=") + 1)]),
      ),
    };
  if (texts.length > 1) throw new InputError(badRuling("give-one-value"));
  return { value: texts[0] };
}

function announce(result: RuleResult, flags: Flags): void {
  const { format } = flags;
  if (format === "json") {
    printJson(result);
    return;
  }
  print([
    ...(result.started ? [say(onTerminal("started"))] : []),
    ...result.errata.flatMap((erratum) => {
      const { id, published, ruling, summary } = erratum;
      const status = onTerminal(erratum.status);
      return [
        say(
          published === null
            ? onTerminal("ruled", { id, status })
            : onTerminal("ruled-publishing", { id, status, value: asInPrint(published, erratum) }),
        ),
        ...(ruling?.action === "read" && !ruling.modelLabelled ? [`  ${summary}`] : []),
        ...(ruling?.contradiction ? [`  ${ruling.contradiction}`] : []),
      ];
    }),
    result.written.length > 0 ? sayWrote(result.written, flags) : say(onTerminal("unchanged")),
  ]);
}
