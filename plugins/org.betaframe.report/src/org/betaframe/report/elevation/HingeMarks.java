package org.betaframe.report.elevation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.betaframe.report.drawing.Colour;
import org.betaframe.report.drawing.Pen;
import org.betaframe.study.result.PlasticHinge;
import org.betaframe.study.structure.Member;

/**
 * Draws the plastic hinges of a frame at its collapse: a ring, or a disc where concrete has
 * crushed.
 */
final class HingeMarks {
  private static final double RADIUS = 4.5;

  private HingeMarks() {}

  /** For the caption. */
  static Optional<String> describe(Scene scene) {
    if (!scene.shows(Layer.HINGES)) {
      return Optional.empty();
    }
    List<PlasticHinge> hinges = scene.hinges();
    if (hinges == null) {
      return Optional.of("no hinges to draw: they need a frame with a collapse_factor()");
    }
    return Optional.of(
        hinges.isEmpty()
            ? "the frame collapses before any hinge forms"
            : "hinges at collapse: a ring has yielded, a disc has crushed");
  }

  static void draw(Sheet sheet) {
    Map<String, Member> members = new HashMap<>();
    sheet.scene.members().forEach(member -> members.put(member.name(), member));
    Colour colour = sheet.palette.importance();
    for (PlasticHinge hinge :
        Objects.requireNonNullElse(sheet.scene.hinges(), List.<PlasticHinge>of())) {
      Member member = members.get(hinge.member());
      if (member != null) {
        // Those of one joint move into their own members, or they would cover each other.
        double length = sheet.pixel(member.end()).minus(sheet.pixel(member.start())).length();
        double inset = Math.min(0.3, 2 * RADIUS / length);
        sheet.disc(
            sheet.pixel(member, Math.max(inset, Math.min(1 - inset, hinge.fraction()))),
            RADIUS,
            hinge.crushed() ? colour : sheet.palette.paper(),
            new Pen(colour, 2));
      }
    }
  }
}
