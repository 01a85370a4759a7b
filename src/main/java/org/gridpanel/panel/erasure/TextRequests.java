package org.gridpanel.panel.erasure;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Text;
import org.gridpanel.platform.access.ScopeKind;
import org.gridpanel.record.chain.NameSearch;

/** Reads what a coordinator asks to find or to erase, in any kind of scope. */
public final class TextRequests {
  private TextRequests() {}

  /** Has {@code finder} look for a name, a part of it, or these very words; the closest first. */
  public static List<TextMention> search(
      String typed, Function<Predicate<String>, List<TextMention>> finder) {
    String words = Text.required("The text to find", typed, Text.NAME);
    NameSearch name = new NameSearch(List.of(words));
    String key = Names.visibleKey(words);
    return finder
        .apply(text -> name.mentions(text) || Names.visibleKey(text).contains(key))
        .stream()
        .sorted(Comparator.comparing(each -> !name.names(each.text())))
        .toList();
  }

  /** The reason for erasing these. */
  public static String reason(Collection<String> ids, String reason) {
    if (ids.isEmpty()) {
      throw Refusal.invalid("Choose at least one text.");
    }
    return Text.required("The reason", reason, Text.PARAGRAPH);
  }

  /** Refuses unless each id was found, and can be erased. */
  public static void requireErasable(
      Collection<String> ids, List<TextMention> found, ScopeKind kind) {
    if (found.size() < Set.copyOf(ids).size()) {
      throw Refusal.conflict(
          "One of these texts is no longer in the " + kind.noun() + ". Search again.");
    }
    for (TextMention each : found) {
      if (!each.obstacle().isEmpty()) {
        throw Refusal.conflict("“" + each.text() + "” cannot be erased. " + each.obstacle());
      }
    }
  }
}
