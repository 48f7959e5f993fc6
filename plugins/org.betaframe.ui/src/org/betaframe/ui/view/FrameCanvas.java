package org.betaframe.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.betaframe.report.Wording;
import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Picture;
import org.betaframe.report.drawing.Point;
import org.betaframe.report.elevation.Elevation;
import org.betaframe.report.elevation.ResponseTable;
import org.betaframe.report.elevation.Scene;
import org.betaframe.report.elevation.Viewport;
import org.betaframe.study.building.Cutaway;
import org.betaframe.study.result.Result;
import org.betaframe.study.structure.MemberOrNode;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/** Shows a scene, and lets the mouse and the keys zoom it, pan it, orbit it and pick from it. */
public final class FrameCanvas extends PictureCanvas {
  static final double ZOOM_STEP = 1.25;

  private static final double CLOSEST = 200;
  private static final double FARTHEST = 0.2;
  private static final int DRAG_START = 4;
  private static final int KEY_STEP = 40;

  /** As a share of the canvas, from its middle. Beyond it lie the heading and the legend. */
  private static final double IN_SIGHT = 0.38;

  private final Consumer<Optional<MemberOrNode>> picked;
  private @Nullable Scene scene;
  private List<ResponseTable> responses = List.of();
  private Set<String> highlighted = Set.of();
  private String staleness = "";

  /** Null while the drawing follows the size of the canvas. */
  private @Nullable Viewport moved;

  private @Nullable Point pressed;
  private boolean dragging;
  private boolean orbiting;

