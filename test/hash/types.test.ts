import { describe, expect, it } from "vitest";
import { typeErrors } from "../support/type-check.js";

const USE = `
import { Int2BooleanArrayMap } from "./Int2BooleanArrayMap.js";
import { Int2DoubleOpenHashMap } from "./Int2DoubleOpenHashMap.js";
import { Int2VisitOpenHashMap } from "./Int2VisitOpenHashMap.js";
import { IntOpenHashSet } from "./IntOpenHashSet.js";
import { ObjectOpenHashSet } from "./ObjectOpenHashSet.js";
import { String2ObjectOpenHashMap } from "./String2ObjectOpenHashMap.js";
import type { Visit } from "./Visit.js";
const map = new Int2DoubleOpenHashMap(new Map([[1, 2]]));
export const numbers: Map<number, number> = map;
export const flags: Map<number, boolean> = new Int2BooleanArrayMap();
export const dates: Map<string, Date> = new String2ObjectOpenHashMap<Date>();
export const visits: ReadonlyMap<number, Visit> = new Int2VisitOpenHashMap();
export const ints: Set<number> = new IntOpenHashSet();
export const days: Set<Date> = new ObjectOpenHashSet<Date>();
export const date: Date = new String2ObjectOpenHashMap<Date>().getOrDefault("", new Date());
export const union: IntOpenHashSet = new IntOpenHashSet().union(new Set([1])).union(map.keySet()).union(map);
export const previous: number[] = [map.remove(1), map.replace(1, 2), ...[1].map(map.remove, map)];
export const done: boolean[] = [map.remove(1, 2), map.replace(1, 2, 3), map.entrySet().has([1, 2])];
// @ts-expect-error A bigint is no int.
map.set(1n, 2);
// @ts-expect-error Nor in a union.
union.union(new Set([1n]));
// @ts-expect-error No double is undefined.
map.remove(1, undefined);
// @ts-expect-error The elements are numbers.
export const texts: Set<string> = union;
`;

describe("under the strict flags", () => {
  it.each(["es2020", "esnext"])("a map is a Map and a set a Set with lib %s", (lib) => {
    const maps = ["map int:double", "map string:object", "map int:Visit", "array-map int:boolean"];
    expect(typeErrors([...maps, "set int", "set object"], { lib, extra: { use: USE } })).toEqual([]);
  });
});
