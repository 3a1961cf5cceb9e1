import { expect, it } from "vitest";
import { typeErrors } from "../support/type-check.js";

/** One test for the kind with each of the types. Keep it to about 20, far from the time-out. */
export function compiles(kind: string, types: string[], extra?: Record<string, string>) {
  it(`compiles ${kind} ${types.join(", ")}`, () => {
    expect(
      typeErrors(
        types.map((type) => `${kind} ${type}`),
        { extra },
      ),
    ).toEqual([]);
  });
}
