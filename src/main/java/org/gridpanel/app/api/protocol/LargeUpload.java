package org.gridpanel.app.api.protocol;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.gridpanel.io.file.FileLimits;
import org.gridpanel.io.table.Workbook;
import org.jspecify.annotations.Nullable;

/**
 * As an {@link UploadBody}, but read only when the route asks, which it does once the gate is
 * passed.
 */
public final class LargeUpload {
  private final String name;
  private final InputStream body;
  private final long statedLength;

  private LargeUpload(String name, InputStream body, long statedLength) {
    this.name = name;
    this.body = body;
    this.statedLength = statedLength;
  }

  public String name() {
    return name;
  }

  /** As the request states it, or 0. */
  public long statedLength() {
    return statedLength;
  }

  /** For a route that holds the body to its limit itself. */
  public InputStream body() {
    return body;
  }

  public Workbook workbook(FileLimits limits) {
    limits.checkBytes(name, statedLength);
    try {
      return Workbook.read(name, body.readNBytes((int) limits.bytes() + 1), limits);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Hands the body on unread. */
  @Provider
  @Consumes(MediaType.WILDCARD)
  public static class Reader implements MessageBodyReader<LargeUpload> {
    @Context private @Nullable UriInfo address;

    @Override
    public boolean isReadable(
        Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
      return type.equals(LargeUpload.class);
    }

    @Override
    public LargeUpload readFrom(
        Class<LargeUpload> type,
        Type generic,
        Annotation[] annotations,
        MediaType media,
        MultivaluedMap<String, String> headers,
        InputStream in) {
      String stated = headers.getFirst(HttpHeaders.CONTENT_LENGTH);
      return new LargeUpload(
          Uploads.name(media, requireNonNull(address)),
          in,
          stated == null ? 0 : Long.parseLong(stated));
    }
  }
}
