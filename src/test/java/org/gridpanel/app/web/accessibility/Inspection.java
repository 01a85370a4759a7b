package org.gridpanel.app.web.accessibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gridpanel.harness.Browser;
import org.gridpanel.harness.Legibility;

/** Looks at views at both widths, and keeps all that is wrong with them until the end. */
final class Inspection {
  private static final int DESKTOP = 1280;
  private static final int PHONE = 390;
  private static final int HEIGHT = 800;
  // AxeBuilder would send axe's source again for every run, and all the passes back.
  private static final String SCRIPTS =
      resource("/axe.min.js") + ";\n" + resource("/accessibility/inspect.js");

  private final List<String> findings = new ArrayList<>();
  private final Set<String> visited = new TreeSet<>();

  /** Readies a page's context for every document that it loads from now on. */
  static Page equip(Page page) {
    page.context().addInitScript(SCRIPTS);
    return page;
  }

  /** What is wrong with the page as it stands. It is left with its details open. */
  static List<String> faults(Page page) {
    return ((List<?>) page.evaluate("inspection.faults()")).stream().map(String::valueOf).toList();
  }

  void visit(Page page, String name, String address) {
    open(page, name, address);
    look(page, name);
  }

  /** A view that a tab opens also keeps to three screens, and to numbers that people can read. */
  void firstView(Page page, String name, String address) {
    open(page, name, address);
    part(name, () -> Browser.assertShort(page));
    // An id or a hash can happen to be all digits.
    String text = page.innerText("main").replaceAll("\\p{XDigit}{8,}", "");
    Legibility.faults(text).forEach(fault -> findings.add(name + ": illegible in " + fault));
    look(page, name);
  }

  private void open(Page page, String name, String address) {
    int status = page.navigate(address).status();
    if (status != 200) {
      findings.add(name + ": the status is " + status);
    }
  }

  /** Inspects what the page shows, at the width that it has and then at the other. */
  void look(Page page, String name) {
    page.waitForLoadState();
    visited.add(URI.create(page.url()).getPath());
    int first = page.viewportSize().width;
    for (int width : new int[] {first, first == DESKTOP ? PHONE : DESKTOP}) {
      if (width != first) {
        page.setViewportSize(width, HEIGHT);
      }
      faults(page).forEach(fault -> findings.add("%s, at %s: %s".formatted(name, width, fault)));
    }
  }

  /** A Facelet that answers with a file has nothing to look at, and has to show that it does. */
  void download(Page page, String address) {
    assertThat(page.request().get(address).headers().get("content-disposition"))
        .startsWith("attachment");
    visited.add(URI.create(address).getPath());
  }

  /** A part that breaks off is a finding too, and the others still run. */
  void part(String name, Runnable steps) {
    try {
      steps.run();
    } catch (RuntimeException | AssertionError e) {
      findings.add(name + " broke off: " + e);
    }
  }

  /** All that was found, and each Facelet outside WEB-INF that was not visited. */
  List<String> findings() throws IOException {
    Path root = Path.of(System.getProperty("gridpanel.home", "."), "webapp");
    try (Stream<Path> files = Files.walk(root)) {
      Stream<String> missed =
          files
              .map(file -> "/" + root.relativize(file))
              .filter(file -> file.endsWith(".xhtml") && !file.startsWith("/WEB-INF/"))
              .filter(file -> !visited.contains(file))
              .map(file -> file + " was not visited");
      return Stream.concat(findings.stream(), missed).toList();
    }
  }

  static String resource(String name) {
    try (InputStream in = Inspection.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
