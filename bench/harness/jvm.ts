import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { MapInput } from "./data.js";
import { compileJava, hasFastutil } from "./java.js";
import type { Contender } from "./suite.js";

type Column = Int32Array | Float64Array | BigInt64Array;
type SetOperation = "memory" | "insert" | "hit" | "miss" | "iterate" | "delete";
type MapWorkload = { input: MapInput; operation: SetOperation | "addTo" };
type ValuesWorkload<Values, Operation> = { input: { values: Values }; operation: Operation };

/** What bench/jvm can run. bench/README.md gives the work and checksum of each operation. */
interface Workloads {
  "hash-map": MapWorkload;
  "hash-map-batches": { input: MapInput; operation: "insert" | "get" | "has" | "lacks" | "set" | "addTo" };
  "avl-map": MapWorkload;
  "rb-map": MapWorkload;
  "hash-set": { input: MapInput; operation: SetOperation };
  "long-hash-map": { input: MapInput<BigInt64Array>; operation: "memory" | "insert" | "hit" | "miss" };
  sort: ValuesWorkload<Column, "radixSort" | "quickSort" | "comparator" | "parallel">;
  heap: ValuesWorkload<Int32Array | Float64Array, "push then pop">;
  "indirect-heap": ValuesWorkload<Float64Array, "push then pop">;
  list: ValuesWorkload<Int32Array | Float64Array, "push" | "sum">;
  deque: ValuesWorkload<Int32Array, "push then shift">;
}

// A fixed heap, touched in advance, and the throughput collector: the JVM at its fastest for this work.
const JVM_FLAGS = ["-XX:+UseParallelGC", "-Xms1g", "-Xmx4g", "-XX:+AlwaysPreTouch"];

/** Starts bench/jvm, and gives the way to talk to it: a command in, and the fields of a line out. */
function startJvm(
  workload: string,
  operations: string[],
  input: object,
): (command?: string) => Promise<string[]> {
  const members: [string, Column | number][] = Object.entries(input);
  const layout = members.map(([name, member]) =>
    typeof member === "number"
      ? `${name}:int:${member}`
      : `${name}:${member.constructor.name}:${member.length}`,
  );
  const args = [
    ...JVM_FLAGS,
    "-cp",
    compileJava("bench/jvm"),
    "Bench",
    workload,
    operations.join(),
    ...layout,
  ];
  const java = spawn("java", args, { stdio: ["pipe", "pipe", "inherit"] });
  process.on("exit", () => java.kill());
  for (const [, member] of members) {
    if (typeof member !== "number")
      java.stdin.write(new Uint8Array(member.buffer, member.byteOffset, member.byteLength));
  }
  const lines = createInterface({ input: java.stdout })[Symbol.asyncIterator]();
  return async (command) => {
    if (command) java.stdin.write(`${command}\n`);
    const line = await lines.next();
    if (line.done) throw new Error("The JVM ended early");
    return line.value.split("\t");
  };
}

/** The real fastutil on the JVM, as a reference. `rows` gives the operation for each row that it should fill. */
export function fastutil<Name extends keyof Workloads>(
  workload: Name,
  makeInput: () => Workloads[Name]["input"],
  rows: Readonly<Record<string, Workloads[Name]["operation"]>>,
): Contender {
  return {
    role: "reference",
    isAvailable: hasFastutil,
    async run(meter) {
      const wanted = Object.entries(rows).filter(
        ([, name]) => (name === "memory") === (meter.mode === "memory"),
      );
      if (wanted.length === 0) return;
      const ask = startJvm(
        workload,
        wanted.map(([, operation]) => operation),
        makeInput(),
      );
      for (
        let [operation, bytes] = await ask();
        operation !== "end";
        [operation, bytes] = await ask("next")
      ) {
        const [row] = wanted.find(([, name]) => name === operation)!;
        if (operation === "memory") return meter.recordBytes(row, Number(bytes));
        await meter.takeTurns(row, async (command) => {
          const [ns, checksum] = await ask(command);
          return { ns: Number(ns), checksum: String(Number(checksum)) };
        });
      }
    },
  };
}
