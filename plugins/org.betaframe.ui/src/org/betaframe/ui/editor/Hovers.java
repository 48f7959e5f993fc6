package org.betaframe.ui.editor;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.betaframe.lang.ide.Help;
import org.betaframe.lang.ide.Subject;
import org.betaframe.study.input.Diagnostic;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;

/** Shows the problem under the mouse, or else the help for the word there. */
public record Hovers(FrameEditor editor) implements ITextHover, ITextHoverExtension2 {
  static final int BESIDE_A_LIST = 52;
  private static final int LINE = 100;

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return new Region(offset, 0);
  }

  @Override
  public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
    Subject subject = editor.reconciled().orElse(null);
    if (subject == null) {
      return Help.whileCompiling(editor.text(), region.getOffset())
          .map(help -> wrapped(help.plain(), LINE))
          .orElse(null);
    }
    String problems =
        subject.diagnostics().stream()
            .filter(each -> each.location().touches(region.getOffset()))
            .map(Diagnostic::message)
            .collect(joining("\n"));
    String text =
        Stream.concat(
                Stream.of(problems),
                Help.at(subject, region.getOffset()).map(hover -> hover.help().plain()).stream())
            .collect(joining("\n"))
            .strip();
    return text.isEmpty() ? null : wrapped(text, LINE);
  }

  @Override
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // The interface still asks for it.
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  /** The platform's plain hover is as wide as its longest line. */
  static String wrapped(String text, int width) {
    return text.lines()
        .map(line -> line.replaceAll("(?=.{" + width + "})(.{1," + width + "}) ", "$1\n"))
        .collect(joining("\n"));
  }
}
