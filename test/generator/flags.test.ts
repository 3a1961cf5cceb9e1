import { describe, expect, test } from "vitest";
import { KINDS } from "../../generator/catalog/kinds.js";
import { TYPES } from "../../generator/catalog/types.js";
import { OUT, Project, setOf, SUM_SOURCE } from "./project.js";

const seventeenFields = Array.from({ length: 17 }, (_, index) => `f${index}:int`).join(",");

describe("wrong flags", () => {
  test.each([
    ["", "There is nothing to generate"],
    ["--mpa int:int", 'Unknown flag "--mpa". Did you mean "--map"?'],
    ["--dryrun", 'Did you mean "--dry-run"?'],
    ["--zzz=1", 'Unknown flag "--zzz". `npx fu-gen --help` lists the flags.'],
    ["--zzz", "They are --map, --set,"],
    ["--sorted-map int:int", 'Did you mean "--btree-map"?'],
    ["--TreeSet int", 'Did you mean "--btree-set"?'],
    ["--priority-queue int", 'Did you mean "--heap"?'],
    ["--stack int", 'Did you mean "--list"?'],
    ["--queue int", 'Did you mean "--deque"?'],
    ["--open-hash-map int:int", 'Did you mean "--map"?'],
    ["--set int -o x", 'Did you mean "--out"?'],
    ["--set int --esm", 'Did you mean "--format esm"?'],
    ["--init", 'Did you mean "npx fu-gen init"?'],
    ["\u2013map int:int", 'It has the non-ASCII character U+2013. Did you mean "--map"?'],
    ["--set int --format js", 'Did you mean "esm"?'],
    ["--set int --format commonjs", 'Did you mean "cjs"?'],
    ["Int2DoubleOpenHashMap", 'Did you mean "--map int:double"?'],
    ["IntBigArrayBigList.ts", 'Did you mean "--big-list int"?'],
    ["Double2IntHeapPriorityQueue", 'Did you mean "--heap double:int"?'],
    ["FastByteArrayInputStream", 'Did you mean "--byte-streams"?'],
    ["SwapSort", 'Did you mean "--swap-sort"?'],
    ["check", 'Did you mean "--check"?'],
    ["--set string[]", 'Did you mean "object"?'],
    ["--set Uint8Array", 'Did you mean "object"?'],
    ["--set date", 'Did you mean "safeint"?'],
    ["--set timestamp", 'Did you mean "safeint"?'],
    ["--set int\u200b", '"int\\u200B". It has the invisible character U+200B. Did you mean "int"?'],
    ["--set \u0456nt", 'It has the non-ASCII character U+0456. Did you mean "int"?'],
    ["--set int --check=yes", "--check takes no value"],
    ["--set int --dry-run=1", "--dry-run takes no value"],
    ["-- --set itn", 'Did you mean "int"?'],
    ["-x", 'Unknown flag "-x"'],
    ["--constructor", 'Unknown flag "--constructor"'],
    ["--set int --__proto__ x", "Unknown flag"],
    ["--map.key int", 'Unknown flag "--map.key"'],
    ["int", 'Unexpected argument "int". Did you mean "init"?'],
    ["map int:int", 'Did you mean "--map"?'],
    ["--set int long", "Each structure needs a flag of its own"],
    ["kinds all", 'Unexpected argument "all"'],
    ["--set", "--set needs a value"],
    ["--set --out x", "--set needs a value"],
    ["--no-set", "--set needs a value"],
    ["--set int --out=", "--out needs a value"],
    ["--set int --out a --out b", '--out is given as both "a" and "b"'],
    ["--map int", "--map int: Write --map KEY:VALUE"],
    ["--map int:", "Write --map KEY:VALUE"],
    ["--heap a:b:c", "Write --heap TYPE or --heap KEY:VALUE"],
    ["--set int,long", "repeat the flag"],
    ["--map int:doubel", '--map int:doubel: Unknown type "doubel". Did you mean "double"?'],
    ["--set integer", 'Did you mean "int"?'],
    ["--set constructor", "`npx fu-gen kinds` lists the types"],
    ["--bin-io string", "Cannot generate this bin-io: string is a reference"],
    ["--set int --format cj", 'Did you mean "cjs"?'],
    ["--set int --import-extension whatever", "Use js, ts or none."],
    ["--set int --check --save", "--check and --save do not go together"],
    ["--set int --watch --check", "--watch and --check do not go together"],
    ["--save", "--save needs a structure"],
    ["--config absent.json", "Cannot read the config absent.json: no such file or directory"],
    ["--config .", "it is not a file"],
    ["--set int --prettier", "Prettier is not installed"],
    ["--set P --record P", "Write --record NAME=FIELD:TYPE"],
    ["--set P --record P=x", "Write --record NAME=FIELD:TYPE"],
    ["--set P --record P=x:int,x:int", 'The field "x" is repeated'],
    ["--set P --record P=x:int,X:int", '"x" and "X" differ only in case'],
    ["--set P --record P=__proto__:int", '"__proto__" is a reserved word'],
    ["--set P --record P=class:int", '"class" is a reserved word'],
    ["--set P --record P=x:object", "A field is a primitive"],
    ["--set P --record P=x:P", "A field is a primitive"],
    ["--set P --record P=x:int --record P=y:int", "declared twice"],
    ["--set P --record P=x:int --record p=y:int", '"p" differs only in case from "P"'],
    ["--set Long --record Long=x:int", '"Long" is a built-in type'],
    [`--set P --record P=${seventeenFields}`, "1 to 16 fields, not 17"],
    ["--big-list P --record P=x:int", "P is a record"],
    ["--specialize a.ts", "--specialize needs --types"],
    ["--types int", "--types needs a source"],
    ["--specialize absent.ts --types int", 'There is no file "absent.ts"'],
    ["--specialize sum.ts --types int,lnog", '--types: Unknown type "lnog". Did you mean "long"?'],
  ])("%s", async (command, message) => {
    expect(await new Project({ "sum.ts": SUM_SOURCE }).fail(command)).toContain(message);
  });
});

