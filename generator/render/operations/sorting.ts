import type { Field } from "../field.js";

/** What the sorts need of a type that is not a record. They work on cells, which have no brand and no booleans. */
export interface SortingOperations {
  readonly cellTs: string;
  /** What `checkArrayType` calls a column: the name of its typed array, or `Array`. */
  readonly arrayTag: string;
  /** The type of a column, for a function that needs no type parameter. */
  readonly anyArray: string;
  /** Has at most 16 bits, and so few enough values to count each. */
  readonly isNarrow: boolean;
  /** For a narrow type: how many values there are, a cell's place among them, and the cell that has a place. */
  readonly valueCount: string;
  rankOf(cell: string): string;
  ofRank(rank: string): string;
  /** Lives in an array of floating-point numbers, and is sorted as they are, whatever the caller has put there. */
  readonly hasFloatCells: boolean;
  /** Takes two 32-bit words. */
  readonly isWide: boolean;
  /** How many words so many elements take, and which word holds the sign of the element at an index. */
  inWords(count: string): string;
  signWordOf(index: string): string;
  /** Steps an index of words to the next element. */
  nextElement(index: string): string;
  /** The parameters of a range and a comparator. */
  readonly sortRangeParams: string;
  /** The user's comparator as one of cells, and a value as a cell. */
  cellComparator(comparator: string): string;
  asCell(value: string): string;
  /** The comparator, or `compareNaturally` where it may be absent. */
  orNatural(comparator: string): string;
  /** The type of the second array of `sortPairs`. */
  readonly secondArray: string;
  /** The natural order of cells, in which -0 comes before 0 and NaN last. */
  precedes(left: string, right: string): string;
  isInOrder(left: string, right: string): string;
  identical(left: string, right: string): string;
  /** The name of the function that sorts in that order, given that of one which compares by `<` alone. */
  naturally(name: string): string;
  readonly fastestSort: string;
}

export function sortingOperations({ base, ts, array }: Field): SortingOperations {
  const bytes = base.storage?.bytes ?? 0;
  const isWide = bytes === 8;
  const isFloating = base.numeric?.floating;
  const hasFloatCells = base.storage?.array.startsWith("Float") ?? false;
  const cellTs = base.ts === "boolean" ? "number" : (base.ts ?? ts);
  const bias = base.numeric?.signed ? (bytes === 1 ? "0x80" : "0x8000") : "";
  const comparatorTs = `Comparator<${ts}>`;
  return {
    cellTs,
    arrayTag: base.storage ? array : "Array",
    anyArray: base.ts ? array : "unknown[]",
    isNarrow: bytes === 1 || bytes === 2,
    valueCount: bytes === 1 ? "0x100" : "0x10000",
    rankOf: (cell) => (bias ? `${cell} + ${bias}` : cell),
    ofRank: (rank) => (bias ? `${rank} - ${bias}` : rank),
    hasFloatCells,
    isWide,
    // A bundler drops an unused constant only if it is a literal.
    inWords: (count) => (!isWide ? count : /^\d+$/.test(count) ? String(2 * Number(count)) : `2 * ${count}`),
    signWordOf: (index) => (isWide ? `2 * ${index} + HIGH` : index),
    nextElement: (index) => (isWide ? `${index} += 2` : `${index}++`),
    sortRangeParams: base.less
      ? `from?: number,\nto?: number,\ncomparator?: ${comparatorTs} | null`
      : `from: number | undefined,\nto: number | undefined,\ncomparator: ${comparatorTs}`,
    cellComparator: (comparator) => {
      if (base.load) return `onBytes(${comparator})`;
      return cellTs === ts ? comparator : `${comparator} as Comparator<${cellTs}>`;
    },
    asCell: (value) => (base.load ? `+${value}` : value),
    orNatural: (comparator) => (base.less ? `${comparator} ?? compareNaturally` : comparator),
    secondArray: base.storage ? "NumberArray" : `${array} | NumberArray`,
    precedes: (left, right) => (isFloating ? `precedes(${left}, ${right})` : `${left} < ${right}`),
    isInOrder: (left, right) => (hasFloatCells ? `!precedes(${right}, ${left})` : `${left} <= ${right}`),
    identical: (left, right) => (isFloating ? `Object.is(${left}, ${right})` : `${left} === ${right}`),
    naturally: (name) => (hasFloatCells ? `${name}OfFloats` : name),
    fastestSort: base.storage ? "sortNaturally" : "mergeSortRange",
  };
}

/** All that the templates of the comparison sorts see. They are expanded once for each order, for speed. */
export interface SortOrder {
  /** Ends the name of each function. */
  readonly by: string;
  readonly generics: string;
  readonly column: string;
  readonly isFlat: boolean;
  /** The comparator as a last parameter and argument, with its comma, if there is one. */
  readonly param: string;
  readonly arg: string;
  /** `param`, for a list that has a line for each parameter. */
  readonly lastParam: string;
  /** Whether one cell comes strictly before another. */
  before(left: string, right: string): string;
}

function byComparator(by: string, cellTs: string): Omit<SortOrder, "generics" | "column" | "isFlat"> {
  return {
    by,
    param: `, comparator: Comparator<${cellTs}>`,
    lastParam: `,\ncomparator: Comparator<${cellTs}>`,
    arg: ", comparator",
    before: (left, right) => `checkedOrder(comparator(${left}, ${right})) < 0`,
  };
}

export type SortOrders = Record<"natural" | "given" | "ofIndices", SortOrder>;

export function sortOrders(
  type: Pick<SortingOperations, "cellTs"> & { readonly array: string; readonly isFlat: boolean },
  generics: string,
): SortOrders {
  const cells = { generics, column: type.array, isFlat: type.isFlat };
  return {
    natural: {
      ...cells,
      by: "",
      param: "",
      lastParam: "",
      arg: "",
      before: (left, right) => `${left} < ${right}`,
    },
    given: { ...cells, ...byComparator("By", type.cellTs) },
    ofIndices: { generics: "", column: "Int32Array", isFlat: true, ...byComparator("ByIndex", "number") },
  };
}
