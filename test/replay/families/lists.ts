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
      seldom(() => list.call("removeAll", [other()])),
    ],
    other: [
      () => list.call("get", [index()]),
      () => list.call("set", [index(), value()]),
      () => list.call("top"),
      () => list.call("peek", [index()]),
      () => list.call("includes/contains", [value()]),
      () => list.call("indexOf", [value()]),
      () => list.call("lastIndexOf", [value()]),
      () => list.call("containsAll", [other()]),
      () => list.call("equals", [other()]),
      () => list.call("compareTo", [other()], Math.sign),
      () => list.apply("setElements", block(some())),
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
  const walk = (list: Twin, steps: number, depth: number): void => {
    const actions = listActions(list, type, values, random, () => new generated());
    const inSublist = () => {
      const bounds = random.range(list.ours.size).map((bound) => int.of(bound));
      walk(list.derive("subList", bounds), 20, depth - 1);
      list.compareContents();
    };
    if (depth > 0) actions.other.push(inSublist);
    random.walk(steps, actions);
    list.compareContents();
  };
  const list = Twin.create(script, new generated(), type.javaClass("ArrayList"));
  for (let round = 0; round < 4; round++) walk(list, 600, 2);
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