  FrameCanvas(Composite parent, Consumer<Optional<MemberOrNode>> picked) {
    super(parent);
    this.picked = picked;
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseUp, this::release);
    addListener(SWT.MouseDoubleClick, event -> fit());
    addListener(
        SWT.MouseVerticalWheel,
        event -> zoom(Math.pow(ZOOM_STEP, Math.signum(event.count)), pixel(event)));
    addListener(SWT.KeyDown, this::key);
  }

  void setScene(@Nullable Scene shown) {
    if (scene == null || shown == null || !scene.cut().name().equals(shown.cut().name())) {
      moved = null;
    }
    scene = shown;
    responses = List.of();
    redraw();
  }

  /** What hovers tell of the scene. */
  void setResponses(List<ResponseTable> tables) {
    responses = tables;
  }

  /** What it shows, on white and without the selection. */
  public @Nullable Picture printable() {
    return scene == null
        ? null
        : new Elevation(scene, Palette.LIGHT, Set.of(), staleness).picture(viewport(scene));
  }

  /** Pans to a member or node that is out of sight. */
  void reveal(String name) {
    Scene shown = scene;
    if (shown != null && moved != null) {
      Viewport viewport = viewport(shown);
      Stream.concat(
              shown.members().stream()
                  .filter(member -> member.name().equals(name))
                  .map(
                      member ->
                          shown
                              .position(member.start())
                              .towards(shown.position(member.end()), 0.5)),
              shown.structure().nodes().stream()
                  .filter(node -> node.name().equals(name))
                  .map(shown::position))
          .map(viewport::toPixel)
          .map(pixel -> new Point(viewport.width() / 2.0, viewport.height() / 2.0).minus(pixel))
          .filter(
              shift ->
                  Math.abs(shift.x()) > IN_SIGHT * viewport.width()
                      || Math.abs(shift.y()) > IN_SIGHT * viewport.height())
          .findFirst()
          .ifPresent(shift -> pan(shift.x(), shift.y()));
    }
  }

  void decorate(Set<String> names, String notice) {
    highlighted = names;
    staleness = notice;
    setMessage(notice);
  }

  public @Nullable Scene scene() {
    return scene;
  }

  public Set<String> highlighted() {
    return highlighted;
  }

  @Override
  @Nullable Picture draw(int width, int height, Palette palette) {
    return scene == null ? null : elevation(scene).picture(viewport(scene));
  }

  private Elevation elevation(Scene shown) {
    return new Elevation(shown, Painter.palette(), highlighted, staleness);
  }

  public Viewport viewport(Scene shown) {
    return moved == null ? fitted(shown) : moved.resized(getSize().x, getSize().y);
  }

  private Viewport fitted(Scene shown) {
    return elevation(shown).fit(getSize().x, getSize().y);
  }

  void fit() {
    moved = null;
    redraw();
  }

  void zoom(double factor) {
    zoom(factor, new Point(getSize().x / 2.0, getSize().y / 2.0));
  }

  private void zoom(double factor, Point fixed) {
    if (scene != null) {
      Viewport next = viewport(scene).zoomed(factor, fixed);
      double magnification = next.scale() / fitted(scene).scale();
      if (factor > 1 ? magnification < CLOSEST : magnification > FARTHEST) {
        moved = next;
        redraw();
      }
    }
  }

  private void pan(double dx, double dy) {
    if (scene != null) {
      moved = viewport(scene).panned(dx, dy);
      redraw();
    }
  }

  /** A whole space frame turns, unless Shift is down; anything else slides. */
  private void drag(double dx, double dy, boolean turning) {
    if (scene != null && scene.isOblique() && turning) {
      moved = viewport(scene).orbited(dx, dy, scene.middle());
      redraw();
    } else {
      pan(dx, dy);
    }
  }

  private static boolean isShifted(Event event) {
    return (event.stateMask & SWT.SHIFT) != 0;
  }

  private void press(Event event) {
    setFocus();
    pressed = event.button <= 2 ? pixel(event) : null;
    dragging = false;
    orbiting = event.button == 1 && !isShifted(event);
  }

  private void move(Event event) {
    if (pressed == null) {
      setToolTipText(at(event).map(this::describe).orElse(null));
      return;
    }
    Point shift = pixel(event).minus(pressed);
    dragging |= shift.length() >= DRAG_START;
    if (dragging) {
      setToolTipText(null);
      pressed = pixel(event);
      drag(shift.x(), shift.y(), orbiting);
    }
  }

  private void release(Event event) {
    // A quick drag may end before any move is reported.
    move(event);
    boolean click = pressed != null && !dragging;
    pressed = null;
    if (click) {
      picked.accept(at(event));
    }
  }

  private void key(Event event) {
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> zoom(ZOOM_STEP);
      case '-' -> zoom(1 / ZOOM_STEP);
      case '0' -> fit();
      case SWT.ARROW_LEFT -> drag(KEY_STEP, 0, !isShifted(event));
      case SWT.ARROW_RIGHT -> drag(-KEY_STEP, 0, !isShifted(event));
      case SWT.ARROW_UP -> drag(0, KEY_STEP, !isShifted(event));
      case SWT.ARROW_DOWN -> drag(0, -KEY_STEP, !isShifted(event));
      default -> {}
    }
  }

  private Optional<MemberOrNode> at(Event event) {
    return scene == null ? Optional.empty() : elevation(scene).pick(viewport(scene), pixel(event));
  }

  private String describe(MemberOrNode element) {
    Result result = scene == null ? null : scene.governing().get(element.name());
    StringBuilder text =
        new StringBuilder(result == null ? element.name() : Wording.headline(result));
    if (scene != null && scene.cut().kind() == Cutaway.Kind.LOSSES) {
      return (result == null ? text.toString() : "Without " + element.name() + ", " + text)
          .replace("&", "&&");
    }
    String where = scene == null ? "" : " in " + scene.studyCase().label() + ", " + scene.point();
    responses.forEach(
        table ->
            table
                .describe(element.name())
                .ifPresent(figures -> text.append("\n" + table.title() + where + ": " + figures)));
    // A lone ampersand would be taken for a mnemonic.
    return text.toString().replace("&", "&&");
  }

  private static Point pixel(Event event) {
    return new Point(event.x, event.y);
  }
}
