import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkProperty, seededRandom } from "../support/samples.js";
import { cut, textIO } from "./support.js";

const read = (type: string, text: string | Uint8Array, options?: object) => [
  ...textIO(type).decode(Buffer.from(text), options),
];
const written = (type: string, values: unknown[]) => Buffer.from(textIO(type).encode(values)).toString();

const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16LE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-16BE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};

describe.each(Object.entries(ENCODINGS))("text in %s", (_, encode) => {
  it.each(["\n", "\r\n", "\r"])("reads alike with %j, wherever a chunk ends", async (end) => {
    const numbers = ["Größe", "", "12 ", "", "\t+5", " ", "-7"].join(end);
    for (const size of [1, 2, 3, 5, 1000]) {
      const from = (type, text, options?) => textIO(type).readFrom(cut(encode(text), [size]), options);
      expect([...(await from("int", numbers, { skipLines: 1 }))]).toEqual([12, 5, -7]);
      expect(await from("string", ["é ", "", "😀字", ""].join(end))).toEqual(["é ", "", "😀字"]);
      await expect(from("int", `${numbers}${end}12x`, { skipLines: 2 })).rejects.toMatchObject({ line: 8 });
    }
  });

  it("may be empty or one character", () => {
    expect([read("int", encode("")), read("string", encode("")), read("int", encode("7"))]).toEqual([
      [],
      [],
      [7],
    ]);
  });

  it("reads alike over many chunks", () => {
    const values = Array.from({ length: 60_000 }, (_, index) => index);
    expect(read("int", encode(values.join("\r\n"))).join()).toBe(values.join());
  });
});

