package org.gridpanel.platform.mail;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an account's token and browser last said about how to write to it; any may be empty. */
@Entity
@Table(name = "contact")
@SuppressWarnings("UnusedVariable") // Queries read the key.
class Contact {
  @Id private String person;
  private String email = "";

  @Column(name = "time_zone")
  private String zone = "";

  @Column(name = "mail_language")
  private String language = "";

  protected Contact() {}

  Contact(String person) {
    this.person = person;
  }

  /** A request that names no zone, as a script's does, leaves the last one. */
  void update(String address, @Nullable ZoneId reported) {
    email = address;
    if (reported != null) {
      zone = reported.getId();
    }
  }

  String email() {
    return email;
  }

  Optional<ZoneId> zone() {
    return zone.isEmpty() ? Optional.empty() : Optional.of(ZoneId.of(zone));
  }

  void reads(Locale locale) {
    language = locale.toLanguageTag();
  }

  String language() {
    return language;
  }
}
