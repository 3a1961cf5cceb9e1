import { casesOf, type Context } from "../family.js";
import type { Random } from "../random.js";
import { javaClass } from "../script.js";
import { orUndefined, Twin } from "../twin.js";
import { byte, char, int, long, short, type Type, type Value } from "../types.js";

/** Each keeps a part of the one before. Some are so long that both libraries need several cells for the length. */
function arraysOf(type: Type, random: Random, count: number): Value[][] {
  let array: Value[] = [];
  return Array.from({ length: count }, () => {
    const added = random.below(random.pick([2, 5, 20, 200]));
    array = [...array.slice(0, random.below(array.length + 2)), ...type.values(random, added)];
    return array;
  });
}

function walkCursor(list: Twin, type: Type, random: Random): void {
  const { script, ours } = list;
  const position = int.of(random.below(ours.size + 1));
  const cursor = new Twin(
    script,
    script.keep(list, [["listIterator", position]], ours.cursor(position.ours)),
  );
  for (let turn = 0; turn < 20; turn++) {
    const method = random.pick(["next", "previous"]);
    const found = cursor.ours[method]();
    cursor.compare([[method]], () => (found ? type.read(cursor.ours.value) : undefined), orUndefined);
  }
}

function readInto(list: Twin, type: Type, random: Random): void {
  const { script, ours } = list;
  const target = script.keep(type.array(type.values(random, random.below(40))), []);
  const [from, to] = random.range(target.ours.length);
  const part = random.below(3) > 0 ? [int.of(from), int.of(to - from)] : [];
  const index = random.below(ours.size + 1);
  list.call("get", [int.of(index), target, ...part]);
  // Past the element's end, fastutil leaves values of earlier elements in the room that it was given.
  const [start, end] = part.length > 0 ? [from, to] : [0, target.ours.length];
  const written = start + (ours.at(index)?.length ?? 0);
  const withoutSpare = (values) => values.filter((_, at) => at < written || at >= end);
  script.compare(target, [], () => type.read(target.ours), withoutSpare);
}

function play({ script, random, generated }: Context, type: Type): void {
  for (const ratio of [1, 2, 3, 8, 64]) {
    for (const count of [0, 1, ratio, ratio + 1, 150]) {
      const arrays = arraysOf(type, random, count);
      const lengths = int.array(arrays.map(({ length }) => length));
      const source = script.keep(javaClass("Slices"), [["of", type.array(arrays.flat()), lengths]]);
      const ours = new generated(arrays, { ratio });
      const list = Twin.create(script, ours, type.javaClass("ArrayFrontCodedList"), source, int.of(ratio));
      for (const twin of [list, list.derive("clone")]) {
        twin.compareSize();
        twin.compare([["ratio"]], () => twin.ours.ratio);
        twin.compare([], () => twin.ours.map((array) => type.read(array)));
      }
      // Java prints a char as a character.
      if (type !== char) list.call("toString");
      for (let turn = 0; turn < Math.min(count, 30) + 2; turn++) {
        const index = int.of(random.below(count + 2) - 1);
        list.compare([[random.pick(["get", "getArray"]), index]], () => type.read(ours.get(index.ours)));
        list.call("arrayLength", [index]);
        readInto(list, type, random);
      }
      for (let walk = 0; walk < 3; walk++) walkCursor(list, type, random);
    }
  }
  for (const ratio of [0, -1]) {
    const none = script.keep(javaClass("Slices"), [["of", type.array([]), int.array([])]]);
    const Class = javaClass(type.javaClass("ArrayFrontCodedList"));
    script.compare(Class, [["new", none, int.of(ratio)]], () => new generated([], { ratio }));
  }
}

export default casesOf("front-coded-list", [byte, short, char, int, long], play);
