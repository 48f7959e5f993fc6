package org.betaframe.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.ide.Outline;
import org.betaframe.report.Digest;
import org.betaframe.study.Analysis;
import org.betaframe.study.finding.Status;
import org.betaframe.study.input.Location;
import org.betaframe.study.result.Results;
import org.betaframe.ui.build.Studies;
import org.betaframe.ui.build.StudyState;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMining;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;

/** Writes results into the text: above checks, scenarios and analyses, and after other lines. */
public final class Minings extends AbstractCodeMiningProvider {
  private static final Set<String> ABOVE = Set.of("check", "scenario", "analysis");

  private final FrameEditor editor;

  public Minings(FrameEditor editor) {
    this.editor = editor;
  }

  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    IDocument document = viewer.getDocument();
    StudyState state = Studies.get().state(editor.file());
    return CompletableFuture.supplyAsync(() -> minings(document, state));
  }

  private List<ICodeMining> minings(IDocument document, StudyState state) {
    Results results = state.results();
    Compilation compilation = state.compilation();
    if (results == null || compilation == null || document == null) {
      return List.of();
    }
    Map<Location, Outline> places = Outline.follow(compilation, editor.file(), document.get());
    Map<Location, String> lines = Digest.of(results);
    List<ICodeMining> minings = new ArrayList<>();
    try {
      for (Map.Entry<Location, String> line : lines.entrySet()) {
        Outline statement = places.get(line.getKey());
        if (statement != null) {
          minings.add(mining(document, statement, line.getValue(), state.isStale()));
        }
      }
      for (Location waiting : notRun(results)) {
        Outline statement = places.get(waiting);
        if (statement != null && !state.isStale()) {
          minings.add(button(document, statement, state.phase()));
        }
      }
    } catch (BadLocationException editedMeanwhile) {
      return List.of();
    }
    return minings;
  }

  private static List<Location> notRun(Results results) {
    return Stream.concat(
            results.deferred().stream().map(Analysis::location),
            results.outputs().stream()
                .filter(value -> value.status() == Status.NOT_RUN)
                .map(value -> value.output().location()))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  private ICodeMining button(IDocument document, Outline statement, StudyState.Phase phase)
      throws BadLocationException {
    boolean running = phase == StudyState.Phase.EXTENDING;
    Above button =
        new Above(
            statement,
            document,
            false,
            click -> {
              if (running) {
                Job.getJobManager().cancel(Studies.JOBS);
              } else {
                Studies.get().runAll(editor.file());
              }
            });
    button.setLabel(
        running
            ? "running… click to cancel"
            : phase == StudyState.Phase.STOPPED
                ? "▶ stopped, because the save changed its input: click to run"
                : "▶ not run yet: click to run");
    return button;
  }

  private ICodeMining mining(IDocument document, Outline statement, String text, boolean stale)
      throws BadLocationException {
    AbstractCodeMining mining;
    if (ABOVE.contains(statement.keyword())) {
      mining = new Above(statement, document, stale, null);
      mining.setLabel(stale ? "(out of date) " + text : text);
    } else {
      mining =
          new LineEndCodeMining(document, statement.whole().line() - 1, this) {
            @Override
            public Point draw(GC gc, StyledText widget, Color grey, int x, int y) {
              gc.setForeground(stale ? grey : Highlighter.colour("result"));
              return super.draw(gc, widget, grey, x, y);
            }
          };
      mining.setLabel(stale ? "  (was " + text + ")" : "  " + text);
    }
    return mining;
  }

  private final class Above extends LineHeaderCodeMining {
    private final boolean stale;

    Above(
        Outline statement, IDocument document, boolean stale, @Nullable Consumer<MouseEvent> click)
        throws BadLocationException {
      super(statement.whole().line() - 1, document, Minings.this, click);
      this.stale = stale;
    }

    @Override
    public Point draw(GC gc, StyledText widget, Color grey, int x, int y) {
      gc.setForeground(stale ? grey : Highlighter.colour("result"));
      return super.draw(gc, widget, grey, x, y);
    }
  }
}
