import { KINDS } from "../catalog/kinds.js";
import { BYTES, TYPES } from "../catalog/types.js";

export function kindsText(): string {
  const kinds = KINDS.map(({ name, suffix, classes, requirements, description }) => {
    const letters = [[], ["T"], ["K", "V"]][requirements.length]!;
    const result = classes ? `${Object.keys(classes)[0]}, ...` : letters.join("2") + suffix;
    return [`--${name} ${letters.join(":")}`, result, description];
  });
  const types = [...TYPES, BYTES].map(({ name, ts, aliases, description }) => [
    name,
    ts ?? "a type parameter",
    aliases.join(", "),
    description,
  ]);
  return [
    table([["Kind", "Generates", ""], ...kinds]),
    table([["Type", "In code", "Also spelled", ""], ...types]),
  ].join("\n\n");
}

function table(rows: readonly string[][]): string {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]!))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}
