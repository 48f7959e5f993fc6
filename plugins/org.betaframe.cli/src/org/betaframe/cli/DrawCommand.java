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
import org.betaframe.report.elevation.Choice;
import org.betaframe.report.elevation.Elevation;
import org.betaframe.report.elevation.Layer;
import org.betaframe.report.elevation.Look;
import org.betaframe.report.elevation.Scene;
import org.betaframe.study.Analysis;
import org.betaframe.study.Study;
import org.betaframe.study.check.Check;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Draws the frame with its β as SVG. */
@Command(name = "draw", description = "Draws the frame, coloured by β, as SVG.")
final class DrawCommand extends PictureCommand {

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
          "Any of loads (the default), deformed, reactions, dimensions and sections, and one of axial, shear and moment.")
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

  @Option(names = "--no-beta", description = "Leaves out the colours and figures of β.")
  private boolean plain;

  @Override
  int write(Compilation compilation, Study study) throws IOException {
    if (!Stream.of(magnification, diagramScale).filter(Objects::nonNull).allMatch(Look::isScale)) {
      throw destination.misuse("--magnify and --diagram-scale take a positive number");
    }
    if (layers.stream().filter(Layer::isDiagram).count() > 1) {
      throw destination.misuse("--layers takes one of axial, shear and moment at a time");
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
    Results results = options.run(compilation);
    List<Result> drawn = results.results().stream().filter(choice::covers).toList();
    Map<String, Result> designed =
        Rating.governing(drawn.stream().filter(result -> result.designPoint() != null).toList());
    Result at =
        designed.get(
            destination.among("member with a design point", member, designed.keySet().stream()));
    Look look = new Look(layers, magnification, diagramScale, !plain);
    destination.write(
        Elevation.of(Scene.of(results, new Glossary(compilation), choice, look, at)).svg());
    return drawn.stream().anyMatch(result -> result.finding().status().isUnanswered())
        ? ExitCode.NO_ANSWER
        : ExitCode.DONE;
  }
}
