import { expect, test } from "vitest";
import { generate } from "../../generator/index.js";
import { useProjects } from "../specialize/project.js";

const createProject = useProjects();

async function classesOf(config: object) {
  const project = createProject({
    "ids.ts": 'export type Safeint = number & { readonly brand: "Safeint" };',
  });
  await generate({ ...config, cwd: project.root, out: "out" });
  return project.load("out/index.ts");
}

test("a user's own type called safeint hides the built-in one", async () => {
  const { SafeintArrayDeque } = await classesOf({
    types: { Safeint: { from: "ids.ts", as: "double" } },
    collections: [{ kind: "deque", element: "Safeint" }],
  });
  expect([...new SafeintArrayDeque([1.5])]).toEqual([1.5]);
});

test("so does a record, whose fields can still be of the built-in type", async () => {
  const { SafeintArrayList } = await classesOf({
    records: { Safeint: { count: "int", id: "safeint" } },
    collections: [{ kind: "list", element: "Safeint" }],
  });
  const list = new SafeintArrayList([{ count: 1, id: -0 }]);
  list.push(2, -(2 ** 53) + 1);
  expect([...SafeintArrayList.fromBytes(list.toBytes())]).toEqual([
    { count: 1, id: 0 },
    { count: 2, id: -(2 ** 53) + 1 },
  ]);
  const columns = { count: Int32Array.of(1), id: Float64Array.of(1.5) };
  expect(() => SafeintArrayList.wrap(columns)).toThrow("Cannot store 1.5 as id (safeint)");
});
