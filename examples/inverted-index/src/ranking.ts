import type { Hit } from "./generated/index.js";

export interface Index {
  /** The best documents that have any of the words, the best first. Of equal ones, the later comes first. */
  search(words: string[], count: number): Hit[];
}

// The score is BM25, with each word counted once in a document.

export function rarity(documentsWithWord: number, documents: number): number {
  return Math.log(1 + (documents - documentsWithWord + 0.5) / (documentsWithWord + 0.5));
}

export function brevity(length: number, meanLength: number): number {
  return 2.2 / (1.3 + (0.9 * length) / meanLength);
}
