package org.betaframe.ui.view;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.betaframe.report.drawing.Palette;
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
  private boolean stale;

  private record Parts(
      Text filter,
      CTabFolder tabs,
      RowTable<Result> checks,
      RowTable<OutputValue> outputs,
      ResultDetail detail) {
    RowTable<?> front() {
      return tabs.getSelectionIndex() == 0 ? checks : outputs;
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
    tabs.setSelection(0);
    Parts made = new Parts(filter, tabs, checks, outputs, new ResultDetail(sash));
    parts = made;
    sash.setWeights(42, 58);
    filter.addModifyListener(
        event -> {
          checks.setFilter(filter.getText());
          outputs.setFilter(filter.getText());
        });
    checks.table().addListener(SWT.Selection, event -> chosen(checks.selected(), false));
    checks.table().addListener(SWT.DefaultSelection, event -> chosen(checks.selected(), true));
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
    Palette palette = Painter.palette();
    return stale
        ? Painter.colour(palette.of(Rating.UNCHECKED))
        : alarming ? Painter.colour(palette.of(Rating.FAR_BELOW)) : null;
  }

  private static void chosen(@Nullable Result result, boolean reveal) {
    String member = result == null ? null : result.member();
    FrameEditor editor = Focus.get().editor();
    if (reveal && editor != null && result != null) {
      editor.revealElement(member, result);
    }
    Focus.get().select(member == null ? Set.of() : Set.of(member), result);
  }

  private void refresh() {
    Parts made = Objects.requireNonNull(parts);
    StudyState state = Focus.get().state();
    Results results = state.results();
    setContentDescription(state.notice());
    if (stale != state.isStale()) {
      stale = state.isStale();
      made.checks.table().clearAll();
      made.outputs.table().clearAll();
    }
    if (results != shown) {
      shown = results;
      made.checks.setRows(
          results == null
              ? List.of()
              : results.results().stream().sorted(Rating.WORST_FIRST).toList());
      made.outputs.setRows(results == null ? List.of() : results.outputs());
      if (made.front().rows().isEmpty()) {
        made.tabs.setSelection(
            made.checks.rows().isEmpty() && !made.outputs.rows().isEmpty() ? 1 : 0);
      }
    }
    Result selected = results == null ? null : ResultKey.find(results, Focus.get().result());
    if (selected == null && !made.checks.rows().isEmpty()) {
      selected = made.checks.rows().get(0);
    }
    made.checks.select(selected);
    made.detail.show(selected, stale);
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
