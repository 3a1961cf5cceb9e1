import { ascending, comparatorOf } from "../callbacks.js";
import { type Actions, anyKey, basicActions, type Keyed, keyedCases, type Variant } from "../keyed.js";
import type { Step } from "../script.js";
import { orUndefined, Twin } from "../twin.js";
import { boolean, char, double, float, int, long, string, type Type } from "../types.js";

/** fastutil has no floor or ceiling: it answers with a range view, or an iterator placed just after the key. */
function navigation(keyed: Keyed): (() => void)[] {
  const { twin, valueType } = keyed;
  const [suffix, toSet]: [string, Step[]] = valueType ? ["Key", [["keySet"]]] : ["", []];
  const nearest = (name: string, method: string, then: string) => () => {
    const key = anyKey(keyed);
    twin.compare([...toSet, [method, key], [then]], () => twin.ours[name + suffix](key.ours), orUndefined);
  };
  return [
    () => twin.call(`first${suffix}`),
    () => twin.call(`last${suffix}`),
    nearest("floor", "iterator", "previous"),
    nearest("higher", "iterator", "next"),
    nearest("lower", "headSet", "last"),
    nearest("ceiling", "tailSet", "first"),
  ];
}

/** Moves a cursor and an iterator to and fro, from just after a key. Now and then they remove what they passed last. */
function wander(keyed: Keyed, set: Twin): void {
  const { random } = keyed;
  const key = anyKey(keyed);
  const cursor = set.ours.cursor(key.ours);
  if (set.ours.has(key.ours)) cursor.next();
  const iterator = new Twin(set.script, set.script.keep(set, [["iterator", key]], cursor));
  for (let moves = 0; moves < 6; moves++) {
    const move = random.pick(["skip", "back"]);
    const count = random.below(random.pick([4, 150]));
    let distance = 0;
    iterator.compare([[move, int.of(count)]], () => (distance = cursor[move](count)));
    if (count > 0 && distance === count && random.below(8) === 0) iterator.apply("remove");
    const step = random.pick(["next", "previous"]);
    iterator.compare([[step]], () => (cursor[step]() ? cursor.key : undefined), orUndefined);
  }
}

/** Uses the keys of a map, or of a range of them, as the sorted set that they are. */
function playKeySet(keyed: Keyed, sorted: Keyed["keys"]): void {
  const { twin, random, keyType } = keyed;
  const [method, bounds, inside] = anyRange(random, sorted);
  const all = twin.derive("keySet");
  const part = all.derive(
    `${method}Set`,
    bounds.map((key) => keyType.of(key)),
  );
  for (const [set, keys] of [
    [all, sorted],
    [part, inside],
  ] as const) {
    set.compareContents();
    if (keys.length === 0) continue;
    const asSet = { ...keyed, twin: set, keys, valueType: undefined };
    for (const action of navigation(asSet)) action();
    set.call("has/contains", [anyKey(keyed)]);
    set.call("equals", [all]);
    wander(asSet, set);
  }
}

/** How to narrow these keys, which are in order: the start of a method's name, its bounds, and the keys left. */
function anyRange(random: Keyed["random"], keys: Keyed["keys"]) {
  const [from, to] = random.range(keys.length - 1);
  return random.pick<[string, Keyed["keys"], Keyed["keys"]]>([
    ["head", [keys[to]], keys.slice(0, to)],
    ["tail", [keys[from]], keys.slice(from)],
    ["sub", [keys[from], keys[to]], keys.slice(from, to)],
  ]);
}

/** Reads and writes through a random view, and through a view of that. `keys` are those in range, in order. */
function playView(keyed: Keyed, keys: Keyed["keys"], depth: number): void {
  const { twin, random, keyType, valueType } = keyed;
  if (keys.length === 0) return;
  if (valueType) playKeySet(keyed, keys);
  else wander({ ...keyed, keys }, twin);
  const [method, bounds, inside] = anyRange(random, keys);
  const view = twin.derive(
    method + (valueType ? "Map" : "Set"),
    bounds.map((key) => keyType.of(key)),
  );
  // The bounds themselves are the keys most likely to go wrong.
  const likely = [...bounds, ...Array.from({ length: 6 }, () => random.pick(keys))];
  const inView = { ...keyed, twin: view, keys: likely, hasAddTo: false };
  const actions = basicActions(inView);
  if (!valueType) {
    // An addAll that meets a key outside the view adds nothing here, while fastutil keeps the keys before it.
    const safely = inside.length > 0 ? basicActions({ ...inView, keys: inside }).grow : [];
    actions.grow = [...safely, () => view.call("insert/add", [anyKey(inView)])];
  }
  actions.other.push(...navigation(inView));
  random.walk(30, actions);
  view.compareContents();
  if (depth > 1) playView(inView, inside, depth - 1);
}

/** Long and string keys get a reversed comparator; the rest have the natural order. */
function variant(java: string, size: number) {
  return (key: Type): Variant => {
    const comparator = key === long || key === string ? comparatorOf(key, "OPPOSITE") : undefined;
    const extraActions = (keyed: Keyed): Partial<Actions> => {
      const sorted = [...new Set(keyed.keys)].sort(comparator?.ours ?? ascending);
      const sometimesView = () => keyed.random.below(size) < 150 && playView(keyed, sorted, 2);
      return { other: [...navigation(keyed), sometimesView] };
    };
    return { java, keys: size, option: comparator && ["comparator", comparator], extraActions };
  };
}

export default [
  ...keyedCases(
    "avl-",
    [[int, double], [long, boolean], [float, string], [char], [string]],
    variant("AVLTree", 600),
  ),
  ...keyedCases(
    "rb-",
    [[int, long], [string, char], [double, float], [long], [float]],
    variant("RBTree", 600),
  ),
  // Enough keys for a B-tree to split and merge many nodes.
  ...keyedCases(
    "btree-",
    [[int, double], [long, int], [float, boolean], [int], [string]],
    variant("RBTree", 5000),
  ),
];
