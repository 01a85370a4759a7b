package org.gridpanel.assets.work.handover;

import com.google.common.base.Splitter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.core.refusal.Refusal;

/** A ready-made set of column names and state words. */
public enum WorkSystem {
  PLAIN("Plain words", "planned issued done deferred cancelled"),
  MAXIMO("Maximo", "WAPPR APPR COMP DEFER CAN"),
  SAP("SAP", "CRTD REL TECO LKD DLFL");

  private final String label;
  private final String words;

  WorkSystem(String label, String words) {
    this.label = label;
    this.words = words;
  }

  public static WorkSystem named(String key) {
    return Stream.of(values())
        .filter(each -> each.key().equalsIgnoreCase(key))
        .findFirst()
        .orElseThrow(() -> Refusal.invalid("The system must be plain, maximo or sap."));
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  public HandoverTerms terms() {
    Map<String, String> columns = new LinkedHashMap<>();
    Stream.of(WorkColumn.values()).forEach(each -> columns.put(each.key(), each.headerIn(this)));
    Map<String, String> states = new LinkedHashMap<>();
    List<String> own = Splitter.on(' ').splitToList(words);
    List<String> plain = Splitter.on(' ').splitToList(PLAIN.words);
    IntStream.range(0, own.size()).forEach(at -> states.put(plain.get(at), own.get(at)));
    return new HandoverTerms(columns, states, Map.of(), Map.of());
  }
}
