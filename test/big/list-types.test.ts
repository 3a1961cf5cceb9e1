import { expect, it } from "vitest";
import { typeErrors } from "../support/type-check.js";

it("compiles for each sort of type under the strictest flags", { timeout: 120_000 }, () => {
  const types = ["boolean", "byte", "long", "float", "string", "object", "reference"];
  expect(typeErrors(types.map((type) => `big-list ${type}`))).toEqual([]);
});
