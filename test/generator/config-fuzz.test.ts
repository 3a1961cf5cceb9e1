import fc from "fast-check";
import { expect, test } from "vitest";
import { nameOf } from "../../generator/catalog/structure.js";
import { parseConfig } from "../../generator/config/file.js";
import { resolveJob } from "../../generator/config/resolve.js";
import { FuGenError } from "../../generator/base/errors.js";

const VALID = {
  out: "src/collections",
  importExtension: "js",
  records: { Visit: { user: "int", stamp: "long" } },
  collections: [
    { kind: "map", key: "string", value: "int", name: "WordCounts" },
    { kind: "big-list", element: "int", segmentBits: 4 },
    { kind: "set", element: "Visit" },
  ],
};
const TEXT = `// A comment\n${JSON.stringify(VALID, undefined, 2)}`;
const WORDS = [
  ...new Set(TEXT.match(/\w+/g)),
  "__proto__",
  "constructor",
  "types",
  "from",
  "as",
  "specialize",
];

/** Any bytes give a request whose names are identifiers, or one line that says where the fault is. */
function check(bytes: Uint8Array) {
  try {
    const { request } = resolveJob(parseConfig(bytes, "/nowhere/fu-gen.json", "fu-gen.json"));
    for (const structure of request.structures) expect(nameOf(structure)).toMatch(/^(?!\d)[\w$]*$/);
  } catch (error) {
    if (!(error instanceof FuGenError)) throw error;
    expect(error.message).toMatch(/^fu-gen\.json:\d+:\d+: [^\r\n]+$/);
  }
}

const settings = { seed: 20_250_101, numRuns: 1500 };

test("damaged text", () => {
  const insertion = fc.oneof(
    fc.constantFrom(...'{}[],:"\\/*\n', "", ...WORDS),
    fc.string({ unit: "binary" }),
  );
  const edits = fc.array(fc.tuple(fc.nat(TEXT.length), fc.nat(6), insertion), { maxLength: 3 });
  const damaged = edits.map((list) =>
    list.reduce((text, [at, length, added]) => text.slice(0, at) + added + text.slice(at + length), TEXT),
  );
  const bytes = fc.oneof({ weight: 9, arbitrary: damaged.map((text) => Buffer.from(text)) }, fc.uint8Array());
  fc.assert(fc.property(bytes, check), settings);
});

test("valid JSON with a wrong key or value", () => {
  const word = fc.oneof(fc.constantFrom(...WORDS), fc.string({ unit: "binary", maxLength: 4 }));
  const value = fc.oneof(word, fc.jsonValue({ maxDepth: 2 }), fc.dictionary(word, word, { maxKeys: 3 }));
  const changed = fc.tuple(fc.nat(20), fc.option(word), value).map(([target, key, replacement]) => {
    let position = 0;
    return JSON.stringify(VALID, (_, old) => {
      if (position++ !== target) return old;
      return key !== null && typeof old === "object" ? { ...old, [key]: replacement } : replacement;
    });
  });
  fc.assert(
    fc.property(
      changed.map((text) => Buffer.from(text)),
      check,
    ),
    settings,
  );
});
