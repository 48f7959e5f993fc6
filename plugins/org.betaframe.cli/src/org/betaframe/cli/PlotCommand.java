package org.betaframe.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.report.chart.Plot;
import org.betaframe.report.chart.Plots;
import org.betaframe.report.chart.Sweeps;
import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Picture;
import org.betaframe.report.drawing.Svg;
import org.betaframe.study.Study;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Plots sweeps, curves and convergence as SVG. */
@Command(
    name = "plot",
    description = "Plots sweeps, curves and the convergence of sampling as SVG.")
final class PlotCommand extends WritingCommand {
  private static final int WIDTH = 760;
  private static final int HEIGHT = 440;
  private static final int MOST = 40;

  @Option(
      names = "--x",
      paramLabel = "SWEEP",
      description = "The sweep along the horizontal axis (default: the one with the most values).")
  private @Nullable String axis;

  @Option(
      names = "--only",
      paramLabel = "TEXT",
      description =
          "Only the plots whose title holds this text, such as the name of a check or output.")
  private String only = "";

  @Option(
      names = "--member",
      paramLabel = "NAME",
      description = "Instead, α² and the N–M diagram of this member's worst result.")
  private @Nullable String member;

  @Override
  int write(Compilation compilation, Study study) throws IOException {
    String along =
        destination.among("sweep with several values", axis, Sweeps.axes(study).stream());
    Results results = options.run(compilation);
    Map<String, Result> governing = Rating.governing(results.results());
    Result chosen =
        governing.get(destination.among("checked member", member, governing.keySet().stream()));
    List<Plot> all = chosen == null ? Plots.of(results, along) : Plots.of(chosen);
    List<Plot> plots = all.stream().filter(plot -> plot.title().contains(only)).toList();
    if (plots.isEmpty()) {
      throw destination.misuse(
          all.isEmpty()
              ? "there is nothing to plot; a sweep, a curve or a sampling analysis gives a plot"
              : "no title holds '"
                  + only
                  + "'; there are: "
                  + all.stream().limit(MOST).map(Plot::title).collect(joining("; ")));
    }
    if (plots.size() > MOST) {
      options
          .err()
          .println(
              "betaframe: the first "
                  + MOST
                  + " of "
                  + plots.size()
                  + " plots are drawn; choose with --only");
    }
    List<Picture> pictures =
        plots.stream().limit(MOST).map(plot -> plot.picture(WIDTH, HEIGHT, Palette.LIGHT)).toList();
    destination.write(
        Svg.stacked(pictures, plots.size() == 1 ? plots.get(0).title() : study.title()));
    return results.hasUnanswered() ? ExitCode.NO_ANSWER : ExitCode.DONE;
  }
}
