import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import * as placeholders from "../../generator/placeholders.js";
import { useProjects } from "./project.js";

const createProject = useProjects();
const ARRAYS = {
  Byte: Int8Array,
  Short: Int16Array,
  Int: Int32Array,
  Ubyte: Uint8Array,
  Ushort: Uint16Array,
  Char: Uint16Array,
  Uint: Uint32Array,
  Long: BigInt64Array,
  Ulong: BigUint64Array,
  Float: Float32Array,
  Double: Float64Array,
};
const TITLES = [...Object.keys(ARRAYS), "Safeint"];

/** The model: a value fits when it reads back equal from the typed array. */
function expected(array, value) {
  if (array === Float32Array) return Math.fround(Number(value));
  const isBig = array.name.startsWith("Big");
  if (isBig && typeof value === "number" && !Number.isInteger(value)) return RangeError;
  const [stored] = array.of(isBig ? BigInt(value) : Number(value));
  return stored == value || Object.is(stored, value) ? stored : RangeError;
}

const edges = [7, 8, 15, 16, 31, 32, 53, 63, 64, 1024]
  .flatMap((bits) => [-1n, 0n, 1n].map((offset) => 2n ** BigInt(bits) + offset))
  .flatMap((edge) => [edge, -edge, Number(edge), -Number(edge)]);
const samples = [
  ...[0, -0, 0n, -1, -1n, 0.1, 1.5, NaN, ...edges],
  ...fc.sample(fc.oneof(fc.double(), fc.integer(), fc.bigInt(-(2n ** 65n), 2n ** 65n)), {
    seed: 1,
    numRuns: 50,
  }),
];

const copies = { "fu-gen/placeholders": placeholders };
beforeAll(() => {
  const project = createProject({
    "all.ts": 'export { cast, newArray, MIN, MAX, TArray, type T } from "fu-gen/placeholders";',
    "main.ts": TITLES.map((title) => `export * as ${title} from "./gen/out/${title}All.js";`).join("\n"),
  });
  project.specialize({ "all.ts": TITLES.join(",") });
  Object.assign(copies, project.load("main.ts"));
});

describe.each([...Object.entries(ARRAYS), ["fu-gen/placeholders", Float64Array]])("%s", (name, array) => {
  test("cast keeps the value or throws an error that names it", () => {
    const { cast } = copies[name];
    for (const value of samples) {
      const result = expected(array, value);
      if (result !== RangeError) expect(cast(value)).toBe(result);
      else {
        expect(() => cast(value)).toThrow(RangeError);
        expect(() => cast(value)).toThrow(`${value} does not fit`);
      }
    }
    for (const value of ["1", null, undefined, true, {}, Symbol()])
      expect(() => cast(value)).toThrow(TypeError);
  });

  test("the arrays are the type's own, and MIN and MAX are its ends", () => {
    const { newArray, TArray, MIN, MAX } = copies[name];
    expect(TArray).toBe(array);
    expect(newArray(2)).toStrictEqual(new array(2));
    if (array.name.startsWith("Float")) return expect([MIN, MAX]).toEqual([-Infinity, Infinity]);
    const wrapping = array.of(MAX, MIN);
    expect([...wrapping]).toEqual([MAX, MIN]);
    wrapping[0]++;
    expect(wrapping[0]).toBe(MIN);
  });
});

test("as safeint, cast takes just the safe integers, and MIN and MAX are their ends", () => {
  const { cast, TArray, MIN, MAX } = copies.Safeint;
  expect([TArray, MIN, MAX]).toEqual([Float64Array, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER]);
  for (const value of samples) {
    if (Number.isSafeInteger(Number(value))) expect(cast(value)).toBe(Number(BigInt(value)));
    else expect(() => cast(value)).toThrow(new RangeError(`${value} does not fit in safeint`));
  }
  expect(() => cast("1")).toThrow(TypeError);
});

test("a cast of a literal becomes a literal, with parentheses only where they matter", () => {
  const project = createProject({
    "folds.ts": `import { cast } from "fu-gen/placeholders";
      export const zero = cast(0);
      export const values = [cast(-2) ** cast(2), cast(1)-cast(-1), -cast(-3), cast(0xff), cast(1_000n), cast(1e3), cast((+4))];
      export const text = cast(255).toString(16);`,
    "exact.ts": 'import { cast } from "fu-gen/placeholders"; export const odd = cast(9007199254740993);',
    "tenth.ts": 'import { cast } from "fu-gen/placeholders"; export const values = [cast(0.1), cast(-0)];',
  });
  const modules = project.specialize({ "folds.ts": "int,long", "exact.ts": "long", "tenth.ts": "float" });
  expect(modules.LongFolds.source).toContain("export const zero = 0n;");
  for (const { source } of Object.values(modules)) expect(source).not.toContain("cast");
  const values = [4, 2, 3, 255, 1000, 1000, 4];
  expect({ ...project.load("gen/out/IntFolds.ts") }).toEqual({ zero: 0, values, text: "ff" });
  expect(project.load("gen/out/LongFolds.ts").values).toEqual(values.map(BigInt));
  expect(project.load("gen/out/LongExact.ts").odd).toBe(9007199254740993n);
  expect(project.load("gen/out/FloatTenth.ts").values).toEqual([Math.fround(0.1), -0]);
});
