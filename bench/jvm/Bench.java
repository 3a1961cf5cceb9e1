import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Runs one workload on fastutil. Arguments: WORKLOAD OPERATIONS, then NAME:int:VALUE or NAME:TYPE:LENGTH for each input.
 * The columns come on stdin, before the commands.
 */
final class Bench {
  public static void main(String[] args) throws IOException {
    Meter meter = new Meter(Set.copyOf(Arrays.asList(args[1].split(","))));
    Map<String, Object> input = new HashMap<>();
    for (int i = 2; i < args.length; i++) {
      String[] column = args[i].split(":");
      input.put(column[0], readColumn(column[1], Integer.parseInt(column[2])));
    }
    Object values = input.get("values");
    switch (args[0]) {
      case "hash-map", "avl-map", "rb-map" -> new Maps(meter, input).intMap(args[0]);
      case "hash-map-batches" -> new Maps(meter, input).intMapBatches();
      case "hash-set" -> new Maps(meter, input).intSet();
      case "long-hash-map" -> new Maps(meter, input).longMap();
      case "sort" -> Sorts.run(meter, values);
      case "heap" -> Sequences.heap(meter, values);
      case "indirect-heap" -> Sequences.indirectHeap(meter, (double[]) values);
      case "list" -> Sequences.list(meter, values);
      case "deque" -> Sequences.deque(meter, (int[]) values);
      default -> throw new IllegalArgumentException("Unknown workload " + args[0]);
    }
    System.out.println("end");
  }

  private static Object readColumn(String type, int length) throws IOException {
    if (type.equals("int")) return length;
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