test("--help and kinds name everything in the catalog", async () => {
  const project = new Project();
  const [help, kinds] = [await project.succeed("-h"), await project.succeed("kinds")];
  for (const { name } of KINDS) for (const text of [help, kinds]) expect(text).toContain(`--${name} `);
  for (const { name } of TYPES) expect(kinds).toContain(`\n${name} `);
  expect(await project.succeed("--version")).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test("the order, case, padding, aliases and repeats of flags do not change the output", async () => {
  const project = new Project();
  await project.succeed("--set int --list ubyte --set uint --out a");
  await project.succeed(["--set=U32", "--list", " UBYTE ", "--set", "i32", "--set", "int", "--out", "b"]);
  expect(project.snapshot("b")).toEqual(project.snapshot("a"));
  // By code unit, as in every locale.
  expect(project.read("a/index.ts")).toMatch(/IntOpenHashSet[^]*UbyteArrayList[^]*UintOpenHashSet/);
});

test("flags take the settings and records of the config, but not its structures", async () => {
  const config = { out: "lib", format: "esm", records: { Pair: { a: "int", b: "int" } }, ...setOf("long") };
  const project = new Project({ "fu-gen.json": config, "sub/folder/.keep": "" });
  await project.succeed("--set Pair --record Pair=a:i32,b:int", "sub/folder");
  expect(project.has("lib/PairOpenHashSet.mjs")).toBe(true);
  expect(project.has("lib/LongOpenHashSet.mjs")).toBe(false);
  expect(await project.fail("--set Pair --record Pair=a:int")).toContain("declares Pair as a:int,b:int");
  expect(await project.fail("--record Q=a:int")).toContain("no structure is asked for");

  await project.succeed("--out here --format ts", "sub");
  expect(project.has("sub/here/LongOpenHashSet.ts")).toBe(true);
});

test("many structures show progress on a terminal only", async () => {
  const heaps = ["byte", "short", "int", "long", "float", "double", "char", "uint"].map(
    (type) => `--heap ${type}`,
  );
  const command = `${heaps.join(" ")} --list int --dry-run`;
  const { stderr } = await new Project().run(command, { isTTY: true });
  expect(stderr).toMatch(/Emitting 1\/\d+/);
  expect(stderr.endsWith("\r\x1b[K")).toBe(true);
  expect(await new Project().succeed(command)).toContain(`would create ${OUT}/IntArrayList.ts`);
});