describe("numbers", () => {
  it.each([
    ["int", "12 \r\n", 12],
    ["int", "\u00a0+005\u3000", 5],
    ["int", "-0", 0],
    ["int", "\u22125", -5],
    ["int", '"12"', 12],
    ["int", "12\r\n\x1a", 12],
    ["int", '"12",\n;;', 12],
    ["double", "－１．５", -1.5],
    ["int", "5.0", 5],
    ["int", "1.25E+3", 1250],
    ["int", "0e999999999999", 0],
    ["ulong", "-0", 0n],
    ["long", "9007199254740993", 9007199254740993n],
    ["long", "-9.007199254740993E15", -9007199254740993n],
    ["ulong", "18446744073709551615", 2n ** 64n - 1n],
    ["double", "1.0E21", 1e21],
    ["double", "+.5", 0.5],
    ["double", "5.", 5],
    ["double", "1.000", 1],
    ["double", "-0.0", -0],
    ["double", "4.9E-324", Number.MIN_VALUE],
    ["double", "nan", NaN],
    ["double", "-Inf", -Infinity],
    ["double", "+Infinity", Infinity],
    ["float", "3.4028235E38", 3.4028234663852886e38],
    ["float", "16777217", 16777216],
    ["float", "3.4028235677973366e38", 3.4028234663852886e38],
    ["float", "-3.4028235677973366e38", -3.4028234663852886e38],
    ["float", "7.0064923216240854e-46", 2 ** -149],
    // As a double, each of these is midway between two floats.
    ["float", "16777217.0000000001", 16777218],
    ["float", "-16777218.9999999999", -16777218],
    ["float", "7.038531E-26", 7.038530691851209e-26],
    ["boolean", "TRUE", true],
    ["boolean", "\tFalse ", false],
  ])("reads %s %j", (type, text, value) => expect(read(type, text)).toEqual([value]));

  it.each([
    ["int", "12x", SyntaxError, /not a whole number/],
    ["int", "-", SyntaxError, /not a whole number/],
    ["int", "0x10", SyntaxError, /not a whole number/],
    ["int", "NaN", SyntaxError, /not a whole number$/],
    ["int", "Weight (kg)", SyntaxError, /skipLines/],
    ["int", "1 234", SyntaxError, /in groups/],
    ["int", "1\t2", SyntaxError, /one value/],
    ["int", "1.000", SyntaxError, /decimals or thousands/],
    ["int", "1.5", RangeError, /not a whole number/],
    ["int", "2147483648", RangeError, /from -2147483648 to 2147483647/],
    ["int", "1.0E21", RangeError, /out of the range/],
    ["ulong", "-1", RangeError, /from 0 to 18446744073709551615/],
    ["long", "9223372036854775808", RangeError, /out of the range/],
    ["long", "1e999999999999", RangeError, /out of the range/],
    ["long", "1.0000000000000000001", RangeError, /not a whole number/],
    ["double", "1,5", SyntaxError, /comma/],
    ["double", ",5", SyntaxError, /comma/],
    ["double", "1,234.5", SyntaxError, /comma/],
    ["double", ".", SyntaxError, /not a number/],
    ["double", "1e", SyntaxError, /not a number/],
    ["double", "1e999", RangeError, /too large/],
    ["float", "3.5e38", RangeError, /too large/],
    ["float", "3.4028235677973367e38", RangeError, /too large/],
    ["float", "340282356779733661637539395458142568448", RangeError, /too large/],
    ["float", "340282366920938463463374607431768211457", RangeError, /too large/],
    ["float", "5.104235503814077e38", RangeError, /too large/],
    ["boolean", "1", SyntaxError, /true or false/],
    ["boolean", "truer", SyntaxError, /true or false/],
  ])("refuses %s %j, with its line and the cause", (type, text, Type, cause) => {
    const attempt = () => read(type, `\n\n${text}\n`);
    expect(attempt).toThrow(Type);
    expect(attempt).toThrow(`The input, line 3: cannot read ${JSON.stringify(text)} as ${type}`);
    expect(attempt).toThrow(cause);
  });

  it("refuses a file with no lines before it fills the memory", () => {
    expect(() => read("int", `1\n${"1,".repeat(2 ** 20)}`)).toThrow(
      /line 2: the line is over 1048576 bytes long/,
    );
  });

  it("writes the plainest spelling", () => {
    expect(written("int", [0, -(2 ** 31), 10])).toBe("0\n-2147483648\n10\n");
    expect(written("double", [-0, NaN, -Infinity, 1e21, 0.1])).toBe("-0\nNaN\n-Infinity\n1e+21\n0.1\n");
    expect(written("float", [0.1, 16777216, 1 / 3])).toBe("0.1\n16777216\n0.33333334\n");
    expect(written("boolean", [true, false])).toBe("true\nfalse\n");
  });

  it("reads decimals of every length as Number does, and integers as BigInt does", () => {
    const random = seededRandom();
    const digits = (most) => Array.from({ length: 1 + (random() % most) }, () => random() % 10).join("");
    const lines = (make) => Array.from({ length: 5000 }, () => (random() % 2 ? "-" : "") + make());
    const decimals = lines(() => `${digits(10)}.${digits(12)}`);
    expect(read("double", decimals.join("\n"))).toEqual(decimals.map(Number));
    const integers = lines(() => `${random() % 9}${digits(18)}`);
    expect(read("long", integers.join("\n"))).toEqual(integers.map(BigInt));
  });

  it("reads a random line as Number does, or refuses it", () => {
    const line = fc.string({ unit: fc.constantFrom(..."00112359+-..eE ,x"), maxLength: 7 });
    const property = fc.property(line, (text) => {
      const bare = text.replace(/[ ,]+$/, "");
      const number = text.includes("x") ? NaN : Number(bare);
      const attempt = (type) => () => read(type, text);
      if (bare === "") return void expect(attempt("double")()).toEqual([]);
      if (Number.isFinite(number)) expect(attempt("double")()).toEqual([number]);
      else expect(attempt("double")).toThrow(/line 1/);
      // What underflows to zero is not whole, and 1.000 is ambiguous.
      if (/e-\d{3}|\.\d{3}/i.test(text)) return;
      if ((number | 0) === number) expect(attempt("int")()).toEqual([number + 0]);
      else expect(attempt("int")).toThrow(/line 1/);
    });
    checkProperty(property, 3000);
  });
});

