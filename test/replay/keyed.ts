// The calls that every map and every set takes.
import { replaceOrCancel } from "./callbacks.js";
import type { Case, Context } from "./family.js";
import type { Random } from "./random.js";
import { type Argument, javaClass, type Normalize, type Step } from "./script.js";
import { orUndefined, Twin } from "./twin.js";
import { boolean, int, NUMBERS, string, type Type, type Value } from "./types.js";

export interface Keyed {
  readonly twin: Twin;
  readonly random: Random;
  readonly keyType: Type;
  /** Sets have none. */
  readonly valueType: Type | undefined;
  readonly keys: readonly Value[];
  readonly values: readonly Value[];
  /** For iteration, where its order is open. */
  readonly order: Normalize | undefined;
  /** fastutil's array maps lack it. */
  readonly hasAddTo: boolean;
}

export type Actions = Record<"grow" | "shrink" | "other", (() => unknown)[]>;

export interface Variant {
  /** fastutil's class name, between the types and "Map" or "Set". */
  readonly java: string;
  readonly keys: number;
  readonly order?: Normalize;
  /** An option of ours that fastutil takes as its constructor's argument. */
  readonly option?: readonly [name: string, argument: Argument];
  readonly extraActions?: (keyed: Keyed) => Partial<Actions>;
}

export const anyKey = ({ keyType, random, keys }: Keyed): Argument => keyType.of(random.pick(keys));
export const anyValue = ({ valueType, random, values }: Keyed): Argument => valueType.of(random.pick(values));

function addTo(keyed: Keyed): void {
  const { twin, valueType, random } = keyed;
  const key = anyKey(keyed);
  const current = twin.ours.getOrDefault(key.ours);
  const increment = typeof current === "bigint" ? BigInt(random.below(9)) : random.below(9);
  const stored = valueType.array([current + increment]).ours[0];
  const overflows = stored < current;
  if (!overflows) twin.call("addTo", [key, valueType.of(increment)]);
}

/** A key, and half the time the value that it has. */
function likelyEntry(keyed: Keyed): [Argument, Argument] {
  const key = anyKey(keyed);
  const stored = keyed.twin.ours.get(key.ours);
  return [key, stored !== undefined && keyed.random.below(2) ? keyed.valueType.of(stored) : anyValue(keyed)];
}

function listOf({ twin }: Keyed, type: Type, items: Value[]): Twin {
  return Twin.create(twin.script, items, type.javaClass("ArrayList"), type.array(items));
}

function replaceAll(keyed: Keyed): void {
  const { twin, random, keyType, valueType, keys, values } = keyed;
  // fastutil's array maps throw.
  if ("wrap" in twin.ours.constructor) return;
  const [key, value] = [keyType.boxed(random.pick(keys)), valueType.boxed(random.pick(values))];
  const ours = (stored: Value, old: Value) => (Object.is(stored, key.ours) ? value.ours : old);
  twin.apply("replaceAll", [twin.script.keep(javaClass("Callbacks"), [["replacing", key, value]], ours)]);
}

/** A bulk call on one of the three views. `retainAll` gets most of what there is, so that the map stays large. */
function callOnView(keyed: Keyed, method: string): void {
  const { twin, random, keyType, valueType } = keyed;
  const isRetaining = method === "retainAll";
  const pairs = [...twin.ours].filter(() => random.below(twin.ours.size) < 2 !== isRetaining);
  // fastutil asks the argument whether it has a key, and a list knows no strategy.
  if (!twin.ours.strategy && random.below(2)) pairs.push(likelyEntry(keyed).map(({ ours }) => ours));
  const [keys, values] = [keyType, valueType].map((type, at) =>
    listOf(
      keyed,
      type,
      pairs.map((pair) => pair[at]),
    ),
  );
  const keep = (className: string, step: Step, ours: unknown) =>
    twin.script.keep(javaClass(className), [step], ours);
  const [ours, theirs, items] = random.pick<[string, string, Argument]>([
    ["keySet", "keySet", keys],
    // Given a list of its own, fastutil removes a value just once, against the rule of java.util.Collection.
    ["valueCollection", "values", keep("java.util.ArrayList", ["new", values], values.ours)],
    ["entrySet", "entrySet", keep("Callbacks", ["entries", keys, values], pairs)],
  ]);
  twin.compare([[theirs], [method, items]], () => twin.ours[ours]()[method](items.ours));
}

/** A cursor that skips against an iterator that does. Where the order is open, only the distance must agree. */
function skip({ twin, random, valueType, order }: Keyed): void {
  const count = int.of(random.below(twin.ours.size + 3));
  const cursor = twin.ours.cursor();
  const steps: Step[] = valueType ? [["keySet"], ["iterator"]] : [["iterator"]];
  const iterator = new Twin(twin.script, twin.script.keep(twin, steps, cursor));
  iterator.call("skip", [count]);
  if (!order) iterator.compare([["next"]], () => (cursor.next() ? cursor.key : undefined), orUndefined);
}

/** For a call that takes linear time. */
const seldom =
  ({ random, keys }: Keyed, action: () => void) =>
  () =>
    random.below(keys.length) < 60 && action();

