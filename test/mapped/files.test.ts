import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import cloneDeep from "lodash/cloneDeep.js";
import { format } from "pretty-format";
import { describe, expect, it, vi } from "vitest";
import { openDescriptors, sameValues } from "../io/support.js";
import { loadModules } from "../support/load.js";
import { spread } from "../support/matrix.js";
import { renderClasses } from "../support/structures.js";
import { typeErrors } from "../support/type-check.js";
import { classesOf, filesFor } from "./support.js";

const { exported, moduleNamed } = classesOf("int");
const Mapped = exported("mapped-list");
const { folder, newPath, open, fileOf } = filesFor(Mapped);

const MIB = 2 ** 20;
/** Four pages of two values. */
const TINY = { write: true, cacheBytes: 128 };
const { readSync, writeSync } = fs;

const upTo = (length: number) => Array.from({ length }, (_, index) => index);
const fileOfInts = (values: number[]) => fileOf(Buffer.from(Int32Array.from(values).buffer).swap32());
const intsIn = (path: string) => [...new Int32Array(new Uint8Array(fs.readFileSync(path).swap32()).buffer)];

function sparseFile(bytes: number) {
  const path = fileOfInts([]);
  fs.truncateSync(path, bytes);
  return path;
}

function failing(code: string) {
  return () => {
    throw Object.assign(new Error(`${code}: it failed`), { code });
  };
}

/** Opens a list, and counts the bytes of every buffer and typed array that the list can reach. */
function openAndCount(path: string, options: object) {
  const list = open(path, options);
  const countBytes = () =>
    Object.values(list.pages()).reduce(
      (sum, part) => sum + (ArrayBuffer.isView(part) ? part.buffer.byteLength : 0),
      0,
    );
  return { list, countBytes };
}

describe("the cache", () => {
  it("reads, writes and searches a file of 5 GiB within 64 MiB", () => {
    const path = sparseFile(5 * 2 ** 30);
    const before = process.memoryUsage().arrayBuffers;
    const { list, countBytes } = openAndCount(path, { write: true, cacheBytes: 64 * MIB });
    const size = 5 * 2 ** 28;
    expect(list.size).toBe(size);
    // Negative values, the zeros of the hole, then positive ones: the file is sorted.
    for (let step = 1; step <= 3000; step++) {
      list.set(step - 1, step - 3001);
      list.set(size - step, 3001 - step);
    }
    // More than the cache holds, across the offset 2^32, so the changes are pushed out.
    const middle = list.subList(2 ** 30 - 10 * MIB, 2 ** 30 + 10 * MIB);
    expect(middle.includes(1)).toBe(false);
    expect([list.get(0), list.at(-1), list.get(2 ** 30)]).toEqual([-3000, 3000, 0]);
    expect([-1, 0, 1, 3000, 3001].map((key) => list.binarySearch(key))).toEqual([
      2999,
      3000,
      size - 3000,
      size - 1,
      -size - 1,
    ]);
    expect([list.indexOf(7, -MIB), list.lastIndexOf(7)]).toEqual([size - 2994, size - 2994]);
    expect(countBytes()).toBeGreaterThan(63 * MIB);
    expect(countBytes()).toBeLessThanOrEqual(64 * MIB);
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(65 * MIB);
    list.close();

    expect(countBytes()).toBeLessThan(2 * MIB);
    expect(fs.statSync(path).size).toBe(5 * 2 ** 30);
    expect(fs.statSync(path).blocks * 512).toBeLessThan(MIB);
    expect([...open(path).slice(-2)]).toEqual([2999, 3000]);
  });

  it("reaches indices past 2^32", () => {
    const path = sparseFile(4 * (2 ** 32 + 3));
    const list = open(path, TINY);
    list.set(2 ** 32 + 1, 5);
    list.set(2 ** 32 + 2, 6);
    expect([list.get(1), list.binarySearch(5), list.indexOf(6, -9)]).toEqual([0, 2 ** 32 + 1, 2 ** 32 + 2]);
    list.close();
    expect(open(path).top()).toBe(6);
  });

  it("stays within any limit, and takes no more than a small file needs", () => {
    const path = sparseFile(4 * MIB);
    for (const cacheBytes of [128, 129, 255, 256, 1000, 4096, 65_535, 65_536, MIB + 5000]) {
      expect(openAndCount(path, { cacheBytes }).countBytes()).toBeLessThanOrEqual(cacheBytes);
    }
    expect(openAndCount(fileOfInts([1]), { cacheBytes: 2 ** 40 }).countBytes()).toBeLessThan(10_000);
  });

  it("reads ahead in a scan, keeps a page that is in use, and reads a file that fits only once", () => {
    const path = sparseFile(4 * MIB);
    const reads = vi.spyOn(fs, "readSync");
    const whole = open(path);
    expect([whole.includes(1), whole.lastIndexOf(1)]).toEqual([false, -1]);
    expect(reads.mock.calls.length).toBeLessThan(50);
    expect(reads.mock.results.reduce((sum, { value }) => sum + value, 0)).toBe(4 * MIB);

    reads.mockClear();
    const list = open(path, { cacheBytes: MIB / 4 });
    for (let page = 2; page < 1024; page += 2) list.get(0 * list.get(1024 * page));
    expect(reads.mock.calls.filter((call) => call[4] === 0).length).toBeLessThan(10);
  });
});

