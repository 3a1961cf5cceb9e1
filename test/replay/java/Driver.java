import java.io.*;
import java.lang.reflect.*;
import java.nio.charset.StandardCharsets;
import java.util.*;

/**
 * Runs calls on fastutil by reflection, one line for each. The fields of a line, between tabs, are a name to keep the
 * result under (or none, to print it), a value to start from, and a chain of steps: a method and its arguments,
 * or a dot and a field.
 */
final class Driver {
  private static final Map<List<Object>, Executable> RESOLVED = new HashMap<>();

  public static void main(String[] args) throws Exception {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    try (PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8)) {
      for (String line; (line = in.readLine()) != null; ) out.println(run(line.split("\t")));
    }
  }

  private static String run(String[] fields) throws Exception {
    Object result = Values.parse(fields[1]).value();
    try {
      for (int i = 2; i < fields.length; i++) result = step(result, fields[i].split(" "));
    } catch (InvocationTargetException thrown) {
      return "\"!\"";
    }
    if (fields[0].isEmpty()) return Values.toJson(result);
    Values.KEPT.put(fields[0], result);
    return "null";
  }

  private static Object step(Object target, String[] words) throws Exception {
    Class<?> owner = target instanceof Class<?> type ? type : target.getClass();
    if (words[0].startsWith(".")) return owner.getField(words[0].substring(1)).get(target);
    Class<?>[] types = new Class<?>[words.length - 1];
    Object[] arguments = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      Values.Typed argument = Values.parse(words[i + 1]);
      types[i] = argument.type();
      arguments[i] = argument.value();
    }
    Executable found =
        RESOLVED.computeIfAbsent(List.of(owner, words[0], List.of(types)), key -> resolve(owner, words[0], types));
    if (found instanceof Method method) return method.invoke(target, arguments);
    return ((Constructor<?>) found).newInstance(arguments);
  }

  /** A primitive matches only its own type, so the caller decides between an overload and its boxed twin. */
  private static Executable resolve(Class<?> owner, String name, Class<?>[] types) {
    boolean isNew = name.equals("new");
    Executable best = null;
    for (Executable candidate : isNew ? owner.getConstructors() : owner.getMethods()) {
      if (!(isNew || candidate.getName().equals(name)) || !accepts(candidate, types)) continue;
      if (best == null || accepts(best, candidate.getParameterTypes())) best = candidate;
    }
    if (best == null) throw new IllegalArgumentException(owner + " has no " + name + Arrays.toString(types));
    best.setAccessible(true);
    return best;
  }

  private static boolean accepts(Executable candidate, Class<?>[] types) {
    Class<?>[] parameters = candidate.getParameterTypes();
    if (parameters.length != types.length) return false;
    for (int i = 0; i < types.length; i++) if (!parameters[i].isAssignableFrom(types[i])) return false;
    return true;
  }
}
