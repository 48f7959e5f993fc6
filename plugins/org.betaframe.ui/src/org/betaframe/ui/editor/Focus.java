package org.betaframe.ui.editor;

import java.util.Set;
import org.betaframe.report.elevation.Choice;
import org.betaframe.report.elevation.Scene;
import org.betaframe.study.result.Result;
import org.betaframe.ui.build.Studies;
import org.betaframe.ui.build.StudyState;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/**
 * What the user is looking at, which the editor and the views share. Used on the display's thread.
 */
@SuppressWarnings("ReferenceEquality") // Results are large, and each run makes new ones.
public final class Focus {
  private static final Focus INSTANCE = new Focus();

  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private @Nullable FrameEditor editor;
  private Set<String> names = Set.of();
  private @Nullable Result result;
  private Choice choice = Choice.WORST;
  private @Nullable Scene scene;

  private Focus() {}

  public static Focus get() {
    return INSTANCE;
  }

  /** The editor that was last in front. */
  public @Nullable FrameEditor editor() {
    return editor;
  }

  public StudyState state() {
    return editor == null ? StudyState.NONE : Studies.get().state(editor.file());
  }

  /** The members and nodes that are selected. */
  public Set<String> names() {
    return names;
  }

  /** The selected result. It may be of an earlier run. */
  public @Nullable Result result() {
    return result;
  }

  public void follow(@Nullable FrameEditor front) {
    if (front != editor) {
      editor = front;
      names = Set.of();
      result = null;
      choice = Choice.WORST;
      scene = null;
      listeners.forEach(Runnable::run);
    }
  }

  /** Which results are drawn, and so listed. */
  public Choice choice() {
    return choice;
  }

  public void choose(Choice next) {
    if (!next.equals(choice)) {
      choice = next;
      listeners.forEach(Runnable::run);
    }
  }

  /** What the frame view has drawn, once its frame is solved. */
  public @Nullable Scene scene() {
    return scene;
  }

  public void drawn(@Nullable Scene solved) {
    if (solved != scene) {
      scene = solved;
      listeners.forEach(Runnable::run);
    }
  }

  /** Selects a result with its member, and on request its text. */
  public void select(@Nullable Result row, boolean reveal) {
    String member = row == null ? null : row.member();
    if (reveal && editor != null && row != null) {
      editor.revealElement(member, row);
    }
    select(member == null ? Set.of() : Set.of(member), row);
  }

  /** Selects a result, once the drawing and the tables have turned to its scenario. */
  public void turnTo(Result row, boolean reveal) {
    choose(new Choice(row.studyCase().scenario().name(), null, null, null));
    select(row, reveal);
  }

  public void highlight(Set<String> selected) {
    select(selected, result);
  }

  public void select(Set<String> selected, @Nullable Result row) {
    if (!selected.equals(names) || row != result) {
      names = Set.copyOf(selected);
      result = row;
      listeners.forEach(Runnable::run);
    }
  }

  /** Calls the listener when the focus or any study changes, for as long as the control lives. */
  public void watch(Control owner, Runnable listener) {
    listeners.add(listener);
    Studies.get().addListener(listener);
    owner.addDisposeListener(
        event -> {
          listeners.remove(listener);
          Studies.get().removeListener(listener);
        });
  }
}