describe("open", () => {
  it("is what new points to", () => {
    expect(() => new Mapped(fileOfInts([1]))).toThrow("Call IntMappedBigList.open(path) instead of new");
  });

  it("takes a URL, a buffer and a link, and an empty file", () => {
    const [path, link] = [fileOfInts([4, 5]), newPath()];
    fs.symlinkSync(path, link);
    for (const given of [pathToFileURL(path), Buffer.from(path), link])
      expect([...open(given)]).toEqual([4, 5]);
    const empty = open(fileOfInts([]), { write: true });
    empty.flush();
    expect([empty.size, [...empty], empty.binarySearch(1), empty.indexOf(0)]).toEqual([0, [], -1, -1]);
  });

  it.each([false, true])(
    "refuses what is no file of values and leaks no descriptor, with write: %s",
    (write) => {
      const [cut, pipe, missing] = [fileOf(new Uint8Array(7)), newPath(), newPath()];
      execFileSync("mkfifo", [pipe]);
      const before = openDescriptors();
      const opening = (path) => () => Mapped.open(path, { write });
      expect(opening(cut)).toThrow(RangeError);
      expect(opening(cut)).toThrow(`${cut} is truncated or of another type: 7 bytes are not a multiple of 4`);
      expect(opening(folder)).toThrow(`Cannot open ${folder} as a list: it is a directory`);
      expect(opening(pipe)).toThrow(`Cannot open ${pipe} as a list: it is a pipe`);
      expect(opening(missing)).toThrow(expect.objectContaining({ code: "ENOENT", path: missing }));
      expect(opening(3)).toThrow("Expected a path or a file URL, not 3");
      // As if the pipe had appeared after the first look.
      vi.spyOn(fs, "statSync").mockReturnValueOnce(undefined);
      expect(opening(pipe)).toThrow("it is a pipe");
      expect([openDescriptors(), fs.existsSync(missing)]).toEqual([before, false]);
    },
  );

  it("refuses a file that has contents but reports no size", () => {
    const path = fileOfInts([1]);
    vi.spyOn(fs, "fstatSync").mockReturnValueOnce(fs.statSync(fileOfInts([])));
    expect(() => Mapped.open(path)).toThrow(
      `Cannot open ${path} as a list: the system does not report its size`,
    );
  });

  it("leaks no descriptor if there is no memory for the cache", () => {
    const path = fileOfInts([1]);
    const before = openDescriptors();
    const allocate = vi.spyOn(globalThis, "DataView").mockImplementationOnce(function () {
      throw new RangeError("Array buffer allocation failed");
    });
    expect(() => Mapped.open(path)).toThrow("allocation failed");
    allocate.mockRestore();
    expect(openDescriptors()).toBe(before);
  });

  it("checks its options, and takes none from Object.prototype", () => {
    const path = fileOfInts([1]);
    const opening = (options) => () => Mapped.open(path, options);
    expect(opening({ writable: true })).toThrow(/"writable".* write, cacheBytes, littleEndian$/);
    expect(opening({ comparator: () => 0 })).toThrow(/Unknown option "comparator"/);
    expect(opening("r+")).toThrow('Expected options such as { write: true }, not "r+"');
    expect(opening({ write: 1 })).toThrow("write must be true or false, not 1");
    expect(opening({ littleEndian: "yes" })).toThrow("littleEndian must be true or false");
    for (const cacheBytes of [0, 127, -1, 200.5, NaN, Infinity, "4096", null]) {
      expect(opening({ cacheBytes })).toThrow(/cacheBytes must be an integer from 128/);
    }
    const pollution = { write: true, littleEndian: true, cacheBytes: -1 };
    Object.assign(Object.prototype, pollution);
    let lists;
    try {
      lists = [open(path), open(path, {})];
    } finally {
      for (const name of Object.keys(pollution)) delete Object.prototype[name];
    }
    for (const list of lists) expect(() => list.set(0, list.get(0))).toThrow("read-only");
    expect(lists.map((list) => list.get(0))).toEqual([1, 1]);
  });
});

