import fc from "fast-check";
import { expect, test } from "vitest";
import { nameOf } from "../../generator/catalog/structure.js";
import { helpText, parseArguments } from "../../generator/cli/arguments.js";
import { configFromFlags } from "../../generator/config/flags.js";
import { loadJob } from "../../generator/config/load.js";
import { invocationOf } from "../../generator/config/options.js";
import { FuGenError } from "../../generator/base/errors.js";
import { Project } from "./project.js";

const settings = { seed: 20_250_102, numRuns: 600 };
const FLAGS = [...new Set(helpText().match(/--[a-z-]+/g))];
const WORDS = [
  "int",
  "long",
  "string",
  "P",
  "x",
  "esm",
  "a.ts",
  "init",
  "true",
  "__proto__",
  "constructor",
  "",
];

const word = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...WORDS) },
  fc.string({ unit: "binary", maxLength: 4 }),
);
const value = fc.oneof(
  word,
  fc
    .array(fc.oneof(word, fc.constantFrom(...":,=.-/\0\n\u2028")), { maxLength: 5 })
    .map((parts) => parts.join("")),
);

/** Tells whether the input was accepted. If not, the error must be ours, on one line. */
function accepts(invocation: () => Parameters<typeof loadJob>[0]) {
  try {
    for (const structure of loadJob(invocation()).request.structures)
      expect(nameOf(structure)).toMatch(/^(?!\d)[\w$]*$/);
    return true;
  } catch (error) {
    if (!(error instanceof FuGenError)) throw error;
    expect(error.message).toMatch(/^[^\p{Cc}\u2028\u2029]+$/u);
    return false;
  }
}

function expectBothOutcomes<Input>(inputs: fc.Arbitrary<Input>, check: (input: Input) => boolean) {
  const outcomes = new Set<boolean>();
  fc.assert(
    fc.property(inputs, (input) => void outcomes.add(check(input))),
    settings,
  );
  expect(outcomes).toEqual(new Set([true, false]));
}

test("any command line gives a request or an error of ours", () => {
  const { root: cwd } = new Project({ "a.ts": "" });
  const flag = fc.constantFrom(...FLAGS, "--record", "--out", "--specialize", "--types");
  const group = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(flag, value) },
    fc.tuple(flag, fc.constantFrom("=", ".", ""), value).map((parts) => [parts.join("")]),
    fc.tuple(fc.constantFrom("", "-", "--", "--no-"), value).map((parts) => [parts.join("")]),
  );
  expectBothOutcomes(fc.array(group, { minLength: 1, maxLength: 3 }), (groups) =>
    accepts(() => ({
      cwd,
      flags: configFromFlags(parseArguments(["--set=int", ...groups.flat()]).flags, cwd),
    })),
  );
});

test("any options of generate() give a request or an error of ours", () => {
  const { root: cwd } = new Project({ "a.ts": "" });
  const key = fc.constantFrom(
    ..."out format prettier records types specialize collections config cwd x".split(" "),
  );
  const anything = fc.anything({
    key: fc.oneof(word, fc.constantFrom("kind", "element", "from", "as", "source", "types")),
    values: [value, fc.constantFrom(undefined, null, true, NaN, 1n, Symbol(), () => 0)],
    maxDepth: 2,
    withMap: true,
    withSparseArray: true,
    withNullPrototype: true,
  });
  const collections = [{ kind: "set", element: "int" }];
  expectBothOutcomes(fc.dictionary(key, anything, { maxKeys: 2 }), (options) =>
    accepts(() => invocationOf({ collections, ...options }, cwd)),
  );
});
