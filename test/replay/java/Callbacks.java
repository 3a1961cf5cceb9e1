import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntHash;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;

/** The Java halves of callbacks.ts. */
public final class Callbacks {
  public static final BiFunction<Object, Object, Object> REPLACE_OR_CANCEL = (a, b) -> a.equals(b) ? null : b;

  /** For replaceAll: it depends on the key, and needs no knowledge of the value's type. */
  public static BiFunction<Object, Object, Object> replacing(Object key, Object value) {
    return (stored, old) -> stored.equals(key) ? value : old;
  }

  public static List<Map.Entry<Object, Object>> entries(List<?> keys, List<?> values) {
    List<Map.Entry<Object, Object>> entries = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) entries.add(Map.entry(keys.get(i), values.get(i)));
    return entries;
  }

  public static final IntComparator BY_LOW_BITS = (a, b) -> (a & 7) - (b & 7);

  public static final IntHash.Strategy MODULO_1000 = new IntHash.Strategy() {
    public int hashCode(int x) {
      return x % 1000 == 0 ? x : x % 1000;
    }

    public boolean equals(int a, int b) {
      return hashCode(a) == hashCode(b);
    }
  };

  /** fastutil shows a strategy its empty slots, as null. */
  public static final Hash.Strategy<String> IGNORE_CASE = new Hash.Strategy<>() {
    public int hashCode(String s) {
      return s.length();
    }

    public boolean equals(String a, String b) {
      return a == null || b == null ? a == b : a.toLowerCase(Locale.ROOT).equals(b.toLowerCase(Locale.ROOT));
    }
  };
}
