import { Int2DoubleArrayMap } from "../generated/variants/index.js";
import { better, type Group, mapInput, type Meter, ours, peer, type Suite } from "../harness/index.js";
import { type AnyMap, building, sumByGet, sumByGetOrDefault } from "./hash/maps.js";
import { Tables } from "./hash/tables.js";

async function measureSmall<Built extends AnyMap<number>>(
  meter: Meter,
  size: number,
  create: () => Built,
  fastest: (map: Built, keys: Int32Array) => number,
): Promise<void> {
  const input = mapInput(size);
  const tables = new Tables(meter, input, building(create, input));
  await tables.measureBuilding();
  await tables.timeReading("hit", input.hits, fastest);
  await tables.timeReading("get", input.hits, sumByGet);
}

function arrayMapGroup(size: number): Group {
  const level = { targets: [better(1)] };
  return {
    name: `array map, ${size}`,
    family: "array map",
    size,
    rows: { memory: { isMemory: true }, build: level, hit: level, get: level },
    contenders: {
      Int2DoubleArrayMap: ours((meter) =>
        measureSmall(meter, size, () => new Int2DoubleArrayMap(), sumByGetOrDefault),
      ),
      Map: peer((meter) => measureSmall(meter, size, () => new Map<number, number>(), sumByGet)),
    },
  };
}

export default {
  title: "Array maps",
  generate: { collections: [{ kind: "array-map", key: "int", value: "double" }] },
  groups: [2, 4, 8].map(arrayMapGroup),
} satisfies Suite;
