package org.betaframe.ui.view;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.report.Wording;
import org.betaframe.report.chart.Plot;
import org.betaframe.report.chart.Plots;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.result.Result;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** One result in full: its words, its charts and its design point. */
@SuppressWarnings("ReferenceEquality") // Results are large, and each run makes new ones.
public final class ResultDetail {
  private static final int CHARTS = 2;

  private final Composite root;
  private final Text headline;
  private final SashForm panes;
  private final RowTable<ResultColumns.PointRow> point;
  private final List<PlotCanvas> canvases = new ArrayList<>();
  private @Nullable Result shown;
  private List<Plot> plots = List.of();

  ResultDetail(Composite parent) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(root);
    headline = new Text(root, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, 2 * headline.getLineHeight() + 2)
        .applyTo(headline);
    panes = new SashForm(root, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(panes);
    canvases.add(new PlotCanvas(panes));
    point = new RowTable<>(panes, ResultColumns.POINT, row -> null);
    canvases.add(new PlotCanvas(panes));
    panes.setWeights(20, 47, 33);
    headline.setText("Select a row, or a member in the frame view.");
  }

  void show(@Nullable Result result, boolean stale) {
    if (result != shown) {
      shown = result;
      DesignPoint designPoint = result == null ? null : result.designPoint();
      plots = result == null ? List.of() : Plots.of(result);
      headline.setText(
          result == null
              ? ""
              : (Wording.headline(result)
                      + " "
                      + String.join(" ", Wording.remarks(result))
                      + " "
                      + String.join(" ", Wording.exclusions(List.of(result)).values()))
                  .strip());
      point.setRows(
          result == null || designPoint == null
              ? List.of()
              : ResultColumns.rowsOf(designPoint, result.studyCase().units()));
      point.table().setVisible(designPoint != null || result == null);
    }
    for (int i = 0; i < CHARTS; i++) {
      canvases.get(i).show(i < plots.size() ? plots.get(i) : null, stale);
      canvases.get(i).setVisible(i < Math.max(1, plots.size()));
    }
    panes.layout();
  }

  /** The table of the design point. */
  public Table table() {
    return point.table();
  }

  /** The charts that are shown. */
  public List<Plot> plots() {
    return plots;
  }
}
