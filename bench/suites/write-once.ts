import {
  ByteKernels,
  DoubleKernels,
  FloatKernels,
  IntKernels,
  LongKernels,
  ShortKernels,
} from "../generated/write-once/index.js";
import {
  type Group,
  type Meter,
  orderChecksum,
  ours,
  peer,
  randomIndices,
  reference,
  type Suite,
  within,
} from "../harness/index.js";
import * as doubleCopy from "./write-once/double-copy.js";
import * as generic from "./write-once/generic.js";
import * as intCopy from "./write-once/int-copy.js";
import * as longCopy from "./write-once/long-copy.js";

const SIZE = 1e6;
/** Small enough for the cache, so that waiting for memory hides no difference in the code. */
const TREE_SIZE = 1024;

interface Kernels {
  sum(values: never): number | bigint;
  max(values: never): number | bigint;
  fenwick(values: never, positions: Int32Array, size: number): ArrayLike<number | bigint>;
}

const TYPES = {
  byte: { specialized: ByteKernels, from: (ints: Int32Array) => new Int8Array(ints) },
  short: { specialized: ShortKernels, from: (ints: Int32Array) => new Int16Array(ints) },
  int: { specialized: IntKernels, from: (ints: Int32Array) => ints },
  long: { specialized: LongKernels, from: (ints: Int32Array) => BigInt64Array.from(ints, BigInt) },
  float: { specialized: FloatKernels, from: (ints: Int32Array) => new Float32Array(ints) },
  double: { specialized: DoubleKernels, from: (ints: Int32Array) => Float64Array.from(ints, (x) => x / 8) },
};
type TypeName = keyof typeof TYPES;

/** Runs every type, as a program that needs all six would. The values are small enough for a byte's sums. */
function useAllTypes(kernelsOf: (type: TypeName) => Kernels): void {
  const positions = randomIndices(100, 100);
  for (let round = 0; round < 200; round++) {
    for (const type of Object.keys(TYPES) as TypeName[]) {
      const values = TYPES[type].from(randomIndices(100, 2)) as never;
      const kernels = kernelsOf(type);
      kernels.sum(values);
      kernels.max(values);
      kernels.fenwick(values, positions, 100);
    }
  }
}

async function measure(meter: Meter, type: TypeName, kernels: Kernels): Promise<void> {
  const values = TYPES[type].from(randomIndices(SIZE, 1000)) as never;
  const positions = randomIndices(SIZE, TREE_SIZE, 2);
  await meter.time("sum", SIZE, () => kernels.sum(values));
  await meter.time("max", SIZE, () => kernels.max(values));
  await meter.time("Fenwick tree update", SIZE, {
    run: () => kernels.fenwick(values, positions, TREE_SIZE),
    check: orderChecksum,
  });
}

function group(type: TypeName, copy: Kernels): Group {
  const targets = [within(1.05, "copy for the type")];
  const withAllTypes = (kernelsOf: (type: TypeName) => Kernels) => (meter: Meter) => {
    useAllTypes(kernelsOf);
    return measure(meter, type, kernelsOf(type));
  };
  return {
    name: `${type}, 10^6`,
    // A margin of 5% needs more than the usual three.
    heats: 5,
    rows: {
      sum: { targets, main: type === "int" ? "Write once: sum of ints" : undefined },
      max: { targets },
      "Fenwick tree update": { targets },
    },
    contenders: {
      specialised: ours(withAllTypes((name) => TYPES[name].specialized)),
      "copy for the type": peer(withAllTypes((name) => (name === type ? copy : TYPES[name].specialized))),
      "one generic version": reference(withAllTypes(() => generic)),
    },
  };
}

export default {
  title: "Write once",
  notes:
    "Each process first runs the code as byte, short, int, long, float and double. " +
    "The specialised code and the copy check each integer sum for overflow; the generic version does not.",
  generate: { specialize: [{ source: "bench/suites/write-once/kernels.ts", types: Object.keys(TYPES) }] },
  groups: [group("int", intCopy), group("long", longCopy), group("double", doubleCopy)],
} satisfies Suite;
