import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { load } from "../support/load.js";
import { binIO, MANY_INTS, openDescriptors, sameValues, scratchFolder, textIO } from "./support.js";

const { folder, newPath } = scratchFolder();
const onUnix = it.skipIf(process.platform === "win32");

describe.each([
  ["binary", binIO],
  ["text", textIO],
])("%s files", (_, ioOf) => {
  const io = ioOf("int");
  const bytes = Buffer.from(io.encode(MANY_INTS));

  function fileOf(contents: Uint8Array | string) {
    const path = newPath();
    fs.writeFileSync(path, contents);
    return path;
  }

  it("are the same whatever holds the values", () => {
    const values = MANY_INTS.slice();
    const list = new (load("list int"))([7, ...values]);
    const holders = [
      values,
      [...values],
      values.values(),
      Float64Array.from(values),
      list.subList(1, list.size),
      new (load("list double"))(values),
      load("big-array int", { segmentBits: 12 }).wrap(values),
      new (load("big-list int", { segmentBits: 12 }))(values),
    ];
    for (const data of holders) expect(bytes.equals(io.encode(data))).toBe(true);
    expect(sameValues(values, MANY_INTS)).toBe(true);
  });

  it("check the values of an array or a list of another type", () => {
    const doubles = new (load("list double"))([1, 1.5]);
    expect(() => io.encode(doubles)).toThrow("Cannot store 1.5 as int");
    expect(() => io.encode(Uint32Array.of(2 ** 31))).toThrow("Cannot store 2147483648 as int");
    const flags = binIO("boolean").loadBig(fileOf("\x01"));
    expect(() => ioOf("ubyte").encode(flags)).toThrow("Cannot store true as ubyte");
    expect(ioOf("boolean").decode(ioOf("boolean").encode(Uint8Array.of(1, 0)))).toEqual([true, false]);
    expect(() => ioOf("boolean").encode(Uint8Array.of(2))).toThrow("Cannot store 2 as boolean");
  });

  it("refuse wrong arguments", () => {
    const path = fileOf("");
    for (const data of [5, undefined, "123", {}])
      expect(() => io.store(path, data)).toThrow(/iterable of values/);
    expect(() => io.store([1], path)).toThrow(TypeError);
    expect(() => io.load(3)).toThrow(/Expected a path/);
    expect(() => io.load(path, { skiplines: 1 })).toThrow(/Unknown option "skiplines"/);
    expect(() => io.load(path, { onProgress: 1 })).toThrow(/onProgress must be a function/);
    expect(() => io.load(path, { signal: new AbortController() })).toThrow(/must be an AbortSignal/);
    expect(() => io.decode([1, 2])).toThrow(/Expected bytes/);
    expect(() => io.load(join(folder, "missing"))).toThrow(/ENOENT/);
    const inMissingFolder = join(folder, "missing", "file");
    expect(() => io.store(inMissingFolder, [1])).toThrow(inMissingFolder);
    expect(() => io.store(folder, [1])).toThrow(/EISDIR/);
  });

  it("stay as they were, with nothing beside them, when a store fails half way", () => {
    const own = fs.mkdtempSync(join(folder, "atomic-"));
    const path = join(own, "values");
    fs.writeFileSync(path, "old");
    const controller = new AbortController();
    const onProgress = () => {
      expect(fs.readFileSync(path, "utf8")).toBe("old");
      controller.abort(new Error("enough"));
    };
    expect(() => io.store(path, MANY_INTS, { onProgress, signal: controller.signal })).toThrow("enough");
    expect(() => io.store(path, [...MANY_INTS, 0.5])).toThrow(RangeError);
    expect(() => io.store(join(own, "new"), [0.5])).toThrow(RangeError);
    expect([fs.readdirSync(own), fs.readFileSync(path, "utf8")]).toEqual([["values"], "old"]);
  });

  it("can be rewritten from themselves, by URL", () => {
    const url = pathToFileURL(fileOf(bytes));
    io.store(url, io.iterate(url));
    expect(fs.readFileSync(url).equals(bytes)).toBe(true);
  });

  onUnix("keep their mode and their links when replaced", () => {
    const [path, link, dangling, future] = [fileOf("old"), newPath(), newPath(), newPath()];
    fs.chmodSync(path, 0o640);
    fs.symlinkSync(path, link);
    fs.symlinkSync(future, dangling);
    io.store(link, [1]);
    io.store(dangling, [2]);
    expect([...io.load(path), ...io.load(future)]).toEqual([1, 2]);
    expect([fs.statSync(path).mode & 0o777, fs.readlinkSync(link)]).toEqual([0o640, path]);
  });

  onUnix("may be pipes", async () => {
    const [pipe, copy, source] = [newPath(), newPath(), fileOf(bytes)];
    execFileSync("mkfifo", [pipe]);
    const copying = (from, to) => once(spawn("sh", ["-c", 'cat "$0" > "$1"', from, to]), "exit");
    for (const read of [io.load, io.loadBig]) {
      const copied = copying(source, pipe);
      expect(sameValues(read(pipe), MANY_INTS)).toBe(true);
      await copied;
    }
    const copied = copying(pipe, copy);
    io.store(pipe, MANY_INTS);
    await copied;
    expect([fs.readFileSync(copy).equals(bytes), fs.statSync(pipe).isFIFO()]).toEqual([true, true]);
  });

  it("report progress up to the total", () => {
    const path = newPath();
    const check = (total: number, run: (options: object) => unknown) => {
      const reports: number[][] = [];
      run({ onProgress: (...report) => reports.push(report) });
      expect(reports.length).toBeGreaterThan(2);
      expect(reports.every(([done, of], at) => of === total && done > (reports[at - 1]?.[0] ?? 0))).toBe(
        true,
      );
      expect(reports.at(-1)).toEqual([total, total]);
    };
    check(MANY_INTS.length, (options) => io.store(path, MANY_INTS, options));
    check(bytes.length, (options) => io.load(path, options));
    check(bytes.length, (options) => io.loadBig(path, options));
    check(bytes.length, (options) => [...io.iterate(path, options)]);
  });

  it("are read no further than iterate has come", () => {
    let read = 0;
    const [first] = io.iterate(fileOf(bytes), { onProgress: (done) => (read = done) });
    expect([first, read]).toEqual([MANY_INTS[0], 2 ** 18]);
  });

  onUnix("are closed after an error or an early exit", () => {
    const [good, bad] = [fileOf(bytes), fileOf(Buffer.concat([bytes, Buffer.from("x")]))];
    const before = openDescriptors();
    const iterator = io.iterate(good);
    expect(openDescriptors()).toBe(before);
    iterator.next();
    expect(openDescriptors()).toBe(before + 1);
    iterator.return();
    const seen: number[] = [];
    const iterate = (path) => {
      for (const value of io.iterate(path)) seen.push(value);
    };
    for (const read of [io.load, io.loadBig, iterate]) {
      expect(() => read(bad)).toThrow(new RegExp(`^${bad}( is truncated|, line 150001)`));
      expect(() => read(folder)).toThrow(new RegExp(`EISDIR.*${folder}`));
    }
    expect(() => io.store(good, [0.5])).toThrow(RangeError);
    expect(() => io.load(good, { signal: AbortSignal.abort() })).toThrow(/aborted/);
    expect([sameValues(seen, MANY_INTS), openDescriptors()]).toEqual([true, before]);
  });
});

it.each([binIO, textIO])("notices a file that shrinks while it is read (%#)", (ioOf) => {
  const [io, path] = [ioOf("int"), newPath()];
  for (const read of [io.load, io.iterate]) {
    io.store(path, MANY_INTS, { flush: false });
    expect(() => [...read(path, { onProgress: () => fs.truncateSync(path) })]).toThrow(/was truncated/);
  }
});

onUnix("sends a binary file that no array can hold to loadBig", () => {
  const path = newPath();
  fs.writeFileSync(path, "");
  // The file is sparse, and is never read.
  fs.truncateSync(path, 2 ** 32 + 1);
  expect(() => binIO("ubyte").load(path)).toThrow(/4294967297 values do not fit in one array: use loadBig/);
});
