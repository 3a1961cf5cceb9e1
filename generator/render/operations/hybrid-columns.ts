import type { Field } from "../field.js";

/**
 * Operations on a column that is a plain array while it is short, since a typed array takes longer to create
 * than a small collection takes to fill. Such a column may be longer than was asked. Each returns source text.
 */
export interface HybridColumnOperations {
  /** `private name: Int32Array | number[];` */
  hybridFields(name: string): string;
  /** `hybridFields` for a column that the module's other classes read. */
  internalHybridFields(name: string): string;
  /** `target = column;`, where `target` may start with `const`. Write a cell before you read it. */
  allocateHybrid(target: string, length: string): string;
  /** Stores a checked variable in a cell, as a typed array would. */
  assignHybrid(cell: string, name: string): string;
  /** The column as typed arrays of this length: the items of a list, each with its comma. */
  typedColumns(name: string, length: string): string;
  /** `target = reader.column(...);`, the reverse of `typedColumns`. */
  viewColumns(target: string, reader: string, length: string): string;
}

/** Bigints stay in typed arrays, as a plain one would box them. */
function isHybrid({ base }: Field): boolean {
  return base.storage !== undefined && base.ts !== "bigint";
}

/** Whether the column is a plain array never (0), while it is short (1) or always (2). */
function plainness(field: Field): number {
  return field.base.storage ? +isHybrid(field) : 2;
}

function newColumn(field: Field, length: string): string {
  const { base, ts, array, zero } = field;
  if (!base.storage) return `filledArray<${ts}>(${length}, ${zero})`;
  if (!isHybrid(field)) return `new ${array}(${length})`;
  const fitsInt = !base.numeric || (!base.numeric.floating && Number(base.numeric.max) < 2 ** 31);
  return `${fitsInt ? "intColumn" : "doubleColumn"}(${array}, ${length})`;
}

export function hybridColumnOperations(fields: readonly Field[]): HybridColumnOperations {
  const lines = (line: (field: Field) => string): string => fields.map(line).join("\n");
  const declaration = (field: Field, name: string): string =>
    `${field.place(name)}: ${field.array}${isHybrid(field) ? " | number[]" : ""};`;
  return {
    hybridFields: (name) => lines((field) => `private ${declaration(field, name)}`),
    internalHybridFields: (name) => lines((field) => `/** @internal */\n${declaration(field, name)}`),
    allocateHybrid: (target, length) =>
      lines((field) => `${field.place(target)} = ${newColumn(field, length)};`),
    // Plain arrays come first: if they are frozen, no field of a record is written.
    assignHybrid: (cell, name) =>
      fields
        .toSorted((a, b) => plainness(b) - plainness(a))
        .map(
          ({ base, place }) => `${place(cell)} = ${(base.store ?? base.wrap)?.(place(name)) ?? place(name)};`,
        )
        .join("\n"),
    typedColumns: (name, length) =>
      lines((field) =>
        isHybrid(field)
          ? `typedColumn(${field.array}, ${field.place(name)}, ${length}),`
          : `${field.place(name)},`,
      ),
    viewColumns: (target, reader, length) =>
      lines(({ place, array }) => `${place(target)} = ${reader}.column(${array}, ${length});`),
  };
}
