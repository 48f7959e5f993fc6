package org.betaframe.ui.history;

import java.io.IOException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.betaframe.application.history.Versions;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.report.Wording;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.ui.editor.Focus;
import org.betaframe.ui.editor.FrameEditor;
import org.betaframe.ui.view.Painter;
import org.betaframe.ui.view.RowTable;
import org.betaframe.ui.view.RowTable.Column;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** The commits that changed the study being edited, each with its least β. */
public final class HistoryView extends ViewPart {
  public static final String ID = "org.betaframe.ui.history";

  private static final int MOST = 100;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);
  private static final List<Column<Row>> COLUMNS =
      List.of(
          Column.words("Commit", row -> row.commit.shortId()),
          Column.words(
              "Date", row -> TIME.format(row.commit.time().atZone(ZoneId.systemDefault()))),
          Column.words("Author", row -> row.commit.author()),
          Column.words("Message", row -> row.commit.subject()),
          Column.number("Least β", Row::beta, Row::order),
          Column.number(
              "Targets missed",
              row -> row.beta.isEmpty() ? "" : String.valueOf(row.missed),
              Row::missed),
          Column.words("Where", Row::remark));

  private @Nullable RowTable<Row> table;
  private @Nullable Background background;
  private List<String> files = List.of();

  /** It holds words and not results, which are large. */
  private record Row(
      Versions.Commit commit, String beta, double order, long missed, String remark) {
    static Row without(Versions.Commit commit, String reason) {
      return new Row(commit, "", Double.NaN, 0, reason);
    }

    static Row of(Versions.Commit commit, Results results) {
      String pending = results.isPartial() ? "long analyses not run" : "";
      return results.results().stream()
          .min(Comparator.comparingDouble(Rating::betaOrBound))
          .map(
              least ->
                  new Row(
                      commit,
                      Wording.beta(least) + (least.warnings().isEmpty() ? "" : " !"),
                      Rating.betaOrBound(least),
                      results.results().stream().filter(Result::missesTarget).count(),
                      least.check().label()
                          + " in "
                          + least.studyCase().label()
                          + (pending.isEmpty() ? "" : "; " + pending)))
          .orElse(without(commit, pending.isEmpty() ? "no check" : pending));
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    RowTable<Row> made = new RowTable<>(parent, COLUMNS, row -> Painter.ink(row.missed > 0));
    table = made;
    background = new Background(parent);
    made.table()
        .addListener(
            SWT.DefaultSelection,
            event ->
                Optional.ofNullable(made.selected())
                    .ifPresent(row -> ChangesView.show(getSite().getPage(), row.commit.id())));
    Focus.get()
        .watch(
            parent,
            () -> {
              if (!files.equals(filesInFocus())) {
                reload();
              }
            });
    reload();
  }

  private static List<String> filesInFocus() {
    Compilation compilation = Focus.get().state().compilation();
    FrameEditor editor = Focus.get().editor();
    return compilation != null
        ? compilation.files()
        : editor == null ? List.of() : List.of(editor.file());
  }

  void reload() {
    List<String> study = filesInFocus();
    files = study;
    table().setRows(List.of());
    Background jobs = Objects.requireNonNull(background);
    jobs.stop();
    setContentDescription(study.isEmpty() ? "No study is open." : "Reading the history…");
    if (!study.isEmpty()) {
      jobs.start(
          "Analysing earlier commits",
          (monitor, show) -> list(study, monitor, show),
          () ->
              setContentDescription(
                  "Cancelled. Choose Study > Git > Show History to start again."));
    }
  }

  private void list(List<String> study, IProgressMonitor monitor, Consumer<Runnable> show) {
    List<Row> rows = new ArrayList<>();
    try {
      Versions.of(study, MOST).forEach(commit -> rows.add(Row.without(commit, "waiting")));
    } catch (IOException failure) {
      show.accept(
          () ->
              setContentDescription(
                  "No history: " + failure.getMessage() + ". Study > Git > Commit starts one."));
      return;
    }
    show.accept(
        () ->
            setContentDescription(
                rows.isEmpty()
                    ? "The study has not been committed yet."
                    : (rows.size() == MOST ? "The last " + MOST + " commits. " : "")
                        + "A double click compares a commit with the saved text."));
    Past past = new Past(study.get(0));
    SubMonitor progress = SubMonitor.convert(monitor, rows.size());
    for (int i = 0; i <= rows.size(); i++) {
      List<Row> known = List.copyOf(rows);
      show.accept(
          () -> {
            int selected = table().table().getSelectionIndex();
            table().setRows(known);
            table().table().select(selected);
          });
      if (i < rows.size()) {
        rows.set(i, analyse(past, rows.get(i).commit, progress.newChild(1)));
      }
    }
  }

  private static Row analyse(Past past, Versions.Commit commit, IProgressMonitor monitor) {
    try {
      Results results = past.at(commit.id(), false, monitor).results();
      return results == null
          ? Row.without(commit, "the study was not there")
          : Row.of(commit, results);
    } catch (IOException failure) {
      return Row.without(commit, String.valueOf(failure.getMessage()));
    }
  }

  private RowTable<Row> table() {
    return Objects.requireNonNull(table);
  }

  public Table commits() {
    return table().table();
  }

  @Override
  public void setFocus() {
    commits().setFocus();
  }
}
