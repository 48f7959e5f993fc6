package org.betaframe.report.drawing;

import org.betaframe.study.result.Rating;

/**
 * The colours of pictures. Ratings run from red through orange to blue, which people with any
 * common kind of colour blindness tell apart; series take the colours of Okabe and Ito.
 */
public enum Palette {
  LIGHT,
  DARK;

  private static final int[] STEPS = {0x440154, 0x3e4a89, 0x26828e, 0x35b779, 0xb5de2b};
  private static final int[] STEPS_ON_DARK = {0xfde725, 0x8fd744, 0x2ab07f, 0x2c7f9e, 0x5a55a8};
  private static final int[] SERIES = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x222222, 0x999999
  };
  private static final int[] SERIES_ON_DARK = {
    0x56b4e9, 0xe8772e, 0x1fbf93, 0xcc79a7, 0xe69f00, 0xf0e442, 0xeeeeee, 0x999999
  };

  public Colour paper() {
    return pick(0xffffff, 0x1e1f22);
  }

  public Colour ink() {
    return pick(0x1f2328, 0xe3e5e8);
  }

  /** For what matters less: names, supports, notes. */
  public Colour pencil() {
    return pick(0x5f6873, 0xa3aab3);
  }

  public Colour grid() {
    return pick(0xe3e6ea, 0x3a3d42);
  }

  public Colour load() {
    return pick(0x7d8f86, 0x86998f);
  }

  public Colour diagram() {
    return pick(0x00795c, 0x4fd1a5);
  }

  public Colour importance() {
    return pick(0xb0337a, 0xf08cc4);
  }

  public Colour highlight() {
    return pick(0xffe14d, 0x857400);
  }

  public Colour of(Rating rating) {
    return switch (rating) {
      case NO_ANSWER -> pick(0x8e2c9e, 0xd98ae6);
      case FAR_BELOW -> pick(0xb2182b, 0xff5a52);
      case BELOW -> pick(0xf08a24, 0xffb25b);
      case JUST_MET -> pick(0x7fbfe3, 0xc4e4f7);
      case MET -> pick(0x3586c0, 0x66b0e8);
      case AMPLE -> pick(0x123f7c, 0x3672d9);
      case BOUNDED -> pick(0x2a9d8f, 0x2a9d8f);
      case NO_TARGET -> ink();
      case UNCHECKED -> pick(0xa9b0b8, 0x6b7179);
    };
  }

  /** For a β without a target: five steps of viridis, from below 2 to 5 and above. */
  public Colour ofBeta(double beta) {
    int step = (int) Math.max(0, Math.min(4, Math.floor(beta) - 1));
    return pick(STEPS[step], STEPS_ON_DARK[step]);
  }

  public Colour series(int index) {
    return pick(SERIES[index % SERIES.length], SERIES_ON_DARK[index % SERIES.length]);
  }

  private Colour pick(int light, int dark) {
    return Colour.of(this == LIGHT ? light : dark);
  }
}
