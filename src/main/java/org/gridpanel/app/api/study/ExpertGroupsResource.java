package org.gridpanel.app.api.study;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gridpanel.app.api.OfStudy;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.panel.study.ExpertGroups;

/** Who is asked about what, for many experts at once. */
@Path(OfStudy.PATH + "/expert-groups")
@Tag(name = "Studies")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ExpertGroupsResource extends OfStudy {
  record GroupsOfExpert(
      String pseudonym, @Schema(description = "None means all.") List<String> groups) {}

  record GroupsOfExperts(List<GroupsOfExpert> experts) {}

  @Inject private ExpertGroups groups;

  @PATCH
  @Operation(
      summary = "Assign experts to groups, all or none",
      description = "Experts who are left out keep theirs.")
  public GroupsOfExperts assignGroups(GroupsOfExperts body) {
    Map<String, List<String>> wanted = new LinkedHashMap<>();
    for (GroupsOfExpert expert : body.experts()) {
      if (wanted.put(expert.pseudonym(), expert.groups()) != null) {
        throw Refusal.invalid("“" + expert.pseudonym() + "” is listed twice.");
      }
    }
    return new GroupsOfExperts(
        groups.assign(caller(), study(), now -> wanted).stream()
            .map(expert -> new GroupsOfExpert(expert.pseudonym(), expert.groups()))
            .toList());
  }
}
