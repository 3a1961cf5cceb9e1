import { BestHits, type Hit, IntArrayList, Postings, Vocabulary } from "./generated/index.js";
import { brevity, type Index, rarity } from "./ranking.js";

const LINE_FEED = 10;
const isLetter = (byte: number): boolean => byte >= 97 && byte <= 122;

export class FuGenIndex implements Index {
  private readonly vocabulary = new Vocabulary();
  /** For the id of each word, the documents that have it. */
  private readonly postings = new Postings();
  private readonly lengths = new IntArrayList();
  private readonly meanLength: number;

  constructor(text: Uint8Array) {
    const lastDocumentOf = new IntArrayList();
    let total = 0;
    for (let at = 0, start = 0, length = 0; at < text.length; at++) {
      const byte = text[at]!;
      if (isLetter(byte)) continue;
      if (at > start) {
        const id = this.vocabulary.internUtf8(text, start, at);
        const document = this.lengths.size;
        if (id === lastDocumentOf.size) lastDocumentOf.push(-1);
        if (lastDocumentOf.get(id) !== document) this.postings.add(id, document);
        lastDocumentOf.set(id, document);
        length++;
      }
      start = at + 1;
      if (byte === LINE_FEED) {
        this.lengths.push(length);
        total += length;
        length = 0;
      }
    }
    this.meanLength = total / this.lengths.size;
  }

  search(words: string[], count: number): Hit[] {
    const sums = new Float64Array(this.lengths.size);
    for (const word of words) {
      const id = this.vocabulary.idOf(word);
      const weight = rarity(this.postings.count(id), sums.length);
      this.postings.forEachValue(id, (document) => {
        sums[document]! += weight;
      });
    }
    const best = new BestHits({ maxSize: count });
    for (let document = 0; document < sums.length; document++) {
      const sum = sums[document]!;
      if (sum > 0) best.offer(sum * brevity(this.lengths.get(document), this.meanLength), document);
    }
    return best.drain().reverse();
  }
}