describe("writing", () => {
  it("needs the write option", () => {
    const path = fileOfInts([1, 2]);
    const list = open(path);
    const cursor = list.cursor();
    cursor.next();
    for (const change of [
      () => list.set(0, 9),
      () => list.subList(1, 2).set(0, 9),
      () => cursor.setValue(9),
    ]) {
      expect(change).toThrow(new TypeError(`The list of ${path} is read-only: open it with { write: true }`));
    }
    list.flush();
    expect([[...list], intsIn(path)]).toEqual([
      [1, 2],
      [1, 2],
    ]);
  });

  it("goes through sublists and cursors, and never changes the size", () => {
    const path = fileOfInts(upTo(5));
    const list = open(path, TINY);
    const [copy, part] = [list.clone(), list.subList(1, 5).subList(2, 4)];
    const cursor = part.cursor();
    expect([cursor.next(), cursor.setValue(30), part.set(1, 40), part.binarySearch(40)]).toEqual([
      true,
      3,
      4,
      1,
    ]);
    expect(() => part.set(2, 0)).toThrow(RangeError);
    expect(() => list.clear()).toThrow(TypeError);
    copy.set(0, 9);
    list.close();
    expect([intsIn(path), [...copy]]).toEqual([
      [0, 1, 2, 30, 40],
      [9, 1, 2, 3, 4],
    ]);
  });

  it("waits for the disk in flush, and in close if anything has changed since", () => {
    const path = fileOfInts(upTo(20));
    const synced: number[] = [];
    vi.spyOn(fs, "fsyncSync").mockImplementation(() => void synced.push(intsIn(path)[0]));
    const [flushed, evicted] = [open(path, TINY), open(path, TINY)];
    flushed.set(0, 7);
    flushed.flush();
    flushed.close();
    expect(synced).toEqual([7]);
    evicted.set(0, 8);
    evicted.toArray();
    expect([intsIn(path)[0], synced]).toEqual([8, [7]]);
    evicted.close();
    expect(synced).toEqual([7, 8]);
  });

  it("copes with short reads and writes", () => {
    const path = fileOfInts(upTo(100));
    vi.spyOn(fs, "readSync").mockImplementation((fd, bytes, at, length, position) =>
      readSync(fd, bytes, at, Math.min(length, 3), position),
    );
    vi.spyOn(fs, "writeSync").mockImplementation((fd, bytes, at, length, position) =>
      writeSync(fd, bytes, at, Math.min(length, 5), position),
    );
    const list = open(path, { write: true, cacheBytes: 300 });
    list.forEach((value, index) => list.set(index, ~value));
    list.close();
    vi.restoreAllMocks();
    expect(intsIn(path)).toEqual(upTo(100).map((value) => ~value));
  });

  it.each([
    ["throws", failing("ENOSPC")],
    ["takes no bytes", () => 0],
  ])("keeps every change while a write %s", (_, write) => {
    const path = fileOfInts(upTo(20));
    const list = open(path, TINY);
    for (let index = 0; index < 8; index++) list.set(index, -1);
    const writes = vi.spyOn(fs, "writeSync").mockImplementation(write);
    for (const action of [() => list.get(19), () => list.set(10, 5), () => list.flush()])
      expect(action).toThrow(path);
    expect([...list.subList(0, 8)]).toEqual(Array(8).fill(-1));
    writes.mockRestore();
    list.flush();
    expect(intsIn(path)).toEqual(upTo(20).fill(-1, 0, 8));
  });

  it("stays right after a read has failed halfway", () => {
    const path = fileOfInts(upTo(20));
    const list = open(path, TINY);
    for (let index = 0; index < 8; index++) list.set(index, -1);
    vi.spyOn(fs, "readSync").mockImplementationOnce((_, bytes) => (bytes.fill(9), failing("EIO")()));
    expect(() => list.get(19)).toThrow(expect.objectContaining({ code: "EIO", path }));
    expect([...list]).toEqual(upTo(20).fill(-1, 0, 8));
  });

  it("writes its pages again after a failed sync", () => {
    const path = fileOfInts([1]);
    const list = open(path, TINY);
    list.set(0, 2);
    vi.spyOn(fs, "fsyncSync").mockImplementationOnce(failing("EIO"));
    expect(() => list.flush()).toThrow(`EIO: it failed '${path}'`);
    fs.writeFileSync(path, new Uint8Array(4));
    list.flush();
    expect(intsIn(path)).toEqual([2]);
  });

  it("keeps reporting a failed sync of changes that it no longer has", () => {
    const list = open(fileOfInts(upTo(20)), TINY);
    list.set(0, 2);
    list.toArray();
    vi.spyOn(fs, "fsyncSync").mockImplementationOnce(failing("EIO"));
    for (const method of ["flush", "flush", "close"])
      expect(() => list[method]()).toThrow(/EIO.*may be lost$/);
  });

  it("frees the descriptor when close cannot write, and says so", () => {
    const before = openDescriptors();
    const list = open(fileOfInts([1]), TINY);
    list.set(0, 2);
    vi.spyOn(fs, "writeSync").mockImplementationOnce(failing("ENOSPC"));
    const message = expect.stringMatching(/closed, and changes since the last flush may be lost/);
    expect(() => list.close()).toThrow(expect.objectContaining({ code: "ENOSPC", message }));
    expect(openDescriptors()).toBe(before);
  });
});