describe("strings", () => {
  it("keep their padding and may be empty, unless trimmed", () => {
    expect(read("string", " a\t\n\nb")).toEqual([" a\t", "", "b"]);
    expect(read("string", " a\t\n\nb", { trim: true })).toEqual(["a", "b"]);
  });

  it("may be longer than a chunk", () => {
    const values = ["é".repeat(2 ** 20), "b"];
    expect(read("string", textIO("string").encode(values)).join()).toBe(values.join());
  });

  it.each([
    ["a\nb", /line break/],
    ["a\r", /line break/],
    ["\ud800", /lone surrogate/],
    ["a\0", /zero character/],
    ["\ufeffa", /byte-order mark/],
  ])("refuse %j, which would not read back", (text, cause) => {
    expect(() => written("string", [text])).toThrow(cause);
  });

  it("read back exactly, or are refused", () => {
    const unit = fc.constantFrom(..."ab \t\r\0é\x85\x1a\u2028\ufeff\ufffe\ufffd😀", "\ud83d", "\ude00");
    let accepted = 0;
    const property = fc.property(fc.array(fc.string({ unit, maxLength: 3 }), { maxLength: 3 }), (values) => {
      let bytes;
      try {
        bytes = textIO("string").encode(values);
      } catch (error) {
        return void expect(error.message).toMatch(/as a line of text/);
      }
      accepted++;
      expect(read("string", bytes)).toEqual(values);
    });
    checkProperty(property, 1000);
    expect(accepted).toBeGreaterThan(300);
  });

  it("lose the marks of files that were joined", () => {
    expect(read("string", "\ufeffa\n\ufeffb\n")).toEqual(["a", "b"]);
    expect(read("string", "a\r\ufeff\nb")).toEqual(["a", "", "b"]);
  });
});

describe("encodings", () => {
  const legacy = Buffer.from("a\ncaf\xe9 \x80\n", "latin1");

  it("are not guessed, but can be named", () => {
    expect(() => read("string", legacy)).toThrow(/line 2: .* not valid text; name the encoding/);
    expect(read("string", legacy, { encoding: "windows-1252" })).toEqual(["a", "café €"]);
    expect(read("string", "\ufeffé", { encoding: "windows-1252" })).toEqual(["é"]);
    expect(() => read("string", legacy, { encoding: "klingon" })).toThrow(/klingon/);
  });

  it("do not matter in lines that are passed over", () => {
    expect(read("int", Buffer.concat([legacy, Buffer.from("5")]), { skipLines: 2 })).toEqual([5]);
    expect(() => read("int", "5", { skipLines: -1 })).toThrow(/skipLines must be/);
  });

  it("tell a U+FFFD in the text from bad bytes on a later line", () => {
    const utf8 = Buffer.concat([Buffer.from("\ufffd\n"), Uint8Array.of(0xff, 10)]);
    for (const bytes of [utf8, Buffer.from("\ufeff\ufffd\n\ud800\n", "utf16le")]) {
      expect(() => read("string", bytes)).toThrow(/line 2: .* not valid text/);
    }
    expect(read("string", Uint8Array.of(0x84, 0x31, 0xa4, 0x37), { encoding: "gb18030" })).toEqual([
      "\ufffd",
    ]);
    expect(() => read("string", Uint8Array.of(97, 10, 0x81), { encoding: "shift_jis" })).toThrow(/line 2/);
  });

  it("are errors where they are damaged or unknown", () => {
    expect(() => read("string", Buffer.from("\ufeffa\n\ud800b", "utf16le"))).toThrow(
      /line 2: .* not valid text/,
    );
    expect(() => read("int", Buffer.from("\ufeff1\n23", "utf16le").subarray(0, -1))).toThrow(/line 2/);
    expect(() => read("string", Buffer.from("да\n", "utf16le"))).toThrow(/zero byte/);
    expect(() => read("int", Uint8Array.of(0xff, 0xfe, 0, 0, 49, 0, 0, 0))).toThrow(/UTF-32/);
  });
});
