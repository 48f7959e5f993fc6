package org.betaframe.model;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.model.expanded.AppliedLoad;
import org.betaframe.model.expanded.Bar;
import org.betaframe.model.expanded.ExpandedFactory;
import org.betaframe.model.expanded.ExpandedScenario;
import org.betaframe.model.expanded.ExpandedStudy;
import org.betaframe.model.expanded.Fixity;
import org.betaframe.model.expanded.Importance;
import org.betaframe.model.expanded.Joint;
import org.betaframe.model.expanded.LoadDirection;
import org.betaframe.model.expanded.LoadKind;
import org.betaframe.model.expanded.Part;
import org.betaframe.model.expanded.Standing;
import org.betaframe.model.expanded.Verdict;
import org.betaframe.study.Case;
import org.betaframe.study.building.Cutaway;
import org.betaframe.study.building.Cutaways;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.study.structure.Load;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.Restraint;
import org.betaframe.study.structure.Structure;
import org.betaframe.study.structure.Support;
import org.jspecify.annotations.Nullable;

/**
 * Makes the model of a study.
 *
 * @param figure writes a result's β, or what stands in its place
 * @param summary writes a whole result
 */
public record ModelExport(Function<Result, String> figure, Function<Result, String> summary) {
  private static final ExpandedFactory FACTORY = ExpandedFactory.eINSTANCE;

  /**
   * The plans and elevations in which a space frame has a member to draw; none for a plane frame.
   */
  public static List<Cutaway> cuts(Case studyCase) {
    Structure structure = studyCase.structure();
    return Cutaways.of(structure, studyCase.units()).stream()
        .skip(1)
        .filter(cut -> structure.members().stream().anyMatch(member -> shows(cut, member)))
        .toList();
  }

  private static boolean shows(@Nullable Cutaway cut, Member member) {
    return cut == null || (cut.holds(member) && !cut.seesEndOn(member));
  }

  /** That of a scenario's cut in the model. */
  public static String name(String scenario, Cutaway cut) {
    return scenario + ", " + cut.name();
  }

  /** With the cuts that have these {@link #name names}. */
  public ExpandedStudy of(Results results, Set<String> cuts) {
    ExpandedStudy study = FACTORY.createExpandedStudy();
    study.setTitle(results.study().title());
    Map<String, List<Result>> byScenario =
        results.results().stream()
            .sorted(Rating.WORST_FIRST)
            .collect(Collectors.groupingBy(result -> result.studyCase().scenario().name()));
    Set<String> done = new HashSet<>();
    for (Case each : results.study().cases()) {
      String name = each.scenario().name();
      if (done.add(name)) {
        List<Result> worstFirst = byScenario.getOrDefault(name, List.of());
        study.getScenarios().add(expandedScenario(name, each.structure(), null, worstFirst));
        if (cuts.stream().anyMatch(wanted -> wanted.startsWith(name))) {
          cuts(each).stream()
              .filter(cut -> cuts.contains(name(name, cut)))
              .forEach(
                  cut ->
                      study
                          .getCuts()
                          .add(
                              expandedScenario(
                                  name(name, cut), each.structure(), cut, worstFirst)));
        }
      }
    }
    return study;
  }

  private ExpandedScenario expandedScenario(
      String name, Structure structure, @Nullable Cutaway cut, List<Result> worstFirst) {
    ExpandedScenario expanded = FACTORY.createExpandedScenario();
    expanded.setName(name);
    expanded.setSpatial(structure.spatial());
    expanded.setPlan(cut != null && cut.isPlan());
    expanded.setRightX(cut == null ? 1 : cut.rightX());
    expanded.setRightZ(cut == null ? 0 : cut.rightZ());
    Map<String, Joint> joints = new LinkedHashMap<>();
    Function<Node, Joint> joint =
        node -> joints.computeIfAbsent(node.name(), unused -> joint(node, structure.support(node)));
    for (boolean removed : List.of(false, true)) {
      (removed ? structure.removed() : structure.members())
          .stream()
              .filter(member -> shows(cut, member))
              .forEach(
                  member ->
                      expanded
                          .getBars()
                          .add(bar(cut == null ? member : cut.bending(member), joint, removed)));
    }
    expanded.getJoints().addAll(joints.values());
    Map<String, Part> parts = new HashMap<>(joints);
    expanded.getBars().forEach(bar -> parts.put(bar.getName(), bar));
    for (Load load : structure.loads()) {
      Part part = parts.get(load.on().name());
      if (part != null) {
        part.getLoads().addAll(loads(load));
      }
    }
    for (Result result : worstFirst) {
      Part part = parts.get(result.member());
      if (part != null) {
        part.getVerdicts().add(verdict(result));
        part.setGoverning(part.getVerdicts().get(0));
      } else if (cut == null) {
        expanded.getVerdicts().add(verdict(result));
      }
    }
    return expanded;
  }

  private static Joint joint(Node node, Support support) {
    Joint joint = FACTORY.createJoint();
    joint.setName(node.name());
    joint.setX(node.x().atMean());
    joint.setY(node.y().atMean());
    joint.setZ(node.z().atMean());
    joint.setAlongZ(fixity(support.restraint(Freedom.Z)));
    joint.setAboutX(fixity(support.restraint(Freedom.ROTATION_X)));
    joint.setAboutY(fixity(support.restraint(Freedom.ROTATION_Y)));
    joint.setAlongX(fixity(support.x()));
    joint.setAlongY(fixity(support.y()));
    joint.setRotation(fixity(support.rotation()));
    return joint;
  }

