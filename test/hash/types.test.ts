import { describe, expect, it } from "vitest";
import { typeErrors } from "../support/type-check.js";

const USE = `
import { Int2DoubleOpenHashMap } from "./Int2DoubleOpenHashMap.js";
import { Int2VisitOpenHashMap } from "./Int2VisitOpenHashMap.js";
import { IntOpenHashSet } from "./IntOpenHashSet.js";
import { String2ObjectOpenHashMap } from "./String2ObjectOpenHashMap.js";
import type { Visit } from "./Visit.js";
const map = new Int2DoubleOpenHashMap(new Map([[1, 2]]));
export const numbers: ReadonlyMap<number, number> = map;
export const dates: ReadonlyMap<string, Date> = new String2ObjectOpenHashMap<Date>();
export const visits: ReadonlyMap<number, Visit> = new Int2VisitOpenHashMap();
export const date: Date = new String2ObjectOpenHashMap<Date>().getOrDefault("", new Date());
export const union: IntOpenHashSet = new IntOpenHashSet().union(new Set([1])).union(map.keySet()).union(map);
// @ts-expect-error A bigint is no int.
map.set(1n, 2);
`;

describe("under the strict flags", () => {
  it.each(["es2020", "esnext"])("a map is a ReadonlyMap with lib %s", (lib) => {
    const specs = ["map int:double", "map string:object", "map int:Visit", "set int"];
    expect(typeErrors(specs, { lib, extra: { use: USE } })).toEqual([]);
  });
});
