package org.gridpanel.assets.classes;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.util.function.UnaryOperator;
import org.gridpanel.assets.register.RegisterView;
import org.gridpanel.harness.RegisterServiceTest;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.platform.database.Paging;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.EditHistory;
import org.junit.jupiter.api.Test;

class NewYearsIT extends RegisterServiceTest {
  @Inject private NewYears years;

  @Test
  void aRegisterThatFollowsTheCalendarMovesOnOnceAndAFixedOneStays() throws Exception {
    RiskBasis now = registers.create(lead, "Following", "GBP", null).basis();
    String fixed = registers.create(lead, "Fixed", "GBP", now.year() - 1).id();
    register =
        registers.list(lead, new Paging(0, Paging.MOST)).items().stream()
            .filter(RegisterView::followsCalendar)
            .findFirst()
            .orElseThrow()
            .id();
    long before =
        inTransaction(
            () -> {
              ledger.rebase(
                  manage(),
                  TrailEvent.of(EditHistory.CLASSES_CHANGED),
                  now.in(now.year() - 1),
                  UnaryOperator.identity());
              return chain.lock(register).sequence();
            });

    years.behind().forEach(years::moveOn);
    assertThat(registers.get(lead, register).basis().year()).isEqualTo(now.year());
    // As a second node would, which had found it behind too.
    years.moveOn(register);
    years.moveOn(fixed);

    assertThat(inTransaction(() -> chain.length(register))).isEqualTo(before + 1);
    assertThat(registers.get(lead, fixed).basis().year()).isEqualTo(now.year() - 1);
  }
}
