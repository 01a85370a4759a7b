package org.gridpanel.platform.mail;

import java.time.ZoneId;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpanel.platform.access.Member;
import org.gridpanel.platform.access.MemberView;

/** How to write to the members of one scope. The contacts go by pseudonym. */
public record AddressBook(Map<String, Contact> contacts) {
  /** The seat's address, else its account's, else empty. */
  public String address(MemberView member) {
    Contact account = contacts.get(member.pseudonym());
    return member.email().isEmpty() && account != null ? account.email() : member.email();
  }

  /** That of the first of these members whose browser has reported one, else UTC. */
  public ZoneId zone(String... pseudonyms) {
    return Stream.of(pseudonyms)
        .flatMap(pseudonym -> Stream.ofNullable(contacts.get(pseudonym)))
        .flatMap(contact -> contact.zone().stream())
        .findFirst()
        .orElse(ZoneId.of("UTC"));
  }

  /** The tag of their browser's language, else of the one chosen for their seat, else empty. */
  public String language(Member member) {
    Contact account = contacts.get(member.view().pseudonym());
    return account == null || account.language().isEmpty() ? member.language() : account.language();
  }
}
