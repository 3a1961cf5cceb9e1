import { createReadStream, createWriteStream, readFileSync, writeFileSync } from "node:fs";
import { Duplex, PassThrough, Readable, Writable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { createGunzip, gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { binIO, MANY_INTS, sameValues, scratchFolder, textIO } from "./support.js";

const { newPath } = scratchFolder();
const never = () => new Promise<void>(() => undefined);

/** Starts the work, and aborts it once it has had time to stall. */
async function expectAbort(start: (options: { signal: AbortSignal }) => Promise<unknown>) {
  const controller = new AbortController();
  const reason = new Error("enough");
  const outcome = start({ signal: controller.signal }).catch((error) => error);
  await setImmediate();
  controller.abort(reason);
  expect(await outcome).toBe(reason);
  await setImmediate();
}

describe.each([
  ["binary", binIO("int")],
  ["text", textIO("int")],
])("%s streams", (_, io) => {
  const bytes = Buffer.from(io.encode(MANY_INTS));

  it("are read from Node streams, web streams and chunks", async () => {
    const path = newPath();
    writeFileSync(path, gzipSync(bytes, { level: 1 }));
    const web = new Response(bytes).body!;
    for (const stream of [createReadStream(path).pipe(createGunzip()), web, [bytes]]) {
      let progress;
      const values = await io.readFrom(stream, { onProgress: (...report) => (progress = report) });
      expect([sameValues(values, MANY_INTS), progress]).toEqual([true, [bytes.length, undefined]]);
    }
    expect(web.locked).toBe(false);
  });

  it("are written to Node streams and web streams, which are ended", async () => {
    const path = newPath();
    await io.writeTo(createWriteStream(path), MANY_INTS);
    expect(readFileSync(path).equals(bytes)).toBe(true);
    const { readable, writable } = new TransformStream();
    const [written] = await Promise.all([
      new Response(readable).arrayBuffer(),
      io.writeTo(writable, MANY_INTS),
    ]);
    expect(bytes.equals(Buffer.from(written))).toBe(true);
  });

  it("stay open on request", async () => {
    for (const open of [(stream) => stream, Writable.toWeb]) {
      const through = new PassThrough();
      const stream = open(through);
      await io.writeTo(stream, [1], { end: false });
      await expect(io.writeTo(stream, [0.5], { end: false })).rejects.toThrow(RangeError);
      const [values] = await Promise.all([io.readFrom(through), io.writeTo(stream, [2])]);
      expect([...values]).toEqual([1, 2]);
    }
  });

  it("are written from an asynchronous source of values and arrays", async () => {
    async function* source() {
      yield* [1, 2];
      yield* io.readBatches([bytes]);
      yield 3;
    }
    const through = new PassThrough();
    const [values] = await Promise.all([io.readFrom(through), io.writeTo(through, source())]);
    expect(sameValues(values, [1, 2, ...MANY_INTS, 3])).toBe(true);
  });

  it("leave a duplex stream open for a reply", async () => {
    const replies: Uint8Array[] = [];
    const socket = new Duplex({ read() {}, write: (chunk, _, done) => done(void replies.push(chunk)) });
    socket.push(io.encode([1, 2]));
    socket.push(null);
    await io.writeTo(socket, (await io.readFrom(socket)).reverse());
    expect([...(await io.readFrom(replies))]).toEqual([2, 1]);
  });

  it("are cancelled by an early exit", async () => {
    let isCancelled = false;
    const node = Readable.from([bytes, bytes]);
    const web = new ReadableStream({
      pull: (to) => to.enqueue(bytes),
      cancel: () => void (isCancelled = true),
    });
    for (const stream of [node, web]) {
      for await (const batch of io.readBatches(stream)) {
        expect(batch[1]).toBe(MANY_INTS[1]);
        break;
      }
    }
    await setImmediate();
    expect([node.destroyed, isCancelled, web.locked]).toEqual([true, true, false]);
  });

  it("stop reading at an abort, even if no data comes", async () => {
    let isCancelled = false;
    const node = new Readable({ read() {} });
    await expectAbort((options) => io.readFrom(node, options));
    const web = new ReadableStream({ cancel: () => void (isCancelled = true) });
    await expectAbort((options) => io.readFrom(web, options));
    const unread = Readable.from([bytes]);
    await expect(io.readFrom(unread, { signal: AbortSignal.abort() })).rejects.toThrow(/aborted/);
    expect([node.destroyed, isCancelled, unread.destroyed]).toEqual([true, true, true]);
  });

  it("wait for a slow stream, and stop writing at an abort", async () => {
    let taken = 0;
    function* endless() {
      for (;;) yield taken++;
    }
    const node = new Writable({ write() {} });
    for (const stream of [node, new WritableStream({ write: never })]) {
      await expectAbort((options) => io.writeTo(stream, endless(), options));
    }
    expect([node.destroyed, taken <= 2 * 2 ** 16]).toEqual([true, true]);
    await expectAbort((options) => io.writeTo(new WritableStream(), endless(), options));
    await expectAbort((options) => io.writeTo(new PassThrough(), new ReadableStream(), options));
  });

  it("pass on failures", async () => {
    const broken = new Error("broken");
    await expect(io.readFrom(createReadStream(newPath()))).rejects.toThrow(/ENOENT/);
    await expect(io.readFrom([bytes, Buffer.from("x")])).rejects.toThrow(
      /^The stream( is truncated|, line 150001)/,
    );
    await expect(io.writeTo(new Writable({ write: (_, __, done) => done(broken) }), [1])).rejects.toBe(
      broken,
    );
    await expect(io.writeTo(new WritableStream({ close: () => Promise.reject(broken) }), [1])).rejects.toBe(
      broken,
    );
    const through = new PassThrough();
    await expect(io.writeTo(through, [0.5])).rejects.toThrow("Cannot store 0.5 as int");
    expect([through.destroyed, through.writableEnded]).toEqual([true, false]);
  });

  it("refuse what is no stream of bytes", async () => {
    await expect(io.readFrom("values.txt")).rejects.toThrow(/for a path, use load/);
    await expect(io.readFrom(bytes)).rejects.toThrow(/Expected a Node stream/);
    await expect(io.writeTo("values.txt", [1])).rejects.toThrow(/Expected a Node stream/);
  });
});

it("reads text, but not binary values, from strings", async () => {
  const text = textIO("string");
  expect(await text.readFrom(Readable.from(["é\n\ud83d", "\ude00\n"]))).toEqual(["é", "😀"]);
  expect(text.decode("\ufeffa\r\nb")).toEqual(["a", "b"]);
  await expect(text.readFrom(["a", Buffer.from("b")])).rejects.toThrow(/only bytes, or only strings/);
  await expect(binIO("int").readFrom(Readable.from(["1234"]))).rejects.toThrow(/without an encoding/);
});
