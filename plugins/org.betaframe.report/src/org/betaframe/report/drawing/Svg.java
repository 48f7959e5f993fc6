package org.betaframe.report.drawing;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Paints a picture as SVG, which may also stand inside HTML. Text stays text. */
public final class Svg {
  /** From the middle of a line of text down to its baseline, in font heights. */
  private static final double BASELINE = 0.36;

  private Svg() {}

  /** One below another. */
  public static String stacked(List<Picture> pictures, String title) {
    if (pictures.size() == 1) {
      return of(pictures.get(0), title);
    }
    StringBuilder parts = new StringBuilder();
    int top = 0;
    for (Picture picture : pictures) {
      parts.append("<g transform=\"translate(0," + top + ")\">\n" + body(picture) + "</g>\n");
      top += picture.height();
    }
    return document(
        new Picture(
            pictures.stream().mapToInt(Picture::width).max().orElse(0),
            top,
            pictures.get(0).paper(),
            List.of()),
        title,
        parts.toString());
  }

  public static String of(Picture picture, String title) {
    return document(picture, title, body(picture));
  }

  private static String body(Picture picture) {
    return picture.marks().stream().map(mark -> element(mark) + "\n").collect(joining());
  }

  private static String document(Picture picture, String title, String body) {
    StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    svg.append(attribute("width", picture.width()))
        .append(attribute("height", picture.height()))
        .append(" viewBox=\"0 0 " + picture.width() + " " + picture.height() + "\"")
        .append(" font-family=\"sans-serif\" stroke-linejoin=\"round\">\n")
        .append("<title>" + escape(title) + "</title>\n")
        .append("<rect width=\"100%\" height=\"100%\"" + paint("fill", picture.paper()) + "/>\n");
    return svg.append(body).append("</svg>\n").toString();
  }

  /** Text for an element or a quoted attribute. What XML cannot hold becomes U+FFFD. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            letter -> {
              switch (letter) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.appendCodePoint(isLegal(letter) ? letter : 0xfffd);
              }
            });
    return escaped.toString();
  }

  private static boolean isLegal(int letter) {
    return letter < ' '
        ? letter == '\n' || letter == '\t' || letter == '\r'
        : letter < 0xd800 || (letter > 0xdfff && letter != 0xfffe && letter != 0xffff);
  }

  private static String element(Mark mark) {
    if (mark instanceof Mark.Line line) {
      return "<polyline" + points(line.points()) + " fill=\"none\"" + stroke(line.pen()) + "/>";
    }
    if (mark instanceof Mark.Area area) {
      return "<polygon" + points(area.points()) + paint("fill", area.fill()) + "/>";
    }
    if (mark instanceof Mark.Disc disc) {
      return "<circle"
          + attribute("cx", disc.centre().x())
          + attribute("cy", disc.centre().y())
          + attribute("r", disc.radius())
          + paint("fill", disc.fill())
          + stroke(disc.pen())
          + "/>";
    }
    Mark.Label label = (Mark.Label) mark;
    Lettering lettering = label.lettering();
    return "<text"
        + attribute("x", label.at().x())
        + attribute("y", label.at().y() + BASELINE * lettering.size())
        + attribute("font-size", lettering.size())
        + (lettering.bold() ? " font-weight=\"bold\"" : "")
        + (label.anchor() == Mark.Anchor.MIDDLE ? " text-anchor=\"middle\"" : "")
        + (label.upright() ? "" : " transform=\"rotate(-90," + pair(label.at()) + ")\"")
        + paint("fill", lettering.colour())
        + ">"
        + escape(label.text())
        + "</text>";
  }

  private static String stroke(Pen pen) {
    return paint("stroke", pen.colour())
        + attribute("stroke-width", pen.width())
        + (pen.dashed() ? " stroke-dasharray=\"6 4\"" : "");
  }

  private static String paint(String name, Colour colour) {
    return " "
        + name
        + "=\""
        + colour.hex()
        + "\""
        + (colour.alpha() == 255 ? "" : attribute(name + "-opacity", colour.alpha() / 255.0));
  }

  private static String points(List<Point> points) {
    return points.stream().map(Svg::pair).collect(joining(" ", " points=\"", "\""));
  }

  private static String pair(Point point) {
    return number(point.x()) + "," + number(point.y());
  }

  private static String attribute(String name, double value) {
    return " " + name + "=\"" + number(value) + "\"";
  }

  private static String number(double value) {
    long hundredths = Math.round(value * 100);
    return hundredths % 100 == 0
        ? Long.toString(hundredths / 100)
        : Double.toString(hundredths / 100.0);
  }
}
