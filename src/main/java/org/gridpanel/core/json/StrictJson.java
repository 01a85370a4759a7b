package org.gridpanel.core.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gridpanel.core.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads JSON that a user wrote, and says in plain words where it is wrong. */
public final class StrictJson {
  private static final ObjectMapper MAPPER = strictMapper();

  private StrictJson() {}

  /** Reads an object; {@code what} starts the place of a fault, such as "The model". */
  public static <T> T read(String what, String json, Class<T> type) {
    return read(what, json, type, Long.MAX_VALUE);
  }

  /** The same, within a limit on names, values and brackets. Past it, nothing is built. */
  public static <T> T read(String what, String json, Class<T> type, long mostTokens) {
    try {
      if (scan(MAPPER, what, json, mostTokens) != JsonToken.START_OBJECT) {
        throw Refusal.invalidAt(what, "It must be a JSON object.");
      }
    } catch (IOException e) {
      JsonLocation at = e instanceof JsonProcessingException fault ? fault.getLocation() : null;
      String place = at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr();
      throw Refusal.invalidAt(
          what + place,
          isJson(what, json, mostTokens)
              ? "This field is given twice."
              : "This is not valid JSON.");
    }
    try {
      return MAPPER.readValue(json, type);
    } catch (JsonProcessingException e) {
      throw Refusal.invalidAt(place(what, e), cause(e));
    }
  }

  /** Checks the syntax without keeping anything, and gives the first token. */
  private static @Nullable JsonToken scan(
      ObjectMapper mapper, String what, String json, long mostTokens) throws IOException {
    try (JsonParser parser = mapper.createParser(json)) {
      JsonToken first = parser.nextToken();
      for (long tokens = 1; !parser.getParsingContext().inRoot(); tokens++) {
        if (tokens == mostTokens) {
          throw Refusal.tooLarge(
              "%s has over %s names, values and brackets, which is the limit. Send it in parts."
                  .formatted(what, String.format(Locale.ROOT, "%,d", mostTokens)));
        }
        parser.nextToken();
        // A text is checked only when it is read.
        parser.finishToken();
      }
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "More follows", parser.currentTokenLocation());
      }
      return first;
    }
  }

  /** Whether the text is sound once a field may be given twice. */
  private static boolean isJson(String what, String json, long mostTokens) {
    try {
      scan(Json.mapper(), what, json, mostTokens);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static ObjectMapper strictMapper() {
    ObjectMapper mapper = Json.mapper().copy();
    mapper.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
    mapper.enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS);
    mapper.setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL));
    // A number that is left out must not turn into 0.
    mapper.configOverride(double.class).setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL));
    // Nor may 20310501 turn into that many days after 1970.
    mapper.configOverride(LocalDate.class).setFormat(JsonFormat.Value.forLeniency(false));
    return mapper;
  }

  private static String place(String what, JsonProcessingException fault) {
    StringBuilder path = new StringBuilder();
    if (fault instanceof JsonMappingException mapping) {
      for (JsonMappingException.Reference step : mapping.getPath()) {
        if (step.getFieldName() == null) {
          path.append('[').append(step.getIndex()).append(']');
        } else {
          path.append(path.isEmpty() ? "" : ".").append(step.getFieldName());
        }
      }
    }
    return path.isEmpty() ? what : what + ", at " + path;
  }

  private static String cause(JsonProcessingException fault) {
    if (fault.getCause() instanceof Refusal refusal) {
      return refusal.getMessage();
    }
    if (fault.getCause() instanceof IllegalArgumentException wrong) {
      return wrong.getMessage() + ".";
    }
    if (fault instanceof UnrecognizedPropertyException unknown) {
      return "There is no such field. Known here: " + listed(unknown.getKnownPropertyIds()) + ".";
    }
    if (fault instanceof InvalidNullException) {
      return "A value is missing here.";
    }
    if (fault instanceof InputCoercionException
        || fault.getCause() instanceof InputCoercionException) {
      return "This number is too large.";
    }
    Class<?> type = fault instanceof MismatchedInputException wrong ? wrong.getTargetType() : null;
    return "This must be " + expected(type) + ".";
  }

  private static String expected(@Nullable Class<?> type) {
    if (type == null) {
      return "a value of another kind";
    }
    if (type.isEnum()) {
      return "one of " + listed(Arrays.stream(type.getEnumConstants()).map(Json::write).toList());
    }
    if (type == boolean.class || type == Boolean.class) {
      return "true or false";
    }
    if (List.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
      return "a whole number";
    }
    if (type == Instant.class) {
      return "a time with its zone, such as 2031-05-17T16:00:00Z";
    }
    if (type == LocalDate.class) {
      return "a date such as 2031-05-17";
    }
    if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
      return "a number";
    }
    if (Collection.class.isAssignableFrom(type)) {
      return "a list";
    }
    return type == String.class ? "text" : "an object";
  }

  private static String listed(Collection<?> values) {
    return values.stream().map(String::valueOf).sorted().collect(Collectors.joining(", "));
  }
}
