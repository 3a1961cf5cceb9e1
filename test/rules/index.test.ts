import { createRequire } from "node:module";
import { expect, it } from "vitest";
import { OUT, Project } from "../generator/project.js";

it("exports collectionsEqual from the first collection on, whatever later runs add", async () => {
  const project = new Project();
  await project.succeed("--arrays int --format cjs");
  expect(project.read(`${OUT}/index.cjs`)).not.toContain("collectionsEqual");
  for (const flags of ["--set int", "--avl-set int", "--arrays byte"])
    await project.succeed(`${flags} --format cjs`);
  const index = createRequire(import.meta.url)(project.path(`${OUT}/index.cjs`));
  const hashed = new index.IntOpenHashSet([1, 0]);
  const answers = [
    [0, 1],
    [0, 2],
  ].map((elements) => index.collectionsEqual(hashed, new index.IntAVLTreeSet(elements)));
  expect(answers).toEqual([true, false]);
});
