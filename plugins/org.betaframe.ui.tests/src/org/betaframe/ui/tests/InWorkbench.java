package org.betaframe.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.report.drawing.Point;
import org.betaframe.report.elevation.Scene;
import org.betaframe.study.structure.Member;
import org.betaframe.ui.build.Studies;
import org.betaframe.ui.build.StudyState;
import org.betaframe.ui.editor.FrameEditor;
import org.betaframe.ui.start.Perspective;
import org.betaframe.ui.start.Projects;
import org.betaframe.ui.view.FrameCanvas;
import org.betaframe.ui.view.FrameView;
import org.betaframe.ui.view.ResultsView;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A project in a real window. Each test also claims that nothing reaches the error log. */
abstract class InWorkbench {
  static final String STUDY =
      """
      let Z = 700 cm^3
      random fy ~ lognormal(mean = 390 MPa, cov = 0.07)
      random Live ~ gumbel(mean = 30 kN/m, cov = 0.2)
      section s = elastic(E = 210 GPa, A = 54 cm^2, I = 8360 cm^4)
      grid(bays = 2, span = 6 m, storeys = 2, height = 3.5 m, base = fixed)
      assign s to members
      load uniform(Live) on beams
      check bending = limit(Z * fy - peak_moment(it)) on beams(storey = 2)
      target 3
      """;

  private static final long PATIENCE_NANOS = Long.getLong("patience", 60) * 1_000_000_000L;

