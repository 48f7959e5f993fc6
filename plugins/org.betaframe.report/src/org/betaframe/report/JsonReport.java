package org.betaframe.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.betaframe.study.Case;
import org.betaframe.study.check.Utilisation;
import org.betaframe.study.finding.Basis;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.finding.Exhibit;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.finding.Indices;
import org.betaframe.study.finding.Life;
import org.betaframe.study.finding.Range;
import org.betaframe.study.finding.Sampling;
import org.betaframe.study.finding.Status;
import org.betaframe.study.finding.Summary;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.study.result.Sensitivities;
import org.betaframe.study.result.Statistics;
import org.betaframe.study.result.UpdatedLaw;

/** Results as JSON. Programs read these fields, so fields may be added but never changed. */
public final class JsonReport {
  private static final int FORMAT = 1;

  private final JsonWriter json;

  /** Whether the rows come from several files, and must say from which. */
  private final boolean several;

  private JsonReport(Writer out, boolean several) {
    this.several = several;
    json = new JsonWriter(out);
    json.setIndent("  ");
  }

  /** One document for the runs of any number of files. */
  public static void write(List<Results> runs, List<Diagnostic> diagnostics, Writer out)
      throws IOException {
    new JsonReport(out, runs.size() > 1).document(runs, diagnostics);
    out.write('\n');
  }

  private void document(List<Results> runs, List<Diagnostic> diagnostics) throws IOException {
    json.beginObject().name("format").value(FORMAT).name("results").beginArray();
    for (Result result : runs.stream().flatMap(run -> run.results().stream()).toList()) {
      result(result);
    }
    json.endArray().name("outputs").beginArray();
    for (OutputValue output : runs.stream().flatMap(run -> run.outputs().stream()).toList()) {
      output(output);
    }
    json.endArray().name("sensitivities").beginArray();
    for (Sensitivities row : runs.stream().flatMap(run -> run.sensitivities().stream()).toList()) {
      sensitivities(row);
    }
    json.endArray();
    list(
        "statistics",
        runs.stream().flatMap(run -> run.statistics().stream()).toList(),
        this::statistics);
    list("updated", runs.stream().flatMap(run -> run.laws().stream()).toList(), this::updated);
    diagnostics(json, diagnostics);
    json.endObject();
  }

  private interface Row<T> {
    void write(T row) throws IOException;
  }

  /** A field that is left out where it has no rows. */
  private <T> void list(String name, List<T> rows, Row<T> writer) throws IOException {
    if (!rows.isEmpty()) {
      json.name(name).beginArray();
      for (T row : rows) {
        writer.write(row);
      }
      json.endArray();
    }
  }

  private void statistics(Statistics row) throws IOException {
    json.beginObject()
        .name("analysis")
        .value(row.analysis().name())
        .name("scenario")
        .value(row.studyCase().scenario().name())
        .name("name")
        .value(row.name())
        .name("member")
        .value(row.member());
    sweep(row.studyCase());
    summary(row.found());
    json.endObject();
  }

  private void updated(UpdatedLaw law) throws IOException {
    json.beginObject()
        .name("variable")
        .value(law.variable().name())
        .name("scenario")
        .value(law.studyCase().scenario().name());
    sweep(law.studyCase());
    json.name("before").beginObject();
    summary(law.before());
    json.endObject().name("after").beginObject();
    summary(law.after());
    json.endObject().endObject();
  }

  private void summary(Summary summary) throws IOException {
    json.name("status").value(summary.status().key());
    if (summary.status() != Status.OK) {
      json.name("reason").value(summary.reason());
      return;
    }
    for (Map.Entry<String, Summary.Figure> figure : summary.figures().entrySet()) {
      json.name(figure.getKey()).beginObject();
      number("value", figure.getValue().value());
      if (summary.samples() > 0) {
        range("ci95", figure.getValue().interval());
      }
      json.endObject();
    }
    if (summary.samples() > 0) {
      json.name("samples").value(summary.samples()).name("histogram").beginObject();
      array("edges", summary.edges());
      array("probabilities", summary.shares());
      json.endObject();
    }
    warnings(summary.warnings());
  }

