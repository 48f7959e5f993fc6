package org.betaframe.report.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Sampling;
import org.betaframe.study.result.Result;

/** How a sampled estimate grew, inside its 95 % interval. */
final class Convergence {
  private Convergence() {}

  /** Empty unless the result is sampled and has a history. */
  static Optional<Plot> of(Result result, String title) {
    Sampling sampling = result.sampling();
    if (sampling == null || sampling.history().size() < 2) {
      return Optional.empty();
    }
    List<Sampling.Step> steps = sampling.history();
    double[] samples = steps.stream().mapToDouble(Sampling.Step::samples).toArray();
    double[] estimates = steps.stream().mapToDouble(Sampling.Step::pf).toArray();
    double[] upper = steps.stream().mapToDouble(step -> step.interval().upper()).toArray();
    double[] lower = steps.stream().mapToDouble(step -> step.interval().lower()).toArray();
    boolean levels = result.analysis().method().name().equals("subset");
    boolean failures = DoubleStream.of(estimates).anyMatch(pf -> pf > 0);
    Series series =
        failures
            ? Series.band(
                (levels ? "probability of each level" : "estimate") + ", with 95 % interval",
                samples,
                estimates,
                lower,
                upper)
            : Series.dashed("upper end of the 95 % interval", samples, upper);
    return Optional.of(
        new Chart(
            title,
            new Chart.Scale("samples", !levels && samples[samples.length - 1] >= 30 * samples[0]),
            Chart.Scale.log("pf"),
            List.of(series),
            result.finding() instanceof Finding.Reliability
                ? ""
                : result.finding().status().words()));
  }
}
