import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Measures the operations that were asked for, and prints a line for each: name, value, unit, checksum. */
final class Meter {
  // HotSpot compiles in two tiers, so it gets a longer warm-up than V8.
  private static final long WARM_UP_NS = 150_000_000L;
  private static final long SAMPLING_NS = 60_000_000L;
  private static final long LONG_CALL_NS = 1_000_000_000L;

  /** Every result is written here, so that no work is dead. */
  static volatile double sink;

  private final Set<String> wanted;

  Meter(Set<String> wanted) {
    this.wanted = wanted;
  }

  void time(String operation, long count, DoubleSupplier run) {
    time(operation, count, () -> null, unused -> run.getAsDouble());
  }

  /** The checksum is the result of the first call. `setup` is untimed. */
  <T> void time(String operation, long count, Supplier<T> setup, ToDoubleFunction<T> run) {
    if (!wanted.contains(operation)) return;
    System.gc();
    long first = call(setup, run);
    double checksum = sink;
    long median = first;
    if (first < LONG_CALL_NS) {
      repeat(WARM_UP_NS - first, setup, run);
      median = repeat(SAMPLING_NS, setup, run);
    }
    report(operation, (double) median / count, checksum);
  }

  /** For work whose input is too dear to make again: one call, with no warm-up. */
  <T> void timeOnce(String operation, long count, T input, ToDoubleFunction<T> run) {
    if (!wanted.contains(operation)) return;
    long time = call(() -> input, run);
    report(operation, (double) time / count, sink);
  }

  private static void report(String operation, double time, double checksum) {
    System.out.println(operation + "\t" + time + "\tns\t" + checksum);
  }

  /** Gives what `build` made, having reported its size if that was asked for. */
  <T> T memory(long entries, Supplier<T> build) {
    if (!wanted.contains("memory")) return build.get();
    long before = heldBytes();
    T built = build.get();
    System.out.println("memory\t" + (double) (heldBytes() - before) / entries + "\tbytes");
    Reference.reachabilityFence(built);
    return built;
  }

  private static <T> long call(Supplier<T> setup, ToDoubleFunction<T> run) {
    T input = setup.get();
    long start = System.nanoTime();
    sink = run.applyAsDouble(input);
    return System.nanoTime() - start;
  }

  /** Calls at least once, and gives the median time. */
  private static <T> long repeat(long duration, Supplier<T> setup, ToDoubleFunction<T> run) {
    List<Long> times = new ArrayList<>();
    long end = System.nanoTime() + duration;
    do times.add(call(setup, run));
    while (System.nanoTime() < end);
    times.sort(null);
    return times.get((times.size() - 1) / 2);
  }

  private static long heldBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
