package org.gridpanel.app.web.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.harness.Api;
import org.gridpanel.harness.PageSession;
import org.gridpanel.harness.TestRegister;
import org.junit.jupiter.api.Test;

/** What people type into a register stays text on every page that its links lead to. */
class RegisterMarkupIT {
  private static final Pattern LINK = Pattern.compile("href=\"(/register/[^\"#]+)");

  private final Payloads payloads = new Payloads();
  private final TestRegister register = TestRegister.titled(payloads.of("title"));

  @Test
  void everyFieldIsShownAndOnlyAsText() {
    fill();
    var lead = new PageSession(Api.as("coordinator"));
    Deque<String> waiting =
        new ArrayDeque<>(
            List.of(
                "/index.xhtml",
                register.page("portfolio"),
                register.page("class") + "&class=" + Request.encode(payloads.of("class"))));
    Set<String> views = new HashSet<>();

    while (!waiting.isEmpty()) {
      String address = waiting.remove();
      String page = lead.get(address).expect(200).text();
      assertThat(Payloads.LIVE.matcher(page).find()).as("live markup on " + address).isFalse();
      payloads.see(page.replace("&quot;", "\"").replace("&lt;", "<").replace("&gt;", ">"));
      LINK.matcher(page)
          .results()
          .map(found -> found.group(1).replace("&amp;", "&"))
          .filter(link -> link.contains(register.id()) && !link.contains("-file."))
          // One link stands for all that have the same parameters and view.
          .filter(link -> views.add(link.replaceAll("(?<!view)=[^&]*", "")))
          .forEach(waiting::add);
    }

    assertThat(payloads.fieldsNeverShown()).isEmpty();
  }

  private void fill() {
    String kind = payloads.of("class");
    register.post(
        "/classes",
        Map.of(
            "cells",
            Map.of(
                "class",
                kind,
                "expected_life",
                "50",
                "k",
                "0.001",
                "failure_cost",
                "9k",
                "replace_cost",
                "40k",
                "inspect_every",
                "4")));
    register.post(
        "/classes/" + Request.encode(kind).replace("+", "%20") + "/inputs",
        Map.of(
            "name",
            payloads.of("input"),
            "group",
            payloads.of("group"),
            "readings",
            List.of(Map.of("reading", payloads.of("reading"), "factor", 1.2))));
    Map<String, String> cells = new HashMap<>(Map.of("class", kind, "installed", "1980"));
    Stream.of("asset", "name", "station", "family")
        .forEach(key -> cells.put(key, payloads.of(key)));
    cells.put("reading:" + payloads.of("input"), payloads.of("reading"));
    cells.put("attribute:" + payloads.of("header"), payloads.of("attribute"));
    register.post(
        "/assets?reason=" + Request.encode(payloads.of("reason")), Map.of("cells", cells));
  }
}
