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

const ints = IntArrayList.from({ length: 3 }, (_, index) => index);
export const copies: IntArrayList[] = [
  IntArrayList.from(new Set([1])),
  ints.subList(0, 1).filter((value, index, list) => value + index > list.size),
  ints.slice(-1).concat(1, [2], new Int8Array(1), ints).toSorted().toReversed().toSpliced(0, 1, 5).with(0, 1),
  ints.splice(0),
  ints.fill(1).copyWithin(0, 1),
];
export const total: number = ints.reduce((sum, value) => sum + value);
export const text: string = ints.reduceRight((all, value) => all + value.toFixed(), "");
export const words: string[] = [...ints.map(String), ...ints.flatMap((value) => [String(value)])];
export const changed: boolean = ints.addAll(0, [1]) && ints.addAll(ints);
// @ts-expect-error It may find none.
export const found: number = ints.find((value) => value > 1);
// @ts-expect-error A list has no length, which would invite list[i].
export const length: unknown = ints.length;
// @ts-expect-error The results must suit the list.
IntArrayList.from([1], String);
// @ts-expect-error A set would be one element.
ints.concat(new Set([1]));

const mixed = ObjectArrayList.from<string | number>(["a", 1]);
export const strings: ObjectArrayList<string> = mixed.filter((value) => typeof value === "string");
export const wider: ObjectArrayList<string | number> = strings;
export const last: number | undefined = mixed.findLast((value): value is number => typeof value === "number");
export const dates: ObjectArrayList<Date> = ObjectArrayList.from([1], (time) => new Date(time));
export const visits: VisitArrayList = new VisitArrayList().fill(1, 2n).with(0, 1, 2n).concat({ user: 1, stamp: 2n });
`;

it("types its elements under the strictest flags", () => {
  expect(typeErrors(["list int", "list object", "list Visit"], { extra: { usage: USAGE } })).toEqual([]);
});
