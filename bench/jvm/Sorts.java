import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.lang.reflect.Array;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Ascending sorts, each of a fresh copy. */
final class Sorts {
  static void run(Meter meter, Object values) {
    if (values instanceof int[] ints) {
      time(meter, "radixSort", ints::clone, a -> IntArrays.radixSort(a));
      time(meter, "quickSort", ints::clone, a -> IntArrays.quickSort(a));
      time(meter, "comparator", ints::clone, a -> IntArrays.quickSort(a, Integer::compare));
      time(meter, "parallel", ints::clone, a -> IntArrays.parallelRadixSort(a));
    } else if (values instanceof double[] doubles) {
      time(meter, "radixSort", doubles::clone, a -> DoubleArrays.radixSort(a));
      time(meter, "quickSort", doubles::clone, a -> DoubleArrays.quickSort(a));
      time(meter, "comparator", doubles::clone, a -> DoubleArrays.quickSort(a, Double::compare));
      time(meter, "parallel", doubles::clone, a -> DoubleArrays.parallelRadixSort(a));
    } else if (values instanceof long[] longs) {
      time(meter, "radixSort", longs::clone, a -> LongArrays.radixSort(a));
      time(meter, "quickSort", longs::clone, a -> LongArrays.quickSort(a));
      time(meter, "comparator", longs::clone, a -> LongArrays.quickSort(a, Long::compare));
      time(meter, "parallel", longs::clone, a -> LongArrays.parallelRadixSort(a));
    }
  }

  private static <A> void time(Meter meter, String operation, Supplier<A> copy, Consumer<A> sort) {
    meter.time(operation, Array.getLength(copy.get()), copy, array -> {
      sort.accept(array);
      return orderChecksum(array);
    });
  }

  /** As in harness/data.ts. */
  private static double orderChecksum(Object array) {
    int length = Array.getLength(array);
    double sum = 0;
    for (int i = 0; i < length; i += (length + 999) / 1000) sum += Array.getDouble(array, i) * (i + 1);
    return sum;
  }
}
