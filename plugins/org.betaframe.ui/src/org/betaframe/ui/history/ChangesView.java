package org.betaframe.ui.history;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.betaframe.application.history.Inputs;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.report.diff.Difference;
import org.betaframe.report.diff.DifferenceReport;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.ui.build.StudyState;
import org.betaframe.ui.editor.Focus;
import org.betaframe.ui.editor.FrameEditor;
import org.betaframe.ui.host.Host;
import org.betaframe.ui.view.Painter;
import org.betaframe.ui.view.RowTable;
import org.betaframe.ui.view.RowTable.Column;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/**
 * The inputs and the β of the study being edited that differ from a revision. It follows each save.
 */
@SuppressWarnings("ReferenceEquality") // Results are large, and each run makes new ones.
public final class ChangesView extends ViewPart {
  public static final String ID = "org.betaframe.ui.changes";

  private static final List<Column<Difference.Input>> INPUTS =
      List.of(
          Column.words("Input", Difference.Input::name),
          Column.words("Before", input -> DifferenceReport.cells(input)[1]),
          Column.words("Now", input -> DifferenceReport.cells(input)[2]));
  private static final List<Column<Difference.Move>> MOVES =
      List.of(
          Column.words("Member", cell(3)),
          Column.words("Check", cell(2)),
          Column.words("Case", cell(1)),
          Column.words("Analysis", cell(0)),
          Column.number("β before", cell(4), move -> order(move.before())),
          Column.number("β now", cell(5), move -> order(move.now())),
          Column.number(
              "Change", cell(6), move -> Objects.requireNonNullElse(move.change(), Double.NaN)),
          Column.words("Target", cell(7)),
          Column.words("Verdict", cell(8)));

  private @Nullable Parts parts;
  private String revision = "HEAD";
  private Past past = new Past("");
  private @Nullable Results compared;
  private String summary = "";

  private record Parts(
      RowTable<Difference.Input> inputs, RowTable<Difference.Move> moves, Background background) {}

  private static Function<Difference.Move, String> cell(int index) {
    return move -> DifferenceReport.cells(move)[index];
  }

  private static double order(@Nullable Result result) {
    return result == null ? Double.NaN : Rating.betaOrBound(result);
  }

  static void show(IWorkbenchPage page, String revision) {
    Host.view(page, ID, ChangesView.class)
        .ifPresent(
            view -> {
              view.revision = revision;
              view.reload();
            });
  }

  void reload() {
    compared = null;
    refresh();
  }

  @Override
  public void createPartControl(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    Parts made =
        new Parts(
            new RowTable<>(sash, INPUTS, input -> null),
            new RowTable<>(
                sash,
                MOVES,
                move ->
                    Painter.ink(
                        move.verdict() == Difference.Verdict.NEWLY_MISSED
                            || move.verdict() == Difference.Verdict.DELETED_WHILE_MISSED)),
            new Background(parent));
    parts = made;
    sash.setWeights(42, 58);
    made.inputs.onSelection(ChangesView::reveal);
    made.moves.onSelection(
        move -> Optional.ofNullable(move.now()).ifPresent(now -> Focus.get().turnTo(now, true)));
    Focus.get().watch(parent, this::refresh);
    refresh();
  }

  private static void reveal(Difference.Input input) {
    FrameEditor editor = Focus.get().editor();
    StudyState state = Focus.get().state();
    Compilation compilation = state.compilation();
    if (editor != null && compilation != null && !state.isStale()) {
      Optional.ofNullable(Inputs.places(compilation).get(input.name())).ifPresent(editor::open);
    }
  }

  private void refresh() {
    Parts made = Objects.requireNonNull(parts);
    StudyState state = Focus.get().state();
    Results results = state.results();
    Compilation now = state.compilation();
    boolean other = now == null || !now.files().get(0).equals(past.file());
    if (other || (results != compared && !state.isStale())) {
      made.background.stop();
      made.inputs.setRows(List.of());
      made.moves.setRows(List.of());
      summary = "";
      compared = null;
    }
    if (results != null && now != null && results != compared && !state.isStale()) {
      compared = results;
      past = other ? new Past(now.files().get(0)) : past;
      summary = "Comparing…";
      compare(made, past, revision, now, results);
    }
    setContentDescription((state.notice() + " " + summary).strip());
  }

  private void compare(Parts made, Past study, String with, Compilation now, Results results) {
    String name = with.matches("[0-9a-f]{40}") ? with.substring(0, 7) : with;
    made.background.start(
        "Comparing with " + name,
        (monitor, show) -> {
          try {
            Difference difference = study.compare(with, now, results, monitor);
            show.accept(
                () -> {
                  made.inputs.setRows(difference.inputs());
                  made.moves.setRows(difference.moves());
                  say("Since " + name + ": " + difference.summary());
                });
          } catch (IOException failure) {
            show.accept(
                () -> say("Cannot compare with " + name + ": " + failure.getMessage() + "."));
          }
        },
        () -> say("The comparison was cancelled."));
  }

  private void say(String sentence) {
    summary = sentence;
    refresh();
  }

  public Table inputs() {
    return Objects.requireNonNull(parts).inputs.table();
  }

  public Table moves() {
    return Objects.requireNonNull(parts).moves.table();
  }

  @Override
  public void setFocus() {
    moves().setFocus();
  }
}
