import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * Takes turns at the operations that were asked for. It prints an operation's name, and answers each "warm" and
 * "turn" with the time and the checksum, until it reads "next".
 */
final class Meter {
  // HotSpot compiles in two tiers, so it gets a longer warm-up than V8.
  private static final long WARM_UP_NS = 400_000_000L;
  private static final long TURN_NS = 4_000_000L;

  /** Every result is written here, so that no work is dead. */
  static volatile double sink;

  private final BufferedReader commands = new BufferedReader(new InputStreamReader(System.in));
  private final Set<String> wanted;
  private Double checksum;
  private long lastNs;

  Meter(Set<String> wanted) {
    this.wanted = wanted;
  }

  void time(String operation, long count, DoubleSupplier run) {
    time(operation, count, () -> null, unused -> run.getAsDouble());
  }

  /** The checksum is the result of the first call. `setup` is untimed. */
  <T> void time(String operation, long count, Supplier<T> setup, ToDoubleFunction<T> run) {
    Runnable warm = () -> {
      for (long end = System.nanoTime() + WARM_UP_NS; System.nanoTime() < end; ) call(setup, run);
    };
    Runnable turn = () -> {
      if (lastNs < TURN_NS) call(setup, run);
      long ns = 0, calls = 0;
      for (; ns < TURN_NS; calls++, ns += lastNs) call(setup, run);
      lastNs = ns / calls;
    };
    takeTurns(operation, count, warm, turn);
  }

  /** For work whose input is too dear to make again: one call, with no warm-up. */
  <T> void timeOnce(String operation, long count, T input, ToDoubleFunction<T> run) {
    takeTurns(operation, count, () -> {}, () -> {
      if (checksum == null) call(() -> input, run);
    });
  }

  /** Gives what `build` made, having reported its size if that was asked for. */
  <T> T memory(long entries, Supplier<T> build) {
    if (!wanted.contains("memory")) return build.get();
    long before = heldBytes();
    T built = build.get();
    System.out.println("memory\t" + (double) (heldBytes() - before) / entries);
    Reference.reachabilityFence(built);
    return built;
  }

  private void takeTurns(String operation, long count, Runnable warm, Runnable turn) {
    if (!wanted.contains(operation)) return;
    checksum = null;
    System.gc();
    System.out.println(operation);
    for (String command = nextCommand(); !command.equals("next"); command = nextCommand()) {
      (command.equals("warm") ? warm : turn).run();
      System.out.println((double) lastNs / count + "\t" + checksum);
    }
  }

  private String nextCommand() {
    try {
      String command = commands.readLine();
      if (command == null) System.exit(1);
      return command;
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  private <T> void call(Supplier<T> setup, ToDoubleFunction<T> run) {
    T input = setup.get();
    long start = System.nanoTime();
    sink = run.applyAsDouble(input);
    lastNs = System.nanoTime() - start;
    if (checksum == null) checksum = sink;
  }

  private static long heldBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
