package org.gridpanel.api;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/**
 * The REST door. A resource takes and returns records, which become JSON; {@link Upload} takes a
 * file, {@link Download} sends one, {@link PageQuery} pages a list, {@link Created} answers 201,
 * and any exception becomes a {@link ProblemDetails}. The OpenAPI document is made from those
 * types, so no resource returns a bare {@code Response}. Routes below a study extend {@link
 * OfStudy}.
 */
@ApplicationPath("/api")
public class RestApi extends Application {}
