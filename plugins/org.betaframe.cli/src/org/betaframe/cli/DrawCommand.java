package org.betaframe.cli;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.betaframe.application.working.Glossary;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.report.drawing.Svg;
import org.betaframe.report.elevation.Choice;
import org.betaframe.report.elevation.Elevation;
import org.betaframe.report.elevation.Layer;
import org.betaframe.report.elevation.Look;
import org.betaframe.report.elevation.Scene;
import org.betaframe.study.Analysis;
import org.betaframe.study.Case;
import org.betaframe.study.Study;
import org.betaframe.study.building.Cutaway;
import org.betaframe.study.check.Check;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Draws the frame with its β as SVG. */
@Command(name = "draw", description = "Draws the frame, coloured by β, as SVG.")
final class DrawCommand extends WritingCommand {

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description =
          "The scenario to draw (default: base), or 'worst' for each member's worst of all.")
  private String scenario = "base";

  @Option(names = "--check", paramLabel = "NAME", description = "One check (default: the worst).")
  private @Nullable String check;

  @Option(
      names = "--analysis",
      paramLabel = "NAME",
      description = "One analysis (default: the worst).")
  private @Nullable String analysis;

  @Option(
      names = "--layers",
      paramLabel = "LAYER",
      split = ",",
      description =
          "Any of loads (the default), deformed, reactions, dimensions, sections and importance, and one of axial, shear, moment, weak_shear, weak_moment and torsion.")
  private Set<Layer> layers = EnumSet.of(Layer.LOADS);

  @Option(
      names = "--design-point",
      paramLabel = "MEMBER",
      description = "Draws the layers at this member's design point, not at the mean.")
  private @Nullable String member;

  @Option(
      names = "--magnify",
      paramLabel = "FACTOR",
      description = "The factor on the deformed shape (default: to suit the frame).")
  private @Nullable Double magnification;

  @Option(
      names = "--diagram-scale",
      paramLabel = "NUMBER",
      description =
          "The force or moment that a diagram draws as 1 m or 1 ft, in the study's units.")
  private @Nullable Double diagramScale;

  @Option(
      names = "--view",
      paramLabel = "VIEW",
      split = ",",
      description =
          "Of a space frame: whole (the default), plans and elevations such as level=2, row=1 or x=6, losses, or all.")
  private List<String> views = List.of();

  @Option(names = "--no-beta", description = "Leaves out the colours and figures of β.")
  private boolean plain;

  @Override
  int write(Compilation compilation, Study study) throws IOException {
    if (!Stream.of(magnification, diagramScale).filter(Objects::nonNull).allMatch(Look::isScale)) {
      throw destination.misuse("--magnify and --diagram-scale take a positive number");
    }
    if (layers.stream().filter(Layer::isDiagram).count() > 1) {
      throw destination.misuse(
          "--layers takes one of axial, shear and moment at a time, or one of weak_shear, weak_moment and torsion");
    }
    List<String> scenarios =
        study.cases().stream().map(each -> each.scenario().name()).distinct().toList();
    Choice choice =
        new Choice(
            scenario.equals("worst") && !scenarios.contains(scenario)
                ? null
                : destination.among("scenario", scenario, scenarios.stream()),
            destination.among(
                "check",
                check,
                study.cases().stream().flatMap(each -> each.checks().stream()).map(Check::name)),
            null,
            destination.among("analysis", analysis, study.analyses().stream().map(Analysis::name)));
    List<Cutaway> cuts = cuts(study, choice);
    Results results = options.run(compilation);
    List<Result> drawn = results.results().stream().filter(choice::covers).toList();
    Map<String, Result> designed =
        Rating.governing(drawn.stream().filter(result -> result.designPoint() != null).toList());
    Result at =
        designed.get(
            destination.among("member with a design point", member, designed.keySet().stream()));
    Look look = new Look(layers, magnification, diagramScale, !plain, null);
    Glossary glossary = new Glossary(compilation);
    List<Scene> scenes =
        cuts.stream().map(cut -> Scene.of(results, glossary, choice, look.at(cut), at)).toList();
    destination.write(
        Svg.stacked(
            scenes.stream().map(scene -> Elevation.of(scene).page()).toList(),
            study.title().isEmpty() ? "Frame" : study.title()));
    return Stream.concat(
                drawn.stream(),
                scenes.stream().flatMap(scene -> scene.governing().values().stream()))
            .anyMatch(result -> result.finding().status().isUnanswered())
        ? ExitCode.NO_ANSWER
        : ExitCode.DONE;
  }

  private List<Cutaway> cuts(Study study, Choice choice) {
    Case first = study.cases().stream().filter(choice::covers).findFirst().orElseThrow();
    if (!first.structure().spatial()
        && (!views.isEmpty() || layers.stream().anyMatch(Layer::needsSpace))) {
      throw destination.misuse(
          "--view, weak_shear, weak_moment and torsion are for space frames, and this one is plane");
    }
    List<Cutaway> cuts = Scene.cuts(study, first);
    if (views.contains("all")) {
      return cuts;
    }
    List<String> names = cuts.stream().map(Cutaway::name).toList();
    return views.isEmpty()
        ? cuts.subList(0, 1)
        : views.stream()
            .map(view -> cuts.get(names.indexOf(destination.among("view", view, names.stream()))))
            .toList();
  }
}
