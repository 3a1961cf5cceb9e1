import { baseOf, type ElementType } from "../catalog/element-type.js";
import { fieldsOf, type Field } from "./field.js";
import { USER_MARK } from "./names.js";
import { columnOperations, type ColumnOperations } from "./operations/columns.js";
import { comparisonOperations, type ComparisonOperations } from "./operations/comparisons.js";
import { exchangeOperations, type ExchangeOperations } from "./operations/exchange.js";
import { hybridColumnOperations, type HybridColumnOperations } from "./operations/hybrid-columns.js";
import { sortingOperations, type SortingOperations } from "./operations/sorting.js";
import { valueOperations, type ValueOperations } from "./operations/values.js";
import { wordOperations, type WordOperations } from "./operations/words.js";
import { zeroOperations, type ZeroOperations } from "./operations/zeros.js";

/**
 * What a template knows of a type, as `K`, `V` or `T`: its traits, and operations that write code for it.
 * An operand is a variable (`"key"`) or a cell of a column (`"this.items[i]"`). For a record both stand for
 * one name a field, so a template that keeps to the operations works for records too.
 */
export interface TypeView
  extends
    ValueOperations,
    ZeroOperations,
    ColumnOperations,
    HybridColumnOperations,
    ComparisonOperations,
    SortingOperations,
    ExchangeOperations {
  readonly type: ElementType;
  /** For comments and messages. Templates ask for traits, and never test the name. */
  readonly name: string;
  /** The type of one value, in code. */
  readonly ts: string;
  /** The same with no brand. */
  readonly baseTs: string;
  /** The type of a column, and the bytes of a cell in it. A record's columns are under `fields`. */
  readonly array: string;
  readonly bytes: number;
  /** The name of a column's constructor. */
  readonly arrayName: string;
  /** What follows `get` and `set` in the methods of a `DataView` for such cells. */
  readonly cellType: string;
  /** The type of what `toArray` returns: a typed array where that holds the values as they are. */
  readonly valuesArray: string;
  newValuesArray(length: string): string;
  /** Whether `valuesArray` is the type of a column. Not so for `boolean` and records. */
  readonly columnIsValues: boolean;
  /** The types of the arrays that a block of values may be copied from, and to. */
  readonly sourceArray: string;
  readonly targetArray: string;
  /** The type of a comparator, with `undefined` where the natural order can stand in, and a parameter for one. */
  readonly comparatorType: string;
  readonly comparatorParam: string;
  /** Zero as a comment names it. */
  readonly zeroName: string;
  /** One as a literal. It suits only a type that `isNumeric`. */
  readonly one: string;
  /** Zero as a value; for references, `""` or `undefined`. */
  readonly zero: string;
  /** What a map returns for a missing key unless told otherwise, and the type of that. */
  readonly defaultValue: string;
  readonly orDefault: string;
  /** That type, or `boolean`. */
  readonly orDefaultOrBoolean: string;
  /** Empty unless `isNumeric`. */
  readonly min: string;
  readonly max: string;
  readonly fields: readonly Field[];
  /** The fields of a record; none for any other type. */
  readonly recordFields: readonly Field[];
  /** How many arguments one value is. */
  readonly arity: number;
  readonly words: WordOperations;

  readonly isRecord: boolean;
  readonly isNamed: boolean;
  /** Lives in one typed array. */
  readonly isPrimitive: boolean;
  /** Lives in typed arrays: a primitive, or a record with no string. */
  readonly isFlat: boolean;
  /** Lives in one plain array. A record with a string is neither this nor flat. */
  readonly isReference: boolean;
  /** Lives in a typed array, at least in one field. */
  readonly hasTypedArray: boolean;
  /** Is a type parameter. */
  readonly isGeneric: boolean;
  readonly isBoolean: boolean;
  readonly isText: boolean;
  readonly isNumeric: boolean;
  readonly isFloating: boolean;
  /** One of its values, as a whole, is NaN. */
  readonly holdsNaN: boolean;
  readonly isBigInt: boolean;
  readonly isSigned: boolean;
  /** Has a natural order. */
  readonly isOrdered: boolean;
  /** Has a form in bytes. */
  readonly isStorable: boolean;
  /** Takes for one value some that a `Set` would keep apart. */
  readonly isLoose: boolean;
  /** Is compared and hashed by `this.strategy`. */
  readonly hasStrategy: boolean;
}

