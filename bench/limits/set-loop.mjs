// V8 compiles `for...of` over a Set into a scan of its entries, but any other iterator is user code. These have no
// check for changes. One walks a dense row, as a linked set does; one skips a hash table's gaps by a bitmap.
import { race } from "./race.mjs";

class RowIterator {
  index = 0;
  constructor(row) {
    this.row = row;
  }
  next() {
    const done = this.index === this.row.length;
    return { value: done ? undefined : this.row[this.index++], done };
  }
}

class TableIterator {
  word = -1;
  pending = 0;
  constructor(table, bitmap) {
    this.table = table;
    this.bitmap = bitmap;
  }
  next() {
    let bits = this.pending;
    while (bits === 0 && this.word + 1 < this.bitmap.length) bits = this.bitmap[++this.word];
    this.pending = bits & (bits - 1);
    const done = bits === 0;
    return { value: done ? undefined : this.table[32 * this.word + 31 - Math.clz32(bits & -bits)], done };
  }
}

let serial = 0;

function setsOf(slots) {
  const table = new Int32Array(slots).map(() => (Math.random() < 0.4 ? Math.imul(++serial, 0x9e3779b9) : 0));
  const bitmap = new Int32Array(slots / 32);
  for (let slot = 0; slot < slots; slot++) if (table[slot] !== 0) bitmap[slot >> 5] |= 1 << slot;
  const row = table.filter((key) => key !== 0);
  const inRow = { [Symbol.iterator]: () => new RowIterator(row) };
  return { set: new Set(row), inRow, inTable: { [Symbol.iterator]: () => new TableIterator(table, bitmap) } };
}

// Each call compiles a loop of its own.
const newLoop = (name) =>
  new Function(name, `let sum = 0; for (const key of ${name}) sum += key; return sum;`);

for (const slots of [32, 32_768]) {
  const all = Array.from({ length: 131_072 / slots }, () => setsOf(slots));
  const sumBy =
    (name, loop = newLoop(name)) =>
    () =>
      all.reduce((sum, sets) => sum + loop(sets[name]), 0);
  const count = all.reduce((sum, { set }) => sum + set.size, 0);
  race(`for...of over sets of about ${Math.round(0.4 * slots)} ints`, count, {
    Set: sumBy("set"),
    "an iterator over a row": sumBy("inRow"),
    "an iterator over a table": sumBy("inTable"),
  });
}
