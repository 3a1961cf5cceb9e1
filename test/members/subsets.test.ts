import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { KINDS } from "../../generator/catalog/kinds.js";
import { flagOf, moduleNamesOf, refusalOf } from "../../generator/catalog/structure.js";
import { pruneMembers } from "../../generator/render/members/prune.js";
import { publicMembersOf } from "../../generator/render/members/surface.js";
import { renderModules } from "../../generator/render/modules.js";
import { supportFor } from "../../generator/render/support/select.js";
import { loadRendered } from "../support/load.js";
import { seededRandom } from "../support/samples.js";
import { requestOf, typeNamed } from "../support/structures.js";
import { typeErrors } from "../support/type-check.js";
import { argumentListsOf, instanceOf, isPartOf, outcomeOf, TYPE_NAMES } from "./twins.js";

const folder = fs.mkdtempSync(join(tmpdir(), "fu-gen-members-"));
// So that the twins shuffle alike.
beforeAll(() => void vi.spyOn(Math, "random").mockReturnValue(0.3));
afterAll(() => {
  vi.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

/** To try more: MEMBER_SEEDS=2,3,4. */
const SEEDS = process.env.MEMBER_SEEDS?.split(",") ?? ["1"];

const keyOf = (member) => (["iterator", "dispose"].includes(member) ? Symbol[member] : member);

function use(target, member, args) {
  if (member === "inspect") return inspect(target);
  const name = keyOf(member);
  return typeof target[name] === "function" ? target[name](...args) : target[name];
}

describe.each(SEEDS)("random members of every kind, with seed %s", (seed) => {
  const random = seededRandom(Number(seed) * 7919);
  const pick = (items) => items[random() % items.length];
  const structures = KINDS.map((kind) => {
    const types = kind.requirements.map((refuses) =>
      pick(TYPE_NAMES.map(typeNamed).filter((type) => !refuses(type))),
    );
    return { kind, types, members: [] };
  }).filter((structure) => !refusalOf(structure));

  let whole, pruned, offers;
  beforeAll(() => {
    const request = requestOf(structures);
    const modules = renderModules(request);
    offers = (name) => publicMembersOf(modules.find((module) => module.name === name));
    for (const structure of structures) {
      const offered = moduleNamesOf(structure).flatMap(offers);
      structure.members = [...new Set(Array.from({ length: pick([1, 2, 4, 8]) }, () => pick(offered)))];
    }
    whole = { modules, load: loadRendered(modules) };
    const cut = pruneMembers(modules, request);
    pruned = { modules: cut, load: loadRendered(cut) };
  });

  it("compile, with nothing unused", () => {
    const extra = Object.fromEntries(
      [...pruned.modules, ...supportFor(pruned.modules)].map(({ name, source }) => [name, source]),
    );
    expect(typeErrors([], { extra })).toEqual([]);
  });

  it.each(structures.map((structure) => [flagOf(structure), structure]))(
    "%s works as the whole does",
    async (_, structure) => {
      for (const name of moduleNamesOf(structure)) {
        const sourceIn = ({ modules }) => modules.find((module) => module.name === name).source;
        expect(sourceIn(pruned).length).toBeLessThanOrEqual(sourceIn(whole).length);
        const kept = [...structure.members, "size"].filter((member) => offers(name).includes(member));

        for (const member of kept) {
          for (const index of argumentListsOf(structure, "").keys()) {
            const callOn = async ({ load }) => {
              const owner = structure.kind.functions ? load(name) : load(name)[name];
              const make = () => instanceOf(owner, structure, join(folder, "list"));
              const isStatic =
                structure.kind.functions || (Object.hasOwn(owner, member) && member !== "length");
              const target = isStatic ? owner : make();
              const args =
                member === "equals" && !isStatic
                  ? [make()]
                  : argumentListsOf(structure, join(folder, "file"))[index];
              const exists = member === "inspect" || keyOf(member) in target;
              return {
                exists,
                ...(await outcomeOf(() => use(target, member, args))),
                args,
                target: isStatic || target,
              };
            };
            const [expected, actual] = [await callOn(whole), await callOn(pruned)];
            expect(actual.error, `${name}.${member}`).toBe(expected.error);
            expect(actual.exists && isPartOf(actual, expected), `${name}.${member}, arguments ${index}`).toBe(
              true,
            );
          }
        }
      }
    },
  );
});
