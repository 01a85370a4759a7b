package org.gridpanel.app.api.protocol;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.file.StreamedDownload;
import org.gridpanel.platform.http.ProblemDetails;
import org.jspecify.annotations.Nullable;

/**
 * Completes the OpenAPI document. The container reads META-INF/openapi.yaml and finds the routes,
 * and this adds what follows from our conventions.
 */
public class ApiDocument implements OASFilter {
  private static final Map<String, String> PARAMETERS =
      Map.ofEntries(
          Map.entry("id", "The id of the study, or of the register."),
          Map.entry("asset", "The asset’s id, from 1. It stays when its tag is corrected."),
          Map.entry("class", "The class’s name."),
          Map.entry("method", "A method’s key, such as ranking."),
          Map.entry("table", "The table’s name."),
          Map.entry("row", "The row’s id."),
          Map.entry("borrowing", "A name from the method’s `borrowings`."),
          Map.entry("member", "The member’s pseudonym."),
          Map.entry("round", "The round’s number, from 1."),
          Map.entry("post", "The post’s number, from 1."),
          Map.entry("result", "The result’s number, from 1."),
          Map.entry("job", "The job’s id."),
          Map.entry("format", "The file’s kind, such as `dtt`."),
          Map.entry("mail", "The mail’s id."),
          Map.entry("chart", "The name in the chart’s heading."),
          Map.entry("attachment", "The attachment’s id."),
          Map.entry("name", "The file’s name, by which messages call it."),
          Map.entry("sheet", "The workbook’s sheet; the one that fits if left out."),
          Map.entry(
              "version", "The version that you last read. If it has changed since, you get 409."));

  private final Schemas schemas = new Schemas();

  @Override
  public void filterOpenAPI(OpenAPI document) {
    Components components = document.getComponents();
    Content problem = content(List.of(ProblemDetails.MEDIA_TYPE), schemas.of(ProblemDetails.class));
    components.getResponses().values().forEach(failure -> failure.content(problem));
    Set<String> failures = components.getResponses().keySet();
    document.getPaths().getPathItems().values().forEach(path -> complete(path, failures));
    components.schemas(schemas.named());
  }

  private void complete(PathItem path, Set<String> failures) {
    explain(path.getParameters());
    path.getOperations()
        .forEach(
            (verb, operation) -> {
              Method method = methodOf(operation);
              operation
                  .operationId(method.getName())
                  .requestBody(null)
                  .responses(responses(verb, method, failures));
              Stream.of(method.getParameters())
                  .forEach(parameter -> describe(operation, parameter));
              explain(operation.getParameters());
              if (method.isAnnotationPresent(OpenToTokens.class)) {
                operation
                    .addSecurityRequirement(
                        OASFactory.createSecurityRequirement().addScheme("bearer"))
                    .addSecurityRequirement(
                        OASFactory.createSecurityRequirement().addScheme("systemToken"));
              }
            });
  }

  private void describe(Operation operation, QueryParam query, Type type) {
    operation.getParameters().stream()
        .filter(parameter -> query.value().equals(parameter.getName()))
        .forEach(parameter -> parameter.schema(schemas.of(type)));
  }

  private void describe(Operation operation, java.lang.reflect.Parameter input) {
    Class<?> type = input.getType();
    if (input.isAnnotationPresent(QueryParam.class)) {
      describe(operation, input.getAnnotation(QueryParam.class), input.getParameterizedType());
    } else if (input.isAnnotationPresent(BeanParam.class)) {
      Stream.of(type.getDeclaredFields())
          .filter(field -> field.isAnnotationPresent(QueryParam.class))
          .forEach(
              field ->
                  describe(
                      operation, field.getAnnotation(QueryParam.class), field.getGenericType()));
    } else if (type.equals(UploadBody.class) || type.equals(LargeUpload.class)) {
      operation.requestBody(
          OASFactory.createRequestBody()
              .required(true)
              .description("The file, as the whole body.")
              .content(content(List.of(MediaType.APPLICATION_OCTET_STREAM), Schemas.file())));
      operation.addParameter(
          OASFactory.createParameter()
              .name("name")
              .in(Parameter.In.QUERY)
              .schema(schemas.of(String.class)));
    } else if (type.isRecord()) {
      boolean optional =
          Stream.of(type.getRecordComponents())
              .allMatch(part -> part.getAnnotatedType().isAnnotationPresent(Nullable.class));
      operation.requestBody(
          OASFactory.createRequestBody()
              .required(!optional)
              .content(content(List.of(APPLICATION_JSON), schemas.of(type))));
    }
  }

  private APIResponses responses(PathItem.HttpMethod verb, Method method, Set<String> failures) {
    APIResponses responses = OASFactory.createAPIResponses();
    if (method.getReturnType().equals(void.class)) {
      responses.addAPIResponse("204", reply("Done."));
    } else {
      boolean created = method.isAnnotationPresent(Created.class);
      responses.addAPIResponse(
          created ? "201" : "200", reply(created ? "Created." : "OK.").content(returned(method)));
    }
    for (String failure : failures) {
      String status = failure.equals("Error") ? "default" : failure.replace("Error", "");
      if (verb != PathItem.HttpMethod.GET || !status.equals("409")) {
        responses.addAPIResponse(status, OASFactory.createAPIResponse().ref(failure));
      }
    }
    return responses;
  }

  private Content returned(Method method) {
    if (!Set.of(Download.class, StreamedDownload.class).contains(method.getReturnType())) {
      return content(List.of(APPLICATION_JSON), schemas.of(method.getGenericReturnType()));
    }
    Produces types = method.getAnnotation(Produces.class);
    return content(
        types == null ? List.of(MediaType.WILDCARD) : List.of(types.value()), Schemas.file());
  }

  private static void explain(@Nullable List<Parameter> parameters) {
    for (Parameter parameter : requireNonNullElse(parameters, List.<Parameter>of())) {
      if (parameter.getDescription() == null) {
        parameter.description(PARAMETERS.get(parameter.getName()));
      }
    }
  }

  private static Method methodOf(Operation operation) {
    String[] classAndMethod = operation.getOperationId().split("_", 2);
    try {
      return Stream.of(Class.forName(classAndMethod[0]).getMethods())
          .filter(method -> method.getName().equals(classAndMethod[1]))
          .findFirst()
          .orElseThrow();
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("Leave out the operationId: it is the method’s name", e);
    }
  }

  private static APIResponse reply(String description) {
    return OASFactory.createAPIResponse().description(description);
  }

  private static Content content(List<String> mediaTypes, Schema schema) {
    Content content = OASFactory.createContent();
    mediaTypes.forEach(
        type -> content.addMediaType(type, OASFactory.createMediaType().schema(schema)));
    return content;
  }
}
