package org.gridpanel.bench;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.Installation;

/** One signed-in person who follows a study's links, and so finds its pages without a list. */
final class Visitor {
  private static final Pattern LINK = Pattern.compile("href=\"(/(?:study|expert)/[^\"#]+)");

  /** The parameters whose values choose another view, not just other rows. */
  private static final Set<String> VIEWS = Set.of("table", "view", "change", "format", "kind");

  private final Set<String> broken;
  private Api client;

  /** Adds each link that ends in an error to {@code broken}. */
  Visitor(String user, Set<String> broken) {
    this.broken = broken;
    client = Api.as(user).with("Accept", "text/html");
  }

  Api.Reply get(String address) {
    Api.Reply reply = client.get(address);
    // One session, as in a browser: each holds its views in the server's memory.
    reply
        .headers()
        .firstValue("Set-Cookie")
        .ifPresent(cookie -> client = client.with("Cookie", cookie.replaceFirst(";.*", "")));
    return reply;
  }

  /** One address for each view that links lead to from these, by the view's name. */
  Map<String, String> views(String study, String... starts) {
    Map<String, String> views = new TreeMap<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(starts));
    Set<String> tried = new HashSet<>();
    while (!waiting.isEmpty()) {
      String address = waiting.remove();
      if (!views.containsKey(name(address)) && tried.add(address)) {
        Api.Reply reply = get(address);
        if (reply.status() >= 400) {
          broken.add(name(address) + " gives " + reply.status());
        }
        reply
            .headers()
            .firstValue("Location")
            .map(to -> to.replace(Installation.get().address(), ""))
            .ifPresent(waiting::add);
        if (reply.status() == 200) {
          views.put(name(address), address);
          LINK.matcher(reply.text())
              .results()
              .map(link -> link.group(1).replace("&amp;", "&"))
              .filter(link -> link.contains(study) || !link.contains("id="))
              .forEach(waiting::add);
        }
      }
    }
    return views;
  }

  private static String name(String address) {
    String[] parts = address.split("[?&]");
    return parts[0].replace(".xhtml", "")
        + Stream.of(parts)
            .skip(1)
            .filter(
                pair ->
                    VIEWS.contains(pair.replaceFirst("=.*", ""))
                        || pair.startsWith("preview")
                        || pair.startsWith("row="))
            .map(pair -> " " + pair.replaceFirst("^(preview|row)=.*", "$1"))
            .sorted()
            .collect(Collectors.joining());
  }
}
