import { STRATEGIES } from "../callbacks.js";
import { type Actions, anyKey, anyValue, type Keyed, keyedCases } from "../keyed.js";
import type { Step } from "../script.js";
import { orUndefined, Twin } from "../twin.js";
import { boolean, char, double, float, int, long, string } from "../types.js";

/** A cursor against a list iterator, from a key and in both directions. */
function walk(keyed: Keyed): void {
  const { twin, random, valueType } = keyed;
  const from = anyKey(keyed);
  const steps: Step[] = valueType ? [["keySet"], ["iterator", from]] : [["iterator", from]];
  if (!twin.ours.has(from.ours)) return twin.compare(steps, () => twin.ours.cursor(from.ours));
  const cursor = twin.ours.cursor(from.ours);
  // fastutil starts after the key.
  cursor.next();
  const iterator = new Twin(twin.script, twin.script.keep(twin, steps, cursor));
  for (let turn = 0; turn < 6; turn++) {
    iterator.call(random.pick(["skip", "back"]), [int.of(random.below(random.pick([4, 700])))]);
    const step = random.pick(["next", "previous"]);
    const isFound = cursor[step]();
    iterator.compare([[step]], () => (isFound ? cursor.key : undefined), orUndefined);
    if (isFound && random.below(8) === 0) iterator.apply("remove");
  }
}

function extraActions(keyed: Keyed): Actions {
  const { twin, keyType, valueType } = keyed;
  const atEachEnd = (action: (end: string) => void) => ["First", "Last"].map((end) => () => action(end));
  const shrink = atEachEnd((end) => twin.call(`remove${end}/remove${end}${(valueType ?? keyType).suffix}`));
  if (!valueType) {
    return {
      grow: atEachEnd((end) => twin.call(`addAndMoveTo${end}`, [anyKey(keyed)])),
      shrink,
      other: [...atEachEnd((end) => twin.call(end.toLowerCase())), () => walk(keyed)],
    };
  }
  return {
    grow: atEachEnd((end) => twin.call(`putAndMoveTo${end}`, [anyKey(keyed), anyValue(keyed)])),
    shrink,
    other: [
      ...atEachEnd((end) => twin.call(`getAndMoveTo${end}`, [anyKey(keyed)])),
      ...atEachEnd((end) => twin.call(`${end.toLowerCase()}Key`)),
      () => walk(keyed),
    ],
  };
}

const TYPES = [[int, double], [long, boolean], [float, string], [string, char], [int], [long], [string]];

export default [
  ...keyedCases("linked-", TYPES, () => ({ java: "LinkedOpenHash", keys: 600, extraActions })),
  // fastutil has such maps only for objects as keys.
  ...keyedCases("linked-custom-", [[string, int], [int], [string]], (key) => ({
    java: "LinkedOpenCustomHash",
    keys: 600,
    option: ["strategy", STRATEGIES[key.name]],
    extraActions,
  })),
];
