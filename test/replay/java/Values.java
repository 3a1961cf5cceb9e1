import java.lang.reflect.Array;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.*;

/** Arguments come as TYPE:TEXT. Results go as JSON, with each number and string tagged by its first letter. */
final class Values {
  record Typed(Class<?> type, Object value) {}

  static final Map<String, Object> KEPT = new HashMap<>();

  private static final Map<String, Class<?>> SCALARS = Map.of(
      "boolean", boolean.class, "byte", byte.class, "short", short.class, "char", char.class, "int", int.class,
      "long", long.class, "float", float.class, "double", double.class, "string", Object.class);

  static Typed parse(String word) throws ReflectiveOperationException {
    String type = word.substring(0, word.indexOf(':')), text = word.substring(type.length() + 1);
    if (SCALARS.containsKey(type)) return new Typed(type.equals("string") ? String.class : SCALARS.get(type), scalar(type, text));
    Object value = switch (type) {
      case "kept" -> KEPT.get(text);
      case "boxed" -> parse(text).value();
      case "class" -> classNamed(text);
      case "field" -> classNamed(text.split("#")[0]).getField(text.split("#")[1]).get(null);
      default -> array(type.replace("[]", ""), text.isEmpty() ? new String[0] : text.split(","));
    };
    return new Typed(value.getClass(), value);
  }

  private static Class<?> classNamed(String name) throws ClassNotFoundException {
    boolean isFastutil = name.equals("BigArrays") || (name.contains(".") && !name.startsWith("java."));
    return Class.forName(isFastutil ? "it.unimi.dsi.fastutil." + name : name);
  }

  private static Object scalar(String type, String text) {
    return switch (type) {
      case "boolean" -> Boolean.valueOf(text);
      case "byte" -> Byte.valueOf(text);
      case "short" -> Short.valueOf(text);
      case "char" -> Character.valueOf((char) Integer.parseInt(text));
      case "int" -> Integer.valueOf(text);
      case "long" -> Long.valueOf(text);
      case "float" -> Float.valueOf((float) Double.parseDouble(text));
      case "double" -> Double.valueOf(text);
      default -> URLDecoder.decode(text.substring(1), StandardCharsets.UTF_8);
    };
  }

  private static Object array(String type, String[] items) {
    Object array = Array.newInstance(SCALARS.get(type), items.length);
    for (int i = 0; i < items.length; i++) Array.set(array, i, scalar(type, items[i]));
    return array;
  }

  static String toJson(Object value) {
    if (value == null || value instanceof Boolean) return String.valueOf(value);
    if (value instanceof Long) return "\"l" + value + '"';
    if (value instanceof Number number) return "\"n" + number.doubleValue() + '"';
    if (value instanceof Character c) return toJson((int) c);
    if (value instanceof String s) return "\"s" + URLEncoder.encode(s, StandardCharsets.UTF_8).replace("+", "%20") + '"';
    if (value instanceof Map<?, ?> map) return toJson(map.entrySet());
    if (value instanceof Map.Entry<?, ?> entry) return toJson(new Object[] {entry.getKey(), entry.getValue()});
    if (value instanceof Iterable<?> iterable) return toJson(iterable.iterator());
    StringJoiner items = new StringJoiner(",", "[", "]");
    if (value instanceof Iterator<?> iterator) while (iterator.hasNext()) items.add(toJson(iterator.next()));
    else for (int i = 0; i < Array.getLength(value); i++) items.add(toJson(Array.get(value, i)));
    return items.toString();
  }
}
