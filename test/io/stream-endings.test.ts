import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream, createWriteStream } from "node:fs";
import { createServer as createHttpServer, request } from "node:http";
import { connect, createServer } from "node:net";
import { Duplex, PassThrough, Readable, Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import { createGunzip, gzipSync } from "node:zlib";
import { describe, expect, it, onTestFinished } from "vitest";
import { scratchFolder, textIO } from "./support.js";

const { newPath } = scratchFolder();
const io = textIO("int");
const broken = new Error("broken");
const onUnix = it.skipIf(process.platform === "win32");

const closed = (stream) => new Promise((resolve) => stream.on("close", resolve));
const stalled = (objectMode = false) => new Readable({ objectMode, read() {} });
const failingLate = (options?) =>
  new Writable({ ...options, write: (_, __, done) => setTimeout(done, 20, broken) });

async function firstBatch(stream) {
  for await (const batch of io.readBatches(stream)) return [...batch];
}

/** The path of a local socket on which the server listens for as long as the test runs. */
async function listening(server) {
  const path = newPath();
  await once(server.listen(path), "listening");
  onTestFinished(() => void server.close());
  return path;
}

describe.each([true, false])("writeTo with end: %s", (end) => {
  it("rejects if a write fails late", async () => {
    const web = new WritableStream({ write: () => setImmediate().then(() => Promise.reject(broken)) });
    for (const stream of [failingLate(), failingLate({ autoDestroy: false }), web]) {
      await expect(io.writeTo(stream, [1], { end })).rejects.toBe(broken);
    }
    await expect(io.writeTo(createWriteStream(`${newPath()}/file`), [1], { end })).rejects.toThrow(/ENOENT/);
  });

  it.each([[[]], [[1]]])("rejects %j for a stream that has ended, closed or failed", async (values) => {
    const sink = (options?) => new Writable({ ...options, write: (_, __, done) => done() });
    const web = new WritableStream();
    await web.close();
    const ended = [sink().end(), sink({ autoDestroy: false }).end(), new PassThrough().end(), web];
    const [destroyed, failed] = [
      sink().destroy(),
      sink()
        .on("error", () => undefined)
        .destroy(broken),
    ];
    await setImmediate();
    for (const stream of ended)
      await expect(io.writeTo(stream, values, { end })).rejects.toThrow(/has ended/);
    await expect(io.writeTo(destroyed, values, { end })).rejects.toThrow(/has been destroyed/);
    for (const stream of [failed, new WritableStream({ start: (to) => to.error(broken) })]) {
      await expect(io.writeTo(stream, values, { end })).rejects.toBe(broken);
    }
  });

  it("rejects if the stream is destroyed during a write", async () => {
    const stream = new Writable({ write: () => void setImmediate().then(() => stream.destroy()) });
    await expect(io.writeTo(stream, [1], { end })).rejects.toThrow(/Premature close/);
  });

  it("rejects if the stream fails while the source is silent, and closes the source", async () => {
    const web = new WritableStream({ start: (to) => void setImmediate().then(() => to.error(broken)) });
    const [values, lines] = [stalled(true), stalled()];
    lines.push("1\n");
    await expect(io.writeTo(web, values, { end })).rejects.toBe(broken);
    await expect(io.writeTo(failingLate(), io.readBatches(lines), { end })).rejects.toBe(broken);
    expect([values.destroyed, lines.destroyed]).toEqual([true, true]);
  });
});

describe("writeTo", () => {
  it("has written all when it leaves a stream open, and leaves no listener on it", async () => {
    let written = "";
    const stream = new Writable({
      write: (chunk, _, done) => void setTimeout(() => ((written += chunk), done()), 5),
    });
    await io.writeTo(stream, [1], { end: false });
    expect([written, stream.eventNames()]).toEqual(["1\n", []]);
  });

  it("does not wait for a corked stream, or for a callback that middleware drops", async () => {
    const stream = new PassThrough();
    stream.cork();
    await io.writeTo(stream, [1], { end: false });
    stream.uncork();
    stream.write = (chunk) => PassThrough.prototype.write.call(stream, chunk);
    await io.writeTo(stream, [2], { end: false });
    expect(await text(stream.end())).toBe("1\n2\n");
  });

  it("sends single values as soon as the source makes it wait", async () => {
    const through = new PassThrough();
    async function* source() {
      yield* [1, 2];
      const [answer] = await once(through, "data");
      expect(String(answer)).toBe("1\n2\n");
    }
    await io.writeTo(through, source());
  });
});

describe("leaving readBatches", () => {
  onUnix("closes a child's output, so that the child ends", async () => {
    const child = spawn("yes", ["3"], { stdio: ["ignore", "pipe", "ignore"] });
    onTestFinished(() => void child.kill());
    expect((await firstBatch(child.stdout))[0]).toBe(3);
    expect(child.stdout.destroyed).toBe(true);
    await once(child, "close");
  });

  it("closes a filter, and so does a bad line", async () => {
    const [gunzip, through] = [createGunzip(), new PassThrough()];
    gunzip.write(gzipSync("3\n"));
    through.write("x\n");
    expect(await firstBatch(gunzip)).toEqual([3]);
    await expect(io.readFrom(through)).rejects.toThrow(/line 1/);
    expect([gunzip.destroyed, through.destroyed]).toEqual([true, true]);
  });

  it("closes the stream before the first step, and while a step waits", async () => {
    let isCancelled = false;
    const [missing, node] = [createReadStream(newPath()), stalled()];
    await io.readBatches(missing).return();
    await closed(missing);
    const web = new ReadableStream({ cancel: () => void (isCancelled = true) });
    await expect(io.readBatches(web).throw(broken)).rejects.toBe(broken);
    node.push("12");
    const batches = io.readBatches(node);
    const waiting = batches.next();
    await setImmediate();
    await batches.return();
    expect([(await waiting).done, node.destroyed, isCancelled]).toEqual([true, true, true]);
  });

  it("closes a two-way stream whose reply has ended, once that is sent", async () => {
    let sent = "";
    const socket = new Duplex({
      read() {},
      write: (chunk, _, done) => void setTimeout(() => ((sent += chunk), done()), 5),
    });
    socket.push("3\n");
    for await (const [value] of io.readBatches(socket)) {
      socket.end(`got ${value}`);
      break;
    }
    await closed(socket);
    expect(sent).toBe("got 3");
  });

  onUnix("keeps both ends of a socket open for a reply", async () => {
    const server = createServer();
    const client = connect(await listening(server)).on("close", () => undefined);
    const [peer] = await once(server, "connection");
    peer.write("3\n");
    await io.writeTo(client, await firstBatch(client), { end: false });
    await io.writeTo(peer, await firstBatch(peer));
    expect(await text(client)).toBe("3\n");
  });

  onUnix("lets a server answer a request that it could not read", async () => {
    const server = createHttpServer((incoming, response) =>
      io.readFrom(incoming).catch(({ line }) => io.writeTo(response, [line])),
    );
    const outgoing = request({ socketPath: await listening(server), method: "POST", agent: false });
    outgoing.write("1\nx\n");
    const [response] = await once(outgoing, "response");
    expect(await text(response)).toBe("2\n");
    outgoing.destroy();
  });
});

it.each([
  ["int", "3\n", undefined, 3],
  ["int", "3\r", undefined, 3],
  ["int", "\n", { blank: 0 }, 0],
  ["int", "3\0\n\0", undefined, 3],
  ["string", "ab\n", { encoding: "windows-1252" }, "ab"],
  ["string", "\n", undefined, ""],
])("gives the %s in %j as soon as it has arrived", async (type, line, options, value) => {
  const stream = stalled();
  stream.push(line);
  const batches = textIO(type).readBatches(stream, options);
  expect([...(await batches.next()).value]).toEqual([value]);
  await batches.return();
});
