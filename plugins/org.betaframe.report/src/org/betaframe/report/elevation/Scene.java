package org.betaframe.report.elevation;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.betaframe.application.Realisation;
import org.betaframe.application.working.Glossary;
import org.betaframe.report.drawing.Point;
import org.betaframe.study.Case;
import org.betaframe.study.Study;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.input.InputException;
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
  private final Look look;
  private final List<Result> results;
  private final Map<String, Result> governing;
  private final Map<String, Point> positions = new HashMap<>();
  private final Map<Expr, Double> values = new HashMap<>();
  private final List<Member> members;
  private final Realisation realisation;
  private final String point;
  private final Map<String, String> sectionNames;
  private volatile @Nullable Solution solution;
  private final String state;
  private final double typicalLength;

  private Scene(
      Results all, Glossary glossary, Choice choice, Look look, @Nullable Result designed) {
    Study study = all.study();
    this.look = look;
    title = study.title();
    DesignPoint designPoint = designed == null ? null : designed.designPoint();
    List<Case> cases = study.cases().stream().filter(choice::covers).toList();
    List<Result> chosen =
        all.results().stream().filter(choice::covers).sorted(Rating.WORST_FIRST).toList();
    // A response belongs to one case, and only that case's β may stand beside it.
    boolean single = look.showsResponse() && cases.size() > 1;
    if (designed != null && designPoint != null) {
      studyCase = designed.studyCase();
    } else if (single && !chosen.isEmpty()) {
      studyCase = chosen.get(0).studyCase();
    } else {
      studyCase = cases.isEmpty() ? study.cases().get(0) : cases.get(0);
    }
    Choice drawn = single ? choice.in(studyCase) : choice;
    caption =
        drawn.describe(study)
            + (single && designPoint == null && !chosen.isEmpty() ? " (the worst)" : "");
    results = look.betas() ? chosen.stream().filter(drawn::covers).toList() : List.of();
    if (studyCase.structure().spatial()) {
      throw new InputException("a space frame cannot be drawn yet");
    }
    governing = Rating.governing(results);
    sectionNames = shows(Layer.SECTIONS) ? glossary.sectionNames(studyCase) : Map.of();
    realisation = new Realisation(studyCase, designPoint);
    String where = "at the mean";
    if (designed != null && designPoint != null) {

      where =
          "at the design point of "
              + Objects.requireNonNullElse(designed.member(), designed.check().name());
    }
    point = where;
    state = cases.size() > 1 && !single ? where + " in " + studyCase.label() : where;
    members =
        Stream.concat(structure().members().stream(), structure().removed().stream()).toList();
    evaluate();
    solution = isSolved() ? Solution.of(structure(), realisation) : null;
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
      Results results, Glossary glossary, Choice choice, Look look, @Nullable Result designed) {
    return new Scene(results, glossary, choice, look, designed);
  }

  private void evaluate() {
    for (Support support : structure().supports().values()) {
      if (support.y() instanceof Restraint.Sloped slope) {
        values.put(slope.angle(), realisation.of(slope.angle()));
      }
    }
    for (Member member : members) {
      for (Node node : List.of(member.start(), member.end())) {
        positions.put(node.name(), new Point(realisation.of(node.x()), realisation.of(node.y())));
      }
    }
    for (Load load : structure().loads()) {
      LoadMarks.formulas(load).forEach(formula -> values.put(formula, realisation.of(formula)));
    }
  }

  /** Whether a layer asks for the frame's response. */
  boolean isSolved() {
    return !structure().members().isEmpty() && look.showsResponse();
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
  public String point() {
    return point;
  }

  /** The point, and the case too if the caption leaves that open. */
  String state() {
    return state;
  }

  boolean shows(Layer layer) {
    return look.layers().contains(layer);
  }

  /** The chosen results, the worst first. */
  List<Result> results() {
    return results;
  }

  /** It solves the frame if no layer has asked for that, which may take a while. */
  public synchronized Solution solution() {
    Solution solved = solution;
    if (solved == null) {
      solved = Solution.of(structure(), realisation);
      solution = solved;
    }
    return solved;
  }

  Map<String, Profile> profiles() {
    return isSolved() ? Objects.requireNonNull(solution).profiles() : Map.of();
  }

  /** The case that is drawn. */
  public Case studyCase() {
    return studyCase;
  }

  Look look() {
    return look;
  }

  /** By member; empty unless that layer is shown. */
  Map<String, String> sectionNames() {
    return sectionNames;
  }

  /** The length, in metres, to which symbols and diagrams are proportioned. */
  double typicalLength() {
    return typicalLength;
  }
}
