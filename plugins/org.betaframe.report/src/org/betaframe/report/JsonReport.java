package org.betaframe.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.betaframe.study.Case;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.result.DesignPoint;
import org.betaframe.study.result.Finding;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.result.Result;

/** Results as JSON. Programs read these fields, so fields may be added but never changed. */
public final class JsonReport {
  private static final int FORMAT = 1;

  private final JsonWriter json;

  private JsonReport(Writer out) {
    json = new JsonWriter(out);
    json.setIndent("  ");
  }

  public static void write(
      List<Result> results, List<OutputValue> outputs, List<Diagnostic> diagnostics, Writer out)
      throws IOException {
    new JsonReport(out).document(results, outputs, diagnostics);
    out.write('\n');
  }

  private void document(
      List<Result> results, List<OutputValue> outputs, List<Diagnostic> diagnostics)
      throws IOException {
    json.beginObject().name("format").value(FORMAT).name("results").beginArray();
    for (Result result : results) {
      result(result);
    }
    json.endArray().name("outputs").beginArray();
    for (OutputValue output : outputs) {
      output(output);
    }
    json.endArray().name("diagnostics").beginArray();
    for (Diagnostic diagnostic : diagnostics) {
      diagnostic(diagnostic);
    }
    json.endArray().endObject();
  }

  private void result(Result result) throws IOException {
    json.beginObject();
    json.name("analysis").value(result.analysis().name());
    json.name("method").value(result.analysis().method().name());
    json.name("scenario").value(result.situation().scenario().name());
    json.name("check").value(result.check().name());
    json.name("member").value(result.member());
    sweep(result.situation());
    json.name("status").value(result.finding().status().key());
    if (result.finding() instanceof Finding.Reliability found) {
      number("beta", found.beta());
      number("pf", found.pf());
    } else if (result.finding() instanceof Finding.NoAnswer none) {
      json.name("reason").value(none.reason()).name("beta").nullValue().name("pf").nullValue();
    }
    json.name("target").value(result.check().target());
    json.name("evaluations").value(result.evaluations());
    DesignPoint point = result.designPoint();
    if (point != null) {
      designPoint(point);
    }
    if (!result.warnings().isEmpty()) {
      json.name("warnings").beginArray();
      for (String warning : result.warnings()) {
        json.value(warning);
      }
      json.endArray();
    }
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
    if (!point.details().isEmpty()) {
      numbers("details", point.details(), DesignPoint.Detail::name, DesignPoint.Detail::value);
      numbers(
          "detailsAtMean", point.details(), DesignPoint.Detail::name, DesignPoint.Detail::atMean);
    }
  }

  private void output(OutputValue output) throws IOException {
    json.beginObject();
    json.name("name").value(output.output().name());
    json.name("scenario").value(output.situation().scenario().name());
    sweep(output.situation());
    json.name("status").value(output.status().key());
    if (output.value() == null) {
      json.name("reason").value(output.reason());
    }
    json.name("value").value(output.value());
    json.name("unit").value(output.output().unit().symbol());
    json.endObject();
  }

  private void diagnostic(Diagnostic diagnostic) throws IOException {
    json.beginObject();
    json.name("severity").value(diagnostic.severity().word());
    json.name("file").value(diagnostic.location().file());
    json.name("line").value(diagnostic.location().line());
    json.name("column").value(diagnostic.location().column());
    json.name("message").value(diagnostic.message());
    json.endObject();
  }

  private void sweep(Case situation) throws IOException {
    numbers("sweep", situation.sweep(), Case.Setting::name, Case.Setting::value);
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
