import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import nodeFs from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { afterEach, describe, expect, it, vi } from "vitest";
import { renderSpecs } from "../support/structures.js";
import { binIO, MANY_INTS, scratchFolder, textIO } from "./support.js";

const { folder, newPath } = scratchFolder();
const io = textIO("int");
const isRoot = process.getuid?.() === 0;
const onLinux = it.skipIf(process.platform !== "linux");
const [USER, GROUP, OTHER_GROUP] = [65534, 65534, 4321];

fs.chmodSync(folder, 0o777);
fs.writeFileSync(join(folder, "package.json"), "{}");
for (const { name, source } of renderSpecs(["text-io int"])) {
  fs.writeFileSync(join(folder, `${name}.js`), transformSync(source, { loader: "ts", format: "cjs" }).code);
}

/** The arguments for a child of Node. It gives up root, so that no fault can replace anything under /dev. */
const child = (program: string) => [
  "--eval",
  `const { load, store, writeTo } = require(${JSON.stringify(join(folder, "IntTextIO.js"))});
  if (process.getuid?.() === 0) {
    process.setgroups([${OTHER_GROUP}]);
    process.setgid(${GROUP});
    process.setuid(${USER});
  }
  ${program}`,
];
const run = (program: string, options?: object) =>
  spawnSync(process.execPath, child(program), { cwd: folder, encoding: "utf8", timeout: 20_000, ...options });
const textOf = (path: string) => fs.readFileSync(path, "utf8");

function fileOf(contents: string | Uint8Array, mode = 0o666) {
  const path = newPath();
  fs.writeFileSync(path, contents);
  fs.chmodSync(path, mode);
  return path;
}

afterEach(() => void vi.restoreAllMocks());

