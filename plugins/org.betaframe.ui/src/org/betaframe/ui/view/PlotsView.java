package org.betaframe.ui.view;

import java.util.List;
import java.util.Objects;
import org.betaframe.report.chart.Plot;
import org.betaframe.report.chart.Plots;
import org.betaframe.report.chart.Sweeps;
import org.betaframe.study.result.Results;
import org.betaframe.ui.build.StudyState;
import org.betaframe.ui.editor.Focus;
import org.betaframe.ui.host.Host;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** The sweeps, curves and convergence histories of the study that is being edited. */
@SuppressWarnings("ReferenceEquality") // Results are large, and each run makes new ones.
public final class PlotsView extends ViewPart {
  public static final String ID = "org.betaframe.ui.plots";

  private @Nullable Parts parts;
  private @Nullable Results shown;
  private List<Plot> plots = List.of();
  private int requests;

  private record Parts(Combo title, Combo axis, PlotCanvas canvas) {}

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 2).applyTo(parent);
    Parts made =
        new Parts(
            new Combo(parent, SWT.READ_ONLY),
            new Combo(parent, SWT.READ_ONLY),
            new PlotCanvas(parent));
    parts = made;
    made.title.setToolTipText("Plot");
    made.axis.setToolTipText("The sweep along the horizontal axis");
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(made.title);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(made.canvas);
    made.canvas.setMessage("Nothing to plot. Sweeps, curves and sampling give plots.");
    made.title.addListener(SWT.Selection, event -> refresh());
    made.axis.addListener(SWT.Selection, event -> list(made));
    Focus.get().watch(parent, this::refresh);
    refresh();
  }

  private void refresh() {
    Parts made = Objects.requireNonNull(parts);
    StudyState state = Focus.get().state();
    setContentDescription(state.notice());
    if (state.results() != shown) {
      shown = state.results();
      offer(made.axis, shown == null ? List.of() : Sweeps.axes(shown.study()));
      list(made);
    }
    int index = made.title.getSelectionIndex();
    made.canvas.show(index < 0 ? null : plots.get(index), state.isStale());
  }

  /** In the background, since a curve may need the frame solved many times. */
  private void list(Parts made) {
    Results results = shown;
    String axis = made.axis.getItemCount() == 0 ? null : made.axis.getText();
    int request = ++requests;
    Job.createSystem(
            "Plotting",
            monitor -> {
              List<Plot> found = results == null ? List.of() : Plots.of(results, axis);
              Host.later(
                  () -> {
                    if (request == requests && !made.canvas.isDisposed()) {
                      plots = found;
                      offer(made.title, found.stream().map(Plot::title).toList());
                      refresh();
                    }
                  });
            })
        .schedule();
  }

  private static void offer(Combo combo, List<String> items) {
    String before = combo.getText();
    combo.setItems(items.toArray(String[]::new));
    combo.select(Math.max(0, items.indexOf(before)));
    combo.setEnabled(items.size() > 1);
    combo.requestLayout();
  }

  public PictureCanvas canvas() {
    return Objects.requireNonNull(parts).canvas;
  }

  @Override
  public void setFocus() {
    canvas().setFocus();
  }
}
