package org.gridpanel.app.launcher.realm;

import com.google.common.io.Resources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gridpanel.app.launcher.provider.DirectoryOnly;
import org.gridpanel.app.launcher.provider.InvitationStep;
import org.gridpanel.app.launcher.provider.SecondFactor;
import org.gridpanel.app.launcher.provider.SignInLog;
import org.keycloak.authentication.AuthenticatorFactory;
import org.keycloak.authentication.RequiredActionFactory;
import org.keycloak.events.EventListenerProviderFactory;
import org.keycloak.policy.PasswordPolicyProviderFactory;

/** The classes of the package "provider", as Keycloak loads them. */
public final class ProviderJar {
  private static final List<String> CLASSES =
      List.of(
          "AskGridPanel",
          "DirectoryOnly",
          "DirectoryOnly$Rule",
          "InvitationStep",
          "SecondFactor",
          "SignInLog",
          "StatelessFactory");

  private ProviderJar() {}

  /** The same bytes for the same classes. */
  public static byte[] bytes() throws IOException {
    var jar = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(jar)) {
      for (String name : CLASSES) {
        String file = "org/gridpanel/app/launcher/provider/" + name + ".class";
        add(zip, file, Resources.toByteArray(Resources.getResource(ProviderJar.class, "/" + file)));
      }
      announce(zip, AuthenticatorFactory.class, InvitationStep.class);
      announce(zip, RequiredActionFactory.class, SecondFactor.class);
      announce(zip, PasswordPolicyProviderFactory.class, DirectoryOnly.class);
      announce(zip, EventListenerProviderFactory.class, SignInLog.class);
    }
    return jar.toByteArray();
  }

  private static <T> void announce(ZipOutputStream zip, Class<T> service, Class<? extends T> own)
      throws IOException {
    add(
        zip,
        "META-INF/services/" + service.getName(),
        own.getName().getBytes(StandardCharsets.UTF_8));
  }

  private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
    var entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDate.of(2000, 1, 1).atStartOfDay());
    zip.putNextEntry(entry);
    zip.write(content);
  }
}
