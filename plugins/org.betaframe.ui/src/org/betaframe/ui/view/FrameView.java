package org.betaframe.ui.view;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.betaframe.application.working.Glossary;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.report.drawing.Picture;
import org.betaframe.report.elevation.Choice;
import org.betaframe.report.elevation.Layer;
import org.betaframe.report.elevation.Look;
import org.betaframe.report.elevation.ResponseTable;
import org.betaframe.report.elevation.Scene;
import org.betaframe.study.Case;
import org.betaframe.study.building.Cutaway;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.ui.build.StudyState;
import org.betaframe.ui.editor.Focus;
import org.betaframe.ui.editor.FrameEditor;
import org.betaframe.ui.host.Host;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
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
  private final Action betas =
      action("Colours and figures of β", "beta", IAction.AS_CHECK_BOX, this::refresh);
  private @Nullable Parts parts;
  private @Nullable Request requested;
  private @Nullable FrameEditor editor;
  private @Nullable Results offered;
  private @Nullable Glossary glossary;
  private @Nullable Result followed;

  /** The name of a plan or an elevation; null for the whole frame. */
  private @Nullable String view;

  private record Parts(
      FrameCanvas canvas,
      Chooser scenario,
      Chooser check,
      Chooser sweep,
      Chooser analysis,
      Chooser cut,
      ScaleField magnification,
      ScaleField diagramScale) {
    Choice choice() {
      return new Choice(scenario.chosen(), check.chosen(), sweep.chosen(), analysis.chosen());
    }
  }

  /** What a scene is made from. Results are compared by identity, which is quick. */
  private record Request(Results results, Choice choice, Look look, @Nullable Result designed) {
    boolean repeats(@Nullable Request other) {
      return other != null
          && other.results == results
          && other.designed == designed
          && other.choice.equals(choice)
          && other.look.equals(look);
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
            new Chooser(bar, "Worst scenario", "Scenario", this::chosen),
            new Chooser(bar, "Worst check", "Check", this::chosen),
            new Chooser(bar, "Worst sweep point", "Sweep point", this::chosen),
            new Chooser(bar, "Worst analysis", "Analysis", this::chosen),
            new Chooser(bar, "Whole frame", "Plan or elevation", this::cut),
            new ScaleField(bar, "Deformed ×", "The factor on displacements", this::refresh),
            new ScaleField(
                bar,
                "Diagram scale",
                "The force or moment that is drawn as one unit of length",
                this::refresh));
    fill(getViewSite().getActionBars().getToolBarManager(), canvas);
    Focus.get().watch(parent, this::refresh);
    refresh();
  }

  private void fill(IToolBarManager tools, FrameCanvas canvas) {
    for (Layer layer : Layer.values()) {
      Action action =
          action(
              layer.words(),
              layer.name().toLowerCase(Locale.ROOT).replace('_', '-'),
              IAction.AS_CHECK_BOX,
              () -> toggle(layer));
      action.setChecked(layers.contains(layer));
      switches.put(layer, action);
      ActionContributionItem button = new ActionContributionItem(action);
      button.setVisible(!isOptional(layer));
      tools.add(button);
    }
    betas.setChecked(true);
    tools.add(betas);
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
    tools.add(
        action("Export the picture as SVG or PNG", "export", IAction.AS_PUSH_BUTTON, this::export));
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
    if (layer.isDiagram()) {
      Objects.requireNonNull(parts).diagramScale.clear();
    }
    switches.forEach((each, action) -> action.setChecked(layers.contains(each)));
    refresh();
  }

  private static boolean isOptional(Layer layer) {
    return layer.needsSpace() || layer == Layer.IMPORTANCE;
  }

  /** Shows only the buttons that can draw something in this study. */
  private void offerLayers(Case first) {
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    boolean grouped =
        first.variables().all().stream().anyMatch(variable -> variable.site() != null);
    switches.forEach(
        (layer, action) -> {
          boolean useful =
              !isOptional(layer) || (layer.needsSpace() ? first.structure().spatial() : grouped);
          IContributionItem button = tools.find(action.getId());
          if (button.isVisible() != useful) {
            button.setVisible(useful);
            layers.remove(layer);
            action.setChecked(false);
            tools.markDirty();
            getViewSite().getActionBars().updateActionBars();
          }
        });
  }

  private void cut() {
    Scene scene = canvas().scene();
    String title = Objects.requireNonNull(parts).cut.chosen();
    view =
        scene == null
            ? null
            : scene.cuts().stream()
                .filter(cut -> cut.title().equals(title))
                .map(Cutaway::name)
                .findFirst()
                .orElse(null);
    refresh();
  }

  /** Turns to a cut that holds a member, of the same kind if there is one, and pans to it. */
  private void follow(String member) {
    Scene scene = canvas().scene();
    if (scene == null || scene.cut().kind() == Cutaway.Kind.LOSSES) {
      return;
    }
    Cutaway now = scene.cut();
    if (now.parts().contains(member)) {
      canvas().reveal(member);
      return;
    }
    view =
        scene.cuts().stream()
            .filter(cut -> cut.kind() == now.kind() && cut.parts().contains(member))
            .min(Comparator.comparing(cut -> cut.sideways() != now.sideways()))
            .map(Cutaway::name)
            .orElse(null);
  }

  private void show(Scene scene) {
    Parts shown = Objects.requireNonNull(parts);
    shown.canvas.setScene(scene);
    shown.cut.offer(scene.cuts().stream().skip(1).map(Cutaway::title));
    shown.cut.choose(scene.cut().title());
  }

  private void chosen() {
    Focus.get().choose(Objects.requireNonNull(parts).choice());
  }

  private void refresh() {
    Parts shown = Objects.requireNonNull(parts);
    Focus focus = Focus.get();
    StudyState state = focus.state();
    Results results = state.results();
    Compilation compilation = state.compilation();
    if (focus.editor() != editor) {
      editor = focus.editor();
      shown.canvas.setScene(null);
      shown.cut.offer(Stream.of());
      view = null;
      requested = null;
    }
    shown.canvas.decorate(focus.names(), state.notice());

    if (results != offered) {
      offered = results;
      glossary = compilation == null ? null : new Glossary(compilation);
      offer(shown, results);
      if (results != null) {
        offerLayers(results.study().cases().get(0));
      }
    }
    shown.magnification.show(layers.contains(Layer.DEFORMED));
    shown.diagramScale.show(layers.stream().anyMatch(Layer::isDiagram));
    shown.scenario.choose(focus.choice().scenario());
    shown.check.choose(focus.choice().check());
    shown.sweep.choose(focus.choice().sweep());
    shown.analysis.choose(focus.choice().analysis());
    // An edit may have taken away what was chosen.
    focus.choose(shown.choice());
    Glossary names = glossary;
    if (results == null || names == null) {
      requested = null;
      shown.canvas.setScene(null);
      return;
    }
    Result selected = ResultKey.find(results, focus.result());
    if (focus.result() != followed && selected != null && selected.member() != null) {
      follow(Objects.requireNonNull(selected.member()));
    }
    followed = focus.result();
    Look look =
        new Look(
            layers,
            shown.magnification.value(),
            shown.diagramScale.value(),
            betas.isChecked(),
            view);
    Choice choice = shown.choice();
    if (look.showsOneCase() && selected != null && choice.covers(selected)) {
      choice = choice.in(selected.studyCase());
    }
    Request request =
        new Request(
            results,
            choice,
            look,
            atDesignPoint.isChecked() || layers.contains(Layer.IMPORTANCE)
                ? designed(results, choice, selected)
                : null);
    if (!request.repeats(requested)) {
      requested = request;
      build(request, names, shown.canvas);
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

  /** In the background. The frame is shown before it is solved, unless a layer needs that. */
  private void build(Request request, Glossary names, FrameCanvas canvas) {
    Consumer<Runnable> ifWanted =
        work ->
            Host.later(
                () -> {
                  if (request.repeats(requested) && !canvas.isDisposed()) {
                    work.run();
                  }
                });
    Job.createSystem(
            "Drawing the frame",
            monitor -> {
              Scene scene =
                  Scene.of(request.results, names, request.choice, request.look, request.designed);
              ifWanted.accept(() -> show(scene));
              List<ResponseTable> responses = ResponseTable.of(scene);
              ifWanted.accept(
                  () -> {
                    canvas.setResponses(responses);
                    Focus.get().drawn(scene);
                  });
            })
        .schedule();
  }

  private void export() {
    Picture picture = canvas().printable();
    if (picture != null && editor != null) {
      PictureFile.ask(canvas(), picture, Path.of(editor.file()));
    }
  }

  @Override
  public void dispose() {
    super.dispose();
    Host.later(
        () -> {
          Focus.get().choose(Choice.WORST);
          Focus.get().drawn(null);
        });
  }

  private void picked(Optional<MemberOrNode> element) {
    Scene scene = canvas().scene();
    if (element.isEmpty() || scene == null) {
      Focus.get().highlight(Set.of());
      return;
    }
    String name = element.get().name();
    Result result = scene.governing().get(name);
    if (result != null && scene.cut().kind() == Cutaway.Kind.LOSSES) {
      Choice before = Focus.get().choice();
      Focus.get()
          .choose(
              new Choice(
                  result.studyCase().scenario().name(),
                  before.check(),
                  before.sweep(),
                  before.analysis()));
    }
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
