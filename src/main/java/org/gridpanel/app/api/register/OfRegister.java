package org.gridpanel.app.api.register;

import jakarta.inject.Inject;
import jakarta.ws.rs.PathParam;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.SignedIn;

/**
 * The base of the resources below one register. Each has {@code @Path(OfRegister.PATH)} and puts
 * the rest on its methods, for the reason that {@link org.gridpanel.app.api.OfStudy} gives.
 */
public abstract class OfRegister {
  public static final String PATH = "/registers/{id}";

  @PathParam("id")
  private String id = "";

  @Inject private SignedIn signedIn;

  public String register() {
    return id;
  }

  public Caller caller() {
    return signedIn.caller();
  }
}
