/** The records that a spec may name. */
export const RECORDS: Record<string, Record<string, string>> = {
  Visit: { user: "int", stamp: "long" },
  Point: { weight: "double", x: "float", y: "short", seen: "boolean" },
  Person: { name: "string", age: "ubyte", score: "float", id: "long", city: "string", known: "boolean" },
  /** It has no typed array at all. */
  Label: { prefix: "string", text: "string" },
  /** Its fields have names that generated code uses too. */
  Awkward: {
    table: "ubyte",
    low: "uint",
    a: "ulong",
    aLow: "int",
    key: "char",
    fields: "byte",
    column: "int",
  },
};
