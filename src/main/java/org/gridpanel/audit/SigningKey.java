package org.gridpanel.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gridpanel.json.Json;
import org.gridpanel.json.Sha256;
import org.gridpanel.refusal.Refusal;

/**
 * An installation's Ed25519 key. It lives in a file and never in the database, so that whoever can
 * rewrite the database still cannot sign. Keys and signatures are written in Base64.
 */
public final class SigningKey {
  private static final String ALGORITHM = "Ed25519";
  private static final String FILE = "signing-key.json";

  /** Every Ed25519 key in X.509 form starts with the same twelve bytes. */
  private static final Pattern PUBLIC_KEY = Pattern.compile("MCowBQYDK2VwAyEA[A-Za-z0-9+/]{43}=");

  private final PrivateKey privateKey;
  private final String publicKey;

  private record Stored(String privateKey, String publicKey) {}

  private SigningKey(PrivateKey privateKey, String publicKey) {
    this.privateKey = privateKey;
    this.publicKey = publicKey;
  }

  public static SigningKey generate() {
    try {
      KeyPair pair = KeyPairGenerator.getInstance(ALGORITHM).generateKeyPair();
      return new SigningKey(pair.getPrivate(), encode(pair.getPublic().getEncoded()));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This Java runtime lacks " + ALGORITHM, e);
    }
  }

  /** The key kept in this directory, made on first use. */
  public static SigningKey keptIn(Path directory) {
    Path file = directory.resolve(FILE);
    try {
      if (Files.notExists(file)) {
        generate().storeUnlessPresent(file, directory);
      }
      Stored stored = Json.read(Files.readString(file), Stored.class);
      var encoded = new PKCS8EncodedKeySpec(Base64.getDecoder().decode(stored.privateKey()));
      return new SigningKey(
          KeyFactory.getInstance(ALGORITHM).generatePrivate(encoded), stored.publicKey());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read or make " + file, e);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(file + " holds no usable key", e);
    }
  }

  /** A link appears whole or not at all, and unlike a move never replaces a rival's key. */
  private void storeUnlessPresent(Path file, Path directory) throws IOException {
    Path ownerOnly = Files.createTempFile(directory, "key", ".new");
    try {
      String json = Json.write(new Stored(encode(privateKey.getEncoded()), publicKey));
      Files.writeString(ownerOnly, json, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.createLink(file, ownerOnly);
    } catch (FileAlreadyExistsException expected) {
      // Another process made the key first; the caller reads that one.
    } finally {
      Files.delete(ownerOnly);
    }
  }

  /** The public half in X.509 form. */
  public String publicKey() {
    return publicKey;
  }

  /** What people compare: the SHA-256 of the public key's X.509 bytes. */
  public static String fingerprint(String publicKey) {
    return Sha256.of(Base64.getDecoder().decode(publicKey));
  }

  /**
   * Reads a key as people pass it on: a fingerprint, in groups or not, or any text that holds one
   * public key, such as a PEM file or a receipt.
   */
  public static String readFingerprint(String typed) {
    String bare = typed.toLowerCase(Locale.ROOT).replaceAll("(?U)sha-?256|[\\s:-]", "");
    if (bare.matches("[0-9a-f]{64}")) {
      return bare;
    }
    List<String> keys =
        PUBLIC_KEY.matcher(typed).results().map(MatchResult::group).distinct().toList();
    if (keys.size() != 1) {
      throw Refusal.invalid(
          "Give the key as its fingerprint of 64 hexadecimal digits, or as one public key.");
    }
    return fingerprint(keys.get(0));
  }

  public String sign(String message) {
    try {
      Signature signer = Signature.getInstance(ALGORITHM);
      signer.initSign(privateKey);
      signer.update(message.getBytes(StandardCharsets.UTF_8));
      return encode(signer.sign());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Cannot sign", e);
    }
  }

  /** False also where the key or the signature is malformed. */
  public static boolean verifies(String publicKey, String message, String signature) {
    try {
      var encoded = new X509EncodedKeySpec(Base64.getDecoder().decode(publicKey));
      PublicKey key = KeyFactory.getInstance(ALGORITHM).generatePublic(encoded);
      byte[] signed = Base64.getDecoder().decode(signature);
      // Base64 and DER allow other spellings of the same bytes; a record has only one.
      if (!encode(key.getEncoded()).equals(publicKey) || !encode(signed).equals(signature)) {
        return false;
      }
      Signature verifier = Signature.getInstance(ALGORITHM);
      verifier.initVerify(key);
      verifier.update(message.getBytes(StandardCharsets.UTF_8));
      return verifier.verify(signed);
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      return false;
    }
  }

  private static String encode(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }
}