  private void result(Result result) throws IOException {
    json.beginObject();
    json.name("analysis").value(result.analysis().name());
    json.name("method").value(result.analysis().method().name());
    json.name("scenario").value(result.studyCase().scenario().name());
    json.name("check").value(result.check().name());
    json.name("member").value(result.member());
    sweep(result.studyCase());
    json.name("status").value(result.finding().status().key());
    if (result.finding() instanceof Finding.Reliability found) {
      number("beta", found.beta());
      number("pf", found.pf());
    } else if (result.finding() instanceof Finding.NoAnswer none) {
      json.name("reason").value(none.reason()).name("beta").nullValue().name("pf").nullValue();
    }
    json.name("target").value(result.check().target());
    json.name("verdict").value(result.verdict().key());
    json.name("evaluations").value(result.evaluations());
    DesignPoint point = result.designPoint();
    if (point != null) {
      designPoint(point);
    }
    basis(result.basis());
    life(result);
    code(result);
    warnings(result.warnings());
    if (several) {
      json.name("file").value(result.check().location().file());
    }
    json.endObject();
  }

  private void life(Result result) throws IOException {
    Life life = result.basis().life();
    if (life != null) {
      json.name("firstYear").value(life.first());
      array("cumulative", life.cumulative().stream().map(Life.Index::beta).toList());
      array("annual", life.annual().stream().map(Life.Index::beta).toList());
      json.name("crossingYear").value(result.crossingYear());
    }
  }

  private void code(Result result) throws IOException {
    Utilisation utilisation = result.utilisation();
    if (utilisation != null) {
      json.name("utilisation").beginObject();
      number("value", utilisation.value());
      json.name("mode").value(utilisation.mode());
      json.name("combination").value(utilisation.combination());
      json.endObject();
    }
    List<String> exclusions = result.check().limit().exclusions();
    if (!exclusions.isEmpty()) {
      json.name("notCovered").beginArray();
      for (String subject : exclusions) {
        json.value(subject);
      }
      json.endArray();
    }
  }

  private void basis(Basis basis) throws IOException {
    Sampling sampling = basis.sampling();
    if (sampling != null) {
      json.name("samples").value(sampling.samples()).name("failures").value(sampling.failures());
      json.name("nonPhysical")
          .value(sampling.nonPhysical())
          .name("unsolved")
          .value(sampling.unsolved());
      range("ci95", sampling.interval());
      json.name("history").beginArray();
      for (Sampling.Step step : sampling.history()) {
        json.beginObject().name("samples").value(step.samples());
        number("pf", step.pf());
        range("ci95", step.interval());
        json.endObject();
      }
      json.endArray();
    }
    Range bounds = basis.bounds();
    if (bounds != null) {
      range("bounds", bounds);
    }
    if (!basis.betas().isEmpty()) {
      numbers(
          "betas", List.copyOf(basis.betas().entrySet()), Map.Entry::getKey, Map.Entry::getValue);
    }
    exhibits(basis.exhibits());
    if (!basis.points().isEmpty()) {
      json.name("designPoints").beginArray();
      for (Basis.Point point : basis.points()) {
        json.beginObject();
        number("beta", point.beta());
        designPoint(point.point());
        json.endObject();
      }
      json.endArray();
    }
  }

  private void exhibits(List<Exhibit> exhibits) throws IOException {
    if (exhibits.isEmpty()) {
      return;
    }
    json.name("exhibits").beginObject();
    for (Exhibit exhibit : exhibits) {
      json.name(exhibit.title()).beginObject();
      for (Exhibit.Column column : exhibit.columns()) {
        array(column.label(), column.values());
      }
      json.endObject();
    }
    json.endObject();
  }

  private void range(String name, Range range) throws IOException {
    array(name, List.of(range.lower(), range.upper()));
  }

  private void array(String name, List<Double> values) throws IOException {
    json.name(name).beginArray();
    for (double value : values) {
      json.value(Double.isFinite(value) ? Double.valueOf(value + 0.0) : null);
    }
    json.endArray();
  }

  private void warnings(List<String> warnings) throws IOException {
    list("warnings", warnings, json::value);
  }

