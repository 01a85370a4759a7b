package org.gridpanel.app.backup;

import static com.exceptionfactory.jagged.x25519.X25519RecipientStanzaReaderFactory.newRecipientStanzaReader;
import static com.exceptionfactory.jagged.x25519.X25519RecipientStanzaWriterFactory.newRecipientStanzaWriter;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.exceptionfactory.jagged.PayloadException;
import com.exceptionfactory.jagged.RecipientStanzaReader;
import com.exceptionfactory.jagged.UnsupportedRecipientStanzaException;
import com.exceptionfactory.jagged.framework.stream.StandardDecryptingChannelFactory;
import com.exceptionfactory.jagged.framework.stream.StandardEncryptingChannelFactory;
import com.exceptionfactory.jagged.x25519.X25519KeyPairGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridpanel.core.refusal.Refusal;

/**
 * Encrypts backups in the format of age (age-encryption.org). An installation keeps only the public
 * half of the key, so neither a backup nor the server is enough to read one.
 */
public final class BackupKey {
  private static final String PUBLIC_HALF = "backup-recipient.txt";
  private static final byte[] HEADER = "age-encryption.org/v1\n".getBytes(UTF_8);
  private static final Pattern SECRET = Pattern.compile("AGE-SECRET-KEY-1[0-9A-Z]{58}");
  private static final int LONGEST_KEY_FILE = 1 << 16;

  private final String publicHalf;
  private final String secretHalf;

  private BackupKey(KeyPair pair) {
    publicHalf = pair.getPublic().toString();
    secretHalf = pair.getPrivate().toString();
  }

  public static BackupKey generate() {
    try {
      return new BackupKey(new X25519KeyPairGenerator().generateKeyPair());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  public String publicHalf() {
    return publicHalf;
  }

  /** As age-keygen would write it. */
  public String fileText() {
    return "# It opens backups of GridPanel.\n# public key: %s\n%s\n"
        .formatted(publicHalf, secretHalf);
  }

  /** Where the public half lies, among an installation's keys. */
  public static Path recipientIn(Path keys) {
    return keys.resolve(PUBLIC_HALF);
  }

  /** The stream must be closed, or its end is missing. */
  public static OutputStream encrypt(OutputStream out, Path recipient) throws IOException {
    try {
      var writer = newRecipientStanzaWriter(Files.readString(recipient).strip());
      return Channels.newOutputStream(
          new StandardEncryptingChannelFactory()
              .newEncryptingChannel(Channels.newChannel(out), List.of(writer)));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw Refusal.invalid(
          recipient + " is damaged. Make a new key with: gridpanel backup-key FILE");
    }
  }

  public static boolean isEncrypted(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(HEADER.length), HEADER);
    } catch (IOException e) {
      return false;
    }
  }

  public static void decrypt(Path backup, Path keyFile, OutputStream out) throws IOException {
    RecipientStanzaReader key = read(keyFile);
    try (var encrypted = Files.newByteChannel(backup);
        var plain =
            new StandardDecryptingChannelFactory().newDecryptingChannel(encrypted, List.of(key))) {
      Channels.newInputStream(plain).transferTo(out);
    } catch (UnsupportedRecipientStanzaException e) {
      throw Refusal.invalid(keyFile + " is not the key for which " + backup + " was made.");
    } catch (GeneralSecurityException | PayloadException e) {
      throw Refusal.invalid(backup + ": This backup is damaged, or it was cut short.");
    }
  }

  private static RecipientStanzaReader read(Path keyFile) throws IOException {
    if (!Files.isReadable(keyFile) || Files.isDirectory(keyFile)) {
      throw Refusal.notFound(keyFile + ": There is no such file, or it cannot be read.");
    }
    try (InputStream in = Files.newInputStream(keyFile)) {
      // Without the zeros, a key that was saved as UTF-16 reads the same.
      Matcher secret =
          SECRET.matcher(new String(in.readNBytes(LONGEST_KEY_FILE), UTF_8).replace("\0", ""));
      return newRecipientStanzaReader(secret.find() ? secret.group() : "");
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw Refusal.invalid(keyFile + ": It has no sound line that starts with AGE-SECRET-KEY-1.");
    }
  }
}
