// When the hash tables grow and shrink.

const MAX_SLOTS = 1_073_741_824;
const MIN_SLOTS = 4;
/**
 * Up to this size a table lies in the processor's cache, where a collision costs more than a free slot. Unless it
 * is given a load factor, it stays half empty there.
 */
const SPARSE_SLOTS = 65_536;
/** A smaller table grows fourfold, because allocating takes it longer than filling. */
const FOURFOLD_SLOTS = 16_384;

function isSparse(slots: number, loadFactor: number | undefined): boolean {
  return loadFactor === undefined && slots > MIN_SLOTS && slots <= SPARSE_SLOTS;
}

/** How many entries a table holds before it grows. That always leaves a free slot, to end a probe. */
export function maxCountOf(slots: number, loadFactor: number | undefined): number {
  if (loadFactor !== undefined) return Math.floor(slots * loadFactor);
  return slots - (isSparse(slots, loadFactor) ? slots >> 1 : slots >> 2);
}

/** With fewer entries a table shrinks. That is at most half of what it has just after growing. */
export function minCountOf(slots: number, loadFactor: number | undefined): number {
  return slots <= 16 ? 0 : maxCountOf(slots, loadFactor) >> (isSparse(slots, loadFactor) ? 3 : 2);
}

/** Well over the steps past its home slot that a new key takes, by chance, in a table that is about to grow. */
export function fairProbesOf(slots: number, loadFactor: number | undefined): number {
  if (loadFactor !== undefined) return Math.min(Math.ceil((1 - loadFactor) ** -2), slots);
  return slots <= SPARSE_SLOTS ? 3 : 12;
}

/** The smallest table that holds `count` entries. */
export function slotsToHold(count: number, loadFactor: number | undefined): number {
  let slots = MIN_SLOTS;
  while (maxCountOf(slots, loadFactor) < count) {
    if (slots === MAX_SLOTS) {
      throw new RangeError(
        `${String(count)} entries need more than 2^30 slots, the most that a hash table has`,
      );
    }
    slots <<= 1;
  }
  return slots;
}

export function grownSlots(slots: number, count: number, loadFactor: number | undefined): number {
  if (loadFactor === undefined && slots < FOURFOLD_SLOTS) return slots << 2;
  return slotsToHold(count + 1, loadFactor);
}

export function shrunkSlots(slots: number, count: number, loadFactor: number | undefined): number {
  return Math.min(slots >> 1, slotsToHold(2 * count, loadFactor));
}
