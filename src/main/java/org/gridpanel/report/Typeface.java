package org.gridpanel.report;

import com.lowagie.text.Font;
import com.lowagie.text.Paragraph;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Pattern;

/** The embedded font of one report, and the way from any text to what it can print. */
final class Typeface {
  static final char MISSING = '☐';

  private static final int MAX_LENGTH = 5000;
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\uFE00-\\uFE0F]");
  private static final Pattern BREAKS = Pattern.compile("\\v[\\v ]*");
  private static final Pattern SPACES = Pattern.compile("[\\p{Zs}\\p{Cc}&&\\V]+");

  private final BaseFont regular = load("Regular");
  private final BaseFont bold = load("SemiBold");
  private boolean lackedAGlyph;

  BaseFont font(boolean inBold) {
    return inBold ? bold : regular;
  }

  /** Long texts are shortened; line breaks stay. */
  Paragraph paragraph(String text, Style style) {
    Font font = new Font(font(style.bold()), style.size(), Font.NORMAL, new Color(style.colour()));
    return new Paragraph(style.leading(), printable(text).strip(), font);
  }

  float width(String text, Style style) {
    return font(style.bold()).getWidthPoint(printable(text), style.size());
  }

  String printable(String text) {
    String start = text.length() > MAX_LENGTH ? Words.shortened(text, MAX_LENGTH) : text;
    String tidy =
        INVISIBLE.matcher(Normalizer.normalize(start, Normalizer.Form.NFC)).replaceAll("");
    tidy = BREAKS.matcher(SPACES.matcher(tidy).replaceAll(" ")).replaceAll("\n");
    StringBuilder printable = new StringBuilder();
    tidy.codePoints().forEach(c -> printable.append(glyph(c)));
    return printable.toString();
  }

  boolean lackedAGlyph() {
    return lackedAGlyph;
  }

  private char glyph(int c) {
    if (c == '\n' || (Character.isBmpCodePoint(c) && regular.charExists(c))) {
      return (char) c;
    }
    lackedAGlyph = true;
    return MISSING;
  }

  private static BaseFont load(String weight) {
    String name = "/fonts/ttf/SourceSansPro/SourceSansPro-" + weight + ".ttf";
    try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(name), name)) {
      return BaseFont.createFont(
          name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
