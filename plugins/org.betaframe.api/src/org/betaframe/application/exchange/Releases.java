package org.betaframe.application.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** How the two ends of a model's member are joined. */
final class Releases {
  private static final double RIGID = Double.POSITIVE_INFINITY;

  private final Draft draft;
  private final boolean tie;
  private final boolean truss;

  // At the start and at the end, in N·m/rad.
  private final double[] strong = {RIGID, RIGID};
  private final double[] weak = {RIGID, RIGID};
  private final boolean[] freeToTwist = new boolean[2];

  Releases(SafModel model, SheetRow member, List<SheetRow> rows) {
    draft = model.draft;
    String behaviour =
        member.choice(
            member.has("Behavior in analysis") ? "Behavior in analysis" : "Behaviour in analysis",
            "Standard",
            "Axial force only",
            "Tension only",
            "Compression only");
    tie = behaviour.equals("tensiononly");
    truss = !behaviour.equals("standard");
    if (behaviour.equals("compressiononly")) {
      draft.remark(member, "it carries tension too, although it is meant for compression only");
    }
    for (SheetRow row : rows) {
      String position = row.choice("Position", "Both", "Begin", "End");
      if (Stream.of("ux", "uy", "uz").anyMatch(column -> !row.word(column).matches("|rigid"))) {
        draft.remark(
            row, "a release of a translation is left out: the end stays joined in that direction");
      }
      double twist = stiffness(row, "fix");
      if (twist > 0 && twist < RIGID) {
        draft.remark(row, "a spring in torsion is left out: the end is rigid in torsion");
      }
      for (int end = position.equals("end") ? 1 : 0;
          end <= (position.equals("begin") ? 0 : 1);
          end++) {
        strong[end] = stiffness(row, model.heightAlongY ? "fiz" : "fiy");
        weak[end] = stiffness(row, model.heightAlongY ? "fiy" : "fiz");
        freeToTwist[end] = twist == 0;
      }
    }
    if (truss) {
      Arrays.fill(strong, 0);
      Arrays.fill(weak, 0);
    }
  }

  private double stiffness(SheetRow row, String freedom) {
    String kind = row.choice(freedom, "Rigid", "Free", "Flexible", "Nonlinear");
    if (kind.equals("nonlinear")) {
      draft.remark(
          row, "a nonlinear hinge is a spring with its first stiffness, or free if it has none");
    }
    return switch (kind) {
      case "rigid" -> RIGID;
      case "free" -> 0;
      case "flexible" -> row.value("Stiffness " + freedom, Measure.ROTATION_SPRING);
      default -> row.value("Stiffness " + freedom, Measure.ROTATION_SPRING, 0);
    };
  }

  boolean isTie() {
    return tie;
  }

  /** Those of {@code frame} for a piece of the member, each after a comma. */
  String arguments(boolean first, boolean last) {
    boolean[] own = {first, last};
    String hinge = hinge(strong, own);
    StringBuilder text = new StringBuilder(hinge.equals("none") ? "" : ", hinge = " + hinge);
    if (!hinge(weak, own).equals(hinge)) {
      text.append(", weak_hinge = ").append(hinge(weak, own));
    }
    for (int end = 0; end < 2; end++) {
      for (String suffix : List.of("_spring", "_weak_spring")) {
        double[] axis = suffix.equals("_spring") ? strong : weak;
        if (own[end] && axis[end] != 0 && axis[end] < RIGID) {
          text.append(end == 0 ? ", start" : ", end")
              .append(suffix)
              .append(" = ")
              .append(draft.write(axis[end], Measure.ROTATION_SPRING));
        }
      }
    }
    return text
        + ((first && (truss || freeToTwist[0])) || (last && freeToTwist[1])
            ? ", torsion = free"
            : "");
  }

  private static String hinge(double[] stiffness, boolean[] own) {
    return List.of("none", "start", "end", "both")
        .get((own[0] && stiffness[0] == 0 ? 1 : 0) + (own[1] && stiffness[1] == 0 ? 2 : 0));
  }
}
