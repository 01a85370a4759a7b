package org.gridpanel.panel.archive;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.Member;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Role;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.member.MemberHistory;
import org.gridpanel.record.study.StudyRecord;

/** A study's members. */
@ApplicationScoped
class MemberRows implements FeatureRows {
  /** The pseudonym of the one seat that an imported record has beyond those of its trail. */
  static final String IMPORTER = "Importer";

  @Inject private Studies studies;
  @Inject private MemberStore members;

  @Override
  public Stream<?> toImport(String studyId, StudyRecord record) {
    List<MemberHistory.Seat> seats = record.history().members().all();
    if (seats.stream().anyMatch(seat -> seat.pseudonym().equals(IMPORTER))) {
      throw new RecordFault("The members", "No member can be called " + IMPORTER + ".");
    }
    return seats.stream().map(seat -> member(studyId, seat));
  }

  @Override
  public Consumer<StudyRecord> read(Access access) {
    boolean imported = studies.load(access).view(access).imported();
    List<MemberView> stored =
        members.all(access).stream()
            .filter(m -> !(imported && m.pseudonym().equals(IMPORTER)))
            .toList();
    return record -> TableCheck.sameMembers(stored, record.history().members().all());
  }

  private static Member member(String id, MemberHistory.Seat seat) {
    Role role = Role.valueOf(seat.role().toUpperCase(Locale.ROOT));
    Member member = new Member(id, seat.pseudonym(), role, seat.pseudonym());
    member.describe(seat.pseudonym(), seat.weight(), seat.groups());
    if (seat.removed()) {
      member.remove();
    }
    if (seat.erased()) {
      member.erase();
    }
    return member;
  }
}
