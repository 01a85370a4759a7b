package org.gridpanel.app.web.shell;

import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The graphs that this session's pages showed last. Folding can reach no others. */
@Named
@SessionScoped
public class ShownGraphs implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST = 100;
  private static final int MOST_NODES = 10_000;

  private final LinkedHashMap<String, GraphView> shown = new LinkedHashMap<>();

  /** Gives the name by which the viewer asks for it again. */
  public synchronized String keep(GraphView view) {
    String name =
        shown.entrySet().stream()
            .filter(each -> each.getValue().equals(view))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElseGet(() -> UUID.randomUUID().toString());
    shown.remove(name);
    shown.put(name, view);
    while (shown.size() > MOST || (shown.size() > 2 && nodes() > MOST_NODES)) {
      shown.remove(shown.keySet().iterator().next());
    }
    return name;
  }

  public synchronized Optional<GraphView> named(String name) {
    return Optional.ofNullable(shown.get(name));
  }

  private int nodes() {
    return shown.values().stream().mapToInt(view -> view.graph().nodes().size()).sum();
  }
}
