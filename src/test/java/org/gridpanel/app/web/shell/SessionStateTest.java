package org.gridpanel.app.web.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import jakarta.enterprise.context.NormalScope;
import jakarta.enterprise.context.SessionScoped;
import jakarta.faces.view.ViewScoped;
import java.io.Serializable;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.gridpanel.harness.Product;
import org.gridpanel.method.Methods;
import org.junit.jupiter.api.Test;

/** Two nodes copy their sessions to each other, and one field that cannot travel breaks a page. */
class SessionStateTest {
  private static final JavaClasses PRODUCT = Product.CLASSES;

  /** The JDK's kinds of these are serializable, and the one Object is a method's model. */
  private static final Set<Class<?>> TRUSTED =
      Set.of(
          List.class,
          Set.class,
          Map.class,
          SortedMap.class,
          SortedSet.class,
          Collection.class,
          Clock.class,
          Object.class);

  private final Set<JavaClass> seen = new HashSet<>();
  private final List<String> faults = new ArrayList<>();

  @Test
  void allThatAPageKeepsBetweenRequestsIsSerializable() {
    PRODUCT.stream()
        .filter(
            type ->
                type.isAnnotatedWith(ViewScoped.class) || type.isAnnotatedWith(SessionScoped.class))
        .forEach(bean -> visit(bean, bean.getSimpleName()));
    Methods.all().forEach(method -> visit(PRODUCT.get(method.modelType()), method.key()));
    assertThat(seen).hasSizeGreaterThan(50);
    assertThat(faults).isEmpty();
  }

  private void visit(JavaClass type, String path) {
    if (type.isPrimitive() || TRUSTED.contains(type.reflect()) || !seen.add(type)) {
      return;
    }
    if (!type.isAssignableTo(Serializable.class)) {
      faults.add(path + " is a " + type.getName());
    } else if (PRODUCT.contain(type.getName()) && !type.isEnum()) {
      type.getSubclasses().forEach(kind -> visit(kind, path));
      type.getAllFields().stream()
          .filter(SessionStateTest::travels)
          .forEach(
              field ->
                  field
                      .getAllInvolvedRawTypes()
                      .forEach(held -> visit(held, path + "." + field.getName())));
    }
  }

  private static boolean travels(JavaField field) {
    return !field.getModifiers().contains(JavaModifier.STATIC)
        && !field.getModifiers().contains(JavaModifier.TRANSIENT)
        && !isProxied(field.getRawType());
  }

  /** A bean of a normal scope travels as its proxy. */
  private static boolean isProxied(JavaClass type) {
    return type.isMetaAnnotatedWith(NormalScope.class)
        || (!type.getSubclasses().isEmpty()
            && PRODUCT.contain(type.getName())
            && type.getSubclasses().stream().allMatch(SessionStateTest::isProxied));
  }
}
