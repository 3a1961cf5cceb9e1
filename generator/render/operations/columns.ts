import { inWritingOrder, type Field } from "../field.js";

/** Operations on a column, which for a record is one array for each field. Each returns source text. */
export interface ColumnOperations {
  /** `private name: Int32Array;` */
  columnFields(name: string): string;
  /** `const blank = new Int32Array(0);`, for `blankFields`. Nothing, for references. */
  blankColumns(blank: string): string;
  /** `columnFields` that start as `blank`. A field that never held `undefined` spares the engine a type check. */
  blankFields(name: string, blank: string): string;
  /** `name: source`, for an object literal. */
  columnProperties(name: string, source: string): string;
  /** The column, or that of a record's first field. */
  firstColumn(name: string): string;
  /** `name.subarray(from, to)`, as arguments. */
  subarrays(name: string, from: string, to: string): string;
  /** `columnFields` for a column that the module's other classes read. */
  internalFields(name: string): string;
  /** Columns as parameters, and as the matching arguments. */
  columnParams(name: string): string;
  columnArgs(name: string): string;
  /** Throws unless the variable is an array that can serve as a column. */
  checkColumn(name: string): string;
  /**
   * Checks arrays from the user that are to be a column: that those of a record's fields lie apart, and the first cells
   * of a typed array that can hold what the type cannot. Nothing, for any other type.
   */
  admitCells(column: string, count: string): string;
  /** Throws if a typed array that the user can reach has lost some of its first `length` cells. */
  checkIntact(column: string, length: string): string;
  /** The same for one cell. It costs a hot path nothing, since the engine checks the index anyway. */
  checkCell(cell: string): string;
  /** `const name = source;` */
  alias(name: string, source: string): string;
  /** `const name = new Int32Array(length);` */
  allocate(name: string, length: string): string;
  /** `target = source;` */
  adopt(target: string, source: string): string;
  /** `target = new Int32Array(length);`, where `target` may start with `const`. */
  reallocate(target: string, length: string): string;
  /** `target = source.slice();` */
  duplicate(target: string, source: string): string;
  /** An expression for a new column of a type that is not a record. */
  newColumn(length: string): string;
  /** Copies `source[from..to)` to another column, starting at `at`. */
  copy(target: string, at: string, source: string, from: string, to: string): string;
  /** `copy` for columns that share no memory. It is the faster one while they are short. */
  copyApart(target: string, at: string, source: string, from: string, to: string): string;
  /** Copies `[from..to)` within a column, to start at `at`. */
  move(column: string, at: string, from: string, to: string): string;
  /** Gives `[from..to)` the value of a variable. */
  fill(column: string, name: string, from: string, to: string): string;
  /** Gives `[from..to)` the type's zero. */
  erase(column: string, from: string, to: string): string;
  /** Lets go of what `[from..to)` refers to. Nothing, for primitives. */
  releaseRange(column: string, from: string, to: string): string;
  /** A number that depends on these cells of a typed array, for code that only wants them read. */
  touch(column: string, ...indices: string[]): string;
}

function newColumn({ base, ts, zero }: Field, length: string): string {
  return base.storage ? `new ${base.storage.array}(${length})` : `filledArray<${ts}>(${length}, ${zero})`;
}

function erase({ base, place, zero }: Field, column: string, from: string, to: string): string {
  const cell = base.store ? "0" : base.storage ? base.zero : zero;
  return `${place(column)}.fill(${cell}, ${from}, ${to});`;
}

