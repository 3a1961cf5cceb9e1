import { limitsOf, type NumberType } from "../number-type.js";

export type Placeholder = "T" | "TArray" | "MIN" | "MAX" | "newArray" | "cast";

/** Source text to put before the user's code, and after it. */
export interface Definition {
  readonly before?: string;
  readonly after?: string;
}

/**
 * Declares a placeholder under `name`, for one type. Each module gets its own copy, so that the engine
 * tunes it to that type alone. `freshName` gives a name that the module does not use yet.
 */
export function define(
  placeholder: Placeholder,
  name: string,
  type: NumberType,
  freshName: (wanted: string) => string,
): Definition {
  const { array } = type.storage;
  switch (placeholder) {
    case "T":
      return { before: `type ${name} = ${type.ts};` };
    case "TArray":
      return { before: `type ${name} = ${array};\nconst ${name}: ${array}Constructor = ${array};` };
    case "MIN":
      return { before: `const ${name}: ${type.ts} = ${limitsOf(type).min};` };
    case "MAX":
      return { before: `const ${name}: ${type.ts} = ${limitsOf(type).max};` };
    case "newArray":
      return { after: `function ${name}(length: number): ${array} {\n  return new ${array}(length);\n}` };
    case "cast":
      return defineCast(name, freshName(`convertTo${type.title}`), type);
  }
}

/**
 * The usual case is one test, small enough to inline anywhere. Conversions and errors stand apart.
 * It is a constant because a declared function can be reassigned, which V8 checks on every call.
 */
function defineCast(name: string, convert: string, type: NumberType): Definition {
  const summary = type.round
    ? `Rounds a value to ${type.name}.`
    : `The same value as ${type.name}. Throws if it does not fit.`;
  const before = `/** ${summary} */
const ${name} = (value: number | bigint): ${type.ts} => {
  ${castBody(type, convert).join("\n  ")}
};`;
  const after = `function ${convert}(value: number | bigint): ${type.ts} {
  if (typeof value !== "number" && typeof value !== "bigint") {
    throw new TypeError(\`Cannot cast the \${typeof value} \${String(value)} to ${type.name}\`);
  }
  ${conversion(type).join("\n  ")}
}`;
  return { before, after };
}

function castBody(type: NumberType, convert: string): string[] {
  if (type.ts !== "bigint") return [...usualCase(type), `return ${convert}(value);`];
  // If an overflow led to a call and not to a throw, Node 26 would take almost twice as long over a loop of sums.
  return [
    `if (typeof value !== "bigint") return ${convert}(value);`,
    `if (${wrapped("value", type)} !== value) throw new RangeError(\`\${value} does not fit in ${type.name}\`);`,
    "return value;",
  ];
}

function usualCase(type: NumberType): string[] {
  if (type.numeric.floating) {
    return [`if (typeof value === "number") return ${type.round?.("value") ?? "value"};`];
  }
  if (type.isSafeInteger) {
    return ['if (typeof value === "number" && Number.isSafeInteger(value)) return value + 0;'];
  }
  return [
    `if (typeof value === "${type.ts}") {`,
    `  const wrapped = ${wrapped("value", type)};`,
    "  if (wrapped === value) return wrapped;",
    "}",
  ];
}

function wrapped(value: string, { ts, numeric, storage }: NumberType): string {
  if (ts === "bigint") return `BigInt.${numeric.signed ? "asIntN" : "asUintN"}(64, ${value})`;
  const spareBits = 32 - 8 * storage.bytes;
  if (spareBits === 0) return numeric.signed ? `${value} | 0` : `${value} >>> 0`;
  return numeric.signed ? `(${value} << ${spareBits}) >> ${spareBits}` : `${value} & ${numeric.max}`;
}

function conversion(type: NumberType): string[] {
  if (type.round) return [`return ${type.round("Number(value)")};`];
  const refusal = `throw new RangeError(\`\${value} does not fit in ${type.name}\`);`;
  if (type.numeric.floating) {
    return [
      "const converted = Number(value);",
      "if (Number.isFinite(converted) && BigInt(converted) === value) return converted;",
      refusal,
    ];
  }
  const { min, max } = type.numeric;
  const [convertible, converted] =
    type.ts === "bigint"
      ? ["Number.isInteger(value)", "BigInt(value)"]
      : ['typeof value === "bigint"', "Number(value)"];
  return [
    `if (${convertible} && value >= ${min} && value <= ${max}) {`,
    `  return ${converted};`,
    "}",
    refusal,
  ];
}
