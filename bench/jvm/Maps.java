import it.unimi.dsi.fastutil.ints.*;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** Maps and sets. A process loads one class of map, so calls through the interface are direct. */
final class Maps {
  private final Meter meter;
  private final Map<String, Object> input;
  private final int size, tables, readers;

  Maps(Meter meter, Map<String, Object> input) {
    this.meter = meter;
    this.input = input;
    size = (int) input.get("size");
    tables = (int) input.get("tables");
    readers = (int) input.get("readers");
  }

  void intMap(String kind) {
    int[] keys = (int[]) input.get("keys");
    double[] values = (double[]) input.get("values");
    IntFunction<Int2DoubleMap> build = table -> {
      Int2DoubleMap map = switch (kind) {
        case "avl-map" -> new Int2DoubleAVLTreeMap();
        case "rb-map" -> new Int2DoubleRBTreeMap();
        default -> new Int2DoubleOpenHashMap();
      };
      for (int i = table * size; i < (table + 1) * size; i++) map.put(keys[i], values[i]);
      return map;
    };
    Supplier<Int2DoubleMap[]> buildAll = () -> filled(new Int2DoubleMap[tables], build);

    timeBuilding(build, Int2DoubleMap::size);
    Int2DoubleMap[] maps = meter.memory(keys.length, buildAll);
    timeReading("hit", "hits", maps, Maps::sumOf);
    timeReading("miss", "misses", maps, Maps::sumOf);
    meter.time("iterate", keys.length, () -> {
      double sum = 0;
      for (Int2DoubleMap map : maps) {
        for (Int2DoubleMap.Entry entry : Int2DoubleMaps.fastIterable(map)) {
          sum += entry.getIntKey() + entry.getDoubleValue();
        }
      }
      return sum;
    });
    timeReading("addTo", "hits", maps, (map, hits) -> {
      double sum = 0;
      for (int key : hits) sum += ((Int2DoubleOpenHashMap) map).addTo(key, 1);
      return sum;
    });
    timeDeleting(maps, buildAll, (map, removals) -> {
      int removed = 0;
      for (int key : removals) if (map.remove(key) != 0) removed++;
      return removed;
    });
  }

  /** The loops that stand for getMany and its kin. */
  void intMapBatches() {
    int[] keys = (int[]) input.get("keys");
    double[] values = (double[]) input.get("values");
    IntFunction<Int2DoubleOpenHashMap> build = table -> {
      Int2DoubleOpenHashMap map = new Int2DoubleOpenHashMap();
      for (int i = table * size; i < (table + 1) * size; i++) map.put(keys[i], values[i]);
      return map;
    };
    timeBuilding(build, Int2DoubleMap::size);

    Int2DoubleOpenHashMap[] maps = filled(new Int2DoubleOpenHashMap[readers], build);
    int length = ((int[]) input.get("hits")).length / readers;
    double[][] found = new double[readers][length];
    byte[] flags = new byte[length];
    Integer[] parts = filled(new Integer[readers], part -> part);
    timeReading("get", "hits", parts, (part, hits) -> {
      Int2DoubleOpenHashMap map = maps[part];
      double[] out = found[part];
      for (int i = 0; i < length; i++) out[i] = map.get(hits[i]);
      return out[length - 1];
    });
    ToDoubleBiFunction<Int2DoubleOpenHashMap, int[]> has = (map, probes) -> {
      for (int i = 0; i < length; i++) flags[i] = (byte) (map.containsKey(probes[i]) ? 1 : 0);
      return flags[length - 1];
    };
    timeReading("has", "hits", maps, has);
    timeReading("lacks", "misses", maps, has);
    timeReading("set", "hits", parts, (part, hits) -> {
      Int2DoubleOpenHashMap map = maps[part];
      double[] given = found[part];
      for (int i = 0; i < length; i++) map.put(hits[i], given[i]);
      return given[length - 1];
    });
    timeReading("addTo", "hits", parts, (part, hits) -> {
      Int2DoubleOpenHashMap map = maps[part];
      for (int key : hits) map.addTo(key, 1);
      return found[part][length - 1];
    });
  }

  void intSet() {
    int[] keys = (int[]) input.get("keys");
    IntFunction<IntOpenHashSet> build = table -> {
      IntOpenHashSet set = new IntOpenHashSet();
      for (int i = table * size; i < (table + 1) * size; i++) set.add(keys[i]);
      return set;
    };
    Supplier<IntOpenHashSet[]> buildAll = () -> filled(new IntOpenHashSet[tables], build);

    timeBuilding(build, IntOpenHashSet::size);
    IntOpenHashSet[] sets = meter.memory(keys.length, buildAll);
    timeReading("hit", "hits", sets, Maps::countIn);
    timeReading("miss", "misses", sets, Maps::countIn);
    meter.time("iterate", keys.length, () -> {
      double sum = 0;
      for (IntOpenHashSet set : sets) {
        for (IntIterator elements = set.iterator(); elements.hasNext(); ) sum += elements.nextInt();
      }
      return sum;
    });
    timeDeleting(sets, buildAll, (set, removals) -> {
      int removed = 0;
      for (int key : removals) if (set.remove(key)) removed++;
      return removed;
    });
  }

  /** One table only. */
  void longMap() {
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

  private <T> void timeBuilding(IntFunction<T> build, ToDoubleFunction<T> sizeOf) {
    meter.time("insert", (long) tables * size, () -> {
      T last = null;
      for (int table = 0; table < tables; table++) last = build.apply(table);
      return sizeOf.applyAsDouble(last);
    });
  }

  private <T> void timeReading(String operation, String column, T[] built, ToDoubleBiFunction<T, int[]> read) {
    int[] keys = (int[]) input.get(column);
    int[][] parts = split(keys, readers);
    meter.time(operation, keys.length, () -> sumOver(built, parts, read));
  }

  private <T> void timeDeleting(T[] built, Supplier<T[]> buildAll, ToDoubleBiFunction<T, int[]> delete) {
    int[] removals = (int[]) input.get("removals");
    int[][] parts = split(removals, tables);
    if (size >= 1_000_000) meter.timeOnce("delete", removals.length, built, all -> sumOver(all, parts, delete));
    else meter.time("delete", removals.length, buildAll, all -> sumOver(all, parts, delete));
  }

  private static <T> T[] filled(T[] array, IntFunction<T> make) {
    Arrays.setAll(array, make);
    return array;
  }

  private static int[][] split(int[] keys, int count) {
    int length = keys.length / count;
    return filled(new int[count][], part -> Arrays.copyOfRange(keys, part * length, (part + 1) * length));
  }

  private static <T> double sumOver(T[] built, int[][] parts, ToDoubleBiFunction<T, int[]> work) {
    double sum = 0;
    for (int part = 0; part < parts.length; part++) sum += work.applyAsDouble(built[part], parts[part]);
    return sum;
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
