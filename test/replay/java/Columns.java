import it.unimi.dsi.fastutil.Arrays;
import it.unimi.dsi.fastutil.Swapper;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;

/** Sorts two columns by the first, with the sorts of fastutil that take callbacks. */
public final class Columns {
  public static int[][] sort(boolean stable, int[] keys, int[] tags, int from, int to) {
    IntComparator compare = (i, j) -> Integer.compare(keys[i], keys[j]);
    Swapper swap = (i, j) -> {
      IntArrays.swap(keys, i, j);
      IntArrays.swap(tags, i, j);
    };
    if (stable) Arrays.mergeSort(from, to, compare, swap);
    else Arrays.quickSort(from, to, compare, swap);
    return new int[][] {keys, tags};
  }
}
