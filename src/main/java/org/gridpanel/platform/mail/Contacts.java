package org.gridpanel.platform.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.EmailAddress;
import org.jspecify.annotations.Nullable;

/**
 * Remembers accounts' addresses, time zones and languages, which mail needs while they are away.
 */
@ApplicationScoped
@Transactional
public class Contacts {
  @Inject private EntityManager database;

  /** An address that is not one counts as none. */
  public void note(Caller caller, String tokensAddress, @Nullable ZoneId browsersZone) {
    Contact contact =
        Objects.requireNonNullElseGet(
            database.find(Contact.class, caller.id()), () -> new Contact(caller.id()));
    contact.update(EmailAddress.read(tokensAddress).orElse(""), browsersZone);
    database.persist(contact);
  }

  /** After {@link #note}. */
  public void noteLanguage(Caller caller, Locale browsers) {
    database.find(Contact.class, caller.id()).reads(browsers);
  }

  public AddressBook of(Access access) {
    return new AddressBook(
        database
            .createQuery(
                "select m.pseudonym, c from ScopeMember m join Contact c on c.person = m.person"
                    + " where m.scopeId = :scope",
                Tuple.class)
            .setParameter("scope", access.scopeId())
            .getResultList()
            .stream()
            .collect(
                Collectors.toMap(
                    row -> row.get(0, String.class), row -> row.get(1, Contact.class))));
  }
}
