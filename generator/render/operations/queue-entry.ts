import { capitalize } from "../../catalog/element-type.js";
import type { Kind } from "../../catalog/kinds.js";
import { findType } from "../../catalog/types.js";
import { fieldsOf, type Field } from "../field.js";
import type { TypeView } from "../type-view.js";
import { columnOperations, type ColumnOperations } from "./columns.js";
import { exchangeOperations, type ExchangeOperations } from "./exchange.js";
import { valueOperations, type ValueOperations } from "./values.js";

/**
 * An entry of a priority queue: a priority, and with it a value or an index. The operations write each part
 * under its own name, so `"entry"` stands for `priority` and `value`, and `"entries[i]"` for their cells.
 */
export interface QueueEntry
  extends ValueOperations, ColumnOperations, Pick<ExchangeOperations, "storedColumns" | "readColumns"> {
  readonly fields: readonly Field[];
  /** Those that live in typed arrays. */
  readonly typedFields: readonly Field[];
  readonly holdsIndices: boolean;
  /** The queue knows the slot of each index. */
  readonly tracksSlots: boolean;
  /** The queue is no heap: it keeps only its first entry in place. */
  readonly isScanned: boolean;
  /** A priority, or its first field, lives in a typed array, so the natural order has code of its own. */
  readonly leadsWithPrimitive: boolean;
  /** The queue can be bounded, and a priority starts with a `number`, which a full queue keeps in `this.cutoff`. */
  readonly hasCutoff: boolean;
  /** A heap of bare floating-point priorities, whose fast loops compare with `<` until `this.hasMetNaN`. */
  readonly watchesNaN: boolean;
  /** The condition on which a heap cannot use those loops. */
  readonly lacksFastLoops: string;
  /** `before`, in those fast loops. */
  quicklyBefore(a: string, b: string): string;
  /** Whether the cutoff alone shows that a priority does not stay. A record's other fields may break a tie. */
  isUnderCutoff(name: string): string;
  /** The natural order of two priorities. For records it calls the module's `isBefore`. */
  before(left: string, right: string): string;
}

function named(fields: readonly Field[], singular: string, plural: string): Field[] {
  const rename = (operand: string): string =>
    operand.replace("entry", singular).replace("entries", plural).replace("Entries", capitalize(plural));
  return fields.map((field) => ({
    ...field,
    place: (operand) => field.place(rename(operand)),
    read: (operand) => field.read(rename(operand)),
  }));
}

export function queueEntryOf(kind: Kind, priority: TypeView, value: TypeView | undefined): QueueEntry {
  const holdsIndices = kind.options?.includes("indices") ?? false;
  const fields = [
    ...named(priority.fields, "priority", "priorities"),
    ...named(value?.fields ?? [], "value", "payloads"),
    ...named(holdsIndices ? fieldsOf(findType("int")!, "") : [], "index", "indices"),
  ];
  const leading = priority.fields[0]!;
  const { storedColumns, readColumns } = exchangeOperations(fields, false, "");
  const isScanned = kind.isScanned ?? false;
  const watchesNaN = priority.isFloating && !isScanned;
  const before = (a: string, b: string): string =>
    priority.isRecord ? `isBefore(${priority.args(a)}, ${priority.args(b)})` : priority.less(a, b);
  return {
    ...valueOperations(fields, false, ""),
    ...columnOperations(fields),
    storedColumns,
    readColumns,
    fields,
    typedFields: fields.filter((field) => field.base.storage),
    holdsIndices,
    tracksSlots: kind.tracksSlots ?? false,
    isScanned,
    leadsWithPrimitive: leading.base.storage !== undefined,
    hasCutoff: !holdsIndices && leading.base.ts === "number",
    isUnderCutoff: (name) => `${leading.place(name)} ${priority.arity > 1 ? "<" : "<="} this.cutoff`,
    watchesNaN,
    lacksFastLoops: `this.comparator !== undefined${watchesNaN ? " || this.hasMetNaN" : ""}`,
    before,
    quicklyBefore: (a, b) => (watchesNaN ? `(${priority.args(a)} < ${priority.args(b)})` : before(a, b)),
  };
}
