import it.unimi.dsi.fastutil.ints.*;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Maps and sets. A process loads one class of map, so calls through the interface are direct. */
final class Maps {
  static void intMap(Meter meter, String kind, Map<String, Object> input, int copies) {
    int[] keys = (int[]) input.get("keys"), hits = (int[]) input.get("hits");
    int[] misses = (int[]) input.get("misses"), removals = (int[]) input.get("removals");
    double[] values = (double[]) input.get("values");
    long entries = (long) copies * keys.length;
    Supplier<Int2DoubleMap[]> build = () -> {
      Int2DoubleMap[] maps = new Int2DoubleMap[copies];
      for (int copy = 0; copy < copies; copy++) {
        Int2DoubleMap map = maps[copy] = switch (kind) {
          case "avl-map" -> new Int2DoubleAVLTreeMap();
          case "rb-map" -> new Int2DoubleRBTreeMap();
          default -> new Int2DoubleOpenHashMap();
        };
        for (int i = 0; i < keys.length; i++) map.put(keys[i], values[i]);
      }
      return maps;
    };

    meter.time("insert", entries, () -> build.get()[0].size());
    Int2DoubleMap[] built = meter.memory(entries, build);
    Int2DoubleMap map = built[0];
    meter.time("hit", hits.length, () -> sumOf(map, hits));
    meter.time("miss", misses.length, () -> sumOf(map, misses));
    meter.time("iterate", entries, () -> {
      double sum = 0;
      for (int copy = 0; copy < copies; copy++) {
        for (Int2DoubleMap.Entry entry : Int2DoubleMaps.fastIterable(map)) {
          sum += entry.getIntKey() + entry.getDoubleValue();
        }
      }
      return sum;
    });
    meter.time("addTo", hits.length, () -> {
      double sum = 0;
      if (map instanceof Int2DoubleOpenHashMap hash) for (int key : hits) sum += hash.addTo(key, 1);
      else if (map instanceof Int2DoubleAVLTreeMap avl) for (int key : hits) sum += avl.addTo(key, 1);
      else if (map instanceof Int2DoubleRBTreeMap rb) for (int key : hits) sum += rb.addTo(key, 1);
      return sum;
    });
    timeDeleting(meter, keys, removals, built, build, maps -> {
      int removed = 0;
      for (Int2DoubleMap full : maps) for (int key : removals) if (full.remove(key) != 0) removed++;
      return removed;
    });
  }

  static void intSet(Meter meter, Map<String, Object> input, int copies) {
    int[] keys = (int[]) input.get("keys"), hits = (int[]) input.get("hits");
    int[] misses = (int[]) input.get("misses"), removals = (int[]) input.get("removals");
    long entries = (long) copies * keys.length;
    Supplier<IntOpenHashSet[]> build = () -> {
      IntOpenHashSet[] sets = new IntOpenHashSet[copies];
      for (int copy = 0; copy < copies; copy++) {
        IntOpenHashSet set = sets[copy] = new IntOpenHashSet();
        for (int key : keys) set.add(key);
      }
      return sets;
    };

    meter.time("insert", entries, () -> build.get()[0].size());
    IntOpenHashSet[] built = meter.memory(entries, build);
    IntOpenHashSet set = built[0];
    meter.time("hit", hits.length, () -> countIn(set, hits));
    meter.time("miss", misses.length, () -> countIn(set, misses));
    meter.time("iterate", entries, () -> {
      double sum = 0;
      for (int copy = 0; copy < copies; copy++) {
        for (IntIterator elements = set.iterator(); elements.hasNext(); ) sum += elements.nextInt();
      }
      return sum;
    });
    timeDeleting(meter, keys, removals, built, build, sets -> {
      int removed = 0;
      for (IntOpenHashSet full : sets) for (int key : removals) if (full.remove(key)) removed++;
      return removed;
    });
  }

  static void longMap(Meter meter, Map<String, Object> input) {
    long[] keys = (long[]) input.get("keys"), hits = (long[]) input.get("hits"), misses = (long[]) input.get("misses");
    double[] values = (double[]) input.get("values");
    Supplier<Long2DoubleOpenHashMap> build = () -> {
      Long2DoubleOpenHashMap map = new Long2DoubleOpenHashMap();
      for (int i = 0; i < keys.length; i++) map.put(keys[i], values[i]);
      return map;
    };

    meter.time("insert", keys.length, () -> build.get().size());
    Long2DoubleOpenHashMap map = meter.memory(keys.length, build);
    meter.time("hit", hits.length, () -> sumOf(map, hits));
    meter.time("miss", misses.length, () -> sumOf(map, misses));
  }

  private static <T> void timeDeleting(
      Meter meter, int[] keys, int[] removals, T[] built, Supplier<T[]> build, ToDoubleFunction<T[]> run) {
    long count = (long) built.length * removals.length;
    if (removals.length < keys.length) meter.timeOnce("delete", count, built, run);
    else meter.time("delete", count, build, run);
  }

  private static double sumOf(Int2DoubleMap map, int[] keys) {
    double sum = 0;
    for (int key : keys) sum += map.get(key);
    return sum;
  }

  private static double sumOf(Long2DoubleOpenHashMap map, long[] keys) {
    double sum = 0;
    for (long key : keys) sum += map.get(key);
    return sum;
  }

  private static int countIn(IntOpenHashSet set, int[] keys) {
    int found = 0;
    for (int key : keys) if (set.contains(key)) found++;
    return found;
  }
}
