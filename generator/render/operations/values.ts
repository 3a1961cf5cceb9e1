import { inWritingOrder, isCell, wholeOf, type Field } from "../field.js";

/** Operations that pass, read, write and check values. Each returns source text. */
export interface ValueOperations {
  /** `key: number`. Records are passed field by field, so they give several. */
  params(name: string): string;
  /** An operand as the arguments that `params` declares. */
  args(operand: string): string;
  /** An operand as one value; a record comes as a fresh object. */
  value(operand: string): string;
  /** A value, or `undefined`, that the caller may keep: a record is copied. */
  copyOf(value: string): string;
  /** The type arguments of a view of such values. A record's name its fields too. */
  viewTypes(name: string): string;
  /** The reverse of `value`: one value as arguments. `null` or `undefined` for a record throws. */
  unpack(value: string): string;
  /** `unpack` for a value that is known to be neither. */
  unpackPresent(value: string): string;
  /** The condition that `method` gives true for one value, or a result that passes `test`. It fails for those two. */
  finds(method: string, value: string, test?: string): string;
  /** Runs the statement `exit` for those two. Nothing, except for a record. */
  ifAbsent(value: string, exit: string): string;
  /** Declares the variable `name` from an operand. */
  declare(name: string, operand: string): string;
  /** Declares the variable `name` from one value, ready for `check`, as `unpack` reads it. Nothing, if it is that variable. */
  bind(name: string, value: string): string;
  /** `bind`, as `unpackPresent` reads it. */
  bindPresent(name: string, value: string): string;
  /** `bind` for a variable that will only be verified. */
  bindConstant(name: string, value: string): string;
  /** `const`, or `let` for a loop's variable that `round` will change. */
  readonly declarator: string;
  /** `method(index)` as arguments, where a record has such a method for each field. */
  fetch(method: string, index: string): string;
  /** Declares the variable `name` from the same calls. */
  declareFetched(name: string, method: string, index: string): string;
  /** Zero as the arguments that `params` declares. */
  readonly zeroArgs: string;
  assign(target: string, operand: string): string;
  /** Lets go of what a cell refers to. Nothing, for primitives. */
  release(cell: string): string;
  /** Throws unless the type can hold the variable, then does `round`. */
  check(name: string): string;
  /** `check` with no rounding, which suits a constant. */
  verify(name: string): string;
  /** `bindConstant`, then `verify`. Nothing, for a type that holds any value. */
  verifyAs(name: string, value: string): string;
  /** Like `check` for a number to add to a value, which may itself be out of range. */
  checkAddend(name: string): string;
  /** Returns `result` unless the type can hold the variable, then does `round`. */
  guard(name: string, result: string): string;
  /**
   * `check` and `guard` for a variable that is only compared with stored values. It needs a place in their
   * natural order, but the type need not hold it: 2.5 will do for `int`, and NaN will not.
   */
  checkPlace(name: string): string;
  guardPlace(name: string, result: string): string;
  /** Makes the variable what it will read back as. Nothing, except for `float`. */
  round(name: string): string;
  /** Gives the result of arithmetic a named type again. */
  cast(expression: string): string;
}

/** How an error names the type of a field. */
function titleOf({ name, base }: Field): string {
  return name ? `${name} (${base.name})` : base.name;
}

/** An integer type has a function of its own, so that a folder holds only the ranges of its types. */
function refusalOf(value: string, field: Field): string {
  const { base, name } = field;
  const title = `"${titleOf(field)}"`;
  if (!base.numeric || base.numeric.floating) return `cannotStore(${value}, ${title}, "${base.ts}")`;
  return `cannotStore${base.title}(${name ? `${value}, ${title}` : value})`;
}

