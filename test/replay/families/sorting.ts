import { ascending, byLowBits, comparatorOf } from "../callbacks.js";
import { casesOf, type Context } from "../family.js";
import { type Argument, javaClass } from "../script.js";
import { Twin } from "../twin.js";
import { boolean, int, NUMBERS, type Type, type Value, withNegativeZero } from "../types.js";

/** On both sides of the sizes at which sorts change their method. */
const LENGTHS = [0, 1, 2, 15, 17, 100, 1100, 5000];

function play({ script, random, generated }: Context, type: Type): void {
  const arrays = new Twin(script, { ...javaClass(type.javaClass("Arrays")), ours: generated });
  const keep = (values: Value[]): Argument => script.keep(type.array(values), []);
  const inPlace = (method: string, inputs: Value[][], ...rest: Argument[]): void => {
    const kept = inputs.map(keep);
    // fastutil's `reverse` gives the array back, and the rest give nothing.
    arrays.apply(method, [...kept, ...rest]);
    for (const array of kept) script.compare(array, [], () => type.read(array.ours));
  };

  for (const length of LENGTHS) {
    const plain = type.values(random, length);
    const values = withNegativeZero(type, plain);
    const repeating = values.map(() => values[random.below(Math.min(length, 12))]);
    const range = () => random.range(length).map((bound) => int.of(bound));
    for (const method of ["sort/unstableSort", "radixSort", "quickSort", "mergeSort", "reverse"]) {
      inPlace(method, [random.pick([values, repeating])]);
      inPlace(method, [values], ...range());
    }
    for (const method of ["sort/unstableSort", "quickSort", "mergeSort"]) {
      inPlace(method, [plain], ...range(), comparatorOf(type, "OPPOSITE"));
    }
    if (type === int) inPlace("mergeSort", [values], int.of(0), int.of(length), byLowBits);
    inPlace("sortPairs/radixSort", [repeating, values]);

    // On a short array, fastutil's stable sort leaves NaNs in any order, so keep the first alone.
    const keys = repeating.filter((key, index) => key === key || index === repeating.findIndex(Number.isNaN));
    const order = script.keep(int.array([...keys.keys()]), []);
    const stable: Argument[] = [order, type.array(keys), boolean.of(true)];
    script.keep(arrays, [["radixSortIndirect", ...stable]]);
    script.compare(order, [], () => [...generated.argsort(type.array(keys).ours)]);

    // Distinct, since either library may find any of several equal elements. With a comparator, fastutil
    // orders NaN as its sorts do; without one, it takes NaN as equal to everything.
    const sorted = keep([...new Set(plain)].sort(ascending));
    for (let probe = 0; probe < 50; probe++) {
      const key = type.of(probe % 2 === 0 || length === 0 ? type.draw(random) : random.pick(plain));
      arrays.compare([["binarySearch", sorted, key, comparatorOf(type, "NATURAL")]], () =>
        generated.binarySearch(sorted.ours, key.ours),
      );
    }
  }
}

export default casesOf("arrays", NUMBERS, play);
