package org.gridpanel.app.web.study;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpanel.app.web.shell.Merge;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.app.web.shell.StudyPage;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.panel.study.ExpertGroups;
import org.gridpanel.panel.study.Members;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.database.Paging;

/** Experts by groups, as one grid of ticks. */
@Named
@ViewScoped
public class GroupsPage extends StudyPage {
  private static final long serialVersionUID = 1L;

  /** The server takes 1,000 fields in a form. */
  private static final int MOST_CELLS = 900;

  @Inject private AccessControl gate;
  @Inject private Members members;
  @Inject private ExpertGroups assignments;

  private final Merge merge = new Merge();
  private List<MemberView> experts = List.of();
  private List<String> inModel = List.of();
  private List<String> groups = List.of();
  private Paging.Numbered paging = new Paging.Numbered(1, 1, 0);

  @Override
  protected void load() {
    gate.require(caller(), getId(), StudyPermission.MANAGE);
    experts = ExpertGroups.among(members.list(caller(), getId()));
    inModel = members.groups(caller(), getId());
    // A group that has left the model is shown while someone has it, so that it can be taken away.
    Map<String, String> all = new LinkedHashMap<>();
    Stream.concat(inModel.stream(), experts.stream().flatMap(expert -> expert.groups().stream()))
        .filter(group -> !group.isEmpty())
        .forEach(group -> all.putIfAbsent(Names.key(group), group));
    paging =
        new Paging.Numbered(
            Request.number("page").orElse(1),
            Math.max(1, MOST_CELLS / Math.max(1, experts.size())),
            all.size());
    groups = paging.of(List.copyOf(all.values()));
  }

  public void save() {
    assignments.assign(caller(), getId(), now -> merge.of(fields -> tickedOver(now, fields)));
    Request.confirm("Saved the groups.");
    Request.redirect(
        paging.page() < paging.pages()
            ? link("groups") + "&page=" + (paging.page() + 1)
            : link("people"));
  }

  /** Only experts whose ticks changed here are written, so another editor's work stays. */
  private Map<String, List<String>> tickedOver(List<MemberView> now, Merge.Fields fields) {
    Map<String, List<String>> changed = new LinkedHashMap<>();
    for (int column = 0; column < experts.size(); column++) {
      MemberView was = experts.get(column);
      List<String> ticked = new ArrayList<>(was.groups());
      for (int row = 0; row < groups.size(); row++) {
        String group = groups.get(row);
        if (Request.text("cell-" + row + "-" + column).isEmpty()) {
          ticked.removeIf(each -> Names.same(each, group));
        } else if (!has(was, group)) {
          ticked.add(group);
        }
      }
      if (!ticked.equals(was.groups())) {
        List<String> stored =
            now.stream()
                .filter(each -> each.pseudonym().equals(was.pseudonym()))
                .findFirst()
                .orElseThrow(
                    () ->
                        Refusal.conflict(
                            "Nothing was saved: "
                                + was.name()
                                + " has left the study. Undo their ticks."))
                .groups();
        changed.put(
            was.pseudonym(),
            fields.pick(
                "what " + was.name() + " is asked about",
                was.groups(),
                ticked,
                stored,
                stored.isEmpty() ? "everything" : String.join(", ", stored)));
      }
    }
    return changed;
  }

  public boolean has(MemberView expert, String group) {
    return expert.groups().stream().anyMatch(each -> Names.same(each, group));
  }

  public boolean gone(String group) {
    return !inModel.contains(group);
  }

  public List<MemberView> getExperts() {
    return experts;
  }

  public List<String> getGroups() {
    return groups;
  }

  public Paging.Numbered getPaging() {
    return paging;
  }
}
