package org.betaframe.sirius;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.betaframe.model.expanded.AppliedLoad;
import org.betaframe.model.expanded.Bar;
import org.betaframe.model.expanded.ExpandedScenario;
import org.betaframe.model.expanded.Fixity;
import org.betaframe.model.expanded.Joint;
import org.betaframe.model.expanded.Part;
import org.betaframe.model.expanded.Verdict;
import org.betaframe.report.drawing.Colour;
import org.betaframe.report.drawing.Palette;
import org.betaframe.study.result.Rating;
import org.betaframe.study.unit.Figures;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The queries that {@code frame.odesign} names after {@code service:}. */
public final class Services {
  /** The text is the only source. */
  public boolean isEditable(EObject any) {
    return false;
  }

  public List<Part> loadedParts(ExpandedScenario scenario) {
    return Stream.<Part>concat(scenario.getBars().stream(), scenario.getJoints().stream())
        .filter(part -> !part.getLoads().isEmpty())
        .toList();
  }

  public List<Joint> checkedJoints(ExpandedScenario scenario) {
    return scenario.getJoints().stream().filter(joint -> joint.getGoverning() != null).toList();
  }

  public List<Joint> supportedJoints(ExpandedScenario scenario) {
    return scenario.getJoints().stream()
        .filter(joint -> fixities(joint).anyMatch(fixity -> fixity != Fixity.FREE))
        .toList();
  }

  private static Stream<Fixity> fixities(Joint joint) {
    Stream<Fixity> inPlane = Stream.of(joint.getAlongX(), joint.getAlongY(), joint.getRotation());
    return frame(joint).isSpatial()
        ? Stream.concat(inPlane, Stream.of(joint.getAlongZ(), joint.getAboutX(), joint.getAboutY()))
        : inPlane;
  }

  private static ExpandedScenario frame(Part part) {
    return (ExpandedScenario) part.eContainer();
  }

  /** Whether the page runs along z rather than x. */
  private static boolean isAlongZ(Joint joint) {
    return Math.abs(frame(joint).getRightZ()) > Math.abs(frame(joint).getRightX());
  }

  // Of these four, the first that holds gives a support its symbol. A roller is what is left.

  public boolean isSprung(Joint joint) {
    return fixities(joint).anyMatch(fixity -> fixity == Fixity.SPRING);
  }

  public boolean isFixed(Joint joint) {
    return isGuided(joint) && isPinned(joint);
  }

  public boolean isGuided(Joint joint) {
    return (isAlongZ(joint) ? joint.getAboutX() : joint.getRotation()) == Fixity.HELD;
  }

  public boolean isPinned(Joint joint) {
    return (isAlongZ(joint) ? joint.getAlongZ() : joint.getAlongX()) == Fixity.HELD
        && joint.getAlongY() == Fixity.HELD;
  }

  /** "x free, y held, rotation free". */
  public String supportLabel(Joint joint) {
    Iterator<String> names =
        List.of("x", "y", frame(joint).isSpatial() ? "rz" : "rotation", "z", "rx", "ry").iterator();
    List<String> parts = new ArrayList<>();
    fixities(joint)
        .forEachOrdered(
            fixity -> parts.add(names.next() + " " + fixity.name().toLowerCase(Locale.ROOT)));
    return String.join(", ", parts);
  }

  public List<Bar> hingedAtStart(ExpandedScenario scenario) {
    return scenario.getBars().stream()
        .filter(bar -> bar.isHingedStart() && !bar.isRemoved())
        .toList();
  }

  public List<Bar> hingedAtEnd(ExpandedScenario scenario) {
    return scenario.getBars().stream()
        .filter(bar -> bar.isHingedEnd() && !bar.isRemoved())
        .toList();
  }

  public boolean isAlarming(Part part) {
    return rating(part).isAlarming();
  }

  /** Sirius takes it as the text of an expression. */
  public String thickness(Part part) {
    return isAlarming(part) ? "6" : part.getGoverning() == null ? "2" : "4";
  }

