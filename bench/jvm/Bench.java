import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Runs one workload on fastutil. Arguments: WORKLOAD OPERATIONS COPIES NAME:TYPE:LENGTH...; the columns on stdin. */
final class Bench {
  public static void main(String[] args) throws IOException {
    Meter meter = new Meter(Set.copyOf(Arrays.asList(args[1].split(","))));
    int copies = Integer.parseInt(args[2]);
    Map<String, Object> input = new HashMap<>();
    for (int i = 3; i < args.length; i++) {
      String[] column = args[i].split(":");
      input.put(column[0], readColumn(column[1], Integer.parseInt(column[2])));
    }
    Object values = input.get("values");
    switch (args[0]) {
      case "hash-map", "avl-map", "rb-map" -> Maps.intMap(meter, args[0], input, copies);
      case "hash-set" -> Maps.intSet(meter, input, copies);
      case "long-hash-map" -> Maps.longMap(meter, input);
      case "sort" -> Sorts.run(meter, values);
      case "heap" -> Sequences.heap(meter, values);
      case "indirect-heap" -> Sequences.indirectHeap(meter, (double[]) values);
      case "list" -> Sequences.list(meter, values);
      case "deque" -> Sequences.deque(meter, (int[]) values);
      default -> throw new IllegalArgumentException("Unknown workload " + args[0]);
    }
  }

  private static Object readColumn(String type, int length) throws IOException {
    byte[] bytes = System.in.readNBytes(length * (type.equals("Int32Array") ? 4 : 8));
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    if (type.equals("Int32Array")) {
      int[] ints = new int[length];
      buffer.asIntBuffer().get(ints);
      return ints;
    }
    if (type.equals("Float64Array")) {
      double[] doubles = new double[length];
      buffer.asDoubleBuffer().get(doubles);
      return doubles;
    }
    long[] longs = new long[length];
    buffer.asLongBuffer().get(longs);
    return longs;
  }
}
