package org.gridpanel.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;

/**
 * Sets up a register in pounds for 2027 through the API, as "coordinator". Its assets have the ids
 * 1, 2 and so on, in the order of the file's rows.
 */
public final class TestRegister {
  private final Api coordinator = Api.as("coordinator");
  private final String id;

  private TestRegister(String title) {
    id =
        coordinator
            .post("/api/registers", Map.of("title", title, "currency", "GBP", "year", 2027))
            .expect(201)
            .json()
            .path("id")
            .asText();
  }

  public static TestRegister empty() {
    return titled("Test register " + UUID.randomUUID().toString().substring(0, 8));
  }

  public static TestRegister titled(String title) {
    return new TestRegister(title);
  }

  /** The worked assets CB1 to CB6. */
  public static TestRegister six() {
    return empty().assets(Path.of("examples/register-six.csv"));
  }

  /** The 480 assets of the example. */
  public static TestRegister whole() {
    return empty().assets(Path.of("examples/register.csv"));
  }

  public TestRegister assets(Path file) {
    try {
      return assets(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public TestRegister assets(String csv) {
    post("/assets/file?name=assets.csv", csv);
    return this;
  }

  /** Adds a seat that nobody has taken, and gives its pseudonym. */
  public String seat(String role, String name) {
    return post("/members", Map.of("role", role, "name", name)).json().path("pseudonym").asText();
  }

  public String id() {
    return id;
  }

  /** A route below the register, such as {@code path("/classes")}. */
  public String path(String rest) {
    return "/api/registers/" + id + rest;
  }

  /** The address of one of its pages, such as {@code page("portfolio")}. */
  public String page(String name) {
    return "/register/" + name + ".xhtml?id=" + id;
  }

  public JsonNode get(String rest) {
    return coordinator.get(path(rest)).ok().json();
  }

  public Api.Reply post(String rest, Object body) {
    return coordinator.post(path(rest), body).ok();
  }
}
