import { columnsOf } from "../contracts/sort-columns.js";

/** Inputs of a 32-bit or 64-bit type that send the radix sorts down each of their paths. */
export function longInputs(type: string, length: number) {
  const { Typed, noise } = columnsOf(type);
  const random = new Int32Array(noise(length).buffer);
  const shaped = (wordAt) => new Typed(random.map(wordAt).buffer);
  const isLow = (index) => Typed.BYTES_PER_ELEMENT === 8 && index % 2 === 0;
  return {
    random: () => shaped((word) => word),
    "of every magnitude": () => shaped((word) => word >> (word & 31)),
    "negative and close together": () => shaped((word) => 0xc0000000 | (word & 0x1ff)),
    "almost all in one bucket": () => shaped((word, index) => (index < 99 ? word : word & 0xfffff)),
    "apart only in the lowest bits": () =>
      shaped((word, index) => (isLow(index) || Typed.BYTES_PER_ELEMENT === 4 ? word & 0x3ff : -5)),
    "all the same but the last": () => shaped((_, index) => (index < random.length - 1 ? 7 : 6)),
  };
}
