package org.gridpanel.record.bundle;



import org.gridpanel.io.file.FileLimits;

/** How large a bundle may be. It is read piece by piece, so these are far more than memory holds. */
public record BundleLimits(long bytes, long unpackedBytes, int files) {
  /** A study's 500 MB of attachments, and three million answers. */
  public static final BundleLimits IMPORT = new BundleLimits(1000L << 20, 10_000L << 20, 200_000);

  /** Also a full register, after hundreds of imports and a million single changes. */
  public static final BundleLimits VERIFY = new BundleLimits(50_000L << 20, 500_000L << 20, 2_000_000);

  /** Of one document, or of one line: what is read whole. */
  static final long PIECE = Math.min(Runtime.getRuntime().maxMemory() / 6, 2000L << 20);

  public void checkBytes(String name, long size) {
    if (size > bytes) {
      throw FileLimits.passed(name, bytes >> 20, "MB");
    }
  }

  static void checkPiece(String place, long size) {
    if (size > PIECE) {
      throw FileLimits.passed(place, PIECE >> 20, "MB in one piece, which is a sixth of Java’s heap");
    }
  }
}