describe.skipIf(process.platform === "win32")("a path that names a descriptor", () => {
  onLinux.each(["a", "r+"])("is written where the descriptor stands (opened with %s)", (flags) => {
    const [log, link] = [fileOf(""), newPath()];
    const descriptor = fs.openSync(log, flags);
    fs.writeSync(descriptor, "first\n");
    fs.symlinkSync("/dev/stdout", link);
    const paths = [
      "/dev/stdout",
      "/dev/stderr",
      "/dev/fd/3",
      "/proc/self/fd/1",
      "/proc/thread-self/fd/3",
      link,
    ];
    const program = `${JSON.stringify(paths)}.forEach((path, index) => store(path, [index])); console.log("last");`;
    run(program, { stdio: ["ignore", descriptor, descriptor, descriptor] });
    fs.closeSync(descriptor);
    expect(textOf(log)).toBe("first\n0\n1\n2\n3\n4\n5\nlast\n");
  });

  onLinux("adds to the log of another process", async () => {
    const log = fileOf("first\n");
    const descriptor = fs.openSync(log, "a");
    const other = spawn("cat", { stdio: ["pipe", descriptor, "ignore"] });
    fs.closeSync(descriptor);
    io.store(`/proc/${other.pid}/fd/1`, [1]);
    other.stdin!.end("last\n");
    await once(other, "exit");
    expect(textOf(log)).toBe("first\n1\nlast\n");
  });

  it("may be a socket that is slow and does not block", async () => {
    // Touching the standard streams makes them non-blocking.
    const program = `process.stdin, process.stdout; console.error("ready");
      store("/dev/stdout", load("/dev/stdin")); store("/dev/stdout", load("/dev/fd/0"));`;
    const copier = spawn(process.execPath, child(program));
    await once(copier.stderr, "data");
    const bytes = io.encode(MANY_INTS);
    copier.stdin.end(bytes);
    const [copy, [code]] = await Promise.all([buffer(copier.stdout), once(copier, "exit")]);
    expect([code, copy.equals(bytes)]).toEqual([0, true]);
  });

  it("may be a FIFO whose writer has gone", () => {
    const fifo = newPath();
    execFileSync("mkfifo", ["-m", "666", fifo]);
    const reader = fs.openSync(fifo, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    fs.writeFileSync(fifo, "7\n");
    expect(run(`console.log(load("/dev/stdin").join())`, { stdio: [reader, "pipe"] }).stdout).toBe("7\n");
    fs.closeSync(reader);
  });

  it("never replaces the file that is being read", () => {
    const input = fileOf("7\n");
    const reader = fs.openSync(input, "r");
    const { stderr } = run(`store("/dev/stdin", [...load("/dev/stdin"), 8])`, {
      stdio: [reader, "pipe", "pipe"],
    });
    fs.closeSync(reader);
    expect([stderr, textOf(input)]).toEqual([expect.stringMatching(/EBADF.*\/dev\/stdin/), "7\n"]);
  });
});

describe.skipIf(process.platform === "win32")("store", () => {
  it.each([
    ["link", true],
    ["link", false],
    ["chain", false],
    ["near/../n.txt", true],
    ["near/up", true],
  ])("follows %s as the system does (the file exists: %s)", (name, exists) => {
    const root = newPath();
    fs.mkdirSync(`${root}/far/deep`, { recursive: true });
    const links = {
      near: "far/deep",
      link: "near/../n.txt",
      chain: `${root}/near/../../link`,
      "near/up": "../n.txt",
    };
    for (const [path, target] of Object.entries(links)) fs.symlinkSync(target, `${root}/${path}`);
    fs.writeFileSync(`${root}/n.txt`, "other");
    if (exists) fs.writeFileSync(`${root}/far/n.txt`, "old");
    let beside;
    io.store(`${root}/${name}`, [1], { onProgress: () => (beside = fs.readdirSync(`${root}/far`).join()) });
    expect([textOf(`${root}/far/n.txt`), textOf(`${root}/n.txt`)]).toEqual(["1\n", "other"]);
    expect(beside).toMatch(/\.tmp/);
  });

  it("refuses a loop of links, and a name that it would have to alter", () => {
    const loop = newPath();
    fs.symlinkSync(loop, loop);
    expect(() => io.store(loop, [1])).toThrow(/ELOOP/);
    expect(() => io.load(loop)).toThrow(/ELOOP/);
    expect(() => io.store(Buffer.from(`${folder}/\xff`, "latin1"), [1])).toThrow(/not valid UTF-8/);
  });

  it("leaves the old contents to another hard link", () => {
    const [path, twin] = [fileOf("old"), newPath()];
    fs.linkSync(path, twin);
    io.store(path, [1]);
    expect([textOf(path), textOf(twin)]).toEqual(["1\n", "old"]);
  });

  it.skipIf(!isRoot)("keeps the owner and the group where it may, and gives another group no rights", () => {
    const owned = (uid, gid, mode) => {
      const path = fileOf("old", mode);
      fs.chownSync(path, uid, gid);
      return path;
    };
    const paths = [owned(1234, 5678, 0o640), owned(1234, OTHER_GROUP, 0o660), owned(USER, 5678, 0o664)];
    io.store(paths[0], [1]);
    expect(run(`for (const path of ${JSON.stringify(paths.slice(1))}) store(path, [1]);`).stderr).toBe("");
    expect(
      paths.map((path) => fs.statSync(path)).map(({ uid, gid, mode }) => [uid, gid, mode & 0o777]),
    ).toEqual([
      [1234, 5678, 0o640],
      [USER, OTHER_GROUP, 0o660],
      [USER, GROUP, 0o644],
    ]);
  });

  it("says what to do if only the folder is closed", () => {
    const closed = newPath();
    fs.mkdirSync(closed);
    fs.renameSync(fileOf("old"), `${closed}/file`);
    fs.chmodSync(closed, 0o555);
    const { stderr } = run(`store(${JSON.stringify(`${closed}/file`)}, [1])`);
    fs.chmodSync(closed, 0o755);
    expect([stderr, textOf(`${closed}/file`)]).toEqual([
      expect.stringMatching(/EACCES.*file.*use writeTo/),
      "old",
    ]);
  });
});

it("never ends standard output, be it a file or a socket", () => {
  const program = `writeTo(process.stdout, [1]).then(() => writeTo(process.stdout, [2])).then(() => console.log(3));`;
  const log = fileOf("");
  const descriptor = fs.openSync(log, "a");
  run(program, { stdio: ["ignore", descriptor, "ignore"] });
  fs.closeSync(descriptor);
  expect([textOf(log), run(program).stdout]).toEqual(["1\n2\n3\n", "1\n2\n3\n"]);
});

it.each([1, 4, 4096])("reads a file of 8 bytes to its end if its size is reported as %i", (size) => {
  const path = fileOf(binIO("int").encode([1, 2]));
  const { fstatSync } = nodeFs;
  vi.spyOn(nodeFs, "fstatSync").mockImplementation((descriptor) =>
    Object.assign(fstatSync(descriptor), { size }),
  );
  for (const read of ["load", "loadBig", "iterate"]) expect([...binIO("int")[read](path)]).toEqual([1, 2]);
});

it("takes a URL of another realm", () => {
  const foreign = (url: URL) => ({ href: url.href, protocol: url.protocol, pathname: url.pathname });
  const url = foreign(pathToFileURL(`${newPath()} #%`));
  io.store(url, [1]);
  expect([...io.load(url)]).toEqual([1]);
  expect(() => io.load(foreign(new URL("data:,1")))).toThrow(/scheme file/);
});
