package org.betaframe.ui.view;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.betaframe.report.elevation.Choice;
import org.betaframe.report.elevation.Layer;
import org.betaframe.report.elevation.Scene;
import org.betaframe.study.Case;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.ui.build.StudyState;
import org.betaframe.ui.editor.Focus;
import org.betaframe.ui.editor.FrameEditor;
import org.betaframe.ui.host.Host;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** The frame of the study that is being edited, coloured by β. */
@SuppressWarnings("ReferenceEquality") // Results are large, and each run makes new ones.
public final class FrameView extends ViewPart {
  public static final String ID = "org.betaframe.ui.frame";

  private final Set<Layer> layers = EnumSet.of(Layer.LOADS);
  private final Map<Layer, Action> switches = new EnumMap<>(Layer.class);
  private final Action atDesignPoint =
      action(
          "Draw loads and responses at the design point of the selected result",
          "design-point",
          IAction.AS_CHECK_BOX,
          this::refresh);
  private @Nullable Parts parts;
  private @Nullable Request requested;
  private @Nullable FrameEditor editor;
  private @Nullable Results offered;
  private @Nullable Result followed;

  private record Parts(
      FrameCanvas canvas, Chooser scenario, Chooser check, Chooser sweep, Chooser analysis) {
    Choice choice() {
      return new Choice(scenario.chosen(), check.chosen(), sweep.chosen(), analysis.chosen());
    }
  }

  /** What a scene is made from. Results are compared by identity, which is quick. */
  private record Request(
      Results results, Choice choice, Set<Layer> layers, @Nullable Result designed) {
    boolean repeats(@Nullable Request other) {
      return other != null
          && other.results == results
          && other.designed == designed
          && other.choice.equals(choice)
          && other.layers.equals(layers);
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite bar = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().margins(2, 2).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
    FrameCanvas canvas = new FrameCanvas(parent, this::picked);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    bar.addListener(
        SWT.Resize,
        event -> {
          ((GridData) bar.getLayoutData()).widthHint = bar.getSize().x;
          bar.requestLayout();
        });
    parts =
        new Parts(
            canvas,
            new Chooser(bar, "Worst scenario", "Scenario", this::refresh),
            new Chooser(bar, "Worst check", "Check", this::refresh),
            new Chooser(bar, "Worst sweep point", "Sweep point", this::refresh),
            new Chooser(bar, "Worst analysis", "Analysis", this::refresh));
    fill(getViewSite().getActionBars().getToolBarManager(), canvas);
    Focus.get().watch(parent, this::refresh);
    refresh();
  }

  private void fill(IToolBarManager tools, FrameCanvas canvas) {
    for (Layer layer : Layer.values()) {
      Action action =
          action(
              layer.words(),
              layer.name().toLowerCase(Locale.ROOT),
              IAction.AS_CHECK_BOX,
              () -> toggle(layer));
      action.setChecked(layers.contains(layer));
      switches.put(layer, action);
      tools.add(action);
    }
    tools.add(atDesignPoint);
    tools.add(new Separator());
    tools.add(
        action(
            "Zoom in (+)",
            "zoom-in",
            IAction.AS_PUSH_BUTTON,
            () -> canvas.zoom(FrameCanvas.ZOOM_STEP)));
    tools.add(
        action(
            "Zoom out (-)",
            "zoom-out",
            IAction.AS_PUSH_BUTTON,
            () -> canvas.zoom(1 / FrameCanvas.ZOOM_STEP)));
    tools.add(action("Fit (0, or a double click)", "fit", IAction.AS_PUSH_BUTTON, canvas::fit));
  }

  private static Action action(String text, String icon, int style, Runnable work) {
    Action action =
        new Action(text, style) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setId(icon);
    action.setImageDescriptor(Host.icon(icon));
    return action;
  }

  private void toggle(Layer layer) {
    if (!layers.remove(layer)) {
      // Load arrows stand where a diagram's figures go.
      layers.removeIf(other -> layer.isDiagram() && (other.isDiagram() || other == Layer.LOADS));
      layers.add(layer);
    }
    switches.forEach((each, action) -> action.setChecked(layers.contains(each)));
    refresh();
  }

  private void refresh() {
    Parts shown = Objects.requireNonNull(parts);
    Focus focus = Focus.get();
    StudyState state = focus.state();
    Results results = state.results();
    if (focus.editor() != editor) {
      editor = focus.editor();
      shown.canvas.setScene(null);
      shown.canvas.fit();
      requested = null;
    }
    shown.canvas.decorate(focus.names(), state.notice());
    if (results != offered) {
      offered = results;
      offer(shown, results);
    }
    if (results == null) {
      requested = null;
      shown.canvas.setScene(null);
      return;
    }
    Result selected = ResultKey.find(results, focus.result());
    if (focus.result() != followed && selected != null && !shown.choice().covers(selected)) {
      shown.scenario.choose(selected.studyCase().scenario().name());
      shown.sweep.choose(Choice.sweepOf(selected.studyCase()));
      shown.check.choose(null);
      shown.analysis.choose(null);
    }
    followed = focus.result();
    Request request =
        new Request(
            results,
            shown.choice(),
            Set.copyOf(layers),
            atDesignPoint.isChecked() ? designed(results, shown.choice(), selected) : null);
    if (!request.repeats(requested)) {
      requested = request;
      build(request, shown.canvas);
    }
  }

  /** The selected result if it is among those drawn, or else the worst that has a design point. */
  private static @Nullable Result designed(
      Results results, Choice choice, @Nullable Result selected) {
    return selected != null && choice.covers(selected)
        ? selected
        : results.results().stream()
            .filter(result -> result.designPoint() != null && choice.covers(result))
            .min(Rating.WORST_FIRST)
            .orElse(null);
  }

  private static void offer(Parts shown, @Nullable Results results) {
    List<Case> cases = results == null ? List.of() : results.study().cases();
    List<Result> rows = results == null ? List.of() : results.results();
    shown.scenario.offer(cases.stream().map(each -> each.scenario().name()));
    shown.sweep.offer(cases.stream().map(Choice::sweepOf));
    shown.check.offer(rows.stream().map(row -> row.check().name()));
    shown.analysis.offer(rows.stream().map(row -> row.analysis().name()));
  }

  /** In the background, since a layer may need the frame solved. */
  private void build(Request request, FrameCanvas canvas) {
    Job.createSystem(
            "Drawing the frame",
            monitor -> {
              Scene scene =
                  Scene.of(request.results, request.choice, request.layers, request.designed);
              Host.later(
                  () -> {
                    if (request.repeats(requested) && !canvas.isDisposed()) {
                      canvas.setScene(scene);
                    }
                  });
              return Status.OK_STATUS;
            })
        .schedule();
  }

  private void picked(Optional<MemberOrNode> element) {
    Scene scene = canvas().scene();
    if (element.isEmpty() || scene == null) {
      Focus.get().highlight(Set.of());
      return;
    }
    String name = element.get().name();
    Result result = scene.governing().get(name);
    if (editor != null) {
      editor.revealElement(name, result);
    }
    Focus.get().select(Set.of(name), result);
  }

  public FrameCanvas canvas() {
    return Objects.requireNonNull(parts).canvas;
  }

  @Override
  public void setFocus() {
    canvas().setFocus();
  }
}
