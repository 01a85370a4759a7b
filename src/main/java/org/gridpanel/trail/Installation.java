package org.gridpanel.trail;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.util.List;
import org.gridpanel.audit.SigningKey;

/** Who this installation is to the outside: its key and its address. */
@ApplicationScoped
public class Installation {
  private SigningKey key;

  @PostConstruct
  void loadKey() {
    key = SigningKey.keptIn(Path.of(setting("GRIDPANEL_KEYS")));
  }

  public SigningKey key() {
    return key;
  }

  /** Of every key that this installation signs or has signed with. */
  public List<String> fingerprints() {
    return List.of(SigningKey.fingerprint(key.publicKey()));
  }

  /** Without a closing slash. */
  public String address() {
    return setting("GRIDPANEL_URL");
  }

  private static String setting(String name) {
    String value = System.getenv(name);
    if (value == null) {
      throw new IllegalStateException("The environment variable " + name + " is not set");
    }
    return value;
  }
}