  private static Fixity fixity(Restraint restraint) {
    return restraint instanceof Restraint.Held || restraint instanceof Restraint.Sloped
        ? Fixity.HELD
        : restraint instanceof Restraint.Spring ? Fixity.SPRING : Fixity.FREE;
  }

  private static Bar bar(Member member, Function<Node, Joint> joint, boolean removed) {
    Bar bar = FACTORY.createBar();
    bar.setName(member.name());
    bar.setStart(joint.apply(member.start()));
    bar.setEnd(joint.apply(member.end()));
    bar.setHingedStart(member.hingedStart());
    bar.setHingedEnd(member.hingedEnd());
    bar.setLength(member.length().atMean());
    bar.setRemoved(removed);
    return bar;
  }

  private static List<AppliedLoad> loads(Load load) {
    if (load instanceof Load.Distributed spread) {
      AppliedLoad applied =
          load(
              LoadKind.DISTRIBUTED,
              direction(spread.direction()),
              spread.from(),
              spread.startIntensity());
      applied.setTo(spread.to().atMean());
      applied.setEndValue(spread.endIntensity().atMean());
      return List.of(applied);
    }
    if (load instanceof Load.Point point) {
      return List.of(load(LoadKind.FORCE, direction(point.direction()), point.at(), point.force()));
    }
    if (load instanceof Load.Couple couple) {
      return Freedom.ROTATIONS.stream()
          .map(
              freedom ->
                  load(
                      LoadKind.MOMENT,
                      direction(freedom),
                      couple.at(),
                      couple.vector().component(freedom.axis())))
          .filter(applied -> applied.getValue() != 0)
          .toList();
    }
    if (load instanceof Load.Nodal nodal) {
      return Freedom.IN_SPACE.stream()
          .map(
              freedom ->
                  load(
                      freedom.isRotation() ? LoadKind.MOMENT : LoadKind.FORCE,
                      direction(freedom),
                      Expr.ZERO,
                      nodal.along(freedom)))
          .filter(applied -> applied.getValue() != 0)
          .toList();
    }
    if (load instanceof Load.Temperature heat) {
      return Stream.of(
              load(LoadKind.TEMPERATURE, LoadDirection.ALONG, Expr.ZERO, heat.change()),
              load(LoadKind.TEMPERATURE_GRADIENT, LoadDirection.ACROSS, Expr.ZERO, heat.gradient()))
          .filter(applied -> applied.getValue() != 0)
          .toList();
    }
    if (load instanceof Load.Lean lean) {
      return List.of(load(LoadKind.SWAY, direction(lean.direction()), Expr.ZERO, lean.angle()));
    }
    return List.of(settlement((Load.Settlement) load));
  }

  private static AppliedLoad settlement(Load.Settlement moved) {
    return moved.freedom() == Freedom.Y
        ? load(LoadKind.SETTLEMENT, LoadDirection.DOWN, Expr.ZERO, moved.backward())
        : load(
            LoadKind.SETTLEMENT, direction(moved.freedom()), Expr.ZERO, moved.backward().negated());
  }

  private static LoadDirection direction(Freedom freedom) {
    return switch (freedom) {
      case X -> LoadDirection.RIGHT;
      case Y -> LoadDirection.UP;
      case Z -> LoadDirection.FORWARD;
      case ROTATION -> LoadDirection.ANTICLOCKWISE;
      case ROTATION_X -> LoadDirection.ABOUT_X;
      case ROTATION_Y -> LoadDirection.ABOUT_Y;
    };
  }

  private static LoadDirection direction(Load.Direction direction) {
    return LoadDirection.valueOf(direction.name());
  }

  private static AppliedLoad load(LoadKind kind, LoadDirection direction, Expr at, Expr value) {
    AppliedLoad load = FACTORY.createAppliedLoad();
    load.setKind(kind);
    load.setDirection(direction);
    load.setFrom(at.atMean());
    load.setTo(at.atMean());
    load.setValue(value.atMean());
    load.setEndValue(value.atMean());
    return load;
  }

  private Verdict verdict(Result result) {
    Verdict verdict = FACTORY.createVerdict();
    verdict.setAnalysis(result.analysis().name());
    verdict.setCheck(result.check().name());
    verdict.setSweep(
        result.studyCase().sweep().stream().map(Case.Setting::toString).collect(joining(", ")));
    verdict.setStatus(result.finding().status().key());
    verdict.setTarget(result.check().target());
    verdict.setStanding(Standing.valueOf(Rating.of(result).name()));
    verdict.getWarnings().addAll(result.warnings());
    verdict.setFigure(figure.apply(result));
    verdict.setSummary(summary.apply(result));
    if (result.finding() instanceof Finding.Reliability found) {
      verdict.setBeta(found.beta());
      verdict.setPf(found.pf());
    }
    DesignPoint point = result.designPoint();
    if (point != null) {
      verdict.setMode(point.mode());
      for (DesignPoint.Coordinate coordinate : point.byImportance()) {
        Importance importance = FACTORY.createImportance();
        importance.setVariable(coordinate.variable().name());
        importance.setShare(coordinate.importance());
        importance.setValue(coordinate.value());
        verdict.getImportances().add(importance);
      }
    }
    return verdict;
  }
}
