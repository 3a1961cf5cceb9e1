import type { Case, Context } from "../family.js";
import { type Normalize, THROWS } from "../script.js";
import { Twin } from "../twin.js";
import { byte, int, long } from "../types.js";

const LENGTHS = [1, 15, 16, 17, 100, 1000];

const signed: Normalize = (bytes) => (bytes === THROWS ? bytes : [...Int8Array.from(bytes)]);
/** Java counts in `long` where we use a number. */
const asNumber: Normalize = (count) => (count === THROWS ? count : Number(count));
const longOf = (count: number) => ({ ...long.of(BigInt(count)), ours: count });

function seek(stream: Twin, position: number): void {
  stream.compare([["position", longOf(position)]], () => void (stream.ours.position = position));
}

function playInput(className: string) {
  return ({ script, random, generated: Input }: Context): void => {
    for (const length of LENGTHS) {
      const data = script.keep(byte.array(byte.values(random, length)), []);
      const input = Twin.create(script, new Input(data.ours), `io.${className}`, data);
      const readInto = (method: string, offset: number, count: number) => {
        const target = script.keep(byte.array(Array(40).fill(0)), []);
        input.call(method, [target, int.of(offset), int.of(count)]);
        script.compare(target, [], () => [...target.ours]);
      };
      const actions = [
        () => input.call("read"),
        () => readInto("read", random.below(10), 1 + random.below(30)),
        () => readInto("readNBytes", random.below(20) - 1, random.below(30) - 1),
        () => input.call("readNBytes", [int.of(random.below(40) - 2)], signed),
        () => input.call("readAllBytes", [], signed),
        () => input.call("skip", [longOf(random.below(40))], asNumber),
        () => {
          const { position } = input.ours;
          const count = random.below(40) - 5;
          input.apply("skipNBytes", [longOf(count)]);
          // Both have thrown, but Java has moved to the end.
          if (position + count > length) seek(input, position);
        },
        () => {
          const written: number[] = [];
          const ours = { write: (bytes: Uint8Array) => written.push(...bytes) };
          const output = Twin.create(script, ours, "java.io.ByteArrayOutputStream");
          input.call("transferTo", [output], asNumber);
          output.compare([["toByteArray"]], () => written, signed);
        },
        () => seek(input, random.below(length)),
        () => seek(input, random.below(length)),
      ];
      // fastutil's other input stream has no mark.
      if (className === "FastByteArrayInputStream") {
        actions.push(
          () => input.apply("mark", [int.of(0)]),
          () => input.apply("reset"),
        );
      }
      for (let step = 0; step < 300; step++) {
        random.pick(actions)();
        input.compare([["position"]], () => input.ours.position, asNumber);
        input.call("available");
      }
    }
  };
}

function playOutput({ script, random, generated: Output }: Context): void {
  const output = Twin.create(script, new Output(), "io.FastByteArrayOutputStream");
  const actions = [
    () => output.apply("write", [int.of(random.below(384) - 128)]),
    () => {
      const [from, to] = random.range(20);
      const isOverwrite = output.ours.position + to - from <= output.ours.length;
      output.apply("write", [byte.array(byte.values(random, 20)), int.of(from), int.of(to - from)]);
      // fastutil 8.5.11 does not move past a block that it wrote over earlier bytes.
      if (isOverwrite) seek(output, output.ours.position);
    },
    () => seek(output, random.below(output.ours.length + 1)),
    () => output.apply("trim"),
  ];
  for (let step = 1; step <= 600; step++) {
    if (step % 200 === 0) output.apply("reset");
    random.pick(actions)();
    output.compare([["position"]], () => output.ours.position, asNumber);
    output.compare([["length"]], () => output.ours.length, asNumber);
    const { length } = output.ours;
    output.compare(
      [[".array"]],
      () => output.ours.toByteArray(),
      (array) => signed(array.slice(0, length)),
    );
  }
}

const caseOf = (className: string, play: Case["play"]): Case => ({
  kind: "byte-streams",
  types: [],
  className,
  play,
});

export default [
  ...["FastByteArrayInputStream", "FastMultiByteArrayInputStream"].map((name) =>
    caseOf(name, playInput(name)),
  ),
  caseOf("FastByteArrayOutputStream", playOutput),
];
