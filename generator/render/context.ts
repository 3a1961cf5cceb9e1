import { baseOf, type ElementType } from "../catalog/element-type.js";
import { findKinds, type Kind } from "../catalog/kinds.js";
import { nameOf, SEGMENT_BITS, type Structure } from "../catalog/structure.js";
import { findType } from "../catalog/types.js";
import { USER_MARK } from "./names.js";
import { atomicCellsOf, type AtomicCells } from "./operations/atomic-cells.js";
import { queueEntryOf, type QueueEntry } from "./operations/queue-entry.js";
import { sortOrders, type SortOrders } from "./operations/sorting.js";
import { wordOperations, type WordOperations } from "./operations/words.js";
import { callable } from "./templates.js";
import { absentColumn, viewOf, type TypeView, type ValueColumn } from "./type-view.js";

/** What a template sees. */
export interface Context {
  /** The name of the class or module. */
  readonly name: string;
  /** Its `Symbol.toStringTag`. That is `name`, unless a template passes another to a partial. */
  readonly tag: string;
  readonly kindName: string;
  /** The type parameters with their brackets, or nothing. */
  readonly generics: string;
  /** The type parameters as they follow another one: `, K, V`, or nothing. */
  readonly moreGenerics: string;
  /** `name` with `generics`. */
  readonly Self: string;
  /**
   * The type of its options, and the parameter that takes them. It has the type parameters that a strategy,
   * a comparator and a default return value need.
   */
  readonly Options: string;
  readonly optionsParam: string;
  /** The options that its constructor uses, as an error lists them. */
  readonly optionNames: string;
  readonly cursorType: string;
  /** False, unless a template passes it to a partial. */
  readonly isRangeView: boolean;
  /** `T` and `K` are both the first type; `V` is the second. */
  readonly T: TypeView | undefined;
  readonly K: TypeView | undefined;
  readonly V: TypeView | undefined;
  /** `V`, whose operations write nothing in a set. With it, one text serves maps and sets. */
  readonly values: ValueColumn;
  /** The column of the keys' hashes, whose operations write nothing unless `K.words.keepsHashes`. */
  readonly hashes: ValueColumn;
  /** In a multimap, the words of `K` where they follow the three numbers that place a key's values. */
  readonly runWords: WordOperations | undefined;
  /** In a priority queue, an entry. */
  readonly E: QueueEntry | undefined;
  /** In a shared table, the cells of a slot. */
  readonly cells: AtomicCells | undefined;
  /** In a front-coded list, `T` with the `ts` of a whole element: a string, or a typed array of `T`. */
  readonly Element: TypeView | undefined;
  /** What a map or set is built from: a pair or an element. */
  readonly entryType: string;
  readonly entriesName: string;
  /** Whether all its types live in typed arrays, and whether they all have a form in bytes. */
  readonly isFlat: boolean;
  readonly isStorable: boolean;
  /** Whether any of its types is a record, and whether any is or holds a bigint. */
  readonly hasRecords: boolean;
  readonly hasBigInts: boolean;
  /** Its types as stored bytes name them, such as `int:double`. */
  readonly signature: string;
  /** The same for a shared buffer. */
  readonly memorySignature: string;
  /** Whether the user must give a `strategy`. */
  readonly needsStrategy: boolean;
  /** Whether the user may give one, and need not. */
  readonly allowsStrategy: boolean;
  /** Whether it keeps its keys in order. */
  readonly isSorted: boolean;
  /** Whether it finds the rank of a key, and the key of a rank. */
  readonly isRanked: boolean;
  /** Whether one of its types lives in one typed array. */
  readonly hasPrimitive: boolean;
  /** Whether its elements lie in segments, as those of the big kinds do. */
  readonly isSegmented: boolean;
  /** The orders in which arrays of `T` are sorted. */
  readonly orders: SortOrders | undefined;
  readonly segmentBits: number;
  readonly segmentSize: number;
  readonly segmentMask: number;
  /**
   * `{{sibling "arrays" T}}` is the name of another kind's module for these types. That module is generated
   * too if an import from it is in use. A big structure's sibling has segments of the same size.
   */
  sibling(kind: string, ...types: TypeView[]): string;
}

function templateView(type: ElementType, typeParameter: string, hasStrategy: boolean): TypeView {
  const view = viewOf(type, typeParameter, hasStrategy);
  const fields = view.fields.map(callable);
  return {
    ...callable(view),
    words: callable(view.words),
    fields,
    recordFields: view.isRecord ? fields : [],
  };
}

function queueEntryView(kind: Kind, views: TypeView[]): QueueEntry | undefined {
  if (kind.sorted || !kind.options?.includes("comparator")) return undefined;
  const [priority, value] = views.map((view) => viewOf(view.type, view.ts, false));
  const entry = queueEntryOf(kind, priority!, value);
  return {
    ...callable(entry),
    fields: entry.fields.map(callable),
    typedFields: entry.typedFields.map(callable),
  };
}