export function columnOperations(fields: readonly Field[]): ColumnOperations {
  const list = (part: (field: Field) => string): string => fields.map(part).join(", ");
  const lines = (line: (field: Field) => string | false): string =>
    fields.map(line).filter(Boolean).join("\n");
  const writes = (line: (field: Field) => string): string => inWritingOrder(fields).map(line).join("\n");
  return {
    columnFields: (name) => lines((field) => `private ${field.place(name)}: ${field.array};`),
    blankColumns: (blank) =>
      lines(
        ({ base, place, array }) =>
          !!base.storage && `const ${place(blank)} = /* @__PURE__ */ new ${array}(0);`,
      ),
    blankFields: (name, blank) =>
      lines(
        ({ base, place, array }) =>
          `private ${place(name)}: ${array}${base.storage ? ` = ${place(blank)}` : ""};`,
      ),
    columnProperties: (name, source) => list(({ place }) => `${place(name)}: ${place(source)}`),
    firstColumn: (name) => fields[0]?.place(name) ?? "",
    subarrays: (name, from, to) => list(({ place }) => `${place(name)}.subarray(${from}, ${to})`),
    internalFields: (name) => lines((field) => `/** @internal */\n${field.place(name)}: ${field.array};`),
    columnParams: (name) => list((field) => `${field.place(name)}: ${field.array}`),
    columnArgs: (name) => list((field) => field.place(name)),
    checkColumn: (name) =>
      lines(({ base, place }) => `checkArrayType(${place(name)}, "${base.storage?.array ?? "Array"}");`),
    admitCells: (column, count) => {
      const admissions = lines(({ base, name, place }) => {
        const title = name && `, "${name} (${base.name})"`;
        return !!base.isSafeInteger && `admitSafeints(${place(column)}, ${count}${title});`;
      });
      if (fields.length < 2) return admissions;
      const arrays = lines(({ name, place }) => `${name}: ${place(column)},`);
      return `checkColumnsApart({\n${arrays}\n});\n${admissions}`.trim();
    },
    checkIntact: (column, length) =>
      lines(
        ({ base, place }) => !!base.storage && `if (${place(column)}.length < ${length}) throw lostBuffer();`,
      ),
    checkCell: (cell) =>
      lines(({ base, place }) => !!base.storage && `if (${place(cell)} === undefined) throw lostBuffer();`),
    alias: (name, source) => lines(({ place }) => `const ${place(name)} = ${place(source)};`),
    allocate: (name, length) => lines((field) => `const ${field.place(name)} = ${newColumn(field, length)};`),
    adopt: (target, source) => lines(({ place }) => `${place(target)} = ${place(source)};`),
    reallocate: (target, length) => lines((field) => `${field.place(target)} = ${newColumn(field, length)};`),
    duplicate: (target, source) => lines(({ place }) => `${place(target)} = ${place(source)}.slice();`),
    newColumn: (length) => list((field) => newColumn(field, length)),
    copy: (target, at, source, from, to) =>
      lines(({ base, place }) =>
        base.storage
          ? `${place(target)}.set(${place(source)}.subarray(${from}, ${to})${at === "0" ? "" : `, ${at}`});`
          : `copyReferences(${place(target)}, ${at}, ${place(source)}, ${from}, ${to});`,
      ),
    copyApart: (target, at, source, from, to) =>
      writes(({ base, place }) => {
        const copy = base.storage ? "copyCells" : "copyReferences";
        return `${copy}(${place(target)}, ${at}, ${place(source)}, ${from}, ${to});`;
      }),
    move: (column, at, from, to) =>
      writes(({ base, place }) =>
        base.storage
          ? `${place(column)}.copyWithin(${at}, ${from}, ${to});`
          : `copyReferences(${place(column)}, ${at}, ${place(column)}, ${from}, ${to});`,
      ),
    fill: (column, name, from, to) =>
      writes(
        ({ base, place }) =>
          `${place(column)}.fill(${base.store?.(place(name)) ?? place(name)}, ${from}, ${to});`,
      ),
    erase: (column, from, to) => lines((field) => erase(field, column, from, to)),
    releaseRange: (column, from, to) =>
      lines((field) => !field.base.storage && erase(field, column, from, to)),
    touch: (column, ...indices) =>
      fields
        .flatMap(({ base, place }) =>
          indices.map((index) => {
            const cell = place(`${column}[${index}]`);
            return base.ts === "bigint" ? `+(${cell} === 0n)` : `${cell}!`;
          }),
        )
        .join(" + "),
  };
}