  private void sensitivities(Sensitivities row) throws IOException {
    json.beginObject()
        .name("analysis")
        .value(row.analysis().name())
        .name("method")
        .value(row.analysis().method().name());
    json.name("scenario")
        .value(row.studyCase().scenario().name())
        .name("name")
        .value(row.name())
        .name("member")
        .value(row.member());
    sweep(row.studyCase());
    json.name("status").value(row.status().key());
    if (!row.reason().isEmpty()) {
      json.name("reason").value(row.reason());
    }
    json.name("evaluations")
        .value(row.found().evaluations())
        .name("rSquared")
        .value(row.found().rSquared());
    for (String measure : row.indices().stream().map(Indices.Index::measure).distinct().toList()) {
      json.name(measure).beginObject();
      for (Indices.Index index : row.indices()) {
        if (index.measure().equals(measure)) {
          json.name(index.variable()).beginObject();
          number("value", index.value());
          range("ci95", index.interval());
          json.endObject();
        }
      }
      json.endObject();
    }
    warnings(row.warnings());
    json.endObject();
  }

  private void designPoint(DesignPoint point) throws IOException {
    if (!point.mode().isEmpty()) {
      json.name("mode").value(point.mode());
    }
    numbers(
        "importance",
        point.coordinates(),
        c -> c.variable().name(),
        DesignPoint.Coordinate::importance);
    numbers(
        "designPoint",
        point.coordinates(),
        c -> c.variable().name(),
        DesignPoint.Coordinate::value);
    numbers(
        "alpha",
        point.coordinates(),
        c -> c.variable().name(),
        DesignPoint.Coordinate::signedAlpha);
    numbers(
        "partialFactors",
        point.coordinates(),
        c -> c.variable().name(),
        DesignPoint.Coordinate::partialFactor);
    if (!point.elementImportance().isEmpty()) {
      numbers(
          "familyImportance",
          List.copyOf(point.familyImportance().entrySet()),
          Map.Entry::getKey,
          Map.Entry::getValue);
    }
    if (!point.details().isEmpty()) {
      numbers("details", point.details(), DesignPoint.Detail::name, DesignPoint.Detail::value);
      numbers(
          "detailsAtMean", point.details(), DesignPoint.Detail::name, DesignPoint.Detail::atMean);
    }
  }

  private void output(OutputValue output) throws IOException {
    json.beginObject();
    json.name("name").value(output.output().name());
    json.name("scenario").value(output.studyCase().scenario().name());
    json.name("member").value(output.member());
    sweep(output.studyCase());
    json.name("status").value(output.status().key());
    if (output.value() == null) {
      json.name("reason").value(output.reason());
    }
    json.name("value").value(output.value());
    json.name("unit").value(output.output().unit().symbol());
    if (!output.minima().isEmpty()) {
      json.name("minima").beginArray();
      for (OutputValue.Minimum minimum : output.minima()) {
        json.beginObject();
        numbers("at", minimum.at(), Case.Setting::name, Case.Setting::value);
        number("objective", minimum.objective());
        json.endObject();
      }
      json.endArray();
    }
    warnings(output.warnings());
    json.endObject();
  }

  /** Writes the field "diagnostics" of a document. */
  public static void diagnostics(JsonWriter json, List<Diagnostic> diagnostics) throws IOException {
    json.name("diagnostics").beginArray();
    for (Diagnostic diagnostic : diagnostics) {
      diagnostic(json, diagnostic);
    }
    json.endArray();
  }

  private static void diagnostic(JsonWriter json, Diagnostic diagnostic) throws IOException {
    json.beginObject();
    json.name("severity").value(diagnostic.severity().word());
    json.name("file").value(diagnostic.location().file());
    json.name("line").value(diagnostic.location().line());
    json.name("column").value(diagnostic.location().column());
    json.name("message").value(diagnostic.message());
    json.endObject();
  }

  private void sweep(Case studyCase) throws IOException {
    numbers("sweep", studyCase.sweep(), Case.Setting::name, Case.Setting::value);
  }

  private <T> void numbers(
      String field, List<T> items, Function<T, String> name, ToDoubleFunction<T> value)
      throws IOException {
    json.name(field).beginObject();
    for (T item : items) {
      number(name.apply(item), value.applyAsDouble(item));
    }
    json.endObject();
  }

  /** JSON has no infinity and no NaN, so they are null. Adding zero turns −0 into 0. */
  private void number(String name, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.name(name).value(value + 0.0);
    } else {
      json.name(name).nullValue();
    }
  }
}
