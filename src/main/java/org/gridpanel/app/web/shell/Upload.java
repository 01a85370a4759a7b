package org.gridpanel.app.web.shell;

import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.gridpanel.core.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** A file that came with a form. */
@SuppressWarnings("ArrayRecordComponent") // Handed straight on, and never compared.
public record Upload(String name, byte[] bytes) {
  /** Takes the value of an {@code h:inputFile}, which is null where no file was chosen. */
  public static Upload of(@Nullable Part part) {
    Part file = chosen(part);
    try (InputStream in = file.getInputStream()) {
      return new Upload(file.getSubmittedFileName(), in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same, left unread. */
  public static Part chosen(@Nullable Part part) {
    if (part == null || Objects.toString(part.getSubmittedFileName(), "").isEmpty()) {
      throw Refusal.invalid("Choose a file first.");
    }
    return part;
  }

  /** The same for one that takes several. */
  public static List<Upload> ofAll(@Nullable List<Part> parts) {
    return parts == null || parts.isEmpty()
        ? List.of(of(null))
        : parts.stream().map(Upload::of).toList();
  }
}