  private final List<String> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
          logged.add(status.toString());
        }
      };

  IProject project;
  IWorkbenchPage page;

  /**
   * Outside the workspace. It holds the cache, and what the stand-in for a browser was asked to
   * open.
   */
  @TempDir Path scratch;

  @BeforeEach
  void openWindow() throws CoreException, IOException {
    System.setProperty("betaframe.cache", scratch.resolve("cache").toString());
    Path browser =
        Files.writeString(
            scratch.resolve("browser"),
            "#!/bin/sh\nprintf %s \"$1\" >\"$0.part\" && mv \"$0.part\" \"$0.opened\"\n");
    assertThat(browser.toFile().setExecutable(true)).isTrue();
    System.setProperty("betaframe.browser", browser.toString());
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow window = workbench.getWorkbenchWindows()[0];
    window.getShell().setSize(1500, 950);
    window.getShell().forceActive();
    page = workbench.showPerspective(Perspective.ID, window);
    Platform.addLogListener(log);
    project = Projects.create("estudo ç", location());
  }

  /** Where the project lies; null for the workspace. */
  URI location() {
    return null;
  }

  @AfterEach
  void closeEverything() throws CoreException {
    page.closeAllEditors(false);
    until(
        "the build ends",
        () -> Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0);
    Job.getJobManager().cancel(Studies.JOBS);
    settle();
    ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
    Platform.removeLogListener(log);
    assertThat(logged).isEmpty();
  }

  IFile write(String name, String text) throws CoreException {
    IFile file = project.getFile(name);
    file.write(text.getBytes(UTF_8), true, false, false, null);
    return file;
  }

  FrameEditor open(IFile file) throws CoreException {
    FrameEditor editor = (FrameEditor) IDE.openEditor(page, file);
    until("the text is compiled", () -> editor.reconciled().isPresent());
    return editor;
  }

  /** Opens a new study and waits for its results. */
  FrameEditor analysed(String text) throws CoreException {
    FrameEditor editor = open(write("a.frame", text));
    settle();
    return editor;
  }

  static String text(FrameEditor editor) {
    return editor.viewer().getDocument().get();
  }

  static void replace(FrameEditor editor, String old, String replacement) {
    try {
      editor.viewer().getDocument().replace(text(editor).indexOf(old), old.length(), replacement);
    } catch (BadLocationException missing) {
      throw new AssertionError(old, missing);
    }
    until("the text is compiled", () -> editor.reconciled().isPresent());
  }

  static void save(FrameEditor editor) {
    editor.doSave(null);
    settle();
  }

  static StudyState state(FrameEditor editor) {
    return Studies.get().state(editor.file());
  }

  /** "line: message" of each marker of a severity. */
  static List<String> markers(IFile file, int severity) {
    try {
      return Stream.of(file.findMarkers(IMarker.TEXT, true, IResource.DEPTH_ZERO))
          .filter(marker -> marker.getAttribute(IMarker.SEVERITY, -1) == severity)
          .map(
              marker ->
                  marker.getAttribute(IMarker.LINE_NUMBER, 0)
                      + ": "
                      + marker.getAttribute(IMarker.MESSAGE, ""))
          .toList();
    } catch (CoreException failure) {
      throw new AssertionError(failure);
    }
  }

  /** Waits for the automatic build, and for the analyses that it starts. */
  static void settle() {
    IJobManager jobs = Job.getJobManager();
    for (int round = 0; round < 2; round++) {
      until(
          "the build ends",
          () ->
              jobs.find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0
                  && jobs.find(Studies.JOBS).length == 0);
    }
  }

  static void until(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long start = System.nanoTime();
    while (true) {
      if (!display.readAndDispatch()) {
        // Eclipse lets up to a second pass between two automatic builds.
        Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
        if (condition.getAsBoolean()) {
          return;
        }
        LockSupport.parkNanos(5_000_000);
      }
      assertThat(System.nanoTime() - start).as("waiting until %s", what).isLessThan(PATIENCE_NANOS);
    }
  }

  /** Waits for the browser to be started, and gives its address. */
  URI browsed() throws IOException {
    Path opened = scratch.resolve("browser.opened");
    until("the browser opens", () -> Files.exists(opened));
    URI address = URI.create(Files.readString(opened));
    Files.delete(opened);
    return address;
  }

  FrameCanvas drawn() throws CoreException {
    FrameCanvas canvas =
        ((FrameView) page.showView(FrameView.ID, null, IWorkbenchPage.VIEW_VISIBLE)).canvas();
    until("the frame is drawn", () -> canvas.scene() != null);
    return canvas;
  }

  /** Presses a button of the frame view. */
  void press(String id) {
    IAction action =
        ((ActionContributionItem)
                page.findView(FrameView.ID)
                    .getViewSite()
                    .getActionBars()
                    .getToolBarManager()
                    .find(id))
            .getAction();
    action.setChecked(!action.isChecked());
    action.run();
  }

  ResultsView results() throws CoreException {
    return (ResultsView) page.showView(ResultsView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
  }

  /** The pixel of a point along a member. */
  static Point along(FrameCanvas canvas, String name, double fraction) {
    Scene scene = canvas.scene();
    Member member =
        scene.members().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    return canvas
        .viewport(scene)
        .toPixel(scene.position(member.start()).towards(scene.position(member.end()), fraction));
  }

  static void mouse(FrameCanvas canvas, int type, Point at) {
    Event event = new Event();
    event.x = (int) at.x();
    event.y = (int) at.y();
    event.button = 1;
    event.count = 1;
    canvas.notifyListeners(type, event);
  }

  /** Each row of a table, with bars between its cells that are not empty. */
  static List<String> rows(Table table) {
    return Stream.of(table.getItems())
        .map(
            item ->
                IntStream.range(0, table.getColumnCount())
                    .mapToObj(item::getText)
                    .filter(cell -> !cell.isEmpty())
                    .collect(Collectors.joining("|")))
        .toList();
  }

  static void click(Table table, int row, int type) {
    table.setSelection(row);
    table.notifyListeners(type, new Event());
  }

  void command(String name) throws CommandException {
    page.getWorkbenchWindow()
        .getService(IHandlerService.class)
        .executeCommand("org.betaframe.ui." + name, null);
  }

  /** Fills in the dialog with this title once it opens, and presses its default button. */
  static void answer(String title, Consumer<Shell> fill) {
    whenOpen(
        title,
        shell -> {
          try {
            fill.accept(shell);
          } finally {
            shell.getDefaultButton().notifyListeners(SWT.Selection, new Event());
          }
        });
  }

  static void whenOpen(String title, Consumer<Shell> work) {
    Display display = Display.getCurrent();
    display.timerExec(
        50,
        () ->
            Stream.of(display.getShells())
                .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                .findFirst()
                .ifPresentOrElse(work, () -> whenOpen(title, work)));
  }

  static <T extends Control> List<T> controls(Control root, Class<T> type) {
    Stream<Control> children =
        root instanceof Composite parent ? Stream.of(parent.getChildren()) : Stream.of();
    return Stream.concat(
            Stream.of(root).filter(type::isInstance).map(type::cast),
            children.flatMap(child -> controls(child, type).stream()))
        .toList();
  }
}