describe("a file that changes size", () => {
  it("gives what is left, and then an error that names it", () => {
    const path = fileOfInts(upTo(10_000));
    const list = open(path);
    fs.truncateSync(path, 4 * 4096 + 6);
    const message = `${path} was truncated while it was open: it has shrunk from 40000 to 16390 bytes`;
    const seen: number[] = [];
    expect(() => list.forEach((value) => seen.push(value))).toThrow(message);
    expect(sameValues(seen, upTo(4096))).toBe(true);
    for (const read of [() => list.top(), () => list.binarySearch(9999), () => list.toArray()])
      expect(read).toThrow(message);
  });

  it("gives nothing of what was cut off, also once the file has grown again", () => {
    const path = fileOfInts(upTo(20));
    const list = open(path, TINY);
    fs.truncateSync(path, 40);
    expect(() => list.get(19)).toThrow("shrunk from 80 to 40 bytes");
    fs.truncateSync(path, 80);
    const seen: number[] = [];
    expect(() => list.forEach((value) => seen.push(value))).toThrow("shrunk from 80 to 40 bytes");
    expect(seen).toEqual(upTo(10));
  });

  it("is never written to again once it has shrunk", () => {
    const path = fileOfInts(upTo(20));
    const list = open(path, TINY);
    for (const index of [0, 2, 16, 18]) list.set(index, -1);
    fs.truncateSync(path, 40);
    for (const action of [() => list.get(5), () => list.flush()])
      expect(action).toThrow(`${path} was truncated`);
    expect(intsIn(path)).toEqual(upTo(10));
    fs.truncateSync(path, 80);
    expect(() => list.close()).toThrow(`${path} was truncated`);
    expect(intsIn(path)).toEqual(upTo(20).fill(0, 10));
  });

  it("fails a flush whose changes were written and then cut off", () => {
    const path = fileOfInts(upTo(20));
    const list = open(path, TINY);
    list.set(0, -1);
    list.toArray();
    fs.truncateSync(path, 0);
    expect(() => list.close()).toThrow("shrunk from 80 to 0 bytes");
  });

  it("keeps what was appended, which the list does not see", () => {
    const path = fileOfInts([1, 2, 3]);
    const list = open(path, { write: true });
    fs.appendFileSync(path, Uint8Array.of(0, 0, 0, 4));
    expect([list.set(2, 9), list.size]).toEqual([3, 3]);
    list.close();
    expect(intsIn(path)).toEqual([1, 2, 9, 4]);
  });
});

