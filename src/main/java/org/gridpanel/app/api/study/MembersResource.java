package org.gridpanel.app.api.study;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.MemberReply;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.app.api.Reason;
import org.gridpanel.app.api.protocol.Created;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.erasure.Erasures;
import org.gridpanel.panel.study.Invitation;
import org.gridpanel.panel.study.Invitations;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.panel.study.Members;
import org.gridpanel.platform.access.Role;
import org.jspecify.annotations.Nullable;

/** A study's people. */
@Path(OfStudy.PATH)
@Tag(name = "Members")
@Produces(APPLICATION_JSON)
@RequestScoped
public class MembersResource extends OfStudy {
  private static final String WEIGHT =
      "An expert’s weight, 1 at first; 0 leaves their answers out.";
  private static final String GROUPS = "The groups that an expert is asked about; none means all.";

  private static final String EMAIL =
      "Where their mail goes; if empty, to their account’s address.";

  record NewMember(
      String name,
      Role role,
      @Schema(description = WEIGHT) @Nullable Double weight,
      @Schema(description = GROUPS) @Nullable List<String> groups,
      @Schema(description = EMAIL) @Nullable String email) {}

  @Schema(description = "What is left out stays as it is.")
  record MemberChange(
      @Nullable String name,
      @Schema(description = WEIGHT) @Nullable Double weight,
      @Schema(description = GROUPS) @Nullable List<String> groups,
      @Schema(description = EMAIL) @Nullable String email) {}

  public record NewInvitation(
      @Schema(description = "Within 90 days; in 14 days if left out.") @Nullable Instant expires,
      @Schema(
              description =
                  "Of an expert’s mail until their first visit, such as de. If left out, it"
                      + " stays as it was: English at first.")
          @Nullable String language) {}

  @Schema(name = "Invitation")
  public record InvitationLink(String token, String link, Instant expires) {
    public static InvitationLink of(Invitation invitation) {
      return new InvitationLink(invitation.token(), invitation.link(), invitation.expires());
    }
  }

  @Inject private Members members;
  @Inject private Invitations invitations;
  @Inject private Erasures erasures;

  @GET
  @Path("members")
  @Operation(summary = "List the members, removed ones too")
  public PageReply<MemberReply> listMembers(@BeanParam PageQuery page) {
    return page.of(members.list(caller(), study())).map(MemberReply::of);
  }

  @POST
  @Created
  @Path("members")
  @Operation(
      summary = "Add a seat for an expert, a coordinator or an auditor",
      description = "Someone takes it by accepting its invitation.")
  public MemberReply addMember(NewMember body) {
    var details =
        new MemberDetails(
            body.name(),
            requireNonNullElse(body.weight(), 1.0),
            requireNonNullElse(body.groups(), List.of()),
            body.email());
    return MemberReply.of(members.add(caller(), study(), body.role(), List.of(details)).get(0));
  }

  @GET
  @Path("members/{member}")
  @Operation(summary = "Read a member")
  public MemberReply getMember(@PathParam("member") String member) {
    return members.list(caller(), study()).stream()
        .filter(each -> each.pseudonym().equals(member))
        .findFirst()
        .map(MemberReply::of)
        .orElseThrow(() -> Refusal.notFound("The study has no member " + member + "."));
  }

  @PATCH
  @Path("members/{member}")
  @Operation(
      summary = "Change a member’s name, weight, groups or e-mail address",
      description = "Groups apply from the next round, a weight from the next result.")
  public MemberReply changeMember(@PathParam("member") String member, MemberChange body) {
    return MemberReply.of(
        members.change(
            caller(),
            study(),
            member,
            now ->
                new MemberDetails(
                    requireNonNullElse(body.name(), now.name()),
                    requireNonNullElse(body.weight(), now.weight()),
                    requireNonNullElse(body.groups(), now.groups()),
                    body.email())));
  }

  @POST
  @Created
  @Path("members/{member}/invitation")
  @Operation(
      summary = "Make a seat’s one-time link",
      description =
          "It is shown only this once, and any earlier link stops working."
              + " It is also mailed, if there are a mail server and an address.")
  public InvitationLink invite(@PathParam("member") String member, NewInvitation body) {
    return InvitationLink.of(
        invitations.issue(caller(), study(), member, body.expires(), body.language()));
  }

  @POST
  @Path("members/{member}/remove")
  @Operation(
      summary = "End a member’s access",
      description = "An expert’s answers stay on record, but count in no later result.")
  public MemberReply removeMember(@PathParam("member") String member, Reason body) {
    return MemberReply.of(members.remove(caller(), study(), member, body.reason()));
  }

  @POST
  @Path("members/{member}/restore")
  @Operation(summary = "Bring a removed member back")
  public MemberReply restoreMember(@PathParam("member") String member, Reason body) {
    return MemberReply.of(members.restore(caller(), study(), member, body.reason()));
  }

  @POST
  @Path("members/{member}/erase")
  @Operation(
      summary = "Erase a member’s name, account, address and words, for good",
      description =
          "Their answers stay under their pseudonym and still count. The trail records it.")
  public MemberReply eraseMember(@PathParam("member") String member) {
    return MemberReply.of(erasures.erase(caller(), study(), member));
  }
}
