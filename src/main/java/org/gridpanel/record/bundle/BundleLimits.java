package org.gridpanel.record.bundle;

import org.gridpanel.io.file.FileLimits;

/**
 * How large a bundle may be. It is read piece by piece, so it may be far more than memory holds.
 *
 * @param pieceBytes of one document or one line, which is read whole
 */
public record BundleLimits(long bytes, long unpackedBytes, int files, long pieceBytes) {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /**
   * A study's 500 MB of attachments, and three million answers. Solving takes some ten times the
   * size of the answers' document.
   */
  public static final BundleLimits IMPORT =
      new BundleLimits(1000L << 20, 10_000L << 20, 200_000, Math.min(HEAP / 12, 2000L << 20));

  /** Also a full register, after hundreds of imports and a million single changes. */
  public static final BundleLimits VERIFY =
      new BundleLimits(50_000L << 20, 500_000L << 20, 2_000_000, Math.min(HEAP / 3, 2000L << 20));

  public void checkBytes(String name, long size) {
    if (size > bytes) {
      throw FileLimits.passed(name, bytes >> 20, "MB");
    }
  }

  void checkPiece(String place, long size) {
    if (size > pieceBytes) {
      throw FileLimits.passed(place, pieceBytes >> 20, "MB in one piece in this heap");
    }
  }
}
