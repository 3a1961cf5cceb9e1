import { expect, test } from "vitest";
import { OUT, Project } from "../generator/project.js";

test.each([
  ["--set bytes", 'Only a dictionary takes the type "bytes"'],
  ["--map int:Bytes", 'Only a dictionary takes the type "bytes"'],
  ["--record Row=id:bytes --list Row", 'Only a dictionary takes the type "bytes"'],
  ["--dictionary int", "its keys are string or bytes, not int"],
  ["--dictionary buffer", 'Unknown type "buffer". A dictionary takes "string" or "bytes".'],
  ["--dictionary string:int", "For keys with values, write --map string:int."],
  ["BytesDictionary", 'Did you mean "--dictionary bytes"?'],
  ["StringDictionary", 'Did you mean "--dictionary string"?'],
])("%s is refused", async (command, message) => {
  expect(await new Project().fail(command)).toContain(message);
});

test("a config has a dictionary of bytes beside a record of that name, and saves it once", async () => {
  const project = new Project({
    "fu-gen.json": {
      records: { Bytes: { count: "int" } },
      collections: [{ kind: "dictionary", element: "bytes" }],
    },
  });
  await project.succeed("--dictionary BYTES --save");
  expect(JSON.parse(project.read("fu-gen.json")).collections).toHaveLength(1);
  expect(project.read(`${OUT}/BytesDictionary.ts`)).toContain("get(id: number): Uint8Array");
  expect(await project.fail("--text-io Bytes")).toContain("Bytes is a record");
});
