import fs from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { commit } from "../../generator/output/transaction.js";
import { OUT, Project } from "./project.js";

const NOBODY = 65534;
const STEPS = [
  "mkdirSync",
  "writeFileSync",
  "chmodSync",
  "copyFileSync",
  "renameSync",
  "unlinkSync",
] as const;

afterEach(() => vi.restoreAllMocks());

/** Makes one call of a function fail as on a full disk. Gives whether that call was reached. */
function failCall(name: (typeof STEPS)[number], failing: number) {
  const original = fs[name] as (...args: unknown[]) => unknown;
  let calls = 0;
  vi.spyOn(fs, name).mockImplementation(((...args: unknown[]) => {
    if (calls++ !== failing) return original(...args);
    if (name === "writeFileSync") original(args[0], "half of a fi");
    throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
  }) as never);
  return () => calls > failing;
}

test.each(STEPS)("whichever %s fails, the files are all old or all new", (step) => {
  let failures = 0;
  for (let failing = 0, wasReached = true; wasReached; failing++) {
    const project = new Project({ "a.ts": "old", "b.ts": "old", "gone.ts": "old" });
    const before = project.snapshot();
    const written = ["a.ts", "new/deep/c.ts", "b.ts"].map((name) => ({
      path: project.path(name),
      content: "new",
    }));
    // As on a file system without hard links.
    if (step === "copyFileSync") vi.spyOn(fs, "linkSync").mockImplementation(() => expect.unreachable());
    const reached = failCall(step, failing);
    let message: string | undefined;
    try {
      commit([{ path: project.path("gone.ts") }, ...written]);
    } catch (error) {
      message = (error as Error).message;
    }
    wasReached = reached();
    vi.restoreAllMocks();

    if (message === undefined) {
      expect(written.map(({ path }) => fs.readFileSync(path, "utf8"))).toEqual(["new", "new", "new"]);
      expect(project.has("gone.ts")).toBe(false);
    } else {
      failures++;
      expect(message).toMatch(
        /^Cannot write .*: no space left on device\. Free some space\. Nothing was changed\.$/,
      );
      expect(project.snapshot()).toEqual(before);
    }
  }
  expect(failures).toBeGreaterThan(0);
});

test("a file is replaced whole, so a reader that has it open keeps the old text", () => {
  const project = new Project({ "a.ts": "old" });
  const reader = fs.openSync(project.path("a.ts"), "r");
  commit([{ path: project.path("a.ts"), content: "new" }]);
  expect(fs.readFileSync(reader, "utf8")).toBe("old");
  fs.closeSync(reader);
  expect(project.snapshot()).toEqual({ "a.ts": "new" });
});

test.skipIf(process.platform === "win32")(
  "a read-only folder gives one message, and stays as it was",
  async () => {
    const project = new Project();
    await project.succeed("--set int");
    fs.chmodSync(project.root, 0o755);
    fs.chmodSync(project.path(OUT), 0o555);
    // Permissions do not bind root.
    const isRoot = process.geteuid!() === 0;
    if (isRoot) process.seteuid!(NOBODY);
    try {
      expect(await project.fail("--set byte", 1)).toContain("permission denied. Make the folder writable");
    } finally {
      if (isRoot) process.seteuid!(0);
      fs.chmodSync(project.path(OUT), 0o755);
    }
  },
);
