import java.lang.reflect.Method;
import java.util.TreeSet;

/** Prints a line for each class that is named: its public methods, inherited ones too, but for those of Object. */
public class Methods {
  public static void main(String[] classes) throws ClassNotFoundException {
    for (String name : classes) {
      TreeSet<String> names = new TreeSet<>();
      for (Method method : Class.forName("it.unimi.dsi.fastutil." + name).getMethods()) {
        if (method.getDeclaringClass() != Object.class) names.add(method.getName());
      }
      System.out.println(String.join(" ", names));
    }
  }
}
