import { FuGenError } from "../../base/errors.js";
import { moduleNamesOf, nameOf, type Structure } from "../../catalog/structure.js";
import type { Request } from "../../config/request.js";
import { listOf, quote, suggest } from "../../config/wording.js";
import type { SourceModule } from "../../module/module.js";
import { renderStructure } from "../structure-module.js";
import { publicMembersOf } from "./surface.js";

/** What users write for the two members whose names are hard to guess. */
const GUESSES = new Map([
  ["[Symbol.iterator]", "iterator"],
  ["Symbol.iterator", "iterator"],
  ["length", "size"],
]);

/** The members that each module is to keep. One that has none of the listed names is absent, and stays whole. */
export function selectMembers(
  modules: readonly SourceModule[],
  request: Request,
): Map<SourceModule, string[]> {
  const selection = new Map<SourceModule, string[]>();
  const select = (names: readonly string[], structures: readonly Structure[], where: string): void => {
    const moduleNames = new Set(structures.flatMap(moduleNamesOf));
    const offers = modules
      .filter(({ name }) => moduleNames.has(name))
      .map((module) => ({ module, offered: publicMembersOf(module) }));
    refuseUnknown(
      names,
      offers.flatMap(({ offered }) => offered),
      where,
    );
    for (const { module, offered } of offers) {
      const kept = names.filter((name) => offered.includes(name));
      if (kept.length > 0) selection.set(module, kept);
    }
  };
  for (const structure of request.structures) {
    if (structure.members)
      select(structure.members, [structure], `"members" of ${nameOf(structure) || structure.kind.name}`);
  }
  if (request.members) select(request.members, request.structures, "--members");
  return selection;
}

/** For each structure, those of the names of `--members` that it has. */
export function shareOut(names: readonly string[], structures: readonly Structure[]): string[][] {
  const offers = structures.map((structure) =>
    renderStructure(structure, new Map()).flatMap(({ module }) => publicMembersOf(module)),
  );
  refuseUnknown(names, offers.flat(), "--members");
  return offers.map((offered) => names.filter((name) => offered.includes(name)));
}

function refuseUnknown(names: readonly string[], offered: readonly string[], where: string): void {
  const unknown = names.find((name) => !offered.includes(name));
  if (unknown === undefined) return;
  if (offered.length === 0)
    throw new FuGenError(`${where}: There is no structure to apply it to. It leaves your own code as it is.`);
  const known = [...new Set(offered)].sort();
  const name = GUESSES.get(unknown);
  const advice = suggest(unknown, known, {
    guess: name === undefined ? undefined : { name },
    otherwise: `The members are ${listOf(known, "and")}.`,
  });
  throw new FuGenError(`${where}: Unknown member ${quote(unknown)}. ${advice}`);
}
