import type { Runs } from "./measure.js";
import type { Figure, Unit } from "./meter.js";
import { median } from "./statistics.js";
import type { Group, Role, Row } from "./suite.js";
import type { Target } from "./targets.js";

export interface Standing {
  readonly name: string;
  readonly role: Role;
  readonly value: number;
}

/** One of our contenders on one row, beside the others of the same run. */
export interface Result {
  readonly group: string;
  readonly row: string;
  readonly unit: Unit;
  readonly value: number;
  readonly others: readonly Standing[];
  readonly targets: readonly Target[];
  readonly chart?: string | undefined;
}

function figuresOf(runs: Record<string, Figure>[], name: string, { against }: Row): Figure[] {
  return runs.flatMap((figures) => figures[name] ?? figures[against ?? name] ?? []);
}

function assertAgreement(row: string, entrants: { name: string; figures: Figure[] }[]): void {
  const given = entrants.flatMap(({ name, figures }) =>
    figures.flatMap(({ checksum }) => (checksum === undefined ? [] : [{ name, checksum }])),
  );
  if (given.every(({ checksum }) => checksum === given[0]!.checksum)) return;
  const list = new Set(given.map(({ name, checksum }) => `${name} gave ${checksum}`));
  throw new Error(`The results of "${row}" differ: ${[...list].join(", ")}`);
}

/** Reduces the runs to medians. Throws if contenders disagree on a result, or none of ours measured a row. */
export function resultsOf(group: Group, runs: Runs): Result[] {
  const oursAreSeveral = Object.values(group.contenders).filter(({ role }) => role === "ours").length > 1;
  return Object.entries(group.rows).flatMap(([rowName, row]) => {
    const entrants = [...runs]
      .map(([name, own]) => ({ name, figures: figuresOf(own, rowName, row) }))
      .filter(({ figures }) => figures.length > 0);
    assertAgreement(rowName, entrants);
    const standings = entrants.map(({ name, figures }) => ({
      name,
      role: group.contenders[name]!.role,
      value: Number(median(figures.map(({ value }) => value)).toPrecision(4)),
    }));
    const subjects = standings.filter(({ role }) => role === "ours");
    if (subjects.length === 0) throw new Error(`No contender of ours measured "${rowName}"`);
    return subjects.map(({ name, value }, index) => ({
      group: group.name,
      row: oursAreSeveral ? `${rowName} (${name})` : rowName,
      unit: entrants[0]!.figures[0]!.unit,
      value,
      others: standings.filter(({ role }) => role !== "ours"),
      targets: row.targets ?? [],
      chart: index === 0 ? row.chart : undefined,
    }));
  });
}

export function bestPeer({ others }: Result): Standing | undefined {
  return others.filter(({ role }) => role === "peer").toSorted((a, b) => a.value - b.value)[0];
}

/** How many times better than the other we are. */
export function advantage({ value }: Result, other: Standing): number {
  return other.value === value ? 1 : other.value / value;
}

export function rivalOf(result: Result, contender: string | undefined): Standing | undefined {
  return contender === undefined ? bestPeer(result) : result.others.find(({ name }) => name === contender);
}

/** Undefined when the contender that the target needs did not run. */
export function isMet(result: Result, target: Target): boolean | undefined {
  if (target.type === "atMost") return result.value <= target.limit;
  const rival = rivalOf(result, target.contender);
  return rival && advantage(result, rival) >= (target.type === "better" ? target.factor : 1 / target.factor);
}
