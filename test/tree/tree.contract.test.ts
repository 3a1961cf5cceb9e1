import { mapContract } from "../contracts/map.js";
import { setContract } from "../contracts/set.js";
import { sortedContract } from "../contracts/sorted.js";
import { load } from "../support/load.js";
import { spread } from "../support/matrix.js";
import { SAMPLES } from "../support/samples.js";

/** Every type is a key of the B+tree and of a binary tree; those two share all that depends on the type. */
const TYPES = {
  btree: `int:double long:boolean float:string double:long string:object object:reference boolean:float
    Visit:int int:Point Point:Awkward byte short ubyte ushort uint safeint char ulong object Point Person Label:Person`,
  avl: "int:double object:string long:boolean float:byte safeint:safeint boolean ubyte ushort uint",
  rb: "int:double string:object double:ulong byte short char ulong object",
};
const FEW = {
  btree: ["int:double", "double:long", "Point:Awkward", "object", "Person"],
  avl: ["int:double", "boolean"],
  rb: ["string:object", "ulong"],
};
const WITH_VIEWS = ["int:double", "object:reference", "Point:Awkward", "uint", "object", "Point"];

function contracts(name: string, types: string, subject) {
  const [key, value] = types.split(":");
  if (value) mapContract({ name, key, value, ...subject });
  else setContract({ name, element: key, ...subject });
}

/** A view with both bounds, whose order puts all other keys between them. */
function boundedView(Class, types: string, options?: object) {
  const [key, value] = types.split(":");
  const K = SAMPLES[key];
  const [from, to] = [K.nth(100_001), K.nth(100_002)];
  const zone = (each) => Number(K.id(each) === K.id(to)) - Number(K.id(each) === K.id(from));
  const tree = new Class({ ...options, comparator: (a, b) => zone(a) - zone(b) || K.compare(a, b) });
  const store = value ? "set" : "add";
  tree[store](...K.args(to), ...(value ? SAMPLES[value].args(SAMPLES[value].values[0]) : []));
  return tree[value ? "subMap" : "subSet"](...K.args(from), ...K.args(to));
}

for (const [tree, list] of Object.entries(TYPES)) {
  for (const types of spread(list.split(/\s+/), FEW[tree])) {
    const [key, value] = types.split(":");
    const name = `${tree}-${value ? "map" : "set"} ${types}`;
    const Class = load(name);
    const { compare } = SAMPLES[key];
    const options = key === "object" ? { comparator: compare } : {};
    const create = (more?: object) => new Class({ ...options, ...more });
    contracts(name, types, { Class, options, create });
    sortedContract({ name, Class, key, value, ...options });
    if (!WITH_VIEWS.includes(types)) continue;
    sortedContract({ name: `${name}, descending`, Class, key, value, comparator: (a, b) => compare(b, a) });
    contracts(`${name}, range view`, types, { create: (more) => boundedView(Class, types, more) });
    contracts(`${name}, reversed view`, types, { create: (more) => create(more).reversed() });
  }
}
