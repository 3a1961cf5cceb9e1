import { writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { scratchFolder, textIO } from "./support.js";

const { newPath } = scratchFolder();
const read = (type: string, text: string, options?: object) => [...textIO(type).decode(text, options)];
const GERMAN = { decimal: ",", thousands: "." };

it.each([
  ["double", '"1.234,5"\n\n3', { ...GERMAN, blank: NaN }, [1234.5, NaN, 3]],
  ["string", '"a""b"\n\n', { unquote: true, blank: "-" }, ['a"b', "-"]],
])("every reader of %s takes the options", async (type, text, options, expected) => {
  const [io, path] = [textIO(type), newPath()];
  writeFileSync(path, text);
  const batches = [];
  for await (const batch of io.readBatches([text], options)) batches.push(...batch);
  const files = [io.load, io.loadBig, io.iterate].map((read) => read(path, options));
  for (const values of [...files, io.decode(text, options), await io.readFrom([text], options), batches]) {
    expect([...values]).toEqual(expected);
  }
});

describe("decimal and thousands", () => {
  it.each([
    ["double", "-1.234.567,25", GERMAN, -1234567.25],
    ["double", "1234,5;", GERMAN, 1234.5],
    ["double", "1.234", GERMAN, 1234],
    ["double", ",5", { decimal: "," }, 0.5],
    ["double", "1,5E-3", { decimal: "," }, 0.0015],
    ["double", "0,30000000000000004", { decimal: "," }, 0.1 + 0.2],
    ["double", "1\u202f234\u00a0567,5", { decimal: ",", thousands: " " }, 1234567.5],
    ["double", "1’234.5", { thousands: "'" }, 1234.5],
    ["double", "1٬234٫5", { decimal: "٫", thousands: "٬" }, 1234.5],
    ["double", "-inf", GERMAN, -Infinity],
    ["float", "16.777.217,0000000001", GERMAN, 16777218],
    ["int", "1.000", { thousands: "." }, 1000],
    ["int", "1.000", { decimal: "." }, 1],
    ["int", '"1,000.00"', { thousands: "," }, 1000],
    ["long", "9_007_199_254_740_993", { thousands: "_" }, 9007199254740993n],
  ])("read %s %j with %j", (type, text, options, value) =>
    expect(read(type, text, options)).toEqual([value]),
  );

  it.each([
    ["1.5", GERMAN, /groups of three/],
    ["1.2345", GERMAN, /groups of three/],
    ["1234.567", GERMAN, /groups of three/],
    ["1.23.456", GERMAN, /groups of three/],
    ["0.123", GERMAN, /groups of three/],
    [".123", GERMAN, /groups of three/],
    ["1,234.567", GERMAN, /groups of three/],
    ["1,2,3", GERMAN, /more than one ","/],
    ["1.5", { decimal: "," }, /"\." is the mark of neither/],
    ["1 234", GERMAN, /" " is the mark of neither/],
    ["Größe", GERMAN, /skipLines/],
  ])("refuse %j with %j", (text, options, cause) => {
    for (const type of ["int", "double"]) {
      expect(() => read(type, `1\n${text}`, options)).toThrow(`line 2: cannot read ${JSON.stringify(text)}`);
      expect(() => read(type, text, options)).toThrow(cause);
    }
  });

  it("are named by the errors that they would mend", () => {
    expect(() => read("double", "1,5")).toThrow('{ decimal: "," }');
    expect(() => read("double", "1 234,5")).toThrow("thousands option");
    expect(() => read("int", "1.000")).toThrow('{ thousands: "." }');
  });

  it("must be two different marks, for numbers", () => {
    for (const mark of ["", ",,", "1", "e", "-", "\n", 5, null]) {
      expect(() => read("int", "", { decimal: mark })).toThrow(/decimal must be one mark/);
      expect(() => read("int", "", { thousands: mark })).toThrow(/thousands must be one mark/);
    }
    expect(() => read("int", "", { decimal: ",", thousands: "," })).toThrow(/cannot both/);
    for (const type of ["string", "boolean"]) expect(() => read(type, "", GERMAN)).toThrow(/Unknown option/);
  });
});

describe("blank", () => {
  it.each([
    ["double", NaN, "1", 1],
    ["int", 0, "1", 1],
    ["long", -1n, "1", 1n],
    ["boolean", false, "true", true],
    ["string", "none", "a", "a"],
  ])("gives a %s, or an error", (type, blank, line, value) => {
    expect(read(type, `${line}\r\n\r\n""\r\n${line}\r\n`, { blank })).toEqual([value, blank, blank, value]);
    expect(read(type, "\n".repeat(5000), { blank })).toEqual(Array(5000).fill(blank));
    expect(() => read(type, `${line}\n\n`, { blank: "error" })).toThrow(/line 2: the line is blank/);
    expect(() => read(type, "", { blank: null })).toThrow(/blank must be "error" or a value of the type/);
  });

  it("is not for skipped lines or DOS's end mark, and must fit the type", () => {
    expect(read("int", "\n1\n \n;;\n\x1a", { blank: 7, skipLines: 1 })).toEqual([1, 7, 7]);
    expect(() => read("int", "", { blank: NaN })).toThrow(/blank must be.*NaN/);
  });
});

describe("unquote", () => {
  it("takes the quotes off a line that is within them", () => {
    const lines = ['"a ""b"""', '""', '""""', '"', 'a""b', '"a" b', ' " a "'];
    expect(read("string", lines.join("\n"), { unquote: true })).toEqual([
      'a "b"',
      "",
      '"',
      ...lines.slice(3),
    ]);
    expect(read("string", ' " a "\n""', { unquote: true, trim: true })).toEqual([" a "]);
    expect(read("string", lines.join("\n"))).toEqual(lines);
  });

  it("refuses several cells", () => {
    expect(() => read("string", 'a\n"b","c"', { unquote: true })).toThrow(/line 2: .* several cells/);
  });
});

describe("a spreadsheet's rounded form", () => {
  it.each(["7.65432E+17", "1E+11", "-1.2345678901E+11"])("is refused for %s", (text) => {
    for (const type of ["long", "int"])
      expect(() => read(type, `1\n${text}`)).toThrow(/line 2: .* digits are lost/);
    expect(() => read("long", text.replace(".", ","), GERMAN)).toThrow(/digits are lost/);
    expect(read("double", text)).toEqual([Number(text)]);
  });

  it("is not a number with all its digits, a small one, or one that a program wrote", () => {
    const lines = ["1.23456789010E+11", "1.5E+10", "1.0E3", "1.0E18", "1e+18"];
    expect(read("long", lines.join("\n"))).toEqual(lines.map((line) => BigInt(Number(line))));
  });
});

describe("the limit of a line", () => {
  it("is exact, wherever the chunks end", () => {
    for (const before of ["", "1\n".repeat(1000)]) {
      expect(read("int", `${before}${"7".padStart(2 ** 20)}\n`).at(-1)).toBe(7);
      expect(() => read("int", `${before}${"7".padStart(2 ** 20 + 1)}\n`)).toThrow(/over 1048576 bytes/);
    }
  });

  it("is 128 MiB for strings, in reading and in writing", async () => {
    const chunks = Array(200).fill(Buffer.alloc(2 ** 20, "a"));
    await expect(textIO("string").readFrom(chunks)).rejects.toThrow(/line 1: .* over 134217728 bytes/);
    expect(() => textIO("string").encode(["é".repeat(2 ** 26 + 1)])).toThrow(/over 134217728 bytes/);
  });
});

it("takes no option from Object.prototype", () => {
  const io = textIO("double");
  let values;
  Object.assign(Object.prototype, { decimal: ",", blank: 7 });
  try {
    values = io.decode("1.5\n\n2");
  } finally {
    delete Object.prototype.decimal;
    delete Object.prototype.blank;
  }
  expect([...values]).toEqual([1.5, 2]);
});
