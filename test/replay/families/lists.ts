import { comparatorOf } from "../callbacks.js";
import { casesOf, type Context } from "../family.js";
import type { Actions } from "../keyed.js";
import type { Random } from "../random.js";
import { type Argument, javaClass, type Script } from "../script.js";
import { ignoreResult, orUndefined, Twin } from "../twin.js";
import { boolean, char, double, float, int, long, string, type Type, type Value } from "../types.js";

/** How a plain or a big list is addressed in fastutil. */
interface Flavour {
  readonly className: string;
  readonly isBig: boolean;
  index(index: number): Argument;
  /** The argument of `getElements`, `setElements` and `addElements`. */
  array(items: Value[]): Argument;
}

/** A big list's indices are `long` in Java, and plain numbers here. */
const bigIndex = (index: number): Argument => ({ java: `long:${index}`, ours: index });

const BIG_ARRAYS = javaClass("BigArrays");

/** A big array as an argument. Ours changes in place where fastutil's functions give a new one. */
function bigArray(script: Script, ours: Argument["ours"], type: Type): Argument {
  return script.keep(BIG_ARRAYS, [["wrap", type.array([...ours])]], ours);
}

function compareArray(script: Script, array: Argument, normalize = (items: Value[]) => items): void {
  // Java's side is an array of segments, or a plain array.
  script.compare(
    array,
    [],
    () => [...array.ours],
    (items) => normalize(items.flat()),
  );
}

/** After each jump, both are asked what they step over next. */
function walkCursor(list: Twin, { index }: Flavour, random: Random): void {
  const { script, ours } = list;
  let position = random.below(ours.size + 1);
  const cursor = new Twin(
    script,
    script.keep(list, [["listIterator", index(position)]], ours.cursor(position)),
  );
  for (let turn = 0; turn < 6; turn++) {
    const distance = random.below(random.pick([4, ours.size + 3]));
    // fastutil's `back` is bounded by the elements ahead, not by those behind. So it is right only within both.
    const goesBack = distance <= position && distance < ours.size - position && random.below(3) > 0;
    cursor.call(goesBack ? "back" : "skip", [index(distance)], Number);
    position = goesBack ? position - distance : Math.min(position + distance, ours.size);
    const method = random.pick(["next", "previous"]);
    const found = cursor.ours[method]();
    cursor.compare([[method]], () => (found ? cursor.ours.value : undefined), orUndefined);
    if (found) position += method === "next" ? 1 : -1;
  }
}

function listActions(
  list: Twin,
  type: Type,
  values: Value[],
  { random, generated }: Context,
  flavour: Flavour,
  isSublist: boolean,
): Actions {
  const { script } = list;
  const { isBig } = flavour;
  const value = (): Argument => type.of(random.pick(values));
  const some = (): Value[] => Array.from({ length: random.below(6) }, () => random.pick(values));
  // Now and then just out of range, at either end.
  const index = (): Argument => flavour.index(random.below(list.ours.size + 3) - 1);
  const other = (): Twin => {
    const twin = Twin.create(script, new generated(), flavour.className);
    for (const item of some()) twin.apply("push/add", [type.of(item)]);
    return twin;
  };
  const seldom = (action: () => void) => () => random.below(10) === 0 && action();
  const block = (items: Value[]): Argument[] => {
    const [from, to] = random.range(items.length);
    return [index(), flavour.array(items), flavour.index(from), flavour.index(to - from)];
  };
  const fits = ([at, , , length]: Argument[]): boolean =>
    at.ours >= 0 && at.ours + length.ours <= list.ours.size;
  return {
    grow: [
      () => list.apply("push/add", [value()]),
      () => list.apply("insert/add", [index(), value()]),
      () => list.apply("addElements", block(some())),
      () => list.call("addAll", [other()]),
      () => list.call("addAll", [index(), other()]),
    ],
    shrink: [
      () => list.call("pop", [], orUndefined),
      () => list.call("removeAt/remove", [index()]),
      () => list.call(type === string ? "remove" : "remove/rem", [value()]),
      seldom(() => list.apply("removeElements", random.range(list.ours.size).map(flavour.index))),
      // A sublist of fastutil's skips the element after each one that `removeAll` removes.
      seldom(() => isSublist || list.call("removeAll", [other()])),
    ],
    other: [
      () => list.call("get", [index()]),
      () => list.call("set", [index(), value()]),
      () => list.call("top"),
      () => list.call("peek", [int.of(index().ours)]),
      () => list.call("includes/contains", [value()]),
      ...["indexOf", "lastIndexOf"].map((method) => () => {
        const sought = value();
        // As in `Array`, ours never find NaN.
        if (!Number.isNaN(sought.ours)) list.call(method, [sought], Number);
      }),
      () => list.call("containsAll", [other()]),
      () => list.call("equals", [other()]),
      // A sublist of fastutil's compares the wrong elements unless it starts at 0, so it is copied first.
      () => {
        const copy = Twin.create(script, list.ours, flavour.className);
        copy.compare([["addAll", list]], () => list.ours.size > 0);
        copy.call("compareTo", [other()], Math.sign);
      },
      () => {
        const args = block(some());
        // fastutil's sublists and big lists write past their end, where they should throw.
        if (!(isSublist || isBig) || fits(args)) list.apply("setElements", args);
      },
      () => {
        const args = block(some());
        // Past the size, fastutil reads spare room where it should throw.
        if (!fits(args)) return;
        list.apply("getElements", args);
        compareArray(script, args[1], (items) => type.read(items));
      },
      () => walkCursor(list, flavour, random),
      seldom(() => list.compareContents()),
      // fastutil's big lists have no sort.
      seldom(
        () =>
          isBig || list.apply("sort", [comparatorOf(type, random.pick(["NATURAL", "OPPOSITE"] as const))]),
      ),
      // Java pads a list of strings with null, which ours cannot hold.
      seldom(() =>
        list.apply("resize/size", [flavour.index(random.below(list.ours.size + (type === string ? 1 : 9)))]),
      ),
      seldom(seldom(() => list.call("retainAll", [other()]))),
    ],
  };
}

