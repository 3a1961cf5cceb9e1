import type { Hit } from "./generated/index.js";
import { brevity, type Index, rarity } from "./ranking.js";

export class BuiltInIndex implements Index {
  /** For each word, the documents that have it. */
  private readonly postings = new Map<string, number[]>();
  private readonly lengths: number[] = [];
  private readonly meanLength: number;

  constructor(text: Uint8Array) {
    let total = 0;
    for (const line of new TextDecoder().decode(text).split("\n").slice(0, -1)) {
      const document = this.lengths.length;
      const words = line.match(/[a-z]+/g) ?? [];
      for (const word of words) {
        const documents = this.postings.get(word);
        if (!documents) this.postings.set(word, [document]);
        else if (documents[documents.length - 1] !== document) documents.push(document);
      }
      this.lengths.push(words.length);
      total += words.length;
    }
    this.meanLength = total / this.lengths.length;
  }

  search(words: string[], count: number): Hit[] {
    const sums = new Float64Array(this.lengths.length);
    for (const word of words) {
      const documents = this.postings.get(word) ?? [];
      const weight = rarity(documents.length, sums.length);
      for (const document of documents) sums[document]! += weight;
    }
    // A short sorted array, which is far faster than sorting all the hits.
    const best: Hit[] = [];
    for (let document = 0; document < sums.length; document++) {
      const sum = sums[document]!;
      if (sum === 0) continue;
      const score = sum * brevity(this.lengths[document]!, this.meanLength);
      if (best.length === count && score < best[count - 1]!.score) continue;
      const place = best.findLastIndex((hit) => hit.score > score) + 1;
      best.splice(place, 0, { score, document });
      if (best.length > count) best.pop();
    }
    return best;
  }
}
