import { expect, it } from "vitest";
import { RECORDS } from "../support/records.js";
import { DISTINCT_TYPES } from "../contracts/list-types.js";
import { typeErrors } from "../support/type-check.js";

const USAGE = `
import { IntArrayList } from "./IntArrayList.js";
import { ObjectArrayList } from "./ObjectArrayList.js";
import { VisitArrayList } from "./VisitArrayList.js";

export const copy: Int32Array = IntArrayList.of(1, 2).subList(0, 1).sort().toArray();
export const stamp: bigint = new VisitArrayList().getFields(0, (_user, stamp) => stamp);
// @ts-expect-error Objects have no natural order.
ObjectArrayList.of(new Date()).sort();
// @ts-expect-error A list of ints holds no bigint.
new IntArrayList().push(1n);
`;

it("compiles for each sort of type under the strictest flags", { timeout: 120_000 }, () => {
  const kinds = ["list", "immutable-list", "deque"];
  const specs = kinds.flatMap((kind) => DISTINCT_TYPES.map((type) => `${kind} ${type}`));
  const records = Object.keys(RECORDS).map((record) => `list ${record}`);
  expect(typeErrors([...specs, ...records], { extra: { usage: USAGE } })).toEqual([]);
});
