package org.gridpanel.harness;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a reply's content security policy. */
public final class ContentPolicy {
  private ContentPolicy() {}

  /** Whether there is one policy, whose scripts come from the application or not at all. */
  public static boolean forbidsInlineScript(Api.Reply reply) {
    List<String> policies = reply.headers().allValues("Content-Security-Policy");
    if (policies.size() != 1) {
      return false;
    }
    Map<String, String> directives =
        Stream.of(policies.get(0).split(";"))
            .map(directive -> directive.strip().split(" ", 2))
            .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
    return directives
            .getOrDefault("script-src", directives.getOrDefault("default-src", ""))
            .matches("'none'|'self' 'nonce-[^' ]{20,}'")
        && "'none'".equals(directives.get("frame-ancestors"))
        && reply.headers().allValues("X-Content-Type-Options").equals(List.of("nosniff"));
  }
}
