import type { Field } from "../field.js";

/** Operations that turn values into text, JSON and stored bytes. Each returns source text. */
export interface ExchangeOperations {
  /** One value as a string. */
  text(value: string): string;
  /** The name of a function that does the same. */
  readonly formatter: string;
  /** The function that tests whether a value is among others, for a view of a map's values. */
  readonly among: string;
  /** One value as JSON can hold it, and the type of that. */
  json(value: string): string;
  readonly jsonTs: string;
  /** The type as stored bytes name it, such as `int` or `(user:int,stamp:long)`. */
  readonly signature: string;
  /** The same for a shared buffer, whose columns are as they lie in memory. It differs for `safeint`. */
  readonly memorySignature: string;
  /** Whether a column changes its form on its way into stored bytes. */
  readonly hasSafeIntegers: boolean;
  /** The arrays to pass to `encodeBlock` for a column whose length is `count`. */
  storedColumns(column: string, count: string): string;
  /** Declares a column from the next arrays of a `BlockReader`. */
  readColumns(name: string, reader: string): string;
}

function amongOf(fields: readonly Field[], isRecord: boolean): string {
  if (isRecord)
    return `amongRecords({ ${fields.map(({ name, base }) => `${name}: "${base.name}"`).join(", ")} })`;
  if (fields.some(({ base }) => base.takesStrategy)) return "amongObjects";
  return fields.some(({ base }) => base.round) ? "amongFloats" : "amongValues";
}

function readColumn({ base, ts, array }: Field, name: string, reader: string): string {
  if (base.isSafeInteger) return `const ${name} = readSafeints(${reader});`;
  if (base.ts === "boolean") return `const ${name} = readBooleans(${reader});`;
  if (base.storage) return `const ${name} = ${reader}.column(${array});`;
  if (ts === base.ts) return `const ${name} = readStrings(${reader});`;
  return `const ${name}: ${array} = readStrings(${reader}) as never[];`;
}

export function exchangeOperations(
  fields: readonly Field[],
  isRecord: boolean,
  ts: string,
): ExchangeOperations {
  const hasBigInt = fields.some((field) => field.base.ts === "bigint");
  const signatureOf = (typeName: (base: Field["base"]) => string): string => {
    const types = fields.map(({ name, base }) => (isRecord ? `${name}:${typeName(base)}` : typeName(base)));
    return isRecord ? `(${types.join(",")})` : types.join(",");
  };
  return {
    text: (value) =>
      isRecord ? `formatRecord(${value})` : fields[0]?.base.ts === "string" ? value : `String(${value})`,
    formatter: isRecord ? "formatRecord" : "String",
    among: amongOf(fields, isRecord),
    json: (value) => (hasBigInt ? `${isRecord ? "recordToJson" : "String"}(${value})` : value),
    jsonTs: hasBigInt ? (isRecord ? "object" : "string") : ts,
    signature: signatureOf((base) => (base.isSafeInteger ? "long" : base.name)),
    memorySignature: signatureOf((base) => base.name),
    hasSafeIntegers: fields.some(({ base }) => base.isSafeInteger),
    storedColumns: (column, count) =>
      fields
        .map(({ base, place }) => {
          if (base.isSafeInteger) return `safeintsAsLongs(${place(column)})`;
          return base.storage ? place(column) : `...stringColumns(${place(column)}, ${count})`;
        })
        .join(", "),
    readColumns: (name, reader) =>
      fields.map((field) => readColumn(field, field.place(name), reader)).join("\n"),
  };
}
