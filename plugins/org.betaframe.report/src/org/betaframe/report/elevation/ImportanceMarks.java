package org.betaframe.report.elevation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.report.Wording;
import org.betaframe.report.drawing.Colour;
import org.betaframe.report.drawing.Lettering;
import org.betaframe.report.drawing.Mark;
import org.betaframe.report.drawing.Pen;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.result.Result;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Node;
import org.jspecify.annotations.Nullable;

/** Draws, for one result, the share α² of the variables that each member or node has of its own. */
final class ImportanceMarks {
  /** A smaller share would be written as 0 %. */
  private static final double NOTABLE = 0.005;

  private static final int CALLOUTS = 5;

  private final Sheet sheet;
  private final Colour colour;
  private final Map<MemberOrNode, Double> shares = new LinkedHashMap<>();

  ImportanceMarks(Sheet sheet) {
    this.sheet = sheet;
    colour = sheet.palette.importance();
    Map<String, Double> all = shares(sheet.scene);
    Stream.<MemberOrNode>concat(
            sheet.scene.members().stream(), sheet.scene.structure().nodes().stream())
        .filter(element -> all.getOrDefault(element.name(), 0.0) >= NOTABLE)
        .sorted(Comparator.comparingDouble(element -> -all.getOrDefault(element.name(), 0.0)))
        .forEachOrdered(element -> shares.put(element, all.get(element.name())));
  }

  /** The first of these results that feels such variables; null if none does. */
  static @Nullable Result subject(List<Result> worstFirst) {
    return worstFirst.stream().filter(result -> !shares(result).isEmpty()).findFirst().orElse(null);
  }

  private static Map<String, Double> shares(@Nullable Result result) {
    DesignPoint point = result == null ? null : result.designPoint();
    return point == null ? Map.of() : point.elementImportance();
  }

  private static Map<String, Double> shares(Scene scene) {
    return scene.shows(Layer.IMPORTANCE) ? shares(scene.designed()) : Map.of();
  }

  /** For the caption. */
  static Optional<String> describe(Scene scene) {
    if (!scene.shows(Layer.IMPORTANCE)) {
      return Optional.empty();
    }
    Result result = scene.designed();
    Map<String, Double> shares = shares(scene);
    return Optional.of(
        result == null || shares.isEmpty()
            ? "no α² to draw: it needs a design point, and variables that are declared on members or nodes"
            : "α² of each part's own variables for "
                + result.check().label()
                + ", "
                + Wording.percent(shares.values().stream().mapToDouble(share -> share).sum())
                + " in all");
  }

  /** A band whose width grows with |α|. */
  void draw() {
    shares.forEach(
        (element, share) -> {
          double half = 3 + Math.min(16, 4 + sheet.unit / 8) * Math.sqrt(share);
          Colour tint = colour.faded(0.4);
          if (element instanceof Member member) {
            sheet.tint(
                sheet.scene.cut().seesEndOn(member)
                    ? MemberMarks.square(sheet.middle(member), half + 5, tint)
                    : new Mark.Line(
                        sheet.pixel(member.start()),
                        sheet.pixel(member.end()),
                        new Pen(tint, 2 * half)));
          } else {
            sheet.tint(
                new Mark.Disc(sheet.pixel((Node) element), half + 3, tint, new Pen(tint, 1)));
          }
        });
  }

  /** The largest first. */
  void label(MemberMarks members) {
    int callouts = 0;
    for (Map.Entry<MemberOrNode, Double> each : shares.entrySet()) {
      Sheet.Words words =
          new Sheet.Words(
              "α² " + Wording.percent(each.getValue()), new Lettering(colour, 11, true));
      if ((sheet.crowded || !sheet.label(List.of(words), members.spots(each.getKey())))
          && each.getKey() instanceof Member member
          && sheet.shows(member)
          && callouts++ < CALLOUTS) {
        members.callOut(
            member, new Sheet.Words(member.name() + " " + words.text(), words.lettering()), words);
      }
    }
  }
}
