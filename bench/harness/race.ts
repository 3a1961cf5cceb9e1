// Compares contenders on a noisy machine. Each lives in a process of its own, and they take short turns, so a slow
// spell hits all of them alike. V8 does not always compile the same code alike, so there are several heats, each in
// fresh processes.
import type { Program } from "./build.js";
import { Entrant, type Settings } from "./entrant.js";
import type { Arrival, Mode, Turn, Unit } from "./protocol.js";
import type { Group } from "./suite.js";

/** One process's figures for a row, round by round. */
export interface Series {
  readonly name: string;
  readonly unit: Unit;
  readonly values: number[];
}

/** By row. The contender that serves as the control is there twice. */
export type Heat = Map<string, Series[]>;

const DEFAULT_HEATS = 3;
const MAX_ROUNDS = 15;
/** A row gets no further round after this long. */
const ROW_MS = 700;

function assertAgreement(row: string, entrants: Entrant[], turns: Turn[]): void {
  if (new Set(turns.map(({ checksum }) => checksum)).size === 1) return;
  const list = entrants.map(({ name }, index) => `${name} gave ${turns[index]!.checksum}`);
  throw new Error(`The results of "${row}" differ: ${list.join(", ")}`);
}

async function raceRow(row: string, entrants: Entrant[]): Promise<Series[]> {
  await Promise.all(entrants.map((entrant) => entrant.run("warm")));
  const rounds: Turn[][] = [];
  for (const end = performance.now() + ROW_MS; rounds.length < MAX_ROUNDS && performance.now() < end;) {
    const turns: Turn[] = [];
    for (let step = 0; step < entrants.length; step++) {
      const index = (rounds.length + step) % entrants.length;
      turns[index] = await entrants[index]!.run("turn");
    }
    assertAgreement(row, entrants, turns);
    rounds.push(turns);
  }
  return entrants.map(({ name }, index) => ({
    name,
    unit: "ns",
    values: rounds.map((turns) => turns[index]!.ns),
  }));
}

async function runHeat(group: Group, entrants: Entrant[]): Promise<Heat> {
  const heat: Heat = new Map();
  try {
    const places: Arrival[] = await Promise.all(entrants.map((entrant) => entrant.arrival()));
    for (const row of Object.keys(group.rows)) {
      const present = entrants.filter((_, index) => "row" in places[index]! && places[index].row === row);
      if (present.length === 0) continue;
      heat.set(row, await raceRow(row, present));
      await Promise.all(
        present.map(async (entrant) => (places[entrants.indexOf(entrant)] = await entrant.leave())),
      );
    }
    places.forEach((place, index) => {
      const { name } = entrants[index]!;
      if ("row" in place)
        throw new Error(`${name} measures "${place.row}" out of the order of the group's rows`);
      for (const [row, { value, unit }] of Object.entries(place.figures)) {
        if (!(row in group.rows))
          throw new Error(`${name} measured "${row}", which is not a row of the group`);
        heat.set(row, [...(heat.get(row) ?? []), { name, unit, values: [value] }]);
      }
    });
    await Promise.all(entrants.map((entrant) => entrant.ended()));
    return heat;
  } finally {
    for (const entrant of entrants) entrant.kill();
  }
}

/** The contender that also runs against itself: the first peer, or else the first of all. */
function controlOf({ contenders, control }: Group): string[] {
  const names = Object.keys(contenders);
  return control === false ? [] : [names.find((name) => contenders[name]!.role === "peer") ?? names[0]!];
}

export async function raceGroup(program: Program, group: Group, settings: Settings): Promise<Heat[]> {
  const rows = Object.values(group.rows);
  const named = new Set(
    rows.flatMap((row) => row.targets ?? []).map((target) => "contender" in target && target.contender),
  );
  const isReference = (name: string): boolean => group.contenders[name]!.role === "reference";
  const all = Object.keys(group.contenders).filter(
    (name) =>
      (settings.references || !isReference(name)) && (group.contenders[name]!.isAvailable?.() ?? true),
  );
  const start = (names: string[], mode: Mode): Promise<Heat> =>
    runHeat(
      group,
      names.map((name) => new Entrant(name, program, group, mode, settings)),
    );

  const heats: Heat[] = [];
  if (rows.some((row) => row.isMemory)) heats.push(await start(all, "memory"));
  if (rows.every((row) => row.isMemory)) return heats;
  for (let heat = 0; heat < (settings.heats ?? group.heats ?? DEFAULT_HEATS); heat++) {
    // One heat will do for a reference that no target names.
    const names = all.filter((name) => heat === 0 || !isReference(name) || named.has(name));
    heats.push(await start([...names, ...controlOf(group)], "time"));
  }
  return heats;
}