describe("close", () => {
  it("makes every use throw, also of sublists, iterators and cursors", () => {
    const path = fileOfInts(upTo(5));
    const list = open(path, TINY);
    const [part, cursor] = [list.subList(0, 2), list.cursor(1)];
    const iterators = [list.values(), list.keys(), list.entries(), list.byteChunks()];
    expect([cursor.next(), cursor.value]).toEqual([true, 1]);
    list.close();
    const methods =
      `get set at top peek includes indexOf lastIndexOf binarySearch isEmpty clear clone slice concat equals
      hashCode toArray toString toJSON toBytes share cursor subList toSorted join`.split(/\s+/);
    const uses = [
      ...[list, part].flatMap((target) => [
        () => target.size,
        ...methods.map((name) => () => target[name](0, 1)),
      ]),
      ...["forEach", "filter", "map", "find", "findLast", "some", "reduce"].map(
        (name) => () => list[name](() => 0),
      ),
      ...["next", "previous", "skip", "back", "setValue"].map((name) => () => cursor[name](1)),
      ...iterators.map((iterator) => () => iterator.next()),
      ...[() => cursor.key, () => cursor.value, () => list.flush()],
    ];
    for (const use of uses) expect(use).toThrow(`The list of ${path} is closed`);
  });

  it("stops a loop or a search whose callback calls it", () => {
    const [first, second] = [1, 2].map(() => open(fileOfInts(upTo(5))));
    expect(() => first.forEach(() => first.close())).toThrow("is closed");
    expect(() => second.binarySearch(1, 0, 5, () => (second.close(), 1))).toThrow("is closed");
  });

  it("does nothing the second time, when the descriptor may be another file's", () => {
    const before = openDescriptors();
    const list = open(fileOfInts([1]));
    list.close();
    expect(openDescriptors()).toBe(before);
    const other = open(fileOfInts([2]));
    list.close();
    expect(other.get(0)).toBe(2);
  });

  it("is called by using", () => {
    const path = fileOfInts([1]);
    const list = open(path, TINY);
    {
      using held = list;
      held.set(0, 2);
    }
    expect(intsIn(path)).toEqual([2]);
    expect(() => list.size).toThrow("is closed");
  });

  it("is under the symbol of a compiled using where the engine has none", () => {
    const withoutSymbol = (source) =>
      source.replace("[Symbol.dispose]", "[undefined]").replace("= Symbol as {", "= {} as {");
    const { IntMappedBigList } = loadModules(
      ["mapped-list int"],
      undefined,
      withoutSymbol,
    )("IntMappedBigList");
    const list = IntMappedBigList.open(fileOfInts([1]));
    expect("undefined" in list).toBe(false);
    list[Symbol.for("Symbol.dispose")]();
    expect(() => list.size).toThrow("is closed");
  });
});

