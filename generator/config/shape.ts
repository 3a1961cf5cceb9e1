import { createRequire } from "node:module";
import type { ErrorObject, ValidateFunction } from "ajv";
import { refuseAt, spellPath, type Config, type ConfigPath, type ConfigSource } from "./config.js";
import { guessFormat, guessKey } from "./guesses.js";
import { CONFIG_SCHEMA } from "./schema.js";
import { listOf, quote, suggest } from "./wording.js";

let validator: ValidateFunction<Config> | undefined;

/** Checks a value against the schema, and words the first fault for a person. The caller has taken out `otherKeys`. */
export function checkShape(
  value: unknown,
  locate: ConfigSource["locate"],
  otherKeys: readonly string[] = [],
): Config {
  // Loaded late, since a run with flags alone has no config to check.
  const { Ajv } = createRequire(import.meta.url)("ajv") as typeof import("ajv");
  validator ??= new Ajv({
    strict: false,
    strictNumbers: true,
    verbose: true,
    // Checking the schema itself and optimising its code cost more than a whole validation.
    meta: false,
    validateSchema: false,
    code: { optimize: false },
  }).compile<Config>(CONFIG_SCHEMA);
  if (validator(value)) return value;

  const faults = validator.errors!;
  const fault = faults.find(({ keyword }) => keyword === "type") ?? faults[0]!;
  const path = pathOf(fault.instancePath, value);
  const stray = unknownKey(fault);
  if (stray === undefined)
    return refuseAt({ locate }, path)(`${spellPath(path) || "The config"} ${describe(fault)}`);
  const known = [...Object.keys(fault.parentSchema!.properties), ...(path.length === 0 ? otherKeys : [])];
  const advice = suggest(stray, known, { guess: guessKey(stray, known), otherwise: "" });
  const sentences = [`Unknown key ${quote(stray)}.`, advice, `The keys are ${listOf(known, "and")}.`];
  return refuseAt({ locate }, [...path, stray], "key")(sentences.filter(Boolean).join(" "));
}

/** A missing key is most often a misspelt one, so an unknown key is reported first. */
function unknownKey({ keyword, data, parentSchema }: ErrorObject): string | undefined {
  if (keyword !== "additionalProperties" && keyword !== "required") return undefined;
  for (const key in data as object) if (!Object.hasOwn(parentSchema!.properties, key)) return key;
  return undefined;
}

function pathOf(pointer: string, root: unknown): ConfigPath {
  let parent = root;
  return pointer
    .split("/")
    .slice(1)
    .map((escaped) => {
      const key = escaped.replaceAll("~1", "/").replaceAll("~0", "~");
      const step = Array.isArray(parent) ? Number(key) : key;
      parent = (parent as Record<string, unknown>)[key];
      return step;
    });
}

function describe({ keyword, params, data, parentSchema, instancePath, message }: ErrorObject): string {
  switch (keyword) {
    case "type":
      return `must be ${[params.type].flat().map(withArticle).join(" or ")}, not ${show(data)}.`;
    case "enum": {
      const choices = listOf(params.allowedValues.map(quote), "or");
      const guess = instancePath === "/format" && typeof data === "string" ? guessFormat(data) : undefined;
      const advice =
        typeof data === "string" ? suggest(data, params.allowedValues, { guess, otherwise: "" }) : "";
      return `must be ${choices}, not ${show(data)}. ${advice}`.trimEnd();
    }
    case "required":
      return `needs the key "${params.missingProperty}".`;
    case "minimum":
    case "maximum":
      return `must be from ${parentSchema!.minimum} to ${parentSchema!.maximum}, not ${show(data)}.`;
    case "minProperties":
    case "maxProperties":
      return `must have 1 to ${parentSchema!.maxProperties} fields, not ${Object.keys(data as object).length}.`;
    case "maxItems":
      return `has more than ${params.limit} entries. Split them between several configs.`;
    case "minItems":
    case "minLength":
      return "must not be empty.";
    default:
      return `${message}.`;
  }
}

function show(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return "an array";
  return Object(value) === value ? withArticle(typeof value) : String(value);
}

function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}