function playAnyList(context: Context, type: Type, flavour: Flavour): void {
  const { script, random, generated } = context;
  const values = type.values(random, 40);
  const root = Twin.create(script, new generated(), flavour.className);
  const walk = (list: Twin, steps: number, depth: number): void => {
    const actions = listActions(list, type, values, context, flavour, list !== root);
    const inSublist = () => {
      walk(list.derive("subList", random.range(list.ours.size).map(flavour.index)), 20, depth - 1);
      list.compareContents();
    };
    if (depth > 0) actions.other.push(inSublist);
    random.walk(steps, actions);
    list.compareContents();
  };
  for (let round = 0; round < 4; round++) walk(root, 600, 2);
}

function playList(context: Context, type: Type): void {
  playAnyList(context, type, {
    className: type.javaClass("ArrayList"),
    isBig: false,
    index: (index) => int.of(index),
    array: (items) => context.script.keep(type.array(items), []),
  });
}

function playBigList(context: Context, type: Type): void {
  const BigArray = new context.generated().elements().constructor;
  playAnyList(context, type, {
    className: type.javaClass("BigArrayBigList"),
    isBig: true,
    index: bigIndex,
    array: (items) => bigArray(context.script, new BigArray(items), type),
  });
}

function playBigArray({ script, random, generated }: Context, type: Type): void {
  const functions = new Twin(script, { ...BIG_ARRAYS, ours: generated });
  for (let turn = 0; turn < 200; turn++) {
    const index = Math.floor((random.int() >>> 0) * 2 ** (random.below(42) - 20));
    const place = [generated.segment(index), generated.displacement(index)].map((part) => int.of(part));
    functions.call("segment", [bigIndex(index)]);
    functions.call("displacement", [bigIndex(index)]);
    functions.call("start", [place[0]], Number);
    functions.call("index", place, Number);
  }

  const ours = new generated(type.values(random, 30));
  let array = bigArray(script, ours, type);
  const value = (): Argument => type.of(type.draw(random));
  const index = (): Argument => bigIndex(random.below(ours.length + 2) - 1);
  const change = (method: string, args: Argument[], ourArgs = args): void =>
    script.compare(
      BIG_ARRAYS,
      [[method, array, ...args]],
      () => ours[method](...ourArgs.map((each) => each.ours)),
      ignoreResult,
    );
  const resize = (method: string, ...sizes: number[]): void => {
    array = script.keep(BIG_ARRAYS, [[method, array, ...sizes.map(bigIndex)]], ours[method](...sizes));
  };
  const preserving = (method: string) => () => {
    const preserve = random.below(ours.length + 1);
    const length = (method === "forceCapacity" ? ours.length : 0) + random.below(60);
    const kept = length > ours.length ? preserve : ours.length;
    resize(method, length, preserve);
    // How far `grow` goes is open in both, and fastutil promises nothing about what it does not preserve.
    if (method === "grow") resize("trim", Math.max(length, kept));
    const blank = value();
    const rest = [bigIndex(Math.min(kept, ours.length)), bigIndex(ours.length)];
    change("fill", [...rest, blank], [blank, ...rest]);
  };
  random.walk(1500, {
    grow: ["forceCapacity", "ensureCapacity", "grow"].map(preserving),
    shrink: ["trim", "setLength"].map((method) => () => resize(method, 1 + random.below(50))),
    other: [
      () => change("set", [index(), value()]),
      () => change("swap", [index(), index()]),
      () => change("reverse", []),
      () => {
        const at = index();
        script.compare(BIG_ARRAYS, [["get", array, at]], () => ours.get(at.ours));
      },
      () => compareArray(script, array),
    ],
  });
}

function playDeque({ script, random, generated }: Context, type: Type): void {
  const deque = Twin.create(script, new generated(), type.javaClass("ArrayFIFOQueue"));
  random.walk(4000, {
    grow: ["push/enqueue", "unshift/enqueueFirst"].map(
      (method) => () => deque.apply(method, [type.of(type.draw(random))]),
    ),
    shrink: ["shift/dequeue", `pop/dequeueLast${type.suffix}`].map(
      (method) => () => deque.call(method, [], orUndefined),
    ),
    other: [
      () => deque.compare([["first"]], () => deque.ours.at(0), orUndefined),
      () => deque.compare([["last"]], () => deque.ours.at(-1), orUndefined),
      () => deque.compareSize(),
    ],
  });
}

export default [
  ...casesOf("list", [int, long, float, double, char, boolean, string], playList),
  ...casesOf("big-list", [int, long, double, boolean, string], playBigList),
  ...casesOf("big-array", [int, long, float, boolean], playBigArray),
  ...casesOf("deque", [int, long, float, string], playDeque),
];
