package org.gridpanel.app.web.shell;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lets pages write {@code msg['key']}, and {@code msg.format('key', argument)}. */
@Named("msg")
@Dependent
public class PageMessages extends AbstractMap<String, String> {
  @Inject private Language language;

  @Override
  public String get(@Nullable Object key) {
    return language.getMessages().text(String.valueOf(key));
  }

  // One for each count of arguments, since the expression language mistakes those of varargs.
  public String format(String key, Object first) {
    return language.getMessages().text(key, first);
  }

  public String format(String key, Object first, Object second) {
    return language.getMessages().text(key, first, second);
  }

  public String format(String key, Object first, Object second, Object third) {
    return language.getMessages().text(key, first, second, third);
  }

  public String format(String key, Object first, Object second, Object third, Object fourth) {
    return language.getMessages().text(key, first, second, third, fourth);
  }

  @Override
  public Set<Map.Entry<String, String>> entrySet() {
    return language.getMessages().under("").entrySet();
  }
}
