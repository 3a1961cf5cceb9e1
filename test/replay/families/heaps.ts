import { comparatorOf } from "../callbacks.js";
import { casesOf, type Context } from "../family.js";
import { type Argument, javaClass } from "../script.js";
import { inAnyOrder, Twin } from "../twin.js";
import { char, double, float, int, long, string, type Type, type Value } from "../types.js";

/** Plays a queue in natural order, then in reverse. */
function inBothOrders(type: Type, play: (options: object, comparator: Argument[]) => void): void {
  const opposite = comparatorOf(type, "OPPOSITE");
  play({}, []);
  play({ comparator: opposite.ours }, [opposite]);
}

function playHeap({ script, random, generated }: Context, type: Type): void {
  inBothOrders(type, (options, comparator) => {
    const values = type.values(random, 300);
    const initial = values.slice(0, 100);
    const className = type.javaClass("HeapPriorityQueue");
    const heap = Twin.create(
      script,
      new generated(initial, options),
      className,
      type.array(initial),
      ...comparator,
    );
    random.walk(3000, {
      grow: [() => heap.apply("enqueue", [type.of(random.pick(values))])],
      shrink: [() => heap.call("dequeue")],
      other: [() => heap.call("first"), () => heap.compareSize()],
    });
  });
}

function playIndirect(java: string, size: number) {
  const byIndex = java !== "HeapSemiIndirect";
  return ({ script, random, generated }: Context, type: Type): void =>
    inBothOrders(type, (options, comparator) => {
      const create = (priorities: Value[]): [Twin, Argument] => {
        const array = script.keep(type.array(priorities), []);
        const className = type.javaClass(`${java}PriorityQueue`);
        return [
          Twin.create(
            script,
            new generated(array.ours, options),
            className,
            array,
            int.of(size),
            ...comparator,
          ),
          array,
        ];
      };
      const spare = [...new Set(type.values(random, 3 * size))];
      const [queue, priorities] = create(spare.splice(0, size));
      const anyIndex = (): Argument => int.of(random.below(size));
      /** Swaps a priority for an unused one, so that all stay distinct. */
      const change = (index: number): void => {
        const [priority] = spare.splice(random.below(spare.length), 1, priorities.ours[index]);
        priorities.ours[index] = priority;
        script.keep(javaClass("java.lang.reflect.Array"), [
          ["set", priorities, int.of(index), type.boxed(priority)],
        ]);
      };
      const queued = new Set<number>();
      const ifAny = (action: () => void) => () => queued.size > 0 && action();

      random.walk(2000, {
        grow: [
          () => {
            const index = anyIndex();
            // The other two queues take an index twice, but then `changed` would mend only one of its places.
            if (java === "HeapIndirect" || !queued.has(index.ours)) queue.apply("enqueue", [index]);
            queued.add(index.ours);
          },
        ],
        shrink: [
          () => {
            if (queued.size > 0) queued.delete(queue.ours.first());
            queue.call("dequeue");
          },
          () => {
            const index = anyIndex();
            if (!byIndex) return;
            queue.call("remove", [index]);
            queued.delete(index.ours);
          },
        ],
        other: [
          () => queue.call("first"),
          () => queue.compareSize(),
          () => java === "ArrayIndirect" && queue.call("last"),
          // The array queue of fastutil does not support `contains`.
          () => java === "HeapIndirect" && queue.call("has/contains", [anyIndex()]),
          ifAny(() => {
            change(queue.ours.first());
            queue.apply("changed");
          }),
          ifAny(() => {
            const index = random.pick([...queued]);
            change(index);
            if (byIndex && random.below(4) > 0) queue.apply("changed", [int.of(index)]);
            else queue.apply("allChanged");
            // The array queue of fastutil misses that another index has become the first.
            if (java === "ArrayIndirect") script.keep(queue, [["allChanged"]]);
          }),
        ],
      });

      const [tied] = create(Array.from({ length: size }, () => spare[random.below(4)]));
      for (let index = 0; index < size; index++) tied.apply("enqueue", [int.of(index)]);
      const front = script.keep(int.array(new Array(size).fill(-1)), []);
      tied.call("front", [front]);
      script.compare(front, [], () => [...front.ours], inAnyOrder);
    });
}

export default [
  ...casesOf("heap", [int, long, float, double, char, string], playHeap),
  ...casesOf("indirect-heap", [int, long, double, string], playIndirect("HeapIndirect", 300)),
  ...casesOf("semi-indirect-heap", [int, float], playIndirect("HeapSemiIndirect", 300)),
  ...casesOf("array-indirect-queue", [long, double], playIndirect("ArrayIndirect", 20)),
];
