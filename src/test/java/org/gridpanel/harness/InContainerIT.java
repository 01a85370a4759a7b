package org.gridpanel.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.UserTransaction;
import org.junit.jupiter.api.Test;

class InContainerIT extends InContainer {
  @PersistenceContext EntityManager entities;
  @Inject UserTransaction transaction;

  @Test
  void theDatabaseWritesEachCommitAtOnce() throws Exception {
    transaction.begin();
    try {
      if (System.getenv("GRIDPANEL_DB_URL").startsWith("jdbc:h2:")) {
        assertThat(single("select h2version()")).startsWith("2.4.");
        assertThat(
                single(
                    "select max(setting_value) from information_schema.settings"
                        + " where setting_name = 'WRITE_DELAY'"))
            .isEqualTo("0");
      } else {
        assertThat(single("select current_setting('synchronous_commit')")).isEqualTo("on");
      }
    } finally {
      transaction.rollback();
    }
  }

  @Test
  void jacksonComesFromTheApplicationAndNotFromWildFly() {
    assertThat(ObjectMapper.class.getClassLoader()).isSameAs(getClass().getClassLoader());
  }

  private String single(String query) {
    return entities.createNativeQuery(query).getSingleResult().toString();
  }
}
