package org.betaframe.report.elevation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.application.Realisation;
import org.betaframe.application.working.Glossary;
import org.betaframe.study.Case;
import org.betaframe.study.Study;
import org.betaframe.study.building.Cutaway;
import org.betaframe.study.building.Cutaways;
import org.betaframe.study.check.Utilisation;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.result.PlasticHinge;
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

/**
 * A frame at one point of its variables, with its results: all that does not change on zooming or
 * orbiting.
 */
public final class Scene {
  private final String title;
  private final String caption;
  private final Case studyCase;
  private final Look look;
  private final List<Cutaway> cuts;
  private final Cutaway cut;
  private final Structure structure;
  private final List<Result> unplaced;
  private final Map<String, Result> governing;
  private final Map<String, Utilisation> utilisations = new HashMap<>();
  private final Map<String, SpacePoint> positions = new HashMap<>();
  private final Map<Expr, Double> values = new HashMap<>();
  private final List<Member> members;
  private final Realisation realisation;
  private final @Nullable Result designed;
  private final String point;
  private final Map<String, String> sectionNames;
  private volatile @Nullable Solution solution;
  private final String state;
  private final double typicalLength;
  private final @Nullable List<PlasticHinge> hinges;
  private final Traces traces;

  private Scene(
      Results all,
      Glossary glossary,
      Choice choice,
      Look look,
      @Nullable Result wanted,
      @Nullable Cutaway losses) {
    Study study = all.study();
    this.look = look;
    title = study.title();
    List<Case> cases = study.cases().stream().filter(choice::covers).toList();
    List<Result> chosen =
        all.results().stream().filter(choice::covers).sorted(Rating.WORST_FIRST).toList();
    designed = wanted == null && shows(Layer.IMPORTANCE) ? ImportanceMarks.subject(chosen) : wanted;
    DesignPoint designPoint = designed == null ? null : designed.designPoint();
    boolean single = look.showsOneCase() && cases.size() > 1;
    if (designed != null && designPoint != null) {
      studyCase = designed.studyCase();
    } else if (single && !chosen.isEmpty()) {
      studyCase = chosen.get(0).studyCase();
    } else {
      studyCase = cases.isEmpty() ? study.cases().get(0) : cases.get(0);
    }
    cuts = cuts(study, studyCase);
    cut =
        losses != null
            ? losses
            : cuts.stream()
                .filter(each -> each.name().equals(look.view()))
                .findFirst()
                .orElse(cuts.get(0));
    structure = within(studyCase.structure(), cut);
    Choice drawn = single ? choice.in(studyCase) : choice;
    caption =
        Stream.of(
                cut.title(),
                losses != null
                    ? "each shows the result that its loss leaves lowest against its target"
                    : "",
                drawn.describe(study, losses == null)
                    + (single && designPoint == null && !chosen.isEmpty() ? " (the worst)" : ""))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" · "));
    List<Result> results =
        look.betas() ? chosen.stream().filter(drawn::covers).toList() : List.of();
    unplaced =
        losses != null
            ? List.of()
            : results.stream().filter(result -> result.member() == null).toList();
    governing = losses != null ? ColumnLosses.worst(results) : Rating.governing(results);
    if (structure.spatial()) {
      governing.keySet().retainAll(cut.parts());
    }
    for (Result result : losses != null ? List.<Result>of() : results) {
      Utilisation utilisation = result.utilisation();
      if (utilisation != null && governing.containsKey(result.member())) {
        utilisations.merge(result.member(), utilisation, Utilisation::larger);
      }
    }
    sectionNames = shows(Layer.SECTIONS) ? glossary.sectionNames(studyCase) : Map.of();
    realisation = new Realisation(studyCase, designPoint);
    point =
        designed == null || designPoint == null
            ? "at the mean"
            : "at the design point of "
                + Objects.requireNonNullElse(designed.member(), designed.check().name());
    state = cases.size() > 1 && !single ? point + " in " + studyCase.label() : point;
    members = Stream.concat(structure.members().stream(), structure.removed().stream()).toList();
    evaluate();
    solution = isSolved() ? Solution.of(studyCase.structure(), realisation) : null;
    hinges = shows(Layer.HINGES) ? realisation.hinges().orElse(null) : null;
    double[] lengths =
        members.stream()
            .filter(member -> !cut.seesEndOn(member))
            .mapToDouble(this::length)
            .sorted()
            .toArray();
    typicalLength =
        lengths.length > 0
            ? lengths[lengths.length / 3]
            : members.stream().mapToDouble(this::length).max().orElse(1);
    traces = new Traces(this);
  }

  /**
   * Solves the frame if a layer needs it. A plan of losses takes all scenarios, and no layer but
   * dimensions.
   *
   * @param designed the result at whose design point to draw; null for the means
   */
  public static Scene of(
      Results results, Glossary glossary, Choice choice, Look look, @Nullable Result designed) {
    for (Cutaway losses : ColumnLosses.plans(results.study())) {
      if (losses.name().equals(look.view())) {
        Look plain =
            look.layers().contains(Layer.DIMENSIONS) ? Look.of(Layer.DIMENSIONS) : Look.of();
        return new Scene(
            results,
            glossary,
            new Choice(null, choice.check(), choice.sweep(), choice.analysis()),
            plain,
            null,
            losses);
      }
    }
    return new Scene(results, glossary, choice, look, designed, null);
  }

  /** The views that a case offers, the whole frame first. */
  public static List<Cutaway> cuts(Study study, Case studyCase) {
    List<Cutaway> cuts = new ArrayList<>(Cutaways.of(studyCase.structure(), studyCase.units()));
    cuts.addAll(1, ColumnLosses.plans(study));
    return cuts;
  }

  private static Structure within(Structure whole, Cutaway cut) {
    return new Structure(
        whole.nodes().stream().filter(cut::holds).toList(),
        whole.members().stream().filter(cut::holds).toList(),
        whole.removed().stream().filter(cut::holds).toList(),
        whole.sections(),
        whole.supports(),
        whole.loads().stream()
            .filter(
                load ->
                    cut.holds(load.on())
                        && !(load.on() instanceof Member member && cut.seesEndOn(member)))
            .toList(),
        whole.solver(),
        whole.floors(),
        whole.spatial(),
        null);
  }

  private void evaluate() {
    for (Support support : structure.supports().values()) {
      if (support.y() instanceof Restraint.Sloped slope) {
        values.put(slope.angle(), realisation.of(slope.angle()));
      }
    }
    Stream.concat(
            structure.nodes().stream(),
            members.stream().flatMap(member -> Stream.of(member.start(), member.end())))
        .forEach(
            node ->
                positions.computeIfAbsent(
                    node.name(),
                    unused ->
                        new SpacePoint(
                            realisation.of(node.x()),
                            realisation.of(node.y()),
                            realisation.of(node.z()))));
    for (Load load : structure.loads()) {
      LoadMarks.formulas(load).forEach(formula -> values.put(formula, realisation.of(formula)));
    }
  }

  private double length(Member member) {
    return position(member.end()).minus(position(member.start())).length();
  }

  /** The unit vector along which a positive load acts on a member. */
  SpacePoint direction(Member member, Load.Direction direction) {
    SpacePoint along = position(member.end()).minus(position(member.start())).unit();
    return switch (direction) {
      case DOWN -> new SpacePoint(0, -1, 0);
      case RIGHT -> new SpacePoint(1, 0, 0);
      case FORWARD -> new SpacePoint(0, 0, 1);
      case ALONG -> along;
      case ACROSS, SIDEWAYS ->
          structure.spatial()
              ? SpacePoint.atMean(member.axes().of(direction))
              : direction == Load.Direction.ACROSS
                  ? new SpacePoint(along.y(), -along.x(), 0)
                  : new SpacePoint(0, 0, 1);
    };
  }

  /** The part of the frame that is drawn. */
  public Cutaway cut() {
    return cut;
  }

  /** The parts that could be. */
  public List<Cutaway> cuts() {
    return cuts;
  }

  /** Whether it is a whole space frame, which may be seen from any side. */
  public boolean isOblique() {
    return cut.kind() == Cutaway.Kind.WHOLE;
  }

  /** The side from which it is first seen. */
  Camera camera() {
    return Camera.of(cut);
  }

  /** The mean place of its nodes. */
  public SpacePoint middle() {
    return positions.values().stream()
        .reduce(new SpacePoint(0, 0, 0), (sum, next) -> sum.plus(next, 1.0 / positions.size()));
  }

  Traces traces() {
    return traces;
  }

  /** The result at whose design point it is drawn. */
  @Nullable Result designed() {
    return designed;
  }

  /** The largest of each member and node, by name. */
  Map<String, Utilisation> utilisations() {
    return utilisations;
  }

  /** Whether a layer asks for the frame's response. */
  boolean isSolved() {
    return !structure().members().isEmpty() && look.showsResponse();
  }

  ShownUnits units() {
    return studyCase.units();
  }

  /** What the cut holds of the case's. */
  public Structure structure() {
    return structure;
  }

  /** The worst chosen result of each member and node, by name, the worst of all first. */
  public Map<String, Result> governing() {
    return governing;
  }

  /** The standing and the removed members. */
  public List<Member> members() {
    return members;
  }

  /** In metres. */
  public SpacePoint position(Node node) {
    return Objects.requireNonNull(positions.get(node.name()), node.name());
  }

  Collection<SpacePoint> positions() {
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

  /** The chosen results that belong to no member or node, the worst first. */
  List<Result> unplaced() {
    return unplaced;
  }

  /** It solves the frame if no layer has asked for that, which may take a while. */
  public synchronized Solution solution() {
    Solution solved = solution;
    if (solved == null) {
      solved = Solution.of(studyCase.structure(), realisation);
      solution = solved;
    }
    return solved;
  }

  Map<String, Profile> profiles() {
    return isSolved() ? Objects.requireNonNull(solution).profiles() : Map.of();
  }

  /** Null unless that layer is shown and the case has a collapse factor. */
  @Nullable List<PlasticHinge> hinges() {
    return hinges;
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
