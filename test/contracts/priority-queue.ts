import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { RECORDS } from "../support/records.js";
import { checkProperty, SAMPLES, seededRandom } from "../support/samples.js";
import { fragile, queueRules, survives } from "./queue-common.js";

/** The contract of a heap of `type`, or of a heap of `valueType` payloads by `type`. */
export function priorityQueueContract(Queue, type: string, valueType?: string) {
  const P = SAMPLES[type];
  const V = valueType === undefined ? undefined : SAMPLES[valueType];
  const isOrdered = type !== "object" && type !== "reference";
  const natural = isOrdered ? {} : { comparator: P.compare };

  // An entry is what iteration gives: the element, or [priority, value].
  const entry = (priority, at: number) => (V ? [priority, V.values[at % V.values.length]] : priority);
  const priorityOf = (item) => (V ? item[0] : item);
  const stored = (item) => (V ? [P.stored(item[0]), V.stored(item[1])] : P.stored(item));
  const name = (priority) =>
    Object.is(priority, -0) ? "-0" : String(isOrdered ? P.id(priority) : priority.id);
  const isRecord = valueType !== undefined && valueType in RECORDS;
  const valueName = (value) =>
    isRecord ? V.id(value) : V.values.findIndex((each) => Object.is(each, value));
  const label = (item) => (V ? `${name(item[0])} ${valueName(item[1])}` : name(item));
  const bag = (items) => items.map(label).sort();
  const argsOf = (item) => (V ? [item[0], ...V.args(item[1])] : P.args(item));
  const enqueue = (queue, item) => queue.enqueue(...argsOf(item));
  const dequeue = (queue) => (V ? [queue.firstPriority(), queue.dequeue()] : queue.dequeue());
  const entries = (size: number) => {
    const random = seededRandom(size);
    return Array.from({ length: size }, (_, at) => entry(P.values[random() % P.values.length], at));
  };
  const drain = (queue) => {
    const compare = queue.comparator ?? P.compare;
    const items = Array.from({ length: queue.size }, () => dequeue(queue));
    expect(
      items.filter((item, at) => at > 0 && compare(priorityOf(item), priorityOf(items[at - 1])) < 0),
    ).toEqual([]);
    return items;
  };

  describe(Queue.name, () => {
    queueRules({
      filled: (size, options) => new Queue(entries(size), { ...natural, ...options }),
      add: (queue) => enqueue(queue, entry(P.values[1], 0)),
      entryOf: (cursor) => (V ? [cursor.priority, cursor.value] : cursor.value),
      drain,
      bag,
    });

    for (const direction of [1, -1]) {
      it(`follows a model, ${direction > 0 ? "smallest" : "largest"} first`, () => {
        const compare = (a, b) => direction * P.compare(a, b);
        const steps = fc.array(fc.option(P.arbitrary, { freq: 3 }), { maxLength: 120, size: "max" });
        const property = fc.property(
          fc.array(P.arbitrary, { maxLength: 60, size: "max" }),
          steps,
          (start, rest) => {
            const queue = new Queue(start.map(entry), direction > 0 ? natural : { comparator: compare });
            const model = start.map(entry).map(stored);
            rest.forEach((priority, at) => {
              if (priority !== null) {
                enqueue(queue, entry(priority, at));
                model.push(stored(entry(priority, at)));
              } else if (model.length > 0) {
                const first = queue.first();
                const item = dequeue(queue);
                const place = model.findIndex((other) => label(other) === label(item));
                const isLeast = model.every((other) => compare(priorityOf(item), priorityOf(other)) <= 0);
                expect([first, place >= 0, isLeast]).toEqual([V ? item[1] : item, true, true]);
                model.splice(place, 1);
              }
            });
            expect(bag(drain(queue))).toEqual(bag(model));
          },
        );
        checkProperty(property, 12);
      });

      it(`keeps within maxSize what a model does, ${direction > 0 ? "smallest" : "largest"} first`, () => {
        const compare = (a, b) => direction * P.compare(priorityOf(a), priorityOf(b));
        const order = direction > 0 ? natural : { comparator: (a, b) => P.compare(b, a) };
        const steps = fc.array(fc.option(P.arbitrary, { freq: 8 }), { maxLength: 120, size: "max" });
        const property = fc.property(fc.nat(30), steps, (maxSize, priorities) => {
          const queue = new Queue({ ...order, maxSize });
          let model = [];
          const forget = (item) => {
            expect(compare(item, model[0])).toBe(compare(item, item));
            const place = model.findIndex((other) => label(other) === label(item));
            model = model.filter((_, at) => at !== place);
          };
          priorities.forEach((priority, at) => {
            if (priority === null) return model.length > 0 && forget(dequeue(queue));
            const item = stored(entry(priority, at));
            const isFull = model.length === maxSize;
            const stays = !isFull || (maxSize > 0 && compare(model[0], item) < 0);
            if (isFull) expect(() => enqueue(queue, item)).toThrow("The queue is full");
            if (isFull && stays) forget([...queue][0]);
            expect(queue.offer(...argsOf(entry(priority, at)))).toBe(stays);
            if (stays) model = [...model, item].sort(compare);
          });
          expect(queue.capacity).toBeLessThanOrEqual(maxSize);
          const drained = queue.drain();
          expect([bag(drained), queue.size]).toEqual([bag(model), 0]);
          expect(drained.filter((item, at) => compare(item, model[at]) !== 0)).toEqual([]);
        });
        checkProperty(property, 8);
      });
    }

    it("keeps the greatest within maxSize however it is built", () => {
      const items = entries(50);
      const ascending = items.map(priorityOf).sort(P.compare);
      for (const maxSize of [0, 1, 7, 50, 60]) {
        const options = { ...natural, maxSize, expected: 100 };
        const built = [new Queue(items, options), new Queue(items.values(), options).clone()];
        if (V)
          built.push(
            Queue.fromArrays(
              items.map(priorityOf),
              items.map((item) => item[1]),
              options,
            ),
          );
        if (Queue.fromBytes) built.push(Queue.fromBytes(new Queue(items).toBytes(), options));
        for (const queue of built) {
          queue.ensureCapacity(1000);
          expect([queue.maxSize, queue.capacity]).toEqual([maxSize, maxSize]);
          expect(drain(queue).map(priorityOf)).toEqual(ascending.slice(Math.max(50 - maxSize, 0)));
        }
      }
    });

    it("changes nothing when its comparator throws in offer or drain", () => {
      const state = fragile(P.compare);
      const queue = new Queue({ comparator: state.comparator, maxSize: 12 });
      const items = entries(30);
      for (const item of items) {
        for (let fuse = 0; !survives(queue, state, fuse, () => queue.offer(...argsOf(item)));) fuse++;
      }
      let drained = [];
      for (let fuse = 0; !survives(queue, state, fuse, () => (drained = queue.drain()));) fuse += 5;
      expect([drained.map(priorityOf), queue.size]).toEqual([
        items.map(priorityOf).sort(P.compare).slice(-12),
        0,
      ]);
    });

    if (isRecord) {
      it("reads and writes its payloads field by field", () => {
        const queue = new Queue(entries(9), natural);
        const accessors = Object.keys(RECORDS[valueType]).map(
          (field) => field[0].toUpperCase() + field.slice(1),
        );
        const cursor = queue.cursor();
        cursor.next();
        cursor.setValue(...V.args(V.values[11]));
        for (const bad of V.invalid) expect(() => cursor.setValue(...V.args(bad))).toThrow("Cannot store");
        const fields = V.args(V.values[11]);
        expect(accessors.map((field) => cursor[`value${field}`])).toEqual(fields);
        expect(accessors.map((field) => queue[`first${field}`]())).toEqual(fields);
        const visited = [];
        queue.forEachFields((...args) => visited.push(args));
        expect(visited).toEqual([...queue].map(argsOf));
        expect([queue.firstFields(Array.of), queue.dequeueFields(Array.of), queue.size]).toEqual([
          fields,
          fields,
          8,
        ]);
      });
    }

    it("refuses what its types cannot hold, and changes nothing", () => {
      const queue = new Queue(entries(5), natural);
      const before = [...queue];
      const invalid = [...P.invalid.map(entry), ...(V?.invalid ?? []).map((value) => [P.values[0], value])];
      for (const item of invalid) {
        expect(() => enqueue(queue, item)).toThrow("Cannot store");
        expect(() => queue.offer(...argsOf(item))).toThrow("Cannot store");
        expect(() => new Queue([item], natural)).toThrow("Cannot store");
        expect(() => new Queue([item], { ...natural, maxSize: 0 })).toThrow("Cannot store");
      }
      expect([...queue]).toEqual(before);
    });

    it("changes nothing when its comparator throws", () => {
      const state = fragile(P.compare);
      const queue = new Queue({ comparator: state.comparator });
      const items = entries(40);
      for (const item of items) {
        for (let fuse = 0; !survives(queue, state, fuse, () => enqueue(queue, item));) fuse++;
      }
      const taken: unknown[] = [];
      for (let fuse = 0; queue.size > 20; fuse = (fuse + 3) % 16) {
        survives(queue, state, fuse, () => taken.push(dequeue(queue)));
      }
      expect(bag([...taken, ...drain(queue)])).toEqual(bag(items));
    });

    if (!isOrdered) {
      it("needs a comparator", () => {
        expect(() => new Queue()).toThrow("no natural order");
      });
    }

    if (Queue.fromBytes) {
      it("comes back from its bytes, in any order", () => {
        const items = entries(70);
        const bytes = new Queue(items, { expected: 100 }).toBytes();
        const comparator = (a, b) => P.compare(b, a);
        expect(bag(drain(Queue.fromBytes(bytes)))).toEqual(bag(items));
        expect(Queue.fromBytes(bytes, { comparator }).comparator).toBe(comparator);
        expect(bag(drain(Queue.fromBytes(bytes, { comparator })))).toEqual(bag(items));
        expect(Queue.fromBytes(new Queue().toBytes()).size).toBe(0);
        expect(() => Queue.fromBytes(bytes.subarray(0, -8))).toThrow("truncated");
      });
    }
  });
}
