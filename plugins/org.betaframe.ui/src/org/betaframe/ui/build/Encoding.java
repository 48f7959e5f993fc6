package org.betaframe.ui.build;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.betaframe.lang.source.Decoding;
import org.betaframe.study.input.Limits;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.jspecify.annotations.Nullable;

/** Makes the editor read a file in the encoding in which the compiler reads it. */
public final class Encoding implements IContentDescriber {
  @Override
  public int describe(InputStream contents, @Nullable IContentDescription description)
      throws IOException {
    if (description != null) {
      byte[] bytes = contents.readNBytes(Limits.FILE_BYTES);
      Charset charset = Decoding.charset(bytes);
      description.setProperty(IContentDescription.CHARSET, charset.name());
      for (byte[] mark :
          List.of(
              IContentDescription.BOM_UTF_8,
              IContentDescription.BOM_UTF_16BE,
              IContentDescription.BOM_UTF_16LE)) {
        if (Arrays.equals(mark, Arrays.copyOf(bytes, mark.length))) {
          description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
          description.setProperty(
              IContentDescription.CHARSET, mark.length == 2 ? "UTF-16" : "UTF-8");
        }
      }
    }
    return VALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
