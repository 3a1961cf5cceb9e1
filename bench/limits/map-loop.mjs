// V8 does without the pairs of a `for...of` only if the iterator's last result has a pair too. That of a Map has
// `undefined`, so an iterator that is exact allocates each pair. These walk two dense arrays, and check nothing.
import { race } from "./race.mjs";

const SIZE = 10_000;
const keys = Int32Array.from({ length: SIZE }, (_, index) => Math.imul(index, 0x9e3779b9));
const values = Float64Array.from(keys, () => Math.random());
const map = new Map(Array.from(keys, (key, index) => [key, values[index]]));

class ExactIterator {
  index = 0;
  next() {
    const slot = this.index++;
    const done = slot >= keys.length;
    return { value: done ? undefined : [keys[slot], values[slot]], done };
  }
}

class InexactIterator {
  index = 0;
  next() {
    const done = this.index >= keys.length;
    const slot = done ? 0 : this.index++;
    return { value: [keys[slot], values[slot]], done };
  }
}

const exact = { [Symbol.iterator]: () => new ExactIterator() };
const inexact = { [Symbol.iterator]: () => new InexactIterator() };

race("for...of over 10^4 pairs of an int and a double", SIZE, {
  Map() {
    let sum = 0;
    for (const [key, value] of map) sum += key + value;
    return sum;
  },
  "the last result has undefined"() {
    let sum = 0;
    for (const [key, value] of exact) sum += key + value;
    return sum;
  },
  "the last result has a pair"() {
    let sum = 0;
    for (const [key, value] of inexact) sum += key + value;
    return sum;
  },
});
