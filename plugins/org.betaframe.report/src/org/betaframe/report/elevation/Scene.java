package org.betaframe.report.elevation;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.betaframe.application.Realisation;
import org.betaframe.report.drawing.Point;
import org.betaframe.study.Case;
import org.betaframe.study.Study;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.result.Profile;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.study.structure.Load;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.Restraint;
import org.betaframe.study.structure.Structure;
import org.betaframe.study.structure.Support;
import org.betaframe.study.unit.ShownUnits;
import org.jspecify.annotations.Nullable;

/** A frame at one point of its variables, with its results: all that does not change on zooming. */
public final class Scene {
  private final String title;
  private final String caption;
  private final Case studyCase;
  private final Set<Layer> layers;
  private final List<Result> results;
  private final Map<String, Result> governing;
  private final Map<String, Point> positions = new HashMap<>();
  private final Map<Expr, Double> values = new HashMap<>();
  private final List<Member> members;
  private final Map<String, Profile> profiles;
  private final String state;
  private final double typicalLength;

  private Scene(Results all, Choice choice, Set<Layer> layers, @Nullable Result designed) {
    Study study = all.study();
    this.layers = Set.copyOf(layers);
    title = study.title();
    DesignPoint designPoint = designed == null ? null : designed.designPoint();
    studyCase =
        designed != null && designPoint != null
            ? designed.studyCase()
            : study.cases().stream()
                .filter(choice::covers)
                .findFirst()
                .orElse(study.cases().get(0));
    caption = choice.describe(study);
    results = all.results().stream().filter(choice::covers).sorted(Rating.WORST_FIRST).toList();
    governing = Rating.governing(results);
    Realisation point = new Realisation(studyCase, designPoint);
    String where = "at the mean";
    if (designed != null && designPoint != null) {

      where =
          "at the design point of "
              + Objects.requireNonNullElse(designed.member(), designed.check().name());
    }
    boolean several = study.cases().stream().filter(choice::covers).count() > 1;
    state = several ? where + " in " + studyCase.label() : where;
    members =
        Stream.concat(structure().members().stream(), structure().removed().stream()).toList();
    evaluate(point);
    profiles = isSolved() ? point.profiles() : Map.of();
    typicalLength =
        members.stream()
            .mapToDouble(member -> position(member.end()).minus(position(member.start())).length())
            .sorted()
            .skip(members.size() / 3)
            .findFirst()
            .orElse(1);
  }

  /**
   * Solves the frame if a layer needs it.
   *
   * @param designed the result at whose design point to draw; null for the means
   */
  public static Scene of(
      Results results, Choice choice, Set<Layer> layers, @Nullable Result designed) {
    return new Scene(results, choice, layers, designed);
  }

  private void evaluate(Realisation point) {
    for (Support support : structure().supports().values()) {
      if (support.y() instanceof Restraint.Sloped slope) {
        values.put(slope.angle(), point.of(slope.angle()));
      }
    }
    for (Member member : members) {
      for (Node node : List.of(member.start(), member.end())) {
        positions.put(node.name(), new Point(point.of(node.x()), point.of(node.y())));
      }
    }
    for (Load load : structure().loads()) {
      LoadMarks.formulas(load).forEach(formula -> values.put(formula, point.of(formula)));
    }
  }

  /** Whether a layer asks for the frame's response. */
  boolean isSolved() {
    return !structure().members().isEmpty()
        && layers.stream().anyMatch(layer -> layer != Layer.LOADS);
  }

  ShownUnits units() {
    return studyCase.units();
  }

  public Structure structure() {
    return studyCase.structure();
  }

  /** The worst chosen result of each member and node, by name, the worst of all first. */
  public Map<String, Result> governing() {
    return governing;
  }

  /** The standing and the removed members. */
  public List<Member> members() {
    return members;
  }

  /** In metres, with y up. */
  public Point position(Node node) {
    return Objects.requireNonNull(positions.get(node.name()), node.name());
  }

  Collection<Point> positions() {
    return positions.values();
  }

  /** The value of one of the formulas of a load or of a support. */
  double value(Expr formula) {
    return Objects.requireNonNull(values.get(formula));
  }

  String title() {
    return title;
  }

  String caption() {
    return caption;
  }

  /** The point at which loads and responses are drawn: "at the mean". */
  String state() {
    return state;
  }

  boolean shows(Layer layer) {
    return layers.contains(layer);
  }

  /** The chosen results, the worst first. */
  List<Result> results() {
    return results;
  }

  Map<String, Profile> profiles() {
    return profiles;
  }

  /** The length, in metres, to which symbols and diagrams are proportioned. */
  double typicalLength() {
    return typicalLength;
  }
}
