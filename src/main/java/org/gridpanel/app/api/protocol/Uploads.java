package org.gridpanel.app.api.protocol;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Objects;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Text;
import org.gridpanel.io.file.FileLimits;
import org.jspecify.annotations.Nullable;

/** Reads an {@link UploadBody}, and holds every body to the limit on bytes. */
@Provider
@Consumes(MediaType.WILDCARD)
public class Uploads implements MessageBodyReader<UploadBody> {
  private static final int MOST_BYTES = (int) FileLimits.UPLOAD.bytes();

  @Context private @Nullable UriInfo address;

  @Override
  public boolean isReadable(
      Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
    return type.equals(UploadBody.class);
  }

  @Override
  public UploadBody readFrom(
      Class<UploadBody> type,
      Type generic,
      Annotation[] annotations,
      MediaType media,
      MultivaluedMap<String, String> headers,
      InputStream in)
      throws IOException {
    String name = name(media, Objects.requireNonNull(address));
    byte[] bytes = bytes(in, headers);
    if (bytes.length == 0) {
      throw Refusal.invalid("The body is empty. Send the file as the request’s whole body.");
    }
    return new UploadBody(name, bytes);
  }

  /** What messages call the file. Refuses a form, since the file must be the whole body. */
  static String name(MediaType media, UriInfo address) {
    if (media.getType().equalsIgnoreCase("multipart")) {
      throw new NotSupportedException();
    }
    String name =
        Text.optional("The file’s name", address.getQueryParameters().getFirst("name"), Text.NAME);
    return name.isEmpty() ? "The file" : name;
  }

  static byte[] bytes(InputStream in, MultivaluedMap<String, String> headers) throws IOException {
    String stated = headers.getFirst(HttpHeaders.CONTENT_LENGTH);
    if (stated == null || Long.parseLong(stated) <= MOST_BYTES) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length <= MOST_BYTES) {
        return bytes;
      }
    }
    throw Refusal.tooLarge("The body is over the limit of " + (MOST_BYTES >> 20) + " MB.");
  }
}
