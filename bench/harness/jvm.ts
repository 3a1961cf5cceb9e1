import { execFileSync } from "node:child_process";
import { copiesOf, type MapInput } from "./data.js";
import { compileJava, hasFastutil } from "./java.js";
import type { Unit } from "./meter.js";
import type { Contender } from "./suite.js";

type Column = Int32Array | Float64Array | BigInt64Array;
type SetOperation = "insert" | "hit" | "miss" | "delete" | "iterate" | "memory";
type MapWorkload = { input: MapInput; operation: SetOperation | "addTo" };
type ValuesWorkload<Values, Operation> = { input: { values: Values }; operation: Operation };

/** What bench/jvm can run. bench/README.md gives the work and checksum of each operation. */
interface Workloads {
  "hash-map": MapWorkload;
  "avl-map": MapWorkload;
  "rb-map": MapWorkload;
  "hash-set": { input: MapInput; operation: SetOperation };
  "long-hash-map": { input: MapInput<BigInt64Array>; operation: "insert" | "hit" | "miss" | "memory" };
  sort: ValuesWorkload<Column, "radixSort" | "quickSort" | "comparator" | "parallel">;
  heap: ValuesWorkload<Int32Array | Float64Array, "push then pop">;
  "indirect-heap": ValuesWorkload<Float64Array, "push then pop">;
  list: ValuesWorkload<Int32Array | Float64Array, "push" | "sum">;
  deque: ValuesWorkload<Int32Array, "push then shift">;
}

// A fixed heap, touched in advance, and the throughput collector: the JVM at its fastest for this work.
const JVM_FLAGS = ["-XX:+UseParallelGC", "-Xms1g", "-Xmx4g", "-XX:+AlwaysPreTouch"];

/** The real fastutil on the JVM, as a reference. `rows` gives the operation for each row that it should fill. */
export function fastutil<Name extends keyof Workloads>(
  workload: Name,
  makeInput: () => Workloads[Name]["input"],
  rows: Readonly<Record<string, Workloads[Name]["operation"]>>,
): Contender {
  return {
    role: "reference",
    isAvailable: hasFastutil,
    run(meter) {
      const input = makeInput();
      const columns: [string, Column][] = Object.entries(input);
      const layout = columns.map(([name, column]) => `${name}:${column.constructor.name}:${column.length}`);
      const request = [
        workload,
        Object.values(rows).join(),
        String(copiesOf(input.values.length)),
        ...layout,
      ];
      const output = execFileSync(
        "java",
        [...JVM_FLAGS, "-cp", compileJava("bench/jvm"), "Bench", ...request],
        {
          input: Buffer.concat(columns.map(([, c]) => new Uint8Array(c.buffer, c.byteOffset, c.byteLength))),
          encoding: "utf8",
        },
      );
      for (const line of output.trim().split("\n")) {
        const [operation, value, unit, checksum] = line.split("\t") as [string, string, Unit, string?];
        for (const row of Object.keys(rows).filter((name) => rows[name] === operation)) {
          meter.record(row, Number(value), unit, checksum === undefined ? undefined : Number(checksum));
        }
      }
    },
  };
}
