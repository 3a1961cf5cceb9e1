import { MAX_RECORD_FIELDS } from "../catalog/element-type.js";
import { KINDS } from "../catalog/kinds.js";
import { SEGMENT_BITS } from "../catalog/structure.js";
import { BYTES, TYPES } from "../catalog/types.js";
import { DEFAULT_OUT, FORMATS, IMPORT_EXTENSIONS, LIMITS } from "./config.js";

export const KIND_NAMES: readonly string[] = [...new Set(KINDS.map((kind) => kind.name))];

/** Editors offer the choices; other spellings and the user's own types are checked after the schema. */
function offering(choices: readonly string[]): object {
  return { type: "string", anyOf: [{ enum: choices }, { type: "string" }] };
}

function strictObject(required: string[], properties: object): object {
  return { type: "object", required, additionalProperties: false, properties };
}

const type = (description: string): object => ({ description, allOf: [{ $ref: "#/definitions/type" }] });
const path = (description: string): object => ({
  description: `${description}, relative to this file.`,
  type: "string",
  minLength: 1,
});

/** The JSON Schema of a config. `npm run schema` writes it to schema.json. */
export const CONFIG_SCHEMA: object = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "fu-gen config",
  ...strictObject([], {
    $schema: { type: "string" },
    out: { ...path("The output folder"), default: DEFAULT_OUT },
    format: {
      description: "ts writes .ts; esm writes .mjs with .d.mts; cjs writes .cjs with .d.cts.",
      enum: FORMATS,
      default: "ts",
    },
    importExtension: {
      description: "How .ts files import each other. Inferred from the project's tsconfig by default.",
      enum: IMPORT_EXTENSIONS,
    },
    prettier: {
      description: "Format the output with the project's own Prettier.",
      type: "boolean",
      default: false,
    },
    banner: {
      description: "Lines to put as comments below the header of every file, such as eslint-disable.",
      type: ["string", "array"],
      items: { type: "string" },
    },
    records: {
      description:
        "Flat tuples of primitives and strings: for each record, the types of its fields, in order.",
      type: "object",
      additionalProperties: {
        type: "object",
        minProperties: 1,
        maxProperties: MAX_RECORD_FIELDS,
        additionalProperties: type("A primitive, string or a named type."),
      },
    },
    types: {
      description: "Your branded numbers, bigints and strings, and your enums, by their exported names.",
      type: "object",
      additionalProperties: strictObject(["from", "as"], {
        from: path("The file that exports the type"),
        as: type("The built-in type that stores it: a numeric one, or string."),
      }),
    },
    specialize: {
      description: "Source files to write once for each of some types.",
      type: "array",
      maxItems: LIMITS.structures,
      items: strictObject(["source", "types"], {
        source: path("A TypeScript file that imports fu-gen/placeholders"),
        types: { type: "array", minItems: 1, items: type("A built-in type.") },
      }),
    },
    collections: {
      description: "The structures to generate.",
      type: "array",
      maxItems: LIMITS.structures,
      items: strictObject(["kind"], {
        kind: { description: "`npx fu-gen kinds` describes them all.", ...offering(KIND_NAMES) },
        key: type("The type of a map's keys or of a heap's priorities. Also accepted for element."),
        value: type("The type of a map's values or of a heap's payloads."),
        element: type("The type that a set, list, queue or dictionary holds. Only a dictionary takes bytes."),
        name: { description: "Replaces the default name of the class and its file.", type: "string" },
        segmentBits: {
          description: "A segment of a big structure holds 2^segmentBits elements.",
          type: "integer",
          minimum: SEGMENT_BITS.min,
          maximum: SEGMENT_BITS.max,
          default: SEGMENT_BITS.default,
        },
        members: {
          description:
            "Only these public members, the constructor, size and what they need. iterator names [Symbol.iterator].",
          type: "array",
          minItems: 1,
          items: { type: "string", minLength: 1 },
        },
      }),
    },
  }),
  definitions: { type: offering([...TYPES, BYTES].map(({ name }) => name)) },
  // Read by VS Code.
  allowComments: true,
  allowTrailingCommas: true,
};
