package org.gridpanel.app.api.protocol;

import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.stream.Collectors;
import org.gridpanel.core.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads a query's numbers, times and choices. Left to JAX-RS, a bad one would answer 404. */
@Provider
public class QueryValues implements ParamConverterProvider {
  @Override
  public <T> @Nullable ParamConverter<T> getConverter(
      Class<T> type, Type generic, Annotation[] annotations) {
    for (Annotation annotation : annotations) {
      if (annotation instanceof QueryParam query
          && (type.isEnum()
              || type.equals(Boolean.class)
              || type.equals(Integer.class)
              || type.equals(LocalDate.class)
              || type.equals(Instant.class))) {
        return new Converter<>(type, query.value());
      }
    }
    return null;
  }

  private record Converter<T>(Class<T> type, String name) implements ParamConverter<T> {
    @Override
    public T fromString(String text) {
      if (type.isEnum() || type.equals(Boolean.class)) {
        return choice(text);
      }
      try {
        if (type.equals(LocalDate.class)) {
          return type.cast(LocalDate.parse(text));
        }
        return type.cast(type.equals(Integer.class) ? Integer.valueOf(text) : Instant.parse(text));
      } catch (NumberFormatException e) {
        throw refusal("a whole number");
      } catch (DateTimeParseException e) {
        throw refusal(
            type.equals(LocalDate.class)
                ? "a date, such as 2031-05-17"
                : "a time with its zone, such as 2031-05-17T16:00:00Z");
      }
    }

    @Override
    public String toString(T value) {
      return JsonBodies.MAPPER.valueToTree(value).asText();
    }

    private T choice(String text) {
      List<T> options =
          type.isEnum()
              ? List.of(type.getEnumConstants())
              : List.of(type.cast(true), type.cast(false));
      return options.stream()
          .filter(option -> toString(option).equalsIgnoreCase(text))
          .findFirst()
          .orElseThrow(
              () ->
                  refusal(
                      "one of "
                          + options.stream()
                              .map(this::toString)
                              .collect(Collectors.joining(", "))));
    }

    private Refusal refusal(String expected) {
      return Refusal.invalidAt("The query, at " + name, "This must be " + expected + ".");
    }
  }
}
