import { ascending, byLowBits, comparatorOf } from "../callbacks.js";
import { casesOf, type Context } from "../family.js";
import { type Argument, javaClass } from "../script.js";
import { Twin } from "../twin.js";
import {
  boolean,
  double,
  float,
  int,
  long,
  NUMBERS,
  type Type,
  type Value,
  withNegativeZero,
} from "../types.js";

/** On both sides of the sizes at which sorts change their method. */
const LENGTHS = [0, 1, 2, 15, 17, 100, 1100, 5000];

/** fastutil's pairs are of one type, so it gets both arrays in a type that holds them, if there is one. */
function playMixedPairs({ script, generated }: Context, types: Type[], columns: Value[][]): void {
  const wide = types.includes(long) ? long : double;
  if (wide === long && (types.includes(float) || types.includes(double))) return;
  const widen = (values): Value[] => Array.from<Value, Value>(values, wide === long ? BigInt : Number);
  const theirs = columns.map((values) => script.keep(wide.array(widen(values)), []));
  const ours = columns.map((values, index) => types[index].array(values).ours);
  script.compare(javaClass(wide.javaClass("Arrays")), [["radixSort", ...theirs]], () =>
    generated.sortPairs(...ours),
  );
  theirs.forEach((array, index) => script.compare(array, [], () => widen(ours[index])));
}

function playSwapSort({ script, random, generated }: Context): void {
  for (const length of LENGTHS) {
    for (const stable of [true, false]) {
      for (const distinct of [3, 50, 2 ** 30]) {
        const keys = Array.from({ length }, () => random.below(distinct));
        // An unstable sort may leave equal keys in any order, so there they have equal tags.
        const tags = keys.map((key, index) => (stable ? index : ~key));
        const [from, to] = distinct === 50 ? random.range(length) : [0, length];
        const args = [boolean.of(stable), int.array(keys), int.array(tags), int.of(from), int.of(to)];
        const swap = (i: number, j: number): void => {
          for (const column of [keys, tags]) [column[i], column[j]] = [column[j], column[i]];
        };
        script.compare(javaClass("Columns"), [["sort", ...args]], () => {
          generated[stable ? "mergeSort" : "quickSort"](from, to, (i, j) => keys[i] - keys[j], swap);
          return [keys, tags];
        });
      }
    }
  }
}

function play(context: Context, type: Type): void {
  const { script, random, generated } = context;
  const arrays = new Twin(script, { ...javaClass(type.javaClass("Arrays")), ours: generated });
  const keep = (values: Value[]): Argument => script.keep(type.array(values), []);
  const inPlace = (method: string, inputs: Value[][], ...rest: Argument[]): void => {
    const kept = inputs.map(keep);
    // What counts is the arrays afterwards, not the result.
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
    for (const other of NUMBERS.filter((each) => each !== type && length <= 1100)) {
      const seconds = withNegativeZero(other, other.values(random, length));
      playMixedPairs(context, [type, other], [repeating, seconds]);
    }

    const size = int.of(random.below(2 * length + 1));
    arrays.call("setLength", [keep(values), size], (array) => [...array]);
    if (length > 1) {
      const count = random.below(length);
      const place = () => int.of(random.below(length - count));
      inPlace("swap", [values], place(), place());
      inPlace("swap", [values], place(), place(), int.of(count));
    }
    script.compare(javaClass("java.util.Arrays"), [["hashCode", keep(plain)]], () =>
      generated.hashCode(type.array(plain).ours),
    );

    // On a short array, fastutil's stable sort leaves NaNs in any order and takes -0 for 0.
    const keys = repeating
      .filter((key, index) => key === key || index === repeating.findIndex(Number.isNaN))
      .map((key) => (length <= 100 && Object.is(key, -0) ? 0 : key));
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

export default [...casesOf("arrays", NUMBERS, play), { kind: "swap-sort", types: [], play: playSwapSort }];
