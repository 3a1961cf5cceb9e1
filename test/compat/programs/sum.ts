import { cast, type T, type TArray } from "fu-gen/placeholders";

export function sum$T(values: TArray): T {
  let total = cast(0);
  for (const value of values) total += value;
  return total;
}
