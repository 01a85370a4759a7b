package org.gridpanel.chart;

/** The product's colours, as 0xRRGGBB. */
public final class Palette {
  public static final int TEXT = 0x16202c;
  public static final int MUTED = 0x566373;
  public static final int LINE = 0xdbe1e8;
  public static final int PRIMARY = 0x0b5cad;
  public static final int LIGHT = 0x8fb8e0;
  public static final int CAUTION = 0xb86e00;
  public static final int AMBER = 0xf2b134;
  public static final int FAINT = 0xb4bdc8;
  public static final int WASH = 0xf2f6fa;
  public static final int WHITE = 0xffffff;

  private Palette() {}
}
