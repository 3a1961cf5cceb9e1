import { comparatorOf } from "../callbacks.js";
import { casesOf, type Context } from "../family.js";
import type { Actions } from "../keyed.js";
import type { Random } from "../random.js";
import type { Argument } from "../script.js";
import { orUndefined, Twin } from "../twin.js";
import { boolean, char, double, float, int, long, string, type Type, type Value } from "../types.js";

function listActions(
  list: Twin,
  type: Type,
  values: Value[],
  random: Random,
  create: () => unknown,
  isSublist: boolean,
): Actions {
  const value = (): Argument => type.of(random.pick(values));
  const some = (): Value[] => Array.from({ length: random.below(6) }, () => random.pick(values));
  // Now and then just out of range, at either end.
  const index = (): Argument => int.of(random.below(list.ours.size + 3) - 1);
  const other = (): Twin => {
    const twin = Twin.create(list.script, create(), type.javaClass("ArrayList"));
    for (const item of some()) twin.apply("push/add", [type.of(item)]);
    return twin;
  };
  const seldom = (action: () => void) => () => random.below(10) === 0 && action();
  const block = (items: Value[]): Argument[] => {
    const [from, to] = random.range(items.length);
    return [index(), type.array(items), int.of(from), int.of(to - from)];
  };
  return {
    grow: [
      () => list.apply("push/add", [value()]),
      () => list.apply("insert/add", [index(), value()]),
      () => list.apply("addElements", block(some())),
      () => list.call("addAll", [other()]),
    ],
    shrink: [
      () => list.call("pop", [], orUndefined),
      () => list.call("removeAt/remove", [index()]),
      () => list.call(type === string ? "remove" : "remove/rem", [value()]),
      seldom(() =>
        list.apply(
          "removeElements",
          random.range(list.ours.size).map((bound) => int.of(bound)),
        ),
      ),
      // A sublist of fastutil's skips the element after each one that `removeAll` removes.
      seldom(() => isSublist || list.call("removeAll", [other()])),
    ],
    other: [
      () => list.call("get", [index()]),
      () => list.call("set", [index(), value()]),
      () => list.call("top"),
      () => list.call("peek", [index()]),
      () => list.call("includes/contains", [value()]),
      ...["indexOf", "lastIndexOf"].map((method) => () => {
        const sought = value();
        // As in `Array`, ours never find NaN.
        if (!Number.isNaN(sought.ours)) list.call(method, [sought]);
      }),
      () => list.call("containsAll", [other()]),
      () => list.call("equals", [other()]),
      // A sublist of fastutil's compares the wrong elements unless it starts at 0, so it is copied first.
      () => {
        const copy = Twin.create(list.script, list.ours, type.javaClass("ArrayList"));
        copy.compare([["addAll", list]], () => list.ours.size > 0);
        copy.call("compareTo", [other()], Math.sign);
      },
      () => {
        const args = block(some());
        // A sublist of fastutil's writes past its end, where it should throw.
        if (!isSublist || args[0].ours + args[3].ours <= list.ours.size) list.apply("setElements", args);
      },
      seldom(() => list.compareContents()),
      seldom(() => list.apply("sort", [comparatorOf(type, random.pick(["NATURAL", "OPPOSITE"] as const))])),
      // Java pads a list of strings with null, which ours cannot hold.
      seldom(() =>
        list.apply("resize/size", [int.of(random.below(list.ours.size + (type === string ? 1 : 9)))]),
      ),
      seldom(seldom(() => list.call("retainAll", [other()]))),
    ],
  };
}

function playList({ script, random, generated }: Context, type: Type): void {
  const values = type.values(random, 40);
  const root = Twin.create(script, new generated(), type.javaClass("ArrayList"));
  const walk = (list: Twin, steps: number, depth: number): void => {
    const actions = listActions(list, type, values, random, () => new generated(), list !== root);
    const inSublist = () => {
      const bounds = random.range(list.ours.size).map((bound) => int.of(bound));
      walk(list.derive("subList", bounds), 20, depth - 1);
      list.compareContents();
    };
    if (depth > 0) actions.other.push(inSublist);
    random.walk(steps, actions);
    list.compareContents();
  };
  for (let round = 0; round < 4; round++) walk(root, 600, 2);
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
  ...casesOf("deque", [int, long, float, string], playDeque),
];
