package org.betaframe.ui.editor;

import org.betaframe.lang.ide.Outline;
import org.betaframe.lang.ide.References;
import org.betaframe.lang.ide.Subject;
import org.betaframe.lang.names.Occurrence;
import org.betaframe.study.input.Location;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.jspecify.annotations.Nullable;

/** Joins the editing services to a viewer. */
final class Configuration extends TextSourceViewerConfiguration {
  private final FrameEditor editor;

  Configuration(FrameEditor editor, IPreferenceStore preferences) {
    super(preferences);
    this.editor = editor;
  }

  /** There is no spelling check, and the editor reconciles by itself. */
  @Override
  public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
    return null;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    PresentationReconciler reconciler = new PresentationReconciler();
    Highlighter highlighter = new Highlighter();
    reconciler.setDamager(highlighter, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(highlighter, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    ContentAssistant assistant = new ContentAssistant(true);
    assistant.setContentAssistProcessor(new Proposals(editor), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.setInformationControlCreator(getInformationControlCreator(viewer));
    assistant.enableAutoInsert(true);
    assistant.setContextInformationPopupOrientation(IContentAssistant.CONTEXT_INFO_ABOVE);
    return assistant;
  }

  @Override
  public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
    QuickAssistAssistant assistant = new QuickAssistAssistant();
    assistant.setQuickAssistProcessor(new QuickFixes(editor));
    return assistant;
  }

  @Override
  public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
    return FramedHover::new;
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new Hovers(editor);
  }

  @Override
  public String[] getDefaultPrefixes(ISourceViewer viewer, String contentType) {
    return new String[] {"// ", "//", ""};
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    return new IHyperlinkDetector[] {this::links};
  }

  private IHyperlink @Nullable [] links(ITextViewer viewer, IRegion region, boolean several) {
    Subject subject = editor.reconciled().orElse(null);
    if (subject == null) {
      return null;
    }
    int offset = region.getOffset();
    Location word =
        subject
            .occurrenceAt(offset)
            .map(Occurrence::location)
            .or(() -> Outline.at(Outline.of(subject.document()), offset).map(Outline::whole))
            .orElse(null);
    Location target = References.definition(subject, offset).orElse(null);
    return word == null || target == null
        ? null
        : new IHyperlink[] {new Jump(editor, word, target)};
  }

  private record Jump(FrameEditor editor, Location word, Location target) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(word.offset(), word.length());
    }

    @Override
    public String getTypeLabel() {
      return "Declaration";
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public void open() {
      editor.open(target);
    }
  }
}
