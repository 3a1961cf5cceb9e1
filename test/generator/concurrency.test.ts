import { execFile } from "node:child_process";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { withFoldersLocked } from "../../generator/output/lock.js";
import { prepareRun } from "../../generator/run.js";
import { OUT, Project, ROOT, setOf } from "./project.js";

const TYPES = ["byte", "int", "long", "uint"];
const classesIn = (index: string) => index.match(/(?<=export \{ )[A-Z]\w+/g);

// Each run reads the folder and the config before any has written.
test("four runs at once all reach the index", async () => {
  const project = new Project();
  await Promise.all(TYPES.map((type) => project.succeed(`--list ${type}`)));
  await project.succeed(`${TYPES.map((type) => `--list ${type}`).join(" ")} --out together`);
  expect(classesIn(project.read(`${OUT}/index.ts`))).toHaveLength(4);
  expect(project.snapshot(OUT)).toEqual(project.snapshot("together"));
});

test("runs that save at once all reach the config, whatever their folders", async () => {
  const project = new Project();
  await Promise.all(TYPES.map((type) => project.succeed(`--list ${type} --out ${type} --save`)));
  const { collections } = JSON.parse(project.read("fu-gen.json"));
  expect(collections.map(({ element }) => element).sort()).toEqual(TYPES);
});

test("of two runs that save one record differently, or two inits, one fails", async () => {
  for (const commands of [
    ["--record P=x:int --set P --save", "--record P=y:int --set P --save"],
    ["init", "init --set int"],
  ]) {
    const project = new Project();
    const runs = await Promise.all(commands.map((command) => project.run(command)));
    expect(runs.map(({ code }) => code).sort()).toEqual([0, 2]);
  }
});

test("a run of the whole config keeps what another run saved while it rendered", async () => {
  const project = new Project({ "fu-gen.json": setOf("int") });
  const { write } = await prepareRun({ cwd: project.root });
  await project.succeed("--set byte --save");
  await write();
  expect(classesIn(project.read(`${OUT}/index.ts`))).toEqual(["ByteOpenHashSet", "IntOpenHashSet"]);
});

test("a file that the user adds while a run renders is not overwritten", async () => {
  const project = new Project({ "fu-gen.json": setOf("int") });
  const { write } = await prepareRun({ cwd: project.root });
  project.write({ [`${OUT}/index.ts`]: "mine" });
  await expect(write()).rejects.toThrow("will not overwrite it");
  expect(project.snapshot(OUT)).toEqual({ "index.ts": "mine" });
});

test("the lock binds other processes, also through a link", async () => {
  const project = new Project({ "out/count": "0" });
  project.symlink("link", "out");
  const script = `import fs from "node:fs";
    import { setTimeout as sleep } from "node:timers/promises";
    import { withFoldersLocked } from "./generator/output/lock.ts";
    for (let turn = 0; turn < 10; turn++) await withFoldersLocked([process.argv[1]], async () => {
      const count = Number(fs.readFileSync(process.argv[1] + "/count", "utf8"));
      await sleep(10);
      fs.writeFileSync(process.argv[1] + "/count", String(count + 1));
    });`;
  const args = ["--import", "tsx", "--input-type=module", "--eval", script];
  await Promise.all(
    ["out", "link"].map((name) =>
      promisify(execFile)(process.execPath, [...args, project.path(name)], { cwd: ROOT }),
    ),
  );
  expect(project.snapshot("out")).toEqual({ count: "20" });
});

test("two runs that need the same two folders do not wait for each other forever", async () => {
  const project = new Project();
  const folders = [project.path("a"), project.path("b")];
  const runs = [folders, folders.toReversed()].map((order, run) =>
    withFoldersLocked(order, () => sleep(10, run)),
  );
  expect(await Promise.all(runs)).toEqual([0, 1]);
});

test("the lock of a run that was killed is taken over", async () => {
  const project = new Project();
  const lock = project.path(`${OUT}/.fu-gen-lock`);
  fs.mkdirSync(lock, { recursive: true });
  fs.utimesSync(lock, 0, 0);
  await project.succeed("--set int");
  expect(fs.existsSync(lock)).toBe(false);
});
