package org.betaframe.ui.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.ide.Subject;
import org.betaframe.report.Remarks;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.input.Fix;
import org.betaframe.study.input.Location;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Results;
import org.betaframe.ui.build.Markers;
import org.betaframe.ui.build.Studies;
import org.betaframe.ui.build.StudyState;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.jspecify.annotations.Nullable;

/** Offers the fixes for the problems on the cursor's line. */
public record QuickFixes(FrameEditor editor) implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    Subject subject = editor.subject();
    String text = subject.document().text();
    int start = text.lastIndexOf('\n', context.getOffset() - 1) + 1;
    int end = (text + "\n").indexOf('\n', context.getOffset());
    List<ICompletionProposal> proposals = new ArrayList<>();
    for (Fix fix : subject.fixes(start, end)) {
      Location place = fix.location();
      proposals.add(
          new CompletionProposal(
              fix.replacement(),
              place.offset(),
              place.length(),
              fix.replacement().length(),
              null,
              fix.title(),
              null,
              null));
    }
    proposals.addAll(missedTargets(subject, start, end));
    return proposals.toArray(ICompletionProposal[]::new);
  }

  /** For each check, its worst result that has a marker on this line or that the line declares. */
  private List<TargetFix> missedTargets(Subject subject, int start, int end) {
    StudyState state = Studies.get().state(editor.file());
    Results results = state.results();
    Compilation compilation = state.compilation();
    if (results == null || compilation == null || state.isStale()) {
      return List.of();
    }
    Set<String> checks = new HashSet<>();
    return results.results().stream()
        .filter(result -> result.missesTarget() && result.finding() instanceof Finding.Reliability)
        .filter(
            result ->
                Stream.of(Remarks.place(result), result.check().location())
                    .flatMap(place -> subject.inFile(place).stream())
                    .anyMatch(place -> place.offset() >= start && place.offset() <= end))
        .sorted(Rating.WORST_FIRST)
        .filter(result -> checks.add(result.check().name()))
        .map(result -> new TargetFix(editor, compilation, result))
        .toList();
  }

  @Override
  public boolean canFix(Annotation annotation) {
    if (annotation instanceof MarkerAnnotation marker
        && MarkerUtilities.isMarkerType(marker.getMarker(), Markers.RESULT)) {
      return MarkerUtilities.getSeverity(marker.getMarker()) == IMarker.SEVERITY_WARNING
          && String.valueOf(marker.getText()).contains(", target ");
    }
    return editor.reconciled().stream()
        .flatMap(subject -> subject.diagnostics().stream())
        .anyMatch(each -> each.fix() != null && each.message().equals(annotation.getText()));
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
