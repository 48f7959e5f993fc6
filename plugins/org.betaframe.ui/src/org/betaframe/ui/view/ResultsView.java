package org.betaframe.ui.view;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.report.Weakest;
import org.betaframe.report.elevation.Choice;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.ui.build.StudyState;
import org.betaframe.ui.editor.Focus;
import org.betaframe.ui.editor.FrameEditor;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** The results of the study that is being edited as a table, with the selected one in full. */
@SuppressWarnings("ReferenceEquality") // Results are large, and each run makes new ones.
public final class ResultsView extends ViewPart {
  public static final String ID = "org.betaframe.ui.results";

  private @Nullable Parts parts;
  private @Nullable Results shown;
  private Choice choice = Choice.WORST;
  private @Nullable FrameEditor editor;
  private boolean stale;

  private record Parts(
      SashForm sash,
      Text filter,
      CTabFolder tabs,
      RowTable<Result> checks,
      RowTable<OutputValue> outputs,
      RowTable<Result> weakest,
      ResponseTabs responses,
      ResultDetail detail) {
    RowTable<?> front() {
      RowTable<?> figures = responses.in(tabs.getSelection());
      return figures != null
          ? figures
          : tabs.getSelectionIndex() == 1
              ? outputs
              : tabs.getSelectionIndex() == 2 ? weakest : checks;
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    Composite left = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(left);
    Text filter = new Text(left, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter by words: missed, B1_, a scenario…");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
    CTabFolder tabs = new CTabFolder(left, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    RowTable<Result> checks =
        new RowTable<>(tabs, ResultColumns.CHECKS, result -> ink(Rating.of(result).isAlarming()));
    RowTable<OutputValue> outputs =
        new RowTable<>(tabs, ResultColumns.OUTPUTS, value -> ink(value.status().isUnanswered()));
    tab(tabs, "Checks", checks);
    tab(tabs, "Outputs", outputs);
    RowTable<Result> weakest =
        new RowTable<>(tabs, ResultColumns.CHECKS, result -> ink(Rating.of(result).isAlarming()));
    tab(tabs, "Scenarios", weakest);
    tabs.getItem(2).setToolTipText("The worst result of each scenario");
    ResponseTabs responses = new ResponseTabs(tabs);
    tabs.setSelection(0);
    tabs.addListener(SWT.Selection, event -> refresh());
    weakest.onSelection(row -> Focus.get().turnTo(row, false));
    Parts made =
        new Parts(sash, filter, tabs, checks, outputs, weakest, responses, new ResultDetail(sash));
    parts = made;
    sash.setWeights(42, 58);
    filter.addModifyListener(
        event -> {
          checks.setFilter(filter.getText());
          outputs.setFilter(filter.getText());
          weakest.setFilter(filter.getText());
          responses.setFilter(filter.getText());
        });
    checks
        .table()
        .addListener(SWT.Selection, event -> Focus.get().select(checks.selected(), false));
    checks
        .table()
        .addListener(SWT.DefaultSelection, event -> Focus.get().select(checks.selected(), true));
    handle(ActionFactory.COPY, filter::copy, () -> made.front().copy());
    handle(ActionFactory.SELECT_ALL, filter::selectAll, () -> made.front().table().selectAll());
    Focus.get().watch(parent, this::refresh);
    refresh();
  }

  private static void tab(CTabFolder tabs, String name, RowTable<?> table) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(name);
    item.setControl(table.table());
  }

  private void handle(ActionFactory command, Runnable inFilter, Runnable inTable) {
    getViewSite()
        .getActionBars()
        .setGlobalActionHandler(
            command.getId(),
            new Action() {
              @Override
              public void run() {
                (filter().isFocusControl() ? inFilter : inTable).run();
              }
            });
  }

  private @Nullable Color ink(boolean alarming) {
    return stale ? Painter.colour(Painter.palette().of(Rating.UNCHECKED)) : Painter.ink(alarming);
  }

  private void refresh() {
    Parts made = Objects.requireNonNull(parts);
    Focus focus = Focus.get();
    StudyState state = focus.state();
    Results results = state.results();
    if (focus.editor() != editor) {
      editor = focus.editor();
      made.filter.setText("");
    }
    if (stale != state.isStale()) {
      stale = state.isStale();
      Stream.of(made.checks, made.weakest, made.outputs).forEach(table -> table.table().clearAll());
    }
    if (results != shown || !focus.choice().equals(choice)) {
      boolean fresh = results != shown;
      shown = results;
      choice = focus.choice();
      made.checks.setRows(
          results == null
              ? List.of()
              : results.results().stream()
                  .filter(choice::covers)
                  .sorted(Rating.WORST_FIRST)
                  .toList());
      made.weakest.setRows(results == null ? List.of() : Weakest.ofEachScenario(results));
      made.outputs.setRows(
          results == null
              ? List.of()
              : results.outputs().stream()
                  .filter(value -> choice.covers(value.studyCase()))
                  .toList());
      RowTable<?> front = made.front();
      if (fresh && (front == made.checks || front == made.outputs) && front.rows().isEmpty()) {
        made.tabs.setSelection(
            made.checks.rows().isEmpty() && !made.outputs.rows().isEmpty() ? 1 : 0);
      }
    }
    made.responses.show(focus.scene());
    String figures = made.responses.describe(made.tabs.getSelection());
    setContentDescription(
        Stream.of(
                state.phase() == StudyState.Phase.STOPPED ? StudyState.STOPPED : state.notice(),
                figures.isEmpty() && made.front() != made.weakest ? narrowing() : figures)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" ")));
    made.sash.setMaximizedControl(figures.isEmpty() ? null : made.tabs.getParent());
    Result selected = results == null ? null : ResultKey.find(results, focus.result());
    if (selected == null || !choice.covers(selected)) {
      selected = made.checks.rows().isEmpty() ? null : made.checks.rows().get(0);
    }
    made.checks.select(selected);
    made.detail.show(selected, stale);
  }

  private String narrowing() {
    String parts =
        Stream.of(choice.scenario(), choice.sweep(), choice.check(), choice.analysis())
            .filter(Objects::nonNull)
            .collect(Collectors.joining(", "));
    return parts.isEmpty() ? "" : "Only " + parts + ", as in the Frame view.";
  }

  public RowTable<Result> checks() {
    return Objects.requireNonNull(parts).checks;
  }

  public Text filter() {
    return Objects.requireNonNull(parts).filter;
  }

  public ResultDetail detail() {
    return Objects.requireNonNull(parts).detail;
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(parts).front().table().setFocus();
  }
}
