import type { Field } from "../field.js";

/** Operations that turn -0 in a variable into 0, as `Map` does with a key. A user's strategy decides for itself. */
export interface ZeroOperations {
  /** For a key that is about to be stored. An integer loses its sign on the way into its column anyway. */
  dropZeroSign(name: string): string;
  /** For a key that a callback will get. */
  canonicalize(name: string): string;
  /** A checked variable as one value, as it would read back: for a method that returns it without reading it. */
  valueAsStored(name: string): string;
}

export function zeroOperations(fields: readonly Field[], hasStrategy: boolean): ZeroOperations {
  const lines = (name: string, concerns: (base: Field["base"]) => boolean | undefined): string =>
    fields
      .filter(({ base }) =>
        hasStrategy ? base.takesStrategy : base.ts ? concerns(base) : !base.takesStrategy,
      )
      .map(({ base, place, cast, ts }) => {
        // A named type need not have 0 among its values, and could then not be compared with it.
        if (base.ts && ts !== base.ts) return `${place(name)} = ${cast(`(${place(name)} + 0)`)};`;
        const byDefault = hasStrategy ? " && this.strategy === ownStrategy" : "";
        return `if (${place(name)} === 0${byDefault}) ${place(name)} = ${base.ts ? "0" : `0 as ${ts}`};`;
      })
      .join("\n");
  return {
    dropZeroSign: (name) => lines(name, (base) => base.numeric?.floating),
    canonicalize(name) {
      const code = lines(name, (base) => base.ts === "number");
      return code && `// The callback gets 0 for -0.\n${code}`;
    },
    valueAsStored(name) {
      const valueOf = ({ base, place, cast }: Field): string =>
        base.ts === "number" && !base.numeric?.floating ? cast(`(${place(name)} + 0)`) : place(name);
      if (!fields[0]?.name) return fields.map(valueOf).join("");
      return `({ ${fields.map((field) => `${field.name}: ${valueOf(field)}`).join(", ")} })`;
    },
  };
}
