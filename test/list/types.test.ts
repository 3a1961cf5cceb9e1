import { expect, it } from "vitest";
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

it("types its elements under the strictest flags", () => {
  expect(typeErrors(["list int", "list object", "list Visit"], { extra: { usage: USAGE } })).toEqual([]);
});
