// The peers that ship no types, as far as the suites use them.

declare module "@ronomon/hash-table" {
  export default class HashTable {
    constructor(keySize: number, valueSize: number, elementsMin?: number, elementsMax?: number);
    readonly length: number;
    get(key: Buffer, keyOffset: number, value: Buffer, valueOffset: number): 0 | 1;
    set(key: Buffer, keyOffset: number, value: Buffer, valueOffset: number): 0 | 1;
  }
}

declare module "timsort" {
  export function sort(array: number[], compare: (a: number, b: number) => number): void;
}
