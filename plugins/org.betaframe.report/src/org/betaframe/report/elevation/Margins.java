package org.betaframe.report.elevation;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.report.Wording;
import org.betaframe.report.drawing.Lettering;
import org.betaframe.report.drawing.Mark;
import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Pen;
import org.betaframe.report.drawing.Point;
import org.betaframe.study.building.Cutaway;
import org.betaframe.study.result.Rating;
import org.jspecify.annotations.Nullable;

/** The heading above a drawing and the legend below it, each wrapped to the width. */
final class Margins {
  private static final double PAD = 10;
  private static final double ROW = 16;
  private static final double SWATCH = 18;
  private static final int FREE_RESULTS = 12;

  private final Palette palette;
  private final int width;
  private final List<Mark> heading = new ArrayList<>();
  private final List<Function<Double, List<Mark>>> legend = new ArrayList<>();
  private double top = 6;
  private double bottom;
  private double filled = Double.POSITIVE_INFINITY;

  /** The notice, such as that the drawing is stale, may be empty. */
  Margins(Scene scene, int width, Palette palette, String notice) {
    this.palette = palette;
    this.width = width;
    write(scene.title(), new Lettering(palette.ink(), 13, true));
    write(notice, new Lettering(palette.of(Rating.FAR_BELOW), 11, true));
    List<String> parts = new ArrayList<>(ResponseMarks.describe(scene));
    if (LoadMarks.areShown(scene)) {
      parts.add(
          0, scene.structure().spatial() && !scene.isOblique() ? "loads in this plane" : "loads");
    }
    ImportanceMarks.describe(scene).ifPresent(parts::add);
    HingeMarks.describe(scene).ifPresent(parts::add);
    String layers = parts.isEmpty() ? "" : String.join("; ", parts) + " (" + scene.state() + ")";
    write(
        Stream.of(scene.caption(), layers).filter(part -> !part.isEmpty()).collect(joining(" · ")),
        new Lettering(palette.pencil(), 11, false));
    scene.unplaced().stream()
        .limit(scene.members().isEmpty() ? FREE_RESULTS : 1)
        .forEach(
            result ->
                write(
                    Wording.headline(result),
                    new Lettering(palette.ink(), 11, Rating.of(result).isAlarming())));
    if (scene.members().isEmpty()) {
      write("This study has no frame.", new Lettering(palette.pencil(), 11, false));
    } else if (scene.look().betas()) {
      legend(scene);
    }
  }

  private void write(String text, Lettering lettering) {
    lettering.wrap(text, width - 2 * PAD).stream()
        .limit(3)
        .forEach(
            line -> {
              heading.add(
                  new Mark.Label(
                      new Point(PAD, top + ROW / 2), line, lettering, Mark.Anchor.START));
              top += ROW;
            });
  }

  private void legend(Scene scene) {
    Set<Rating> ratings = EnumSet.noneOf(Rating.class);
    scene.governing().values().forEach(result -> ratings.add(Rating.of(result)));
    if (scene.governing().values().stream().anyMatch(result -> result.check().target() != null)) {
      ratings.addAll(EnumSet.range(Rating.FAR_BELOW, Rating.AMPLE));
      entry(null, "β against target:");
    }
    if (scene.structure().members().stream()
        .anyMatch(
            member ->
                !scene.governing().containsKey(member.name())
                    && (scene.cut().kind() != Cutaway.Kind.LOSSES || member.isColumn()))) {
      ratings.add(Rating.UNCHECKED);
    }
    boolean untargeted = ratings.remove(Rating.NO_TARGET);
    ratings.forEach(rating -> entry(MemberMarks.pen(rating, palette, 3.5), rating.words()));
    if (untargeted) {
      entry(null, "β without a target:");
      for (int beta = 1; beta <= 5; beta++) {
        entry(
            new Pen(palette.ofBeta(beta), 3.5),
            beta == 1 ? "below 2" : beta == 5 ? "over 5" : beta + " to " + (beta + 1));
      }
    }
    if (!scene.structure().removed().isEmpty()) {
      entry(MemberMarks.removedPen(palette), "removed");
    }
    if (scene.governing().values().stream().anyMatch(result -> !result.warnings().isEmpty())) {
      entry(null, "! has a warning");
    }
    if (!scene.utilisations().isEmpty()) {
      entry(null, "u: utilisation by the design code");
    }
  }

  private void entry(@Nullable Pen pen, String text) {
    Lettering lettering = new Lettering(palette.pencil(), 10, false);
    double indent = pen == null ? 0 : SWATCH + 4;
    if (filled + indent + lettering.width(text) > width - PAD) {
      filled = PAD;
      bottom += ROW;
    }
    Point at = new Point(filled, bottom - ROW / 2 + 3);
    legend.add(
        y -> {
          Point start = at.plus(0, y);
          Mark label = new Mark.Label(start.plus(indent, 0), text, lettering, Mark.Anchor.START);
          return pen == null
              ? List.of(label)
              : List.of(new Mark.Line(start, start.plus(SWATCH, 0), pen), label);
        });
    filled += indent + lettering.width(text) + 8;
  }

  double top() {
    return top + 2;
  }

  double bottom() {
    return bottom + 8;
  }

  /** On blank paper, so that a frame that is panned slides under them. */
  List<Mark> marks(int height) {
    List<Mark> marks = new ArrayList<>();
    marks.add(Mark.Area.rectangle(new Point(0, 0), width, top(), palette.paper()));
    marks.add(
        Mark.Area.rectangle(new Point(0, height - bottom()), width, bottom(), palette.paper()));
    marks.addAll(heading);
    legend.forEach(entry -> marks.addAll(entry.apply(height - bottom())));
    return marks;
  }
}
