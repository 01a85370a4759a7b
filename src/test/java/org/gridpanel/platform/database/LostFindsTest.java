package org.gridpanel.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.reflect.Reflection;
import jakarta.persistence.EntityManager;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class LostFindsTest {
  private final AtomicBoolean doomed = new AtomicBoolean();

  @Test
  void aFindThatLostItsConnectionIsNoMissingRow() {
    EntityManager database = findingNothing(() -> doomed.set(true));

    assertThatThrownBy(() -> database.find(String.class, "id"))
        .cause()
        .hasFieldOrPropertyWithValue("SQLState", "08006");
  }

  @Test
  void aMissingRowStaysNull() {
    assertThat(findingNothing(() -> {}).find(String.class, "id")).isNull();
  }

  private EntityManager findingNothing(Runnable meanwhile) {
    return LostFinds.failIn(
        Reflection.newProxy(
            EntityManager.class,
            (proxy, method, arguments) -> {
              meanwhile.run();
              return null;
            }),
        doomed::get);
  }
}
