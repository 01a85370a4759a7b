package org.gridpanel.files;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Short ASCII texts in pages of bytes, each as its length and then its characters. */
final class PackedTexts implements Serializable {
  static final int NONE = -1;

  private static final long serialVersionUID = 1L;
  private static final int PAGE = 1 << 20;
  private static final int MOST_PAGES = Integer.MAX_VALUE / PAGE;

  private byte[][] pages = new byte[0][];
  private int usedOfPage = PAGE;
  private boolean comma;

  /** The text's position, or {@link #NONE} unless it is short, printable and needs no trimming. */
  int add(char[] buffer, int offset, int length) {
    if (length > Byte.MAX_VALUE
        || pages.length == MOST_PAGES
        || buffer[offset] == ' '
        || buffer[offset + length - 1] == ' ') {
      return NONE;
    }
    if (usedOfPage + length >= PAGE) {
      pages = Arrays.copyOf(pages, pages.length + 1);
      pages[pages.length - 1] = new byte[PAGE];
      usedOfPage = 0;
    }
    byte[] page = pages[pages.length - 1];
    int start = usedOfPage;
    for (int i = 0; i < length; i++) {
      char c = buffer[offset + i];
      if (c < ' ' || c > '~') {
        return NONE;
      }
      comma |= c == ',';
      page[start + 1 + i] = (byte) c;
    }
    page[start] = (byte) length;
    usedOfPage += length + 1;
    return (pages.length - 1) * PAGE + start;
  }

  String text(int position) {
    byte[] page = pages[position / PAGE];
    int start = position % PAGE;
    return new String(page, start + 1, page[start], StandardCharsets.ISO_8859_1);
  }

  boolean hasComma() {
    return comma;
  }
}
