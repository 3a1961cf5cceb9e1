import it.unimi.dsi.fastutil.doubles.*;
import it.unimi.dsi.fastutil.ints.*;

/** Heaps, lists and the deque. Each starts empty and grows. */
final class Sequences {
  static void heap(Meter meter, Object values) {
    if (values instanceof int[] ints) {
      meter.time("push then pop", ints.length, () -> {
        IntHeapPriorityQueue heap = new IntHeapPriorityQueue();
        for (int value : ints) heap.enqueue(value);
        double sum = 0;
        for (int i = 0; i < ints.length; i++) sum += (double) heap.dequeueInt() * (i & 7);
        return sum;
      });
    } else if (values instanceof double[] doubles) {
      meter.time("push then pop", doubles.length, () -> {
        DoubleHeapPriorityQueue heap = new DoubleHeapPriorityQueue();
        for (double value : doubles) heap.enqueue(value);
        double sum = 0;
        for (int i = 0; i < doubles.length; i++) sum += heap.dequeueDouble() * (i & 7);
        return sum;
      });
    }
  }

  static void indirectHeap(Meter meter, double[] priorities) {
    meter.time("push then pop", priorities.length, () -> {
      DoubleHeapIndirectPriorityQueue heap = new DoubleHeapIndirectPriorityQueue(priorities);
      for (int i = 0; i < priorities.length; i++) heap.enqueue(i);
      double sum = 0;
      for (int i = 0; i < priorities.length; i++) sum += (double) heap.dequeue() * (i & 7);
      return sum;
    });
  }

  static void list(Meter meter, Object values) {
    if (values instanceof int[] ints) {
      meter.time("push", ints.length, () -> {
        IntArrayList list = new IntArrayList();
        for (int value : ints) list.add(value);
        return list.size();
      });
      IntArrayList list = new IntArrayList(ints);
      meter.time("sum", ints.length, () -> {
        double sum = 0;
        for (int i = 0; i < list.size(); i++) sum += list.getInt(i);
        return sum;
      });
    } else if (values instanceof double[] doubles) {
      meter.time("push", doubles.length, () -> {
        DoubleArrayList list = new DoubleArrayList();
        for (double value : doubles) list.add(value);
        return list.size();
      });
      DoubleArrayList list = new DoubleArrayList(doubles);
      meter.time("sum", doubles.length, () -> {
        double sum = 0;
        for (int i = 0; i < list.size(); i++) sum += list.getDouble(i);
        return sum;
      });
    }
  }

  static void deque(Meter meter, int[] values) {
    meter.time("push then shift", values.length, () -> {
      IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
      for (int value : values) queue.enqueue(value);
      double sum = 0;
      while (!queue.isEmpty()) sum += queue.dequeueInt();
      return sum;
    });
  }
}
