package org.betaframe.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.betaframe.lang.ide.Folding;
import org.betaframe.lang.ide.Subject;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Location;
import org.betaframe.ui.build.FrameNature;
import org.betaframe.ui.build.Markers;
import org.betaframe.ui.build.StudyFiles;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.eclipse.ui.texteditor.MarkerUtilities;

/** The annotations of an editor: problems while typing, occurrences of a name, and folds. */
final class Decorations {
  private static final String TYPES = "org.eclipse.ui.workbench.texteditor.";
  private static final String OCCURRENCE = "org.betaframe.ui.occurrence";

  private final FrameEditor editor;
  private Set<Annotation> problems = Set.of();
  private Set<Annotation> occurrences = Set.of();

  Decorations(FrameEditor editor) {
    this.editor = editor;
  }

  /** While the text differs from the saved file, its own problems stand in for the markers. */
  void problems(Subject subject) {
    IAnnotationModel model = editor.viewer().getAnnotationModel();
    if (model == null) {
      return;
    }
    boolean marked =
        !editor.isDirty()
            && StudyFiles.find(editor.file())
                .filter(file -> FrameNature.isOn(file.getProject()))
                .isPresent();
    List<Annotation> all = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(all::add);
    for (Annotation annotation : all) {
      if (annotation instanceof MarkerAnnotation marker
          && MarkerUtilities.isMarkerType(marker.getMarker(), Markers.PROBLEM)
          && marker.isMarkedDeleted() == marked) {
        marker.markDeleted(!marked);
        ((IAnnotationModelExtension) model)
            .modifyAnnotationPosition(marker, model.getPosition(marker));
      }
    }
    Map<Annotation, Position> next = new HashMap<>();
    for (Diagnostic each : marked ? List.<Diagnostic>of() : subject.diagnostics()) {
      if (each.severity() != Diagnostic.Severity.NOTE) {
        next.put(
            new Annotation(TYPES + each.severity().word(), false, each.message()),
            position(each.location()));
      }
    }
    problems = replace(problems, next);
  }

  void occurrences(List<Location> places) {
    occurrences =
        replace(
            occurrences,
            places.stream()
                .collect(
                    Collectors.toMap(
                        place -> new Annotation(OCCURRENCE, false, null), Decorations::position)));
  }

  private Set<Annotation> replace(Set<Annotation> old, Map<Annotation, Position> next) {
    if (editor.viewer().getAnnotationModel() instanceof IAnnotationModelExtension model) {
      model.replaceAnnotations(old.toArray(Annotation[]::new), next);
    }
    return next.keySet();
  }

  private static Position position(Location place) {
    return new Position(place.offset(), place.length());
  }

  /** A fold that is still there stays open or closed. */
  void fold(List<Folding.Fold> folds) {
    ProjectionAnnotationModel model = editor.viewer().getProjectionAnnotationModel();
    if (model == null) {
      return;
    }
    Set<Position> wanted =
        folds.stream().map(this::position).collect(Collectors.toCollection(HashSet::new));
    List<Annotation> gone = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(gone::add);
    gone.removeIf(fold -> wanted.remove(model.getPosition(fold)));
    model.modifyAnnotations(
        gone.toArray(Annotation[]::new),
        wanted.stream()
            .collect(Collectors.toMap(unused -> new ProjectionAnnotation(), place -> place)),
        null);
  }

  private Position position(Folding.Fold fold) {
    IDocument document = editor.viewer().getDocument();
    try {
      int start = document.getLineOffset(fold.firstLine() - 1);
      return new Position(
          start,
          document.getLineOffset(fold.lastLine() - 1)
              + document.getLineLength(fold.lastLine() - 1)
              - start);
    } catch (BadLocationException impossible) {
      throw new IllegalStateException("the folds are of another text", impossible);
    }
  }
}
