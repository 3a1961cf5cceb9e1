import fc from "fast-check";
import { expect, it } from "vitest";
import { checkProperty } from "../support/samples.js";
import { cut, textIO } from "./support.js";

const sizes = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1 });
const oneOrNone = (...values) => fc.constantFrom(undefined, ...values);
const joined = (...pieces: string[]) => fc.string({ unit: fc.constantFrom(...pieces) });

/** All the values up to the end or to the error, which must be ours and name its line. */
async function outcome(type: string, chunks, options) {
  const values = [];
  try {
    for await (const batch of textIO(type).readBatches(chunks, options)) values.push(...batch);
    return { values };
  } catch ({ line, message }) {
    expect(message).toMatch(`The stream, line ${line}: `);
    return { values, message };
  }
}

const marks = { decimal: oneOrNone(","), thousands: oneOrNone(".", " ") };

it.each([
  ["int", { ...marks, blank: oneOrNone(0, "error") }],
  ["long", marks],
  ["float", { ...marks, blank: oneOrNone(NaN) }],
  ["boolean", { blank: oneOrNone(true) }],
  ["string", { blank: oneOrNone("-", "error"), trim: fc.boolean(), unquote: fc.boolean() }],
])("reads any bytes as %s to one result or one located error, however they are cut", async (type, own) => {
  const text = joined(...'\n\n\n\r1 -.,"\0\ufeff\ufffd😀', "234", "true", "E+", "\ud83d");
  const bytes = fc.oneof(
    text.map((text) => Buffer.from(text)),
    text.map((text) => Buffer.from(text, "utf16le")),
    text.map((text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()),
    joined(..."\n\n\r1\0\xc3\xa9", "\xff\xfe", "\xef\xbb\xbf", "\xef\xbf\xbd").map((text) =>
      Buffer.from(text, "latin1"),
    ),
  );
  const encoding = fc.oneof(fc.constant(undefined), oneOrNone("utf-16be", "windows-1252", "shift_jis"));
  const options = fc.record({ ...own, encoding, skipLines: oneOrNone(0, 1) });
  const property = fc.asyncProperty(bytes, text, sizes, options, async (bytes, text, sizes, options) => {
    expect(await outcome(type, cut(bytes, sizes), options)).toEqual(await outcome(type, [bytes], options));
    expect(await outcome(type, text.split(""), options)).toEqual(await outcome(type, [text], options));
  });
  await fc.assert(property, { seed: 5, numRuns: 400 });
});

it("reads numbers as Intl writes them", () => {
  const locale = fc.constantFrom(
    ["en-US", { thousands: "," }],
    ["de-DE", { decimal: ",", thousands: "." }],
    ["de-CH", { thousands: "'" }],
    ["fr-FR", { decimal: ",", thousands: " " }],
    ["sv-SE", { decimal: ",", thousands: " " }],
  );
  const long = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
  const property = fc.property(locale, fc.integer(), long, ([locale, options], thousandths, long) => {
    const number = thousandths / 1000;
    expect([...textIO("double").decode(number.toLocaleString(locale), options)]).toEqual([number]);
    expect([...textIO("long").decode(long.toLocaleString(locale), options)]).toEqual([long]);
  });
  checkProperty(property, 300);
});

it("takes a line with marks exactly if it is well formed", () => {
  const wellFormed = /^-?(?=,?\d)(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?(e-?\d+)?$/;
  const line = joined(..."01..,-e", "234", ".567").filter((text) => text !== "" && !text.endsWith(","));
  const property = fc.property(line, (text) => {
    const read = () => [...textIO("double").decode(text, { decimal: ",", thousands: "." })];
    const number = Number(text.replaceAll(".", "").replace(",", "."));
    if (wellFormed.test(text) && Number.isFinite(number)) expect(read()).toEqual([number]);
    else expect(read).toThrow(/^The input, line 1: cannot read/);
  });
  checkProperty(property, 2000);
});
