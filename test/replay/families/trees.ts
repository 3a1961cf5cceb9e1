import { ascending, comparatorOf } from "../callbacks.js";
import { type Actions, anyKey, basicActions, type Keyed, keyedCases, type Variant } from "../keyed.js";
import type { Step } from "../script.js";
import { orUndefined } from "../twin.js";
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

/** Reads and writes through a random view, and through a view of that. `keys` are those in range, in order. */
function playView(keyed: Keyed, keys: Keyed["keys"], depth: number): void {
  const { twin, random, keyType, valueType } = keyed;
  if (keys.length === 0) return;
  const [from, to] = random.range(keys.length - 1);
  const [method, bounds, inside] = random.pick<[string, number[], Keyed["keys"]]>([
    ["head", [to], keys.slice(0, to)],
    ["tail", [from], keys.slice(from)],
    ["sub", [from, to], keys.slice(from, to)],
  ]);
  const view = twin.derive(
    method + (valueType ? "Map" : "Set"),
    bounds.map((index) => keyType.of(keys[index])),
  );
  // The bounds themselves are the keys most likely to go wrong.
  const likely = [
    ...bounds.map((index) => keys[index]),
    ...Array.from({ length: 6 }, () => random.pick(keys)),
  ];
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
