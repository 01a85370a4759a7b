package org.gridpanel.app.api.study;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.assets.register.Register;
import org.gridpanel.panel.overview.Duties;
import org.gridpanel.panel.study.InvitationOffer;
import org.gridpanel.panel.study.Invitations;
import org.gridpanel.panel.study.Study;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.SignedIn;

/** What concerns the caller across studies: their rights, their duties and their invitations. */
@Path("/")
@Tag(name = "Account")
@Produces(APPLICATION_JSON)
@RequestScoped
public class AccountResource {
  record Account(String name, boolean createsStudies, boolean auditsAllStudies) {}

  record InvitationToken(@Schema(description = "From the invitation, or its link.") String token) {}

  @Schema(name = "Offer")
  record Offer(
      Role role,
      String studyId,
      @Schema(description = "Empty unless it is to a register.") String registerId,
      String title,
      String question,
      String name,
      boolean accepted) {
    static Offer of(InvitationOffer offer) {
      return new Offer(
          offer.role(),
          offer.idOf(Study.KIND),
          offer.idOf(Register.KIND),
          offer.title(),
          offer.question(),
          offer.name(),
          offer.accepted());
    }
  }

  @Inject private SignedIn signedIn;
  @Inject private AccessControl gate;
  @Inject private Duties duties;
  @Inject private Invitations invitations;

  @GET
  @Path("me")
  @Operation(summary = "Tell whose token this is")
  public Account getAccount() {
    Caller caller = signedIn.caller();
    return new Account(
        caller.name(), gate.holds(caller, Role.COORDINATOR), gate.holds(caller, Role.AUDITOR));
  }

  @GET
  @Path("me/duties")
  @Operation(summary = "List the open rounds that ask you, the nearest deadline first")
  public PageReply<DutyReply> listDuties(@BeanParam PageQuery page) {
    return page.of(duties.open(signedIn.caller())).map(DutyReply::of);
  }

  @POST
  @Path("invitations/inspect")
  @Operation(summary = "See what an invitation offers, without using it up")
  public Offer inspectInvitation(InvitationToken body) {
    return Offer.of(invitations.inspect(signedIn.caller(), body.token()));
  }

  @POST
  @Path("invitations/accept")
  @Operation(
      summary = "Accept an invitation",
      description = "It binds to you for good. Accepting it again is harmless.")
  public Offer acceptInvitation(InvitationToken body) {
    return Offer.of(invitations.accept(signedIn.caller(), body.token()));
  }
}