describe("as a collection", () => {
  it("does not find NaN among integers", () => {
    const list = open(fileOfInts([1, 3, 5]));
    expect([list.binarySearch(NaN), list.binarySearch(NaN, 1, 3)]).toEqual([-1, -2]);
  });

  it("prints, and says why when it cannot", () => {
    const path = fileOfInts([1, 2]);
    const list = open(path);
    expect([inspect(list), inspect(list.subList(1, 2))]).toEqual([
      "IntMappedBigList(2) [ 1, 2 ]",
      "IntMappedBigListSubList(1) [ 2 ]",
    ]);
    expect(format(list)).toBe(format([1, 2]));
    list.close();
    expect(inspect(list)).toBe(`IntMappedBigList <The list of ${path} is closed>`);
  });

  it("reads only the start of a large file to print it", () => {
    const list = open(sparseFile(2 ** 30));
    const reads = vi.spyOn(fs, "readSync");
    expect(inspect(list)).toMatch(/^IntMappedBigList\(268435456\) \[( 0,){100} \.\.\. 268435356 more \]$/);
    expect(inspect(list, { maxArrayLength: null })).toContain("... 268434456 more");
    expect(String(list)).toMatch(/^\[(0, ){1000}\.\.\. 268434456 more\]$/);
    expect(() => JSON.stringify(list)).toThrow(
      "toJSON() gives at most 1000000 elements of a file, not 268435456",
    );
    expect(() => list.join()).toThrow(RangeError);
    expect(reads.mock.results.reduce((sum, { value }) => sum + value, 0)).toBeLessThan(10_000);
  });

  it("equals any list with its elements", () => {
    const { collectionsEqual } = moduleNamed("support-equality");
    const list = open(fileOfInts([1, 2]));
    const others = [list.clone(), open(fileOfInts([1, 2])), list.toReversed()];
    expect(others.map((other) => collectionsEqual(list, other))).toEqual([true, true, false]);
  });

  it("is stored in several chunks", () => {
    const list = open(sparseFile(4 * (2 ** 22 + 1)), { write: true });
    list.set(2 ** 22, 7);
    const chunks = list.toBytes();
    const stored = exported("big-list").fromBytes(chunks);
    expect([chunks.length, stored.size, stored.get(0), stored.top()]).toEqual([2, 2 ** 22 + 1, 0, 7]);
  });

  it("works when frozen, and a deep copy is a second handle on the same open file", () => {
    const path = fileOfInts(upTo(20));
    const list = Object.freeze(open(path, TINY));
    const copy = cloneDeep({ list }).list;
    copy.set(0, 7);
    expect([...list]).toEqual(upTo(20).with(0, 7));
    copy.close();
    expect(() => list.size).toThrow("is closed");
  });
});

const USE = `import { IntBigArrayBigList } from "./IntBigArrayBigList.js";
import { IntMappedBigList } from "./IntMappedBigList.js";

export function use(path: URL): IntBigArrayBigList {
  using list = IntMappedBigList.open(path, { write: true });
  list.set(0, list.subList(1, 2).get(0));
  // @ts-expect-error Only the list itself is closed.
  list.subList(0, 1).close();
  // @ts-expect-error It is opened, not built.
  new IntMappedBigList(path);
  return new IntBigArrayBigList(list.slice(1));
}`;

describe("the module", () => {
  it.each(spread(["es2020"], []))("works with using under lib %s", (lib) => {
    expect(typeErrors(["mapped-list int"], { lib, extra: { use: USE } })).toEqual([]);
  });

  it("stays out of the index, which has its big list", () => {
    const indexed = renderClasses(["mapped-list int"]).flatMap(({ exports }) => exports.values ?? []);
    expect(indexed).toEqual(["IntBigArray", "IntBigArrayBigList"]);
  });
});