function atomicCellsView(views: TypeView[]): AtomicCells {
  const [key, value] = views.map((view) => viewOf(view.type, view.ts, false).fields[0]!);
  const cells = atomicCellsOf(key!, value);
  return { ...cells, key: callable(cells.key), value: cells.value && callable(cells.value) };
}

function runWordsView(key: TypeView): WordOperations {
  return callable(wordOperations(viewOf(key.type, key.ts, false).fields, key.hasStrategy, 3));
}

function genericsOf(views: (TypeView | undefined)[]): string {
  const parameters = views.flatMap((view) => (view?.isGeneric ? [view.ts] : []));
  return parameters.length > 0 ? `<${parameters.join(", ")}>` : "";
}

/** Adds to `siblings` each structure that the template names. */
export function contextOf(structure: Structure, name: string, siblings: Map<string, Structure>): Context {
  const { kind, types } = structure;
  const views = types.map((type, position) => {
    const takesStrategy = kind.needsStrategy ?? (type.form !== "record" && baseOf(type).takesStrategy);
    const typeParameter = types.length === 1 ? "T" : position === 0 ? "K" : "V";
    // A comparator takes the place of a strategy, and may make one key of any two.
    if (position === 0 && kind.sorted) return { ...templateView(type, typeParameter, false), isLoose: true };
    return templateView(type, typeParameter, position === 0 && takesStrategy === true);
  });
  const [K, V] = views;
  const generics = genericsOf(views);
  const markedName = structure.name === undefined ? name : USER_MARK + name;
  const E = queueEntryView(kind, views);
  const optionKey = E || K?.hasStrategy || kind.sorted ? K : undefined;
  const optionValue = kind.options?.includes("defaultReturnValue") ? V : undefined;
  const Options = `${markedName}Options${genericsOf([optionKey, optionValue])}`;
  const needsOptions = kind.needsStrategy ?? (kind.options?.includes("comparator") && !K?.isOrdered);
  const optionNames = (kind.options ?? []).filter(
    (option) => (option !== "strategy" || K?.hasStrategy) && (option !== "defaultReturnValue" || V),
  );
  const segmentBits = structure.segmentBits ?? SEGMENT_BITS.default;

  const sibling = (kindName: string, ...of: TypeView[]): string => {
    const siblingKind = findKinds(kindName).find((row) => row.requirements.length === of.length);
    if (!siblingKind) throw new Error(`No kind ${kindName} takes ${of.length} types`);
    const needed: Structure = {
      kind: siblingKind,
      types: of.map((view) => view.type),
      segmentBits: siblingKind.segmented ? structure.segmentBits : undefined,
    };
    siblings.set(nameOf(needed), needed);
    return nameOf(needed);
  };

  return {
    name: markedName,
    tag: markedName,
    kindName: kind.name,
    generics,
    moreGenerics: generics && `, ${generics.slice(1, -1)}`,
    Self: markedName + generics,
    Options,
    optionsParam: `options${needsOptions ? "" : "?"}: ${Options}`,
    optionNames: optionNames.join(", "),
    cursorType: `${markedName}Cursor${generics}`,
    isRangeView: false,
    T: K,
    K,
    V,
    values: V ?? callable(absentColumn()),
    hashes: K?.words.keepsHashes ? templateView(findType("int")!, "", false) : callable(absentColumn()),
    runWords: kind.hasRuns ? runWordsView(K!) : undefined,
    E,
    cells: kind.shared ? atomicCellsView(views) : undefined,
    Element: K?.isPrimitive ? { ...K, ts: K.array } : K,
    entryType: V ? `readonly [${K?.ts}, ${V.ts}]` : (K?.ts ?? ""),
    entriesName: V ? "entries" : "elements",
    isFlat: views.every((view) => view.isFlat),
    isStorable: views.every((view) => view.isStorable),
    hasRecords: views.some((view) => view.isRecord),
    hasBigInts: views.some((view) => view.jsonTs !== view.ts),
    signature: views.map((view) => view.signature).join(":"),
    memorySignature: views.map((view) => view.memorySignature).join(":"),
    needsStrategy: kind.needsStrategy ?? false,
    isSorted: kind.sorted ?? false,
    isRanked: kind.ranked ?? false,
    hasPrimitive: views.some((view) => view.isPrimitive),
    isSegmented: kind.segmented ?? false,
    allowsStrategy: K?.hasStrategy === true && !kind.needsStrategy,
    orders: K && sortOrders(K, generics),
    segmentBits,
    segmentSize: 2 ** segmentBits,
    segmentMask: 2 ** segmentBits - 1,
    ...callable({ sibling }),
  };
}
