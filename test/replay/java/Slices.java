import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;

/** Cuts an array of any type into consecutive arrays of these lengths. */
public final class Slices {
  public static List<Object> of(Object values, int[] lengths) {
    List<Object> slices = new ArrayList<>();
    int from = 0;
    for (int length : lengths) {
      Object slice = Array.newInstance(values.getClass().getComponentType(), length);
      System.arraycopy(values, from, slice, 0, length);
      slices.add(slice);
      from += length;
    }
    return slices;
  }
}
