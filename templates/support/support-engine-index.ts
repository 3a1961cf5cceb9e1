// Finds keys through the engine's own Map, which keeps the hash of each string and object that it has seen.

/** The slots of keys. It has several parts only when one `Map` cannot hold them all. */
export type EngineIndex<K> = Map<K, number>[];

/** Half of what V8 allows, because a fuller `Map` throws when it makes room after deletions. */
export const PART_SIZE = 8_388_608;

/** The slot of `key`, or -1. */
export function slotInEngineIndex<K>(index: EngineIndex<K>, key: K): number {
  for (let part = 0; part < index.length; part++) {
    const slot = index[part]!.get(key);
    if (slot !== undefined) return slot;
  }
  return -1;
}

/** `key` must be new. */
export function addToEngineIndex<K>(index: EngineIndex<K>, key: K, slot: number): void {
  let part = 0;
  while (part < index.length && index[part]!.size >= PART_SIZE) part++;
  if (part === index.length) index.push(new Map());
  index[part]!.set(key, slot);
}

/** `key` must be there. */
export function renumberInEngineIndex<K>(index: EngineIndex<K>, key: K, slot: number): void {
  let part = 0;
  while (part < index.length - 1 && !index[part]!.has(key)) part++;
  index[part]!.set(key, slot);
}

/** `key` must be there. */
export function removeFromEngineIndex<K>(index: EngineIndex<K>, key: K): void {
  let part = 0;
  while (!index[part]!.delete(key)) part++;
}
