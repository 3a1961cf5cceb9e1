import { findType } from "../catalog/types.js";
import type { Refuse } from "./config.js";
import { oddCharacterIn, quote } from "./wording.js";

/** Only ASCII, since names become file names, which file systems normalise in different ways. */
export const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const LONGEST_NAME = 100;

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

const RESERVED_WORDS = words(`arguments await break case catch class const continue debugger default delete
  do else enum eval export extends false finally for function if implements import in instanceof interface
  let new null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield __proto__ NaN Infinity`);

/** Words that cannot name a type, and the names that a module's loader or its importer gives a meaning. */
const RESERVED_FOR_TYPES = words(`any as asserts infer keyof never readonly symbol type unique unknown
  exports globalThis module require then __dirname __esModule __filename`);

/** The globals that a generated class would hide from its own code. */
const GLOBALS = words(`Array ArrayBuffer ArrayBufferLike ArrayLike AsyncIterable Atomics BigInt BigInt64Array
  BigUint64Array DataView Error Float32Array Float64Array Function Generator Int16Array Int32Array Int8Array
  Iterable IterableIterator Iterator IteratorResult JSON Map Math Omit Partial Pick Promise RangeError
  Readonly ReadonlyArray ReadonlyMap ReadonlySet Record Reflect ReturnType Set SharedArrayBuffer Symbol
  SyntaxError TypeError Uint16Array Uint32Array Uint8Array WeakMap`);

const WINDOWS_DEVICE = /^(aux|con|nul|prn|com\d|lpt\d)$/i;

export function checkFieldName(name: string, refuse: Refuse): void {
  if (!IDENTIFIER.test(name)) {
    refuse(
      `${quote(name)} is not a valid name. ${oddCharacterIn(name)}Use A to Z, digits, _ and $, and do not start with a digit.`,
    );
  }
  if (name.length > LONGEST_NAME)
    refuse(`${quote(name)} is too long. Use at most ${LONGEST_NAME} characters.`);
  if (RESERVED_WORDS.has(name)) refuse(`"${name}" is a reserved word. Choose another name.`);
}

/** Checks the name of a class, a record or a named type. */
export function checkTypeName(name: string, refuse: Refuse): void {
  checkFieldName(name, refuse);
  const taken = (owner: string): never => refuse(`"${name}" is ${owner}. Choose another name.`);
  if (RESERVED_FOR_TYPES.has(name)) taken("a reserved word");
  const builtIn = findType(name);
  if (builtIn && !builtIn.yieldsName) taken("a built-in type");
  if (GLOBALS.has(name)) taken("a global that generated code uses");
  if (name.toLowerCase() === "index") taken("the name of the generated index");
  if (WINDOWS_DEVICE.test(name)) taken("not allowed as a file name on Windows");
}

/** Keeps names apart even on a file system that ignores case. */
export class NameRegistry {
  readonly #owners = new Map<string, { name: string; owner: string }>();

  claim(name: string, owner: string, refuse: Refuse): void {
    const earlier = this.#owners.get(name.toLowerCase());
    if (earlier) {
      const clash = earlier.name === name ? "is already" : `differs only in case from "${earlier.name}",`;
      refuse(`"${name}" ${clash} the name of ${earlier.owner}. Give one of them another name.`);
    }
    this.#owners.set(name.toLowerCase(), { name, owner });
  }
}