export function viewOf(type: ElementType, typeParameter: string, hasStrategy: boolean): TypeView {
  const fields = fieldsOf(type, typeParameter);
  const isRecord = type.form === "record";
  const base = isRecord ? undefined : baseOf(type);
  const scalar = isRecord ? undefined : fields[0];
  const ts = scalar?.ts ?? USER_MARK + type.name;
  const columnIsValues = scalar !== undefined && !scalar.base.load;
  const zero = scalar?.zero ?? "";
  const orDefault = base?.storage ? ts : `${ts} | undefined`;
  const columns = columnOperations(fields);
  const isOrdered = fields.every((field) => field.base.less);
  const isFlat = fields.every((field) => field.base.storage);
  const zeroRecord = `a record of zeros${isFlat ? "" : " and empty strings"}`;
  const typedArray = base?.storage ? `${base.storage.array} | ` : "";
  const isArrayLike = columnIsValues && type.form !== "named";
  return {
    type,
    name: type.name,
    ts,
    baseTs: base?.ts ?? ts,
    array: scalar?.array ?? "",
    bytes: base?.storage?.bytes ?? 0,
    arrayName: base?.storage?.array ?? "Array",
    cellType: base?.storage?.array.replace("Array", "") ?? "",
    valuesArray: columnIsValues ? scalar.array : `${ts}[]`,
    newValuesArray: (length) =>
      columnIsValues
        ? columns.newColumn(length)
        : `filledArray<${ts}>(${length}, ${zero || "undefined as never"})`,
    columnIsValues,
    sourceArray: `${isArrayLike ? "" : typedArray}ArrayLike<${ts}>`,
    targetArray: `${typedArray}${ts}[]`,
    comparatorType: `Comparator<${ts}>${isOrdered ? " | undefined" : ""}`,
    comparatorParam: `comparator${isOrdered ? "?" : ""}: Comparator<${ts}>`,
    zeroName: base ? `\`${base.ts ? base.zero : "undefined"}\`` : zeroRecord,
    one: base?.ts === "bigint" ? "1n" : "1",
    zero,
    defaultValue: base?.storage ? zero : "undefined",
    orDefault,
    orDefaultOrBoolean: base?.ts === "boolean" ? "boolean" : `${orDefault} | boolean`,
    min: base?.numeric?.min ?? "",
    max: base?.numeric?.max ?? "",
    fields,
    recordFields: isRecord ? fields : [],
    arity: fields.length,
    words: wordOperations(fields, hasStrategy),
    isRecord,
    isNamed: type.form === "named",
    isPrimitive: base?.storage !== undefined,
    isFlat,
    isReference: base !== undefined && !base.storage,
    hasTypedArray: fields.some((field) => field.base.storage),
    isGeneric: base !== undefined && !base.ts,
    isBoolean: base?.ts === "boolean",
    isText: base?.ts === "string",
    isNumeric: base?.numeric !== undefined,
    isFloating: base?.numeric?.floating ?? false,
    holdsNaN: base !== undefined && (!base.ts || base.numeric?.floating === true),
    isBigInt: base?.ts === "bigint",
    isSigned: base?.numeric?.signed ?? false,
    isOrdered,
    isStorable: fields.every((field) => field.base.ts),
    isLoose: isRecord || hasStrategy || base?.round !== undefined,
    hasStrategy,
    ...valueOperations(fields, isRecord, ts),
    ...zeroOperations(fields, hasStrategy),
    ...columns,
    ...sortingOperations(fields[0]!),
    ...hybridColumnOperations(fields),
    ...exchangeOperations(fields, isRecord, ts),
    ...comparisonOperations(fields, hasStrategy),
  };
}

/** The operations that write whole lines for a map's values, and enough to declare a member that a set will lose. */
export type ValueColumn = ValueOperations &
  ColumnOperations &
  HybridColumnOperations &
  Pick<TypeView, "ts" | "orDefault" | "defaultValue">;

/** For a set: no fields, so no lines. */
export function absentColumn(): ValueColumn {
  return {
    ts: "never",
    orDefault: "undefined",
    defaultValue: "undefined",
    ...valueOperations([], false, ""),
    ...columnOperations([]),
    ...hybridColumnOperations([]),
  };
}
