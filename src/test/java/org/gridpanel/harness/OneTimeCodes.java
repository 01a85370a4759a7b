package org.gridpanel.harness;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Instant;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** An authenticator app, by RFC 6238. */
public final class OneTimeCodes {
  private OneTimeCodes() {}

  /** The six digits that it shows so many periods of 30 seconds from now. */
  public static String of(String secret, int ahead) throws GeneralSecurityException {
    Mac mac = Mac.getInstance("HmacSHA1");
    mac.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), "HmacSHA1"));
    byte[] hash =
        mac.doFinal(
            ByteBuffer.allocate(8).putLong(Instant.now().getEpochSecond() / 30 + ahead).array());
    int number = ByteBuffer.wrap(hash).getInt(hash[19] & 15) & Integer.MAX_VALUE;
    return "%06d".formatted(number % 1_000_000);
  }
}
