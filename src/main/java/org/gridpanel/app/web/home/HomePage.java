package org.gridpanel.app.web.home;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridpanel.app.web.shell.Language;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.home.Catalogue;
import org.gridpanel.assets.home.Needs;
import org.gridpanel.assets.register.Registers;
import org.gridpanel.panel.overview.Duties;
import org.gridpanel.panel.overview.Overview;
import org.gridpanel.panel.overview.StudyCard;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.SignedIn;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;

/**
 * What needs the viewer, and the first few of all that they have. The same page shows one of those
 * lists whole, the archive, and what a search finds.
 */
@Named
@RequestScoped
public class HomePage {
  private static final int FEW = 3;
  private static final int MANY = 15;
  private static final Set<String> LISTS =
      Set.of("due", "needs", "assets", "registers", "plans", "studies", "closed");

  @Inject private SignedIn signedIn;
  @Inject private AccessControl gate;
  @Inject private Language language;
  @Inject private Catalogue catalogue;
  @Inject private Needs allNeeds;
  @Inject private Overview overview;
  @Inject private Registers allRegisters;
  @Inject private Duties duties;

  private final Map<String, Page<?>> lists = new HashMap<>();
  private final Map<String, Integer> totals = new HashMap<>();
  private Set<String> archived = Set.of();
  private Needs.Work work = new Needs.Work(0, 0, 0, 0);
  private String search = "";
  private String only = "";
  private boolean archive;
  private boolean creator;
  private boolean coordinator;
  private boolean reader;
  private boolean expert;

  public void load() {
    Caller caller = signedIn.caller();
    search = Request.text("q").strip();
    only = LISTS.contains(Request.text("list")) ? Request.text("list") : "";
    archive = search.isEmpty() && !Request.text("archive").isEmpty();
    List<Catalogue.Entry> all = catalogue.find(caller, "");
    creator = gate.holds(caller, Role.COORDINATOR);
    coordinator = all.stream().anyMatch(entry -> entry.role() == Role.COORDINATOR);
    expert = all.stream().anyMatch(entry -> entry.role() == Role.EXPERT);
    reader =
        creator
            || gate.holds(caller, Role.AUDITOR)
            || all.stream().anyMatch(entry -> entry.role() != Role.EXPERT);
    if (!reader) {
      language.followBrowser();
    }
    archived =
        all.stream()
            .filter(Catalogue.Entry::archived)
            .map(Catalogue.Entry::id)
            .collect(Collectors.toSet());
    List<Catalogue.Entry> found =
        search.isEmpty()
            ? all.stream().filter(entry -> entry.archived() == archive).toList()
            : catalogue.find(caller, search);
    lists.put(
        "registers",
        cut("registers", ids(found, Catalogue.Kind.REGISTER))
            .map(id -> allRegisters.get(caller, id)));
    loadCards("plans", ids(found, Catalogue.Kind.PLAN));
    loadCards("studies", ids(found, Catalogue.Kind.STUDY));
    if (expert) {
      loadDuties(found.stream().map(Catalogue.Entry::id).collect(Collectors.toSet()));
    }
    if (!search.isEmpty() && shows("assets")) {
      lists.put("assets", catalogue.assets(caller, search, paging("assets")));
    }
    if (isUnfiltered() && shows("needs")) {
      lists.put(
          "needs",
          cut("needs", coordinator ? allNeeds.of(caller) : List.<Needs.Need>of())
              .map(HomeWording::task));
      work = allNeeds.work(caller);
    }
  }

  private void loadCards(String list, List<String> ids) {
    Page<String> shown = cut(list, ids);
    lists.put(list, new Page<>(overview.cards(signedIn.caller(), shown.items()), shown.next()));
  }

  private void loadDuties(Set<String> studies) {
    lists.put(
        "due",
        cut(
            "due",
            duties.open(signedIn.caller()).stream()
                .filter(duty -> studies.contains(duty.studyId()))
                .sorted(Comparator.comparing(duty -> duty.submittedAt() != null))
                .toList()));
    lists.put(
        "closed",
        cut(
            "closed",
            duties.closed(signedIn.caller()).stream()
                .filter(duty -> studies.contains(duty.studyId()))
                .toList()));
  }

  private static List<String> ids(List<Catalogue.Entry> entries, Catalogue.Kind kind) {
    return entries.stream()
        .filter(entry -> entry.kind() == kind && entry.role() != Role.EXPERT)
        .map(Catalogue.Entry::id)
        .toList();
  }

  private <T> Page<T> cut(String list, List<T> all) {
    totals.put(list, all.size());
    return paging(list).of(shows(list) ? all : List.of());
  }

  /** Someone who is both an expert and more has twice the lists, and as much room. */
  private Paging paging(String list) {
    if (list.equals(only)) {
      return Paging.of(Request.text("cursor"), MANY);
    }
    int few = isUnfiltered() && (list.equals("registers") || list.equals("plans")) ? FEW - 1 : FEW;
    return new Paging(0, !reader ? FEW + 2 : expert ? few - 1 : few);
  }

  public boolean shows(String list) {
    return only.isEmpty() || only.equals(list);
  }

  public List<?> items(String list) {
    Page<?> page = lists.get(list);
    return page == null ? List.of() : page.items();
  }

  /** The address of more of a list; empty if all of it is shown. */
  public String more(String list) {
    Page<?> page = lists.get(list);
    if (page == null || page.next() == null) {
      return "";
    }
    return "/index.xhtml?list="
        + list
        + (archive ? "&archive=1" : "")
        + (search.isEmpty() ? "" : "&q=" + Request.encode(search))
        + (only.isEmpty() ? "" : "&cursor=" + page.next());
  }

  /** 0 where it was not counted. */
  public int total(String list) {
    return totals.getOrDefault(list, 0);
  }

  public boolean inArchive(String id) {
    return archived.contains(id);
  }

  public HomeWording.Status status(StudyCard study) {
    return HomeWording.status(study);
  }

  public boolean isUnfiltered() {
    return search.isEmpty() && !archive;
  }

  /** Whether this is Home itself. */
  public boolean isFront() {
    return isUnfiltered() && only.isEmpty();
  }

  public boolean isBare() {
    return lists.values().stream().allMatch(page -> page.items().isEmpty());
  }

  /** The overdue jobs that are the viewer's to chase or to do. An auditor only looks on. */
  public long getOverdue() {
    return coordinator ? work.overdue() : work.ownOverdue();
  }

  public int getArchivedCount() {
    return archived.size();
  }

  public Needs.Work getWork() {
    return work;
  }

  public String getSearch() {
    return search;
  }

  public boolean isArchive() {
    return archive;
  }

  public boolean isCreator() {
    return creator;
  }

  public boolean isCoordinator() {
    return coordinator;
  }

  public boolean isReader() {
    return reader;
  }

  public boolean isExpert() {
    return expert;
  }
}
