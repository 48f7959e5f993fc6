package org.betaframe.ui.manual;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.betaframe.report.drawing.Svg;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.ui.host.Host;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/**
 * Writes the manual that the plug-in carries as HTML, and opens it in the browser. It needs no
 * network.
 */
public final class ManualPages extends AbstractHandler {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><meta charset="utf-8"><title>Betaframe manual</title>
      <style>
      :root { color-scheme: light dark; }
      body { font: 15px/1.5 sans-serif; max-width: 54em; margin: 1em auto; padding: 0 1em; }
      table { border-collapse: collapse; }
      th, td { text-align: left; vertical-align: top; padding: 3px 8px; border-bottom: 1px solid #8885; }
      pre { background: #8882; padding: 0.7em; overflow-x: auto; }
      img { max-width: 100%; }
      :target { background: #fd06; }
      </style>
      """;

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    open("README.html", "");
    return null;
  }

  /** Opens the reference at a built-in. */
  public static void open(Entry entry) {
    open("docs/reference.html", anchor(entry.signature()));
  }

  private static void open(String page, String fragment) {
    try {
      Host.browse(write().resolve(page), fragment);
    } catch (IOException failure) {
      MessageDialog.openError(
          null, "Manual", "The manual cannot be written: " + failure.getMessage());
    }
  }

  private static String anchor(String signature) {
    return signature.replaceAll("[^A-Za-z0-9_]+", "-");
  }

  /** The examples go with it, since its pages lead to them. */
  private static Path write() throws IOException {
    Bundle bundle = Platform.getBundle(Host.ID);
    Path folder = Platform.getStateLocation(bundle).toPath().resolve("manual");
    List<URL> entries = new ArrayList<>(List.of(bundle.getEntry("README.md")));
    Stream.of("docs", "examples")
        .forEach(part -> entries.addAll(Collections.list(bundle.findEntries(part, "*.*", true))));
    for (URL entry : entries) {
      String name = entry.getPath().substring(1);
      Path file = folder.resolve(renamed(name));
      Files.createDirectories(file.getParent());
      try (InputStream contents = entry.openStream()) {
        if (name.endsWith(".md") || name.endsWith(".frame")) {
          String text = new String(contents.readAllBytes(), StandardCharsets.UTF_8);
          String home = "../".repeat(name.split("/", -1).length - 1) + "README.html";
          Files.writeString(
              file,
              HEAD
                  + "<p><a href=\""
                  + home
                  + "\">Betaframe manual</a></p>\n"
                  + (name.endsWith(".md") ? html(text) : "<pre>" + Svg.escape(text) + "</pre>"));
        } else {
          Files.copy(contents, file, StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
    return folder;
  }

  /** A path, or a link within the manual, as it is among the pages. */
  private static String renamed(String path) {
    return path.contains("://")
        ? path
        : path.replaceFirst("\\.md(?=#|$)", ".html")
            .replaceFirst("\\.frame$", ".frame.html")
            .replaceFirst("(examples/[^/.#]+)/?$", "$1/README.html");
  }

  private static String html(String markdown) {
    return HtmlRenderer.builder()
        .extensions(EXTENSIONS)
        .attributeProviderFactory(context -> ManualPages::amend)
        .build()
        .render(Parser.builder().extensions(EXTENSIONS).build().parse(markdown));
  }

  private static void amend(Node node, String tag, Map<String, String> attributes) {
    if (node instanceof Link link) {
      attributes.put("href", renamed(link.getDestination()));
    } else if (node instanceof StrongEmphasis && node.getFirstChild() instanceof Code signature) {
      attributes.put("id", anchor(signature.getLiteral()));
    }
  }
}
