package org.betaframe.ui.editor;

import java.util.Locale;
import org.betaframe.lang.ide.Colouring;
import org.betaframe.ui.host.Host;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;

/** Colours the text. */
final class Highlighter implements IPresentationDamager, IPresentationRepairer {
  /** A change can open a comment that recolours all that follows; this is how far to look. */
  private static final int REACH = 50_000;

  private @Nullable IDocument document;

  /** One of the colours that the theme defines. */
  static Color colour(String name) {
    return JFaceResources.getColorRegistry().get(Host.ID + "." + name);
  }

  @Override
  public void setDocument(IDocument next) {
    document = next;
  }

  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
    int start = Math.max(0, event.getOffset() - 200);
    int end = event.getOffset() + (event.getText() == null ? 0 : event.getText().length()) + REACH;
    return new Region(start, Math.min(event.getDocument().getLength(), end) - start);
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    int end = damage.getOffset() + damage.getLength();
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    for (Colouring.Span span : Colouring.of(document == null ? "" : document.get())) {
      int from = Math.max(span.offset(), damage.getOffset());
      int to = Math.min(span.offset() + span.length(), end);
      if (from < to) {
        int style = span.style() == Colouring.Style.KEYWORD ? SWT.BOLD : SWT.NORMAL;
        presentation.addStyleRange(
            new StyleRange(
                from,
                to - from,
                colour(span.style().name().toLowerCase(Locale.ROOT)),
                null,
                style));
      }
    }
  }
}
