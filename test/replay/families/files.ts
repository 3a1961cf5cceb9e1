import { readFileSync } from "node:fs";
import { join } from "node:path";
import { casesOf, type Context } from "../family.js";
import { javaClass, type Step } from "../script.js";
import { boolean, byte, char, NUMBERS, string, type Type, withNegativeZero } from "../types.js";

/** The largest spans several of the chunks in which files are read. */
const LENGTHS = [0, 1, 30_000];

function play(format: "BinIO" | "TextIO") {
  return ({ script, random, generated, scratch }: Context, type: Type): void => {
    const io = javaClass(`io.${format}`);
    for (const length of LENGTHS) {
      const values = withNegativeZero(type, type.values(random, length));
      const data = script.keep(type.array(values), []);
      const [ours, theirs] = ["ours", "theirs"].map((side) =>
        join(scratch, [format, type.name, length, side].join("-")),
      );

      generated.store(ours, data.ours);
      script.compare(io, [[`as${type.title}Iterator`, string.of(ours)]], () => values);

      const loadTheirs = () => ({
        loaded: type.read(generated.load(theirs)),
        iterated: [...generated.iterate(theirs)],
        // Text is spelled differently (1.0E21 and 1e+21), but binary files are the same bytes.
        identical: format === "TextIO" || readFileSync(ours).equals(readFileSync(theirs)),
      });
      const expected = { loaded: values, iterated: values, identical: true };
      script.compareAfterwards(io, [[`store${type.title}s`, data, string.of(theirs)]], loadTheirs, expected);
    }
  };
}

function playLittleEndian({ script, random, generated, scratch }: Context, type: Type): void {
  const values = withNegativeZero(type, type.values(random, 1000));
  const data = script.keep(type.array(values), []);
  const path = join(scratch, `${type.name}-little-endian`);
  const order = { java: "field:java.nio.ByteOrder#LITTLE_ENDIAN", ours: { littleEndian: true } };
  const loadTheirs = () => ({
    loaded: type.read(generated.load(path, order.ours)),
    identical: readFileSync(path).equals(generated.encode(data.ours, order.ours)),
  });
  const store: Step = [`store${type.title}s`, data, string.of(path), order];
  script.compareAfterwards(javaClass("io.BinIO"), [store], loadTheirs, { loaded: values, identical: true });
}

const PRIMITIVES = [boolean, ...NUMBERS];

export default [
  ...casesOf("bin-io", PRIMITIVES, play("BinIO")),
  ...casesOf(
    "bin-io",
    NUMBERS.filter((type) => type !== byte),
    playLittleEndian,
  ),
  // fastutil has no text files of chars.
  ...casesOf(
    "text-io",
    PRIMITIVES.filter((type) => type !== char),
    play("TextIO"),
  ),
];
