package org.gridpanel.record.job;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridpanel.core.text.Names;

/** What a job does to its asset as a whole. */
public enum WorkKind {
  REPLACE,
  REFURBISH,
  OTHER;

  private static final Pattern WHOLE =
      Pattern.compile(
          "(?:(replace|replacement|renew|renewal)|refurbish|refurbishment)"
              + "(?: it)?(?: now| (?:in|by|before|during|within) [^,;]*\\d[^,;]*)?\\.?");

  /** An action that names anything but its subject, such as “Replace the seals”, is neither. */
  public static WorkKind of(String action, String subject) {
    String words = Names.key(action).replace(" " + Names.key(subject), " it");
    Matcher found = WHOLE.matcher(words.replace(" the it", " it"));
    return !found.matches() ? OTHER : found.group(1) == null ? REFURBISH : REPLACE;
  }

  @JsonValue
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
