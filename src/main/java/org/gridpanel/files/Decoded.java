package org.gridpanel.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The text of a file, and what had to be assumed to get it. */
public record Decoded(String text, List<String> notes) {
  private static final int SAMPLE = 4096;
  private static final Pattern MARKUP =
      Pattern.compile("\\s*+<(?:\\?xml|!doctype|html|table)", Pattern.CASE_INSENSITIVE);

  /** UTF-8, UTF-16 or UTF-32 where the bytes say so, else Windows-1252. */
  static Decoded of(String file, byte[] bytes) {
    Charset charset = unicodeCharset(bytes);
    Decoded decoded = new Decoded(new String(bytes, charset), List.of());
    if (decoded.text.indexOf('\uFFFD') >= 0 && !isValid(bytes, charset)) {
      decoded = western(file, bytes, charset);
    }
    requireTable(file, decoded.text);
    return decoded;
  }

  /** The same for text that is not a table. */
  public static String plainText(byte[] bytes) {
    Charset charset = unicodeCharset(bytes);
    return new String(bytes, isValid(bytes, charset) ? charset : Charset.forName("windows-1252"));
  }

  static boolean startsWith(byte[] bytes, int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> bytes[i] == (byte) start[i]);
  }

  private static Charset unicodeCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 8 <= length) {
      return StandardCharsets.UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static Decoded western(String file, byte[] bytes, Charset tried) {
    String text = new String(bytes, Charset.forName("windows-1252"));
    boolean saidUnicode =
        !tried.equals(StandardCharsets.UTF_8) || startsWith(bytes, 0xEF, 0xBB, 0xBF);
    if (saidUnicode || isAnotherScript(bytes)) {
      requireTable(file, text.replace("\0", ""));
      throw Problems.refusal(
          file, "The file's text encoding is unknown or damaged. Save it as CSV UTF-8 or xlsx.");
    }
    return new Decoded(
        text,
        List.of(file + " was read as Windows-1252. If letters look wrong, save it as CSV UTF-8."));
  }

  /** Western words have an accent here and there; other scripts' words are all high bytes. */
  private static boolean isAnotherScript(byte[] bytes) {
    long high = 0;
    long deepInRun = 0;
    int run = 0;
    for (byte b : bytes) {
      run = b < 0 && b != (byte) 0xA0 ? run + 1 : 0;
      high += run > 0 ? 1 : 0;
      deepInRun += run > 2 ? 1 : 0;
    }
    return deepInRun * 4 > high;
  }

  private static void requireTable(String file, String text) {
    String start = text.substring(0, Math.min(text.length(), SAMPLE));
    long controls = start.chars().filter(c -> c < '\t' || (c > '\r' && c < 0x1A)).count();
    if (start.startsWith("%PDF-") || (controls > 2 && controls * 25 > start.length())) {
      throw Problems.refusal(file, "This is not a table. Use a CSV, TSV or xlsx file.");
    }
    if (MARKUP.matcher(start.replace("\uFEFF", "")).lookingAt()) {
      throw Problems.refusal(
          file, "This is a web page or XML. Open it in a spreadsheet and save it as xlsx or CSV.");
    }
  }
}
