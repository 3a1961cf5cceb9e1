import { expect, it } from "vitest";
import { tailor } from "../../generator/render/tailor.js";

const LONG = "L".repeat(60);

it.each([
  ["export function f() {\n  for (;;) g();\n}", "export function f() {\n  for (;;) g();\n}"],
  ["export const f = () => (a || b);", "export const f = () => a || b;"],
  ["export const f = () => ({ a } as A);", "export const f = () => ({ a } as A);"],
  [
    `export class A {\n  f(a: ${LONG}, b: ${LONG}): void {}\n}`,
    `export class A {\n  f(\n    a: ${LONG},\n    b: ${LONG},\n  ): void {}\n}`,
  ],
  [
    `export function f(a: ${LONG}, ...b: ${LONG}): void;`,
    `export function f(\n  a: ${LONG},\n  ...b: ${LONG}\n): void;`,
  ],
  [
    "export class A {\n  /**\n   * Doc.\n   * @internal\n   */\n  a = 0;\n  b = this.a;\n}",
    "export class A {\n  /** Doc. */\n  private a = 0;\n  b = this.a;\n}",
  ],
  [
    'import { A, B } from "a";\n\nexport const b: A | B = new B();',
    'import { type A, B } from "a";\n\nexport const b: A | B = new B();',
  ],
])("tailors %j", (source, tailored) => {
  expect(tailor(source, new Map()).source).toBe(`${tailored}\n`);
});
