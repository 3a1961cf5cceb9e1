import type { Unit } from "./protocol.js";
import type { Heat, Series } from "./race.js";
import { median } from "./statistics.js";
import type { Group, Role } from "./suite.js";
import type { Target } from "./targets.js";

export interface Standing {
  readonly name: string;
  readonly role: Role;
  readonly value: number;
  /** How many times better than it we are, round by round. So it is near the quotient of the values, not equal. */
  readonly ratio: number;
}

/** One of our contenders on one row, beside the others of the same run. */
export interface Result {
  readonly group: string;
  readonly family?: string | undefined;
  readonly size?: number | undefined;
  readonly row: string;
  readonly unit: Unit;
  readonly value: number;
  readonly others: readonly Standing[];
  /** The ratio between two processes of one contender, the slower over the faster. 1 is perfect. */
  readonly control?: number | undefined;
  /** How many sets of fresh processes measured it. */
  readonly heats: number;
  readonly targets: readonly Target[];
  readonly main?: string | undefined;
}

const CONTROL_LIMIT = 1.1;
/** For a figure of zero against one that is not. JSON has no infinity. */
const UNBOUNDED = Number.MAX_SAFE_INTEGER;

const rounded = (value: number): number => Number(value.toPrecision(4));

function pairedRatio(over: Series, under: Series): number {
  const quotient = (a: number, b: number): number => (a === b ? 1 : Math.min(a / b, UNBOUNDED));
  return median(over.values.map((value, round) => quotient(value, under.values[round]!)));
}

/** Where V8 has compiled the two processes of a contender differently, the faster one counts. */
function seriesOf(heat: Series[], name: string): Series | undefined {
  return heat.filter((series) => series.name === name).toSorted((a, b) => pairedRatio(a, b) - 1)[0];
}

function controlOf(heats: Series[][]): number | undefined {
  const ratios = heats.flatMap((heat) => {
    const twin = heat.find((series) => heat.find(({ name }) => name === series.name) !== series);
    return twin
      ? pairedRatio(
          twin,
          heat.find(({ name }) => name === twin.name)!,
        )
      : [];
  });
  return ratios.length > 0 ? rounded(median(ratios.map((ratio) => Math.max(ratio, 1 / ratio)))) : undefined;
}

function standingOf(heats: Series[][], name: string, subject: string): { value: number; ratio: number } {
  const pairs = heats.flatMap((heat) => {
    const series = seriesOf(heat, name);
    return series
      ? [{ value: median(series.values), ratio: pairedRatio(series, seriesOf(heat, subject)!) }]
      : [];
  });
  return {
    value: rounded(median(pairs.map(({ value }) => value))),
    ratio: rounded(median(pairs.map(({ ratio }) => ratio))),
  };
}

/** Reduces the heats to medians. Throws if none of ours measured a row. */
export function resultsOf(group: Group, all: Heat[]): Result[] {
  const isOurs = (name: string): boolean => group.contenders[name]!.role === "ours";
  const oursAreSeveral = Object.keys(group.contenders).filter(isOurs).length > 1;
  return Object.entries(group.rows).flatMap(([rowName, row]) => {
    const heats = all.map((heat) => heat.get(rowName) ?? []).filter((heat) => heat.length > 0);
    const names = [...new Set(heats.flat().map(({ name }) => name))];
    if (!names.some(isOurs)) throw new Error(`No contender of ours measured "${rowName}"`);
    return names.filter(isOurs).map((subject, index) => ({
      group: group.name,
      family: group.family,
      size: group.size,
      row: oursAreSeveral ? `${rowName} (${subject})` : rowName,
      unit: heats[0]![0]!.unit,
      value: standingOf(heats, subject, subject).value,
      others: names
        .filter((name) => !isOurs(name))
        .map((name) => ({ name, role: group.contenders[name]!.role, ...standingOf(heats, name, subject) })),
      control: heats[0]![0]!.unit === "ns" ? controlOf(heats) : undefined,
      heats: heats.length,
      targets: row.targets ?? [],
      main: index === 0 ? row.main : undefined,
    }));
  });
}

/** Whether a contender disagreed with itself by more than a tenth. */
export function isNoisy({ control = 1 }: Result): boolean {
  return control > CONTROL_LIMIT;
}

/** The named contender, or else the best peer. */
export function rivalOf({ others }: Result, contender?: string): Standing | undefined {
  if (contender !== undefined) return others.find(({ name }) => name === contender);
  return others.filter(({ role }) => role === "peer").toSorted((a, b) => a.ratio - b.ratio)[0];
}

/** Undefined when the contender that the target needs did not run. */
export function isMet(result: Result, target: Target): boolean | undefined {
  if (target.type === "atMost") return result.value <= target.limit;
  const rival = rivalOf(result, target.contender);
  return rival && rival.ratio >= (target.type === "better" ? target.factor : 1 / target.factor);
}