export function valueOperations(fields: readonly Field[], isRecord: boolean, ts: string): ValueOperations {
  const list = (part: (field: Field) => string): string => fields.map(part).join(", ");
  const lines = (line: (field: Field) => string | false | undefined): string =>
    fields.map(line).filter(Boolean).join("\n");
  const member = (value: string, field: Field): string => (isRecord ? `${value}.${field.name}` : value);
  const checkedMember = (value: string, field: Field): string =>
    member(isRecord && field === fields[0] ? `checkedRecord(${value})` : value, field);
  const unpackPresent = (value: string): string => list((field) => member(value, field));
  const round = (name: string): string =>
    lines(({ base, place, cast }) => base.round && `${place(name)} = ${cast(base.round(place(name)))};`);
  const verify = (name: string): string =>
    lines((field) => {
      const { base, place } = field;
      return base.rejects && `if (${base.rejects(place(name))}) throw ${refusalOf(place(name), field)};`;
    });
  const thenRound = (checks: string, name: string): string => `${checks}\n${round(name)}`.trim();
  const unlessPlaced = (name: string, exit: (field: Field) => string): string => {
    const checks = lines((field) => {
      const { base, place } = field;
      const isInteger = base.ts === "number" && !base.numeric?.floating;
      const lacksPlace = isInteger ? `!hasPlace(${place(name)})` : `typeof ${place(name)} !== "${base.ts}"`;
      return base.less && `if (${lacksPlace}) ${exit(field)};`;
    });
    return thenRound(checks, name);
  };

  const bind = (
    name: string,
    value: string,
    keyword: (field: Field) => string,
    read = checkedMember,
  ): string =>
    lines(
      (field) =>
        (isRecord || name !== value) && `${keyword(field)} ${field.place(name)} = ${read(value, field)};`,
    );
  const keywordOf = (field: Field): string => (field.base.round ? "let" : "const");
  const params = (name: string): string => list((field) => `${field.place(name)}: ${field.ts}`);

  return {
    params,
    viewTypes: (name) => (isRecord ? `${ts}, [${params(name)}]` : ts),
    args: (operand) => list((field) => field.read(operand)),
    value: (operand) => (isRecord ? `(${wholeOf(fields, operand)})` : list((field) => field.read(operand))),
    copyOf: (value) => (isRecord ? `(${value} && { ...${value} })` : value),
    unpack: (value) => list((field) => checkedMember(value, field)),
    unpackPresent,
    finds: (method, value, test) => {
      const condition = `${method}(${unpackPresent(value)})${test ? ` ${test}` : ""}`;
      return isRecord ? `(isPresent(${value}) && ${condition})` : `(${condition})`;
    },
    ifAbsent: (value, exit) => (isRecord ? `if (!isPresent(${value})) ${exit};` : ""),
    declare: (name, operand) => lines((field) => `const ${field.place(name)} = ${field.read(operand)};`),
    bind: (name, value) => bind(name, value, keywordOf),
    bindPresent: (name, value) => bind(name, value, keywordOf, member),
    bindConstant: (name, value) => bind(name, value, () => "const"),
    declarator: !isRecord && fields[0]?.base.round ? "let" : "const",
    fetch: (method, index) => list(({ place }) => `${place(method)}(${index})`),
    declareFetched: (name, method, index) =>
      lines(({ place }) => `const ${place(name)} = ${place(method)}(${index});`),
    zeroArgs: list(({ zero }) => zero),
    assign: (target, operand) =>
      inWritingOrder(fields)
        .map(({ base, place, read }) => {
          if (!isCell(target)) return `${place(target)} = ${read(operand)};`;
          if (isCell(operand)) return `${place(target)} = ${place(operand)}!;`;
          return `${place(target)} = ${base.store?.(place(operand)) ?? place(operand)};`;
        })
        .join("\n"),
    release: (cell) => lines(({ base, place, zero }) => !base.storage && `${place(cell)} = ${zero};`),
    check: (name) => thenRound(verify(name), name),
    verify,
    verifyAs: (name, value) => verify(name) && `${bind(name, value, () => "const")}\n${verify(name)}`.trim(),
    checkAddend: (name) =>
      lines((field) => {
        const { base } = field;
        const isInteger = base.ts === "number" && !base.numeric?.floating;
        const rejects = isInteger ? `!Number.isInteger(${name})` : `typeof ${name} !== "${base.ts}"`;
        const rounding = base.round ? `\n${name} = ${base.round(name)};` : "";
        return `if (${rejects}) throw ${refusalOf(name, field)};${rounding}`;
      }),
    guard: (name, result) =>
      thenRound(
        lines(({ base, place }) => base.rejects && `if (${base.rejects(place(name))}) return ${result};`),
        name,
      ),
    checkPlace: (name) =>
      unlessPlaced(name, (field) => `throw notABound(${field.place(name)}, "${titleOf(field)}")`),
    guardPlace: (name, result) => unlessPlaced(name, () => `return ${result}`),
    round,
    cast: (expression) => list((field) => field.cast(expression)),
  };
}
