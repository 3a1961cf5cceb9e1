// The options of the functions for files and streams. They need none of Node's types, so the index can export them.

/** `AbortSignal`, spelt so that it also compiles with neither the DOM's types nor Node's. */
type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Instance } } ? Instance : never;

export interface TransferOptions {
  /** Called after each chunk. Reading counts bytes, and writing counts values. `total` may be unknown. */
  readonly onProgress?: ((done: number, total: number | undefined) => void) | undefined;
  /** Stops the work, which then fails with the signal's reason. */
  readonly signal?: Signal | undefined;
}

export interface StoreOptions extends TransferOptions {
  /** Whether to wait until the data is on the disk, so that a power cut cannot damage the file. Default true. */
  readonly flush?: boolean | undefined;
}

export interface WriteToOptions extends TransferOptions {
  /** Whether to end the stream afterwards, or destroy it on a failure. Default true, but never `process.stdout`. */
  readonly end?: boolean | undefined;
}

export interface ByteOrderOptions {
  /** Whether a value's least significant byte comes first. Default false, as in Java's `DataOutput`. */
  readonly littleEndian?: boolean | undefined;
}

export interface TextOptions {
  /** How many lines to pass over first, such as a title. Blank lines count. */
  readonly skipLines?: number | undefined;
  /** For text with no byte-order mark: a label that `TextDecoder` knows, such as "windows-1252". */
  readonly encoding?: string | undefined;
}

export interface MarkOptions {
  /** The mark before the decimals. Default ".", or "," if `thousands` is ".". */
  readonly decimal?: string | undefined;
  /** The mark between groups of three digits, such as "," or " ". By default there is none. */
  readonly thousands?: string | undefined;
}

export interface StringLineOptions {
  /** Whether to strip each line of its padding, and pass over blank lines. By default, a line is kept as it is. */
  readonly trim?: boolean | undefined;
  /** Whether a line in double quotes loses them. Two quotes inside are then one. */
  readonly unquote?: boolean | undefined;
}
