import { expect, it } from "vitest";
import { ALL_TYPES } from "../support/samples.js";
import { typeErrors } from "../support/type-check.js";

it("compiles big arrays and big sets of every type under the strict flags", () => {
  expect(typeErrors(ALL_TYPES.flatMap((type) => [`big-array ${type}`, `big-set ${type}`]))).toEqual([]);
});
