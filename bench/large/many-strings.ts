import { BytesDictionary, StringDictionary } from "../generated/many-strings/index.js";
import { atMost, type Meter, ours, type Suite } from "../harness/index.js";

const KEYS = 3e7;

/** Distinct for each index, and 12 characters long. */
const keyAt = (index: number): string => `user${(1e7 + index).toString()}`;

function build(): StringDictionary {
  const dictionary = new StringDictionary();
  for (let i = 0; i < KEYS; i++) dictionary.intern(keyAt(i));
  if (dictionary.size !== KEYS) throw new Error(`The dictionary has ${dictionary.size} keys`);
  return dictionary;
}

function readBack(dictionary: StringDictionary, count: number): number {
  for (let i = 0; i < count; i++) {
    const id = (i * 7919) % KEYS;
    if (dictionary.idOf(keyAt(id)) !== id || dictionary.get(id) !== keyAt(id))
      throw new Error(`Key ${id} was lost`);
  }
  return count;
}

async function measure(meter: Meter): Promise<void> {
  await meter.memory("memory", KEYS, build);
  const dictionary = await meter.time("build", KEYS, { once: true, run: build, check: ({ size }) => size });
  await meter.time("idOf and get", 1e5, () => readBack(dictionary, 1e5));
}

const LONG_KEY = 2 ** 20;
const LONG_KEYS = 4095;

/** Adds keys of 1 MiB until one is refused, and checks that the others are still there. */
function fillToLimit(): number {
  const dictionary = new BytesDictionary({ expected: LONG_KEYS });
  const numbers = new Uint32Array(LONG_KEY / 4);
  const longKey = (id: number): Uint8Array => new Uint8Array(numbers.fill(id, -1).buffer);
  for (let id = 0; id < LONG_KEYS; id++) dictionary.intern(longKey(id));
  let refusal: unknown;
  try {
    dictionary.intern(longKey(LONG_KEYS));
  } catch (error) {
    refusal = error;
  }
  if (!String(refusal).includes("a dictionary holds at most"))
    throw new Error("No refusal", { cause: refusal });
  if (dictionary.intern(Uint8Array.of(1)) !== LONG_KEYS) throw new Error("The refused key took an id");
  for (const id of [0, 2047, 2048, LONG_KEYS - 1]) {
    const isKept =
      dictionary.idOf(longKey(id)) === id && Buffer.compare(dictionary.get(id), longKey(id)) === 0;
    if (!isKept) throw new Error(`Key ${id} was lost`);
  }
  return dictionary.size;
}

export default {
  title: "Tens of millions of strings",
  notes: "The times include making the strings. Map cannot hold 30 million entries.",
  generate: { collections: ["string", "bytes"].map((element) => ({ kind: "dictionary", element })) },
  groups: [
    {
      name: "30 million keys of 12 characters under the default heap limit",
      heats: 1,
      control: false,
      rows: {
        memory: { isMemory: true, targets: [atMost(40)], main: "Dictionary of 30 million strings: memory" },
        build: {},
        "idOf and get": {},
      },
      contenders: { StringDictionary: ours(measure) },
    },
    {
      name: "keys of 1 MiB, up to the limit of 4 GiB",
      heats: 1,
      control: false,
      rows: { intern: {} },
      contenders: {
        BytesDictionary: ours((meter) =>
          meter.time("intern", LONG_KEYS, { once: true, run: fillToLimit, check: Number }),
        ),
      },
    },
  ],
} satisfies Suite;
