package org.gridpanel.io.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import org.gridpanel.core.refusal.Refusal;
import org.mozilla.universalchardet.UniversalDetector;

/** The text of a file, and what had to be assumed to get it. */
public record DecodedText(String text, List<String> notes) {
  private static final String USUAL_CHARSET = "windows-1252";

  /** Decodes in the encoding that juniversalchardet finds. */
  public static DecodedText of(String file, byte[] bytes) {
    try {
      String found = UniversalDetector.detectCharset(new ByteArrayInputStream(bytes));
      Charset charset = Charset.forName(Objects.requireNonNullElse(found, USUAL_CHARSET));
      // Only checks the bytes. Decoding them into one buffer would take up to six times their size.
      new InputStreamReader(new ByteArrayInputStream(bytes), charset.newDecoder())
          .transferTo(Writer.nullWriter());
      String name = charset.name();
      String note = "%s was read as %s. If letters look wrong, save it as UTF-8.";
      return new DecodedText(
          new String(bytes, charset),
          name.startsWith("UTF") || name.equals("US-ASCII")
              ? List.of()
              : List.of(note.formatted(file, name)));
    } catch (IOException | IllegalArgumentException e) {
      throw Refusal.invalidAt(
          file, "This is not text, or its encoding is unknown or damaged. Save it as UTF-8.");
    }
  }
}
