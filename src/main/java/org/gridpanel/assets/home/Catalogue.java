package org.gridpanel.assets.home;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.assets.register.Register;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.plan.PlanMethod;
import org.gridpanel.panel.study.Study;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.access.VisibleScopes;
import org.gridpanel.platform.database.Page;
import org.gridpanel.platform.database.Paging;

/** Lists and searches all that a person may see, without opening any of it. */
@ApplicationScoped
@Transactional
public class Catalogue {
  /** A capital plan is a study, but is listed apart. */
  public enum Kind {
    REGISTER,
    PLAN,
    STUDY
  }

  /** A study, plan or register, and what the caller is to it. */
  public record Entry(String id, Kind kind, String title, Role role, boolean archived) {}

  /** An asset that a search found. */
  public record FoundAsset(
      String register,
      String registerTitle,
      int asset,
      String tag,
      String name,
      String station,
      boolean retired) {}

  private static final int MOST_WORDS = 20;
  private static final String MARK = " left join ArchivedScope put on put.id = scope.id";

  @Inject private EntityManager database;
  @Inject private AccessControl gate;

  /** Registers and then studies, each the newest first, whose titles hold all the typed words. */
  public List<Entry> find(Caller caller, String typed) {
    List<String> words = words(typed);
    Stream<Entry> registers =
        gate
            .visible(caller, Register.KIND)
            .select(
                "r.title, put.id",
                "join Register r on r.id = scope.id" + MARK,
                "order by r.createdAt desc, r.id")
            .getResultList()
            .stream()
            .map(row -> entry(row, Kind.REGISTER))
            .filter(entry -> RegisterPermission.READ.heldBy(entry.role()));
    Stream<Entry> studies =
        gate
            .visible(caller, Study.KIND)
            .select(
                "s.title, put.id, s.method",
                "join Study s on s.id = scope.id" + MARK,
                "order by s.createdAt desc, s.id")
            .getResultList()
            .stream()
            .map(row -> entry(row, PlanMethod.KEY.equals(row.get(2)) ? Kind.PLAN : Kind.STUDY));
    return Stream.concat(registers, studies)
        .filter(entry -> words.stream().allMatch(Names.visibleKey(entry.title())::contains))
        .toList();
  }

  /** Those whose tag, name, station or family hold all the words. An exact tag comes first. */
  public Page<FoundAsset> assets(Caller caller, String typed, Paging paging) {
    List<String> words = words(typed);
    Map<String, String> registers =
        find(caller, "").stream()
            .filter(entry -> entry.kind() == Kind.REGISTER)
            .collect(Collectors.toMap(Entry::id, Entry::title));
    if (words.isEmpty() || registers.isEmpty()) {
      return new Page<>(List.of(), null);
    }
    // Unlike "like", locate knows no wildcards.
    String holding =
        IntStream.range(0, words.size())
            .mapToObj(i -> " and locate(:w" + i + ", a.words) > 0")
            .collect(Collectors.joining());
    var query =
        database
            .createQuery(
                "select a.scopeId, a.assetId, a.tag, a.name, a.station, a.retired"
                    + " from StoredAsset a where a.scopeId in :registers"
                    + holding
                    + " order by case when a.tagKey = :whole then 0 else 1 end,"
                    + " a.retired, a.tagKey, a.scopeId",
                Tuple.class)
            .setParameter("registers", registers.keySet())
            .setParameter("whole", String.join(" ", words));
    IntStream.range(0, words.size()).forEach(i -> query.setParameter("w" + i, words.get(i)));
    return paging
        .byPosition(query)
        .map(
            row ->
                new FoundAsset(
                    row.get(0, String.class),
                    requireNonNull(registers.get(row.get(0, String.class))),
                    row.get(1, Integer.class),
                    row.get(2, String.class),
                    row.get(3, String.class),
                    row.get(4, String.class),
                    row.get(5, Boolean.class)));
  }

  private static Entry entry(Tuple row, Kind kind) {
    Access access = VisibleScopes.access(row);
    return new Entry(
        access.scopeId(), kind, row.get(0, String.class), access.role(), row.get(1) != null);
  }

  private static List<String> words(String typed) {
    // PostgreSQL refuses a NUL in a parameter.
    String plain = CharMatcher.javaIsoControl().replaceFrom(typed, ' ');
    List<String> words = Splitter.on(' ').omitEmptyStrings().splitToList(Names.visibleKey(plain));
    if (words.size() > MOST_WORDS) {
      throw Refusal.invalid("Search for at most " + MOST_WORDS + " words.");
    }
    return words;
  }
}
