import { expect, test } from "vitest";
import { findType } from "../../generator/catalog/types.js";
import { resolveNamedType } from "../../generator/user-code/named-types/resolve.js";
import { useProjects } from "../specialize/project.js";

const project = useProjects()({
  "src/ids.ts": `import type { Lost } from "./nowhere.js";
    declare const tag: unique symbol;
    type Brand<Base, Name> = Base & { readonly [tag]: Name };
    export type UserId = number & { readonly __brand: "UserId" };
    export type Stamp = Brand<bigint, "Stamp">;
    export enum Level { Low = -1, Mid, High = 200 }
    export const enum Single { Only = 3 }
    export enum Computed { Size = "abc".length }
    export enum Ratio { Half = 0.5, Tenth = 0.1 }
    export enum Mixed { One = 1, Two = "two" }
    export const Suit = { Clubs: 0, Spades: 300 } as const;
    export type Suit = (typeof Suit)[keyof typeof Suit];
    export type Plain = number;
    export type Name = Brand<string, "Name">;
    export type Maybe = UserId | undefined;
    export type Generic<Name> = Brand<number, Name>;
    export type Broken = number & Lost;
    export const Value = 1;
    export enum Color { Red = "red", Blue = "blue" }
    export type Side = "left" | "right";
    export type Text = string;
    export type { Far as Moved } from "../lib/far.mjs";
    export type { Gone } from "./nowhere.js";`,
  "lib/far.mts": 'export type Far = number & { readonly __brand: "Far" };',
  "gen/out/near.d.cts": 'export type Near = number & { readonly __brand: "Near" };',
  "src/unfinished.ts": "export type UserId = number &",
});
const request = project.request();

function resolve(name, as, from = "src/ids.ts") {
  const type = { form: "named", name, title: name, base: findType(as), from: project.path(from) } as const;
  return resolveNamedType(type, request).specifier;
}

test.each([
  ["UserId", "int"],
  ["UserId", "double"],
  ["Stamp", "long"],
  ["Stamp", "ulong"],
  ["Level", "short"],
  ["Single", "ubyte"],
  ["Computed", "int"],
  ["Ratio", "double"],
  ["Suit", "ushort"],
  ["Moved", "uint"],
  ["Name", "string"],
  ["Color", "string"],
  ["Side", "string"],
])("%s can be stored as %s", (name, as) => {
  expect(resolve(name, as)).toBe("../../src/ids.js");
});

test("the import path has the extension that the file has at run time", () => {
  expect(resolve("Far", "int", "lib/far.mts")).toBe("../../lib/far.mjs");
  expect(resolve("Near", "int", "gen/out/near.d.cts")).toBe("./near.cjs");
});

test.each([
  ["UserId", "long", "ids.ts:4:5: cannot use UserId as long: it is a number, and long holds bigints."],
  ["Stamp", "double", "it is a bigint. Store it as long or ulong."],
  [
    "Level",
    "byte",
    "ids.ts:6:40: cannot use Level as byte: Level.High is 200, which is not an integer from -128 to 127.",
  ],
  ["Level", "uint", "Level.Low is -1, which is not an integer from 0 to 4294967295."],
  ["Ratio", "int", "Ratio.Half is 0.5"],
  ["Ratio", "float", "Ratio.Tenth is 0.1"],
  ["Suit", "ubyte", "300 is not an integer from 0 to 255."],
  ["Mixed", "int", "Mixed.Two is not a number or bigint."],
  ["Plain", "int", 'Brand it: number & { readonly __brand: "Plain" }.'],
  ["Name", "int", "is not a number or bigint."],
  ["Maybe", "int", "undefined is not a number or bigint."],
  ["Generic", "int", "it has type parameters."],
  ["Broken", "int", "a type that cannot be found."],
  ["Gone", "int", "a module that cannot be found."],
  ["Value", "int", "it is a value, not a type."],
  ["UserId", "boolean", "a named type is stored as a number type or as string."],
  ["UserId", "string", "is not a string. Use a string enum, or a brand"],
  ["Mixed", "string", "Mixed.One is not a string."],
  ["Text", "string", 'Brand it: string & { readonly __brand: "Text" }.'],
  ["UserID", "int", "the file does not export it. Did you mean UserId?"],
  ["Brand", "int", "the file does not export it."],
])("%s as %s is refused", (name, as, message) => {
  expect(() => resolve(name, as)).toThrow(message);
});

test("a file that is missing or does not parse", () => {
  expect(() => resolve("UserId", "int", "src/id.ts")).toThrow(/id\.ts: .* no such TypeScript file/);
  expect(() => resolve("UserId", "int", "src/unfinished.ts")).toThrow(
    /unfinished\.ts:1:30: .* Type expected/,
  );
});
