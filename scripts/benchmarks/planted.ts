import type { Library } from "../../dataset/library/library.js";
import { openLibrary } from "../../dataset/library/library.js";
import { isGrid } from "../../extract/blocks.js";
import { readDocument } from "../../extract/read-document.js";
import { remember, sum } from "../../primitives/collections.js";
import { type Finding, findingId } from "../../verify/core/verdict.js";
import type { JudgedStandard } from "../../verify/standard.js";
import { seeded } from "../generators/random.js";
import { columns, print } from "../terminal/output.js";
import { percent, target } from "./bench.js";
import { KINDS, type Plant, plantAt, sitesOf } from "./plants.js";

interface OpenStandard {
  library: Library;
  id: string;
}

interface Score {
  planted: number;
  found: number;
  mended: number;
  /** A changed value that was published without being marked. */
  silent: number;
}

const TRIALS = { "gost-24705-2004": 60, "gost-30892-2002": 90 } as const;
const PLANTS_PER_TRIAL = 8;
/** Faults are planted this many lines apart, so that each can be told from the others. */
const SPACING = 8;

/** Judges the standard with its witnesses edited, and says where each edited line went. */
async function judgeWith({ library, id }: OpenStandard, plants: readonly Plant[]): Promise<JudgedStandard> {
  const edited = (await library.witnesses(id)).map(async (witness) => {
    const lines = (witness.document.text ?? "").split("\n").flatMap((line, at) => {
      const plant = plants.find(({ site }) => site.witness === witness.id && site.cell.line === at + 1);
      return (plant?.edit(line.split("\t")).map((fields) => fields.join("\t")) ?? [line]).map((text) => ({
        text,
        line: at + 1,
      }));
    });
    const { blocks } = await readDocument(Buffer.from(lines.map(({ text }) => text).join("\n")), witness.file);
    for (const place of blocks.flatMap((block) => (isGrid(block) ? block.rows.flat() : [block])))
      place.line = lines[(place.line ?? 0) - 1]?.line;
    return { ...witness, blocks };
  });
  return library.judge(id, await Promise.all(edited), []);
}

function signature(standard: string, finding: Finding): string {
  return `${findingId(standard, finding)} ${finding.wrong.map(({ cell }) => cell.text)} ${finding.keys.length}`;
}

function touches(finding: Finding, { site }: Plant): boolean {
  const onLine = finding.wrong.some(({ witness, cell }) => witness === site.witness && cell.line === site.cell.line);
  return onLine || finding.keys.some((key) => site.model.idOf(key) === site.verdict.row.id);
}

function publishedValues({ tables }: JudgedStandard): Map<string, { value?: string; status: string }> {
  return new Map(
    tables.flatMap(({ model, rows }) =>
      rows.flatMap((row) =>
        [...row.cells].map(([name, verdict]) => [`${model.spec.id}/${row.id}/${name}`, verdict] as const),
      ),
    ),
  );
}

