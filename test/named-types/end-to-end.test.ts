import { expect, test } from "vitest";
import { generate } from "../../generator/index.js";
import { useProjects } from "../specialize/project.js";

const createProject = useProjects();

const IDS = `export type UserId = number & { readonly __brand: "UserId" };
export type OrderId = number & { readonly __brand: "OrderId" };
export type Stamp = bigint & { readonly __brand: "Stamp" };
export enum Status { Open = 1, Paid = 200 }
throw new Error("Only types are imported from here");`;

const config = {
  types: {
    UserId: { from: "src/ids.ts", as: "int" },
    Stamp: { from: "src/ids.ts", as: "long" },
    Status: { from: "src/ids.ts", as: "ubyte" },
  },
  records: { Visit: { user: "UserId", stamp: "Stamp" } },
  collections: [
    { kind: "map", key: "UserId", value: "Status" },
    { kind: "map", key: "Stamp", value: "Visit" },
    { kind: "set", element: "Visit" },
  ],
};

const mainImporting = (index: string, mode: string) => `
  import { Stamp2VisitOpenHashMap, UserId2StatusOpenHashMap, VisitOpenHashSet } from "./gen/out/${index}";
  import type { OrderId, Stamp, Status, UserId } from "./src/ids.js"${mode};
  const user = 7 as UserId, order = 7 as OrderId, stamp = (2n ** 60n) as Stamp;

  const statuses = new UserId2StatusOpenHashMap();
  statuses.set(user, 200 as Status);
  const entries: [UserId, Status][] = [...statuses];
  const visits = new VisitOpenHashSet();
  visits.add(user, stamp);
  const users: UserId[] = [...visits].map((visit) => visit.user);
  const byStamp = new Stamp2VisitOpenHashMap();
  byStamp.set(stamp, user, stamp);
  const found: Stamp | undefined = byStamp.get(stamp)?.stamp;
  export const all = [entries, users, found, visits.has(user, stamp)];
  export const overflow = () => statuses.set((2 ** 31) as UserId, 1 as Status);

  export function mistakes() {
    // @ts-expect-error
    statuses.get(order);
    // @ts-expect-error
    statuses.set(7, 1 as Status);
    // @ts-expect-error
    statuses.set(user, 3);
    // @ts-expect-error
    visits.add(order, stamp);
    // @ts-expect-error
    byStamp.has(1n);
  }`;

test.each([
  { format: "ts", index: "index.js", main: "main.ts", mode: "" },
  { format: "esm", index: "index.mjs", main: "main.mts", mode: "" },
  { format: "cjs", index: "index.cjs", main: "main.cts", mode: ' with { "resolution-mode": "import" }' },
] as const)("$format: keys, values and fields keep their names, and others do not compile", async (row) => {
  const project = createProject({
    "package.json": { type: "module" },
    "src/ids.ts": IDS,
    [row.main]: mainImporting(row.index, row.mode),
  });
  await generate({ ...config, cwd: project.root, out: "gen/out", format: row.format });
  expect(project.typeErrors(row.main)).toEqual([]);
  const { all, overflow } = project.load(row.main);
  expect(all).toEqual([[[7, 200]], [7], 2n ** 60n, true]);
  expect(overflow).toThrow(RangeError);
});

test("a named string is a key and a field", async () => {
  const project = createProject({
    "package.json": { type: "module" },
    "ids.ts": 'export type Email = string & { readonly __brand: "Email" };',
    "main.ts": `
      import { Email2LoginOpenHashMap, LoginLinkedOpenHashSet } from "./out/index.js";
      import type { Email } from "./ids.js";
      const email = "a@b.test" as Email;
      const bytes = new Email2LoginOpenHashMap().set(email, email, 3).toBytes();
      const logins = new LoginLinkedOpenHashSet(Email2LoginOpenHashMap.fromBytes(bytes).values());
      export const found: [Email, boolean] = [logins.first().email, logins.has(email, 3)];
      // @ts-expect-error
      logins.has("a@b.test", 3);`,
  });
  await generate({
    cwd: project.root,
    out: "out",
    types: { Email: { from: "ids.ts", as: "string" } },
    records: { Login: { email: "Email", tries: "int" } },
    collections: [
      { kind: "map", key: "Email", value: "Login" },
      { kind: "linked-set", element: "Login" },
    ],
  });
  expect(project.typeErrors("main.ts")).toEqual([]);
  expect(project.load("main.ts").found).toEqual(["a@b.test", true]);
});

test("a type that does not fit stops the run", async () => {
  const project = createProject({ "src/ids.ts": IDS });
  const types = { ...config.types, Status: { from: "src/ids.ts", as: "byte" } };
  await expect(generate({ ...config, types, cwd: project.root })).rejects.toThrow("Status.Paid is 200");
});
