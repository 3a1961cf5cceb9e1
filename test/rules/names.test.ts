import { expect, it } from "vitest";
import { load } from "../support/load.js";

const builtInNames = [Map, Set, Array].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype));

it("gives no field of a hash table or its views a name of Map, Set or Array", () => {
  const map = new (load("map int:int"))();
  const objects = [map, map.keySet(), map.valueCollection(), map.entrySet()];
  const fields = objects.flatMap((object) => Object.keys(object));
  expect(fields.filter((name) => builtInNames.includes(name))).toEqual([]);
});
