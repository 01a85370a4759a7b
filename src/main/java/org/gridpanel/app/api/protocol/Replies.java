package org.gridpanel.app.api.protocol;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.util.stream.Stream;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.file.StreamedDownload;

/** Finishes every reply: no caching, 201 where something was made, and a file under its name. */
@Provider
public class Replies implements ContainerResponseFilter {
  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext reply) {
    reply.getHeaders().putSingle(HttpHeaders.CACHE_CONTROL, "no-store");
    Annotation[] annotations = reply.getEntityAnnotations();
    if (reply.getStatus() == 200
        && annotations != null
        && Stream.of(annotations).anyMatch(Created.class::isInstance)) {
      reply.setStatusInfo(Response.Status.CREATED);
    }
    if (reply.getEntity() instanceof Download file) {
      reply.getHeaders().putSingle(HttpHeaders.CONTENT_DISPOSITION, file.contentDisposition());
      reply.setEntity(file.bytes(), annotations, MediaType.valueOf(file.mediaType()));
    } else if (reply.getEntity() instanceof StreamedDownload file) {
      reply.getHeaders().putSingle(HttpHeaders.CONTENT_DISPOSITION, file.contentDisposition());
      StreamingOutput body = file.body()::writeTo;
      reply.setEntity(body, annotations, MediaType.valueOf(file.mediaType()));
    }
  }
}
