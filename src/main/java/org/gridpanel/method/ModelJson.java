package org.gridpanel.method;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.gridpanel.json.Json;
import org.gridpanel.refusal.Problem;
import org.gridpanel.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads a model from JSON that a user wrote, and says in plain words where it is wrong. */
final class ModelJson {
  private static final ObjectMapper MAPPER = strictMapper();

  private ModelJson() {}

  static <M> M read(String json, Class<M> type) {
    JsonNode tree = tree(json);
    if (!tree.isObject()) {
      throw refusal("The model", "It must be a JSON object.");
    }
    try {
      return MAPPER.treeToValue(tree, type);
    } catch (JsonProcessingException e) {
      throw refusal(place(e), cause(e));
    }
  }

  private static JsonNode tree(String json) {
    try {
      return MAPPER.readTree(json);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place = at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr();
      boolean twice = String.valueOf(e.getOriginalMessage()).startsWith("Duplicate field");
      throw refusal(
          "The model" + place, twice ? "This field is given twice." : "This is not valid JSON.");
    }
  }

  private static ObjectMapper strictMapper() {
    ObjectMapper mapper = Json.mapper().copy();
    mapper.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
    mapper.enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS);
    mapper.setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL));
    // A number that is left out must not turn into 0.
    mapper.configOverride(double.class).setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL));
    return mapper;
  }

  private static String place(JsonProcessingException fault) {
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
    return path.isEmpty() ? "The model" : "The model, at " + path;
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

  private static Refusal refusal(String place, String cause) {
    return Refusal.invalid(List.of(new Problem(place, cause)));
  }
}