function mapActions(keyed: Keyed): Actions {
  const { twin, random, keyType, valueType, keys } = keyed;
  const key = (): Argument => anyKey(keyed);
  const value = (): Argument => anyValue(keyed);
  const unboxed = keyType === string ? valueType.suffix : "";
  return {
    grow: [
      () => twin.call("put", [key(), value()]),
      () => twin.apply("set/put", [key(), value()]),
      () => twin.call("putIfAbsent", [key(), value()]),
      () =>
        twin.call(
          "merge",
          [key(), value(), replaceOrCancel],
          (result) => result ?? twin.ours.defaultReturnValue,
        ),
      ...(keyed.hasAddTo && NUMBERS.includes(valueType) ? [() => addTo(keyed)] : []),
    ],
    shrink: [
      () => twin.call(`remove/remove${unboxed}`, [key()]),
      () => twin.call("remove", likelyEntry(keyed)),
      seldom(keyed, () => callOnView(keyed, random.pick(["removeAll", "retainAll"]))),
      () => {
        const { ours } = key();
        // The key set of a fastutil tree compares with ==, so it never removes NaN.
        if (Number.isNaN(ours) && "headMap" in twin.ours) return;
        twin.compare([["keySet"], ["remove", keyType.of(ours)]], () => twin.ours.delete(ours));
      },
    ],
    other: [
      () => twin.call("get", [keyType.boxed(random.pick(keys))]),
      () => twin.call(`getOrDefault/get${unboxed}`, [key()]),
      () => twin.call("getOrDefault", [key(), value()]),
      () => twin.call("has/containsKey", [key()]),
      () => twin.call("containsValue", [value()]),
      () => twin.call("replace", [key(), value()]),
      () => twin.call("replace", [...likelyEntry(keyed), value()]),
      seldom(keyed, () => replaceAll(keyed)),
      seldom(keyed, () => callOnView(keyed, "containsAll")),
      seldom(keyed, () => twin.compare([["entrySet"]], () => [...twin.ours.entrySet()], keyed.order)),
      seldom(keyed, () => skip(keyed)),
    ],
  };
}

function setActions(keyed: Keyed): Actions {
  const { twin, random, keyType, keys } = keyed;
  const inBulk = (method: string) => () => {
    const some = Array.from({ length: random.below(4) }, () => random.pick(keys));
    twin.call(method, [listOf(keyed, keyType, some)]);
  };
  return {
    grow: [
      () => twin.call("insert/add", [anyKey(keyed)]),
      () => twin.apply("add", [anyKey(keyed)]),
      inBulk("addAll"),
    ],
    shrink: [
      () => twin.call("delete/remove", [anyKey(keyed)]),
      ...(twin.ours.strategy ? [] : [inBulk("removeAll")]),
    ],
    other: [
      () => twin.call("has/contains", [anyKey(keyed)]),
      inBulk("containsAll"),
      seldom(keyed, () => skip(keyed)),
    ],
  };
}

export function basicActions(keyed: Keyed): Actions {
  return keyed.valueType ? mapActions(keyed) : setActions(keyed);
}

function play(
  { script, random, generated }: Context,
  [keyType, valueType]: readonly Type[],
  variant: Variant,
): void {
  const { java, option, order } = variant;
  const className = keyType.javaClass(valueType ? `2${valueType.javaTitle}${java}Map` : `${java}Set`);
  const ours = new generated(option ? { [option[0]]: option[1].ours } : {});
  const twin = Twin.create(script, ours, className, ...(option ? [option[1]] : []));
  // fastutil's hash set of booleans leaves false out of its hash code, against the rule of java.util.Set.
  twin.comparesHashCode = !(keyType === boolean && java === "OpenHash");
  const keys = keyType.values(random, keyType === boolean ? 50 : variant.keys);
  const values = valueType?.values(random, 30) ?? [];
  const keyed: Keyed = { twin, random, keyType, valueType, keys, values, order, hasAddTo: java !== "Array" };
  if (valueType) {
    // Not NaN: fastutil's boxed `get` would return that for a missing key, instead of null.
    const fallback = valueType.of(values.findLast((value) => !Number.isNaN(value)));
    twin.compare([["defaultReturnValue"]], () => ours.defaultReturnValue);
    twin.compare([["defaultReturnValue", fallback]], () => void (ours.defaultReturnValue = fallback.ours));
  }

  const actions = basicActions(keyed);
  for (const [phase, more] of Object.entries(variant.extraActions?.(keyed) ?? {}))
    actions[phase].push(...more);
  actions.other.push(() =>
    random.below(keys.length) < 40 ? twin.compareContents(order) : twin.compareSize(),
  );
  random.walk(Math.max(4 * keys.length, 2000), actions);
  twin.compareContents(order);
  twin.derive("clone").compareContents(order);
  twin.apply("clear");
  random.walk(200, actions);
  twin.compareContents(order);
}

/** A case for each list of types: a map for two types, a set for one. `prefix` is the kind without that word. */
export function keyedCases(prefix: string, typeLists: Type[][], variantOf: (key: Type) => Variant): Case[] {
  return typeLists.map((types) => ({
    kind: prefix + (types.length === 2 ? "map" : "set"),
    types,
    play: (context) => play(context, types, variantOf(types[0])),
  }));
}