  public int red(Part part) {
    return colour(part).red();
  }

  public int green(Part part) {
    return colour(part).green();
  }

  public int blue(Part part) {
    return colour(part).blue();
  }

  public String length(Bar bar) {
    return Figures.fixed(bar.getLength(), 2);
  }

  public String beta(Part part) {
    Verdict verdict = part.getGoverning();
    if (verdict == null) {
      return part instanceof Bar bar && bar.isRemoved() ? "removed" : "";
    }
    return verdict.getFigure() + (verdict.getWarnings().isEmpty() ? "" : " !");
  }

  public String standing(Part part) {
    return rating(part).words();
  }

  public String resultLabel(Part part) {
    Verdict verdict = part.getGoverning();
    return (part.getName()
            + "\n"
            + (verdict != null && verdict.getBeta() != null ? "β " : "")
            + beta(part))
        .strip();
  }

  public String tooltip(Part part) {
    return part.getGoverning() == null ? part.getName() : part.getGoverning().getSummary();
  }

  /** What fits in a box. The first of many loads would pass for all of them. */
  public String loadSummary(Part part) {
    List<String> loads = loads(part);
    return loads.size() > 2 ? loads.size() + " loads" : String.join(", ", loads);
  }

  /** "↓ 44 kN/m", with the loads that act together added up. */
  public String loadLabel(Part part) {
    return String.join(", ", loads(part));
  }

  private static List<String> loads(Part part) {
    Map<List<Object>, AppliedLoad> sums = new LinkedHashMap<>();
    for (AppliedLoad load : part.getLoads()) {
      sums.merge(
          List.of(load.getKind(), load.getDirection(), load.getFrom(), load.getTo()),
          EcoreUtil.copy(load),
          (sum, next) -> {
            sum.setValue(sum.getValue() + next.getValue());
            sum.setEndValue(sum.getEndValue() + next.getEndValue());
            return sum;
          });
    }
    return sums.values().stream().map(load -> describe(load, frame(part).isSpatial())).toList();
  }

  /** In space an arrow would depend on the page, so the axis is named. */
  private static String describe(AppliedLoad load, boolean spatial) {
    String arrow =
        switch (load.getDirection()) {
          case DOWN -> "↓";
          case RIGHT -> spatial ? "x" : "→";
          case UP -> "↑";
          case ALONG -> "∥";
          case ACROSS -> "⊥";
          case ANTICLOCKWISE -> spatial ? "↺z" : "↺";
          case FORWARD -> "z";
          case SIDEWAYS -> "sideways";
          case ABOUT_X -> "↺x";
          case ABOUT_Y -> "↺y";
        };
    String unit =
        switch (load.getKind()) {
          case DISTRIBUTED -> "kN/m";
          case FORCE -> "kN";
          case MOMENT -> "kN·m";
          case SETTLEMENT -> arrow.startsWith("↺") ? "mrad" : "mm";
          case TEMPERATURE -> "K";
          case TEMPERATURE_GRADIENT -> "K/m";
          case SWAY -> "mrad";
        };
    double factor =
        switch (load.getKind()) {
          case DISTRIBUTED, FORCE, MOMENT -> 1e-3;
          case SETTLEMENT, SWAY -> 1e3;
          case TEMPERATURE, TEMPERATURE_GRADIENT -> 1;
        };
    String values =
        DoubleStream.of(load.getValue(), load.getEndValue())
            .distinct()
            .mapToObj(value -> Figures.significant(value * factor, 3))
            .collect(joining(" to "));
    return arrow + " " + values + " " + unit;
  }

  private static Colour colour(Part part) {
    return Palette.LIGHT.of(rating(part));
  }

  private static Rating rating(Part part) {
    Verdict verdict = part.getGoverning();
    return verdict == null ? Rating.UNCHECKED : Rating.valueOf(verdict.getStanding().name());
  }
}
