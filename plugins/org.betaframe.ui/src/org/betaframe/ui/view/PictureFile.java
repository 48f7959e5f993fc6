package org.betaframe.ui.view;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.betaframe.report.WholeFile;
import org.betaframe.report.drawing.Picture;
import org.betaframe.report.drawing.Svg;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;

/** Saves a picture as SVG or as PNG. */
public final class PictureFile {
  private static final String TITLE = "Export the Picture";

  /** A PNG has twice the pixels of the screen, for print. */
  private static final int DENSITY = 2;

  private PictureFile() {}

  static void ask(Control owner, Picture picture, Path study) {
    FileDialog dialog = new FileDialog(owner.getShell(), SWT.SAVE);
    dialog.setText(TITLE);
    dialog.setFilterExtensions(new String[] {"*.svg", "*.png"});
    dialog.setFilterPath(String.valueOf(study.getParent()));
    dialog.setFileName(String.valueOf(study.getFileName()).replaceFirst("\\.frame$", "") + ".svg");
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    try {
      if (chosen != null) {
        write(owner, picture, Path.of(chosen));
      }
    } catch (IOException failure) {
      MessageDialog.openError(
          owner.getShell(), TITLE, "Cannot write " + chosen + ": " + failure.getMessage());
    }
  }

  /** The name's ending gives the format. */
  public static void write(Control owner, Picture picture, Path file) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".svg")) {
      WholeFile.write(file, Svg.of(picture, "Frame"), Set.of());
    } else if (name.endsWith(".png")) {
      Files.write(file, png(owner, picture));
    } else {
      throw new IOException("the name must end in .svg or .png");
    }
  }

  private static byte[] png(Control owner, Picture picture) {
    Image image =
        new Image(owner.getDisplay(), DENSITY * picture.width(), DENSITY * picture.height());
    GC gc = new GC(image);
    Transform larger = new Transform(owner.getDisplay());
    try {
      larger.scale(DENSITY, DENSITY);
      gc.setTransform(larger);
      new Painter(owner).paint(gc, picture);
      ImageLoader loader = new ImageLoader();
      loader.data = new ImageData[] {image.getImageData()};
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      loader.save(bytes, SWT.IMAGE_PNG);
      return bytes.toByteArray();
    } finally {
      larger.dispose();
      gc.dispose();
      image.dispose();
    }
  }
}