export async function benchPlanted(): Promise<void> {
  const scores = new Map<string, Score>(KINDS.map((kind) => [kind, { planted: 0, found: 0, mended: 0, silent: 0 }]));
  let falseAlarms = 0;
  for (const [id, trials] of Object.entries(TRIALS)) {
    const open = { library: openLibrary("sources", {}), id };
    const clean = await judgeWith(open, []);
    const [sites, truth, known] = [
      sitesOf(clean),
      publishedValues(clean),
      new Set(clean.findings.map((finding) => signature(id, finding))),
    ];
    const knownIds = new Set(clean.findings.map((finding) => findingId(id, finding)));
    const random = seeded(trials);
    for (let trial = 0; trial < trials; trial++) {
      const plants: Plant[] = [];
      while (plants.length < PLANTS_PER_TRIAL) {
        const plant = plantAt(random.pick(sites), KINDS[plants.length % KINDS.length] as string, random);
        const clashes = ({ site }: Plant): boolean =>
          site.verdict.row.key.d === plant?.site.verdict.row.key.d ||
          (site.witness === plant?.site.witness &&
            Math.abs((site.cell.line ?? 0) - (plant.site.cell.line ?? 0)) < SPACING);
        if (plant && !plants.some(clashes)) plants.push(plant);
      }
      const judged = await judgeWith(open, plants);
      const fresh = judged.findings.filter(
        (finding) => finding.kind !== "rounding" && !known.has(signature(id, finding)),
      );
      const now = publishedValues(judged);
      for (const plant of plants) {
        const { model, verdict } = plant.site;
        const prefix = `${model.spec.id}/${verdict.row.id}/`;
        const cells = model.columns.map(({ name }) => [truth.get(prefix + name), now.get(prefix + name)] as const);
        const added =
          plant.kind.startsWith("invented") &&
          [...now.keys()].some((key) => key.startsWith(`${model.spec.id}/`) && !truth.has(key));
        const score = remember(scores, plant.kind, () => ({ planted: 0, found: 0, mended: 0, silent: 0 }));
        const outcome = {
          planted: true,
          found: fresh.some((finding) => touches(finding, plant)),
          mended: !added && cells.every(([a, b]) => a?.value === b?.value),
          silent: cells.some(([a, b]) => b && a?.value !== b.value && b.status !== "suspect"),
        };
        for (const name of ["planted", "found", "mended", "silent"] as const) score[name] += Number(outcome[name]);
      }
      const alarms = fresh.filter(
        (finding) =>
          finding.severity !== "note" &&
          !knownIds.has(findingId(id, finding)) &&
          !plants.some((plant) => touches(finding, plant)),
      );
      falseAlarms += alarms.length;
      for (const finding of alarms) print([`  false alarm: ${findingId(id, finding)}: ${finding.summary}`]);
    }
  }
  print(
    columns([
      ["", "kind", "planted", "found", "mended", "wrong and unmarked"],
      ...[...scores].map(([kind, score]) => ["", kind, ...Object.values(score).map(String)]),
    ]),
  );
  const total = (kinds: readonly string[], name: keyof Score): number =>
    sum(kinds.map((kind) => scores.get(kind)?.[name] ?? 0));
  const values = KINDS.slice(0, 3);
  target(
    "at least 1,000 errors planted",
    String(total([...scores.keys()], "planted")),
    total([...scores.keys()], "planted") >= 1000,
  );
  for (const name of ["found", "mended"] as const)
    target(
      `every value error beyond the slack ${name}`,
      percent(total(values, name), total(values, "planted")),
      total(values, name) === total(values, "planted"),
    );
  target("no false alarm", String(falseAlarms), falseAlarms === 0);
}

const SIZES = [0.03, 0.05, 0.08, 0.1, 0.12, 0.15, 0.2];
const PLANTS_PER_SIZE = 80;

/** How large an error in an approximate column has to be before it shows. */
export async function benchApproximate(): Promise<void> {
  const id = "ost-nktp-1256";
  const open = { library: openLibrary("sources", {}), id };
  const clean = await judgeWith(open, []);
  const known = new Set(clean.findings.map((finding) => findingId(id, finding)));
  const sites = sitesOf(clean).filter(({ verdict }) => verdict.column.band);
  const random = seeded(1256);
  const lines = [["", "error in b", "found", "replaced by a guess", "right cells doubted"]];
  for (const size of SIZES) {
    const counts = { found: 0, guessed: 0, others: 0 };
    for (let trial = 0; trial < PLANTS_PER_SIZE; trial++) {
      const site = random.pick(sites);
      const wrong = String(Math.round(Number(site.verdict.value) * (1 + random.pick([-size, size]))));
      const edit = (fields: string[]): string[][] => [
        fields.with(site.at, site.cell.text.replace(new RegExp(`\\b${site.verdict.value}\\b`), wrong)),
      ];
      const judged = await judgeWith(open, [{ kind: "", site, edit }]);
      const fresh = judged.findings.filter((finding) => !known.has(findingId(id, finding)));
      const own = fresh.filter(({ keys }) => keys.some((key) => site.model.idOf(key) === site.verdict.row.id));
      const value = publishedValues(judged).get(`${site.model.spec.id}/${site.verdict.row.id}/b`)?.value;
      counts.found += Number(own.length > 0);
      counts.others += fresh.length - own.length;
      counts.guessed += Number(value !== undefined && value !== wrong);
    }
    lines.push([
      "",
      `${size * 100}%`,
      percent(counts.found, PLANTS_PER_SIZE),
      String(counts.guessed),
      String(counts.others),
    ]);
  }
  print(columns(lines));
}
