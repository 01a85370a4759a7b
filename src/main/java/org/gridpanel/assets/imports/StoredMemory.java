package org.gridpanel.assets.imports;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.gridpanel.core.json.Json;

/** A register's {@link ImportMemory}. No figure rests on it, so it is not in the trail. */
@Entity
@Table(name = "import_memory")
@SuppressWarnings("UnusedVariable") // It is found by its key.
class StoredMemory {
  @Id
  @Column(name = "study_id")
  private String registerId;

  private String memory;

  protected StoredMemory() {}

  StoredMemory(String registerId, ImportMemory memory) {
    this.registerId = registerId;
    this.memory = Json.write(memory);
  }

  ImportMemory memory() {
    return Json.read(memory, ImportMemory.class);
  }
}
