package org.gridpanel.app.api.protocol;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.StrictJson;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.platform.http.ProblemDetails;
import org.jspecify.annotations.Nullable;

/** Reads and writes JSON. A record's components are required unless they are {@link Nullable}. */
@Provider
@Consumes(MediaType.WILDCARD)
@Produces({APPLICATION_JSON, ProblemDetails.MEDIA_TYPE})
public class JsonBodies implements MessageBodyReader<Record>, MessageBodyWriter<Object> {
  static final ObjectMapper MAPPER =
      Json.mapper()
          .copy()
          .configure(EnumFeature.WRITE_ENUMS_TO_LOWERCASE, true)
          .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

  private static final String BODY = "The body";

  /** A model is held as a tree for a moment, at up to 50 bytes a token. */
  private static final long MOST_TOKENS = 3_000_000;

  @Override
  public boolean isReadable(
      Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
    return type.isRecord() && !type.equals(UploadBody.class);
  }

  @Override
  public Record readFrom(
      Class<Record> type,
      Type generic,
      Annotation[] annotations,
      MediaType media,
      MultivaluedMap<String, String> headers,
      InputStream in)
      throws IOException {
    byte[] bytes = Uploads.bytes(in, headers);
    // A request without a body needs no type, and counts as an empty object.
    if (bytes.length > 0 && !media.isCompatible(MediaType.APPLICATION_JSON_TYPE)) {
      throw new NotSupportedException();
    }
    String json = text(bytes);
    Record body = StrictJson.read(BODY, json.isBlank() ? "{}" : json, type, MOST_TOKENS);
    requireComplete(body, "");
    return body;
  }

  @Override
  public boolean isWriteable(
      Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
    return !type.equals(byte[].class);
  }

  @Override
  public void writeTo(
      Object value,
      Class<?> type,
      Type generic,
      Annotation[] annotations,
      MediaType media,
      MultivaluedMap<String, Object> headers,
      OutputStream out)
      throws IOException {
    MAPPER.writeValue(out, value);
  }

  private static String text(byte[] bytes) {
    try {
      return UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes))
          .toString()
          .replaceFirst("^\uFEFF", "");
    } catch (CharacterCodingException e) {
      throw Refusal.invalid("The body is not UTF-8. Save it in that encoding.");
    }
  }

  private static void requireComplete(Object value, String path) {
    if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        requireComplete(list.get(i), path + "[" + i + "]");
      }
    } else if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        String place = (path.isEmpty() ? "" : path + ".") + component.getName();
        Object part = valueOf(component, value);
        if (part != null && !(part instanceof JsonNode node && node.isNull())) {
          requireComplete(part, place);
        } else if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
          throw Refusal.invalidAt(BODY + ", at " + place, "A value is missing here.");
        }
      }
    }
  }

  private static @Nullable Object valueOf(RecordComponent component, Object record) {
    try {
      // A route's own records are not public.
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read " + component, e);
    }
  }
}
