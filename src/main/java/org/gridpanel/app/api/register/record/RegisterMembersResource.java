package org.gridpanel.app.api.register.record;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.MemberReply;
import org.gridpanel.app.api.Reason;
import org.gridpanel.app.api.protocol.Created;
import org.gridpanel.app.api.protocol.PageQuery;
import org.gridpanel.app.api.protocol.PageReply;
import org.gridpanel.app.api.register.OfRegister;
import org.gridpanel.app.api.study.MailReply;
import org.gridpanel.app.api.study.MembersResource;
import org.gridpanel.assets.archive.RegisterMembers;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.platform.access.Role;
import org.jspecify.annotations.Nullable;

/** A register's people. */
@Path(OfRegister.PATH)
@Tag(name = "Members")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class RegisterMembersResource extends OfRegister {
  record NewRegisterMember(
      String name,
      @Schema(description = "COORDINATOR or AUDITOR.") Role role,
      @Schema(description = "Where their invitation is mailed.") @Nullable String email) {}

  @Schema(description = "What is left out stays as it is.")
  record RegisterMemberChange(@Nullable String name, @Nullable String email) {}

  @Inject private RegisterMembers members;

  @GET
  @Path("members")
  @Operation(summary = "List a register’s members, removed ones too")
  public PageReply<MemberReply> listRegisterMembers(@BeanParam PageQuery page) {
    return page.of(members.list(caller(), register())).map(MemberReply::of);
  }

  @POST
  @Created
  @Path("members")
  @Operation(
      summary = "Add a seat for a coordinator or an auditor of a register",
      description = "Someone takes it by accepting its invitation.")
  public MemberReply addRegisterMember(NewRegisterMember body) {
    var details = new MemberDetails(body.name(), 1, List.of(), body.email());
    return MemberReply.of(members.add(caller(), register(), body.role(), List.of(details)).get(0));
  }

  @GET
  @Path("members/{member}")
  @Operation(summary = "Read a member of a register")
  public MemberReply getRegisterMember(@PathParam("member") String member) {
    return MemberReply.of(members.get(caller(), register(), member));
  }

  @PATCH
  @Path("members/{member}")
  @Operation(summary = "Change the name or e-mail address of a register’s member")
  public MemberReply changeRegisterMember(
      @PathParam("member") String member, RegisterMemberChange body) {
    return MemberReply.of(
        members.change(
            caller(),
            register(),
            member,
            now ->
                new MemberDetails(
                    Objects.requireNonNullElse(body.name(), now.name()),
                    1,
                    List.of(),
                    body.email())));
  }

  @POST
  @Created
  @Path("members/{member}/invitation")
  @Operation(
      summary = "Make the one-time link to a register’s seat",
      description =
          "It is shown only this once, and any earlier link stops working."
              + " It is also mailed, if there are a mail server and an address.")
  public MembersResource.InvitationLink inviteToRegister(
      @PathParam("member") String member, MembersResource.NewInvitation body) {
    return MembersResource.InvitationLink.of(
        members.invite(caller(), register(), member, body.expires()));
  }

  @POST
  @Path("members/{member}/remove")
  @Operation(summary = "End a member’s access to a register")
  public MemberReply removeRegisterMember(@PathParam("member") String member, Reason body) {
    return MemberReply.of(members.remove(caller(), register(), member, body.reason()));
  }

  @POST
  @Path("members/{member}/restore")
  @Operation(summary = "Bring a removed member back into a register")
  public MemberReply restoreRegisterMember(@PathParam("member") String member, Reason body) {
    return MemberReply.of(members.restore(caller(), register(), member, body.reason()));
  }

  @POST
  @Path("members/{member}/erase")
  @Operation(
      summary = "Erase a member’s name, account, address and reasons from a register",
      description = "Their steps stay under their pseudonym. The trail records it.")
  public MemberReply eraseRegisterMember(@PathParam("member") String member) {
    return MemberReply.of(members.erase(caller(), register(), member));
  }

  @GET
  @Path("mail")
  @Operation(summary = "List a register’s mailed invitations, newest first")
  public PageReply<MailReply> listRegisterMail(@BeanParam PageQuery page) {
    return PageReply.of(members.mail(caller(), register(), page.paging())).map(MailReply::of);
  }
}
