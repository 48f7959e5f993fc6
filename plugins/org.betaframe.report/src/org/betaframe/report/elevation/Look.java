package org.betaframe.report.elevation;

import java.util.Set;
import org.betaframe.study.building.Cutaway;
import org.jspecify.annotations.Nullable;

/**
 * How a scene is drawn. A scale that is null is chosen to suit the frame.
 *
 * @param magnification of the deformed shape
 * @param diagramScale the force or moment for which a diagram reaches one unit of length, both in
 *     the study's units
 * @param betas whether members have the colour and the figure of their β
 * @param view the name of a plan or an elevation; null for the whole frame
 */
public record Look(
    Set<Layer> layers,
    @Nullable Double magnification,
    @Nullable Double diagramScale,
    boolean betas,
    @Nullable String view) {
  public Look {
    layers = Set.copyOf(layers);
  }

  public static Look of(Layer... layers) {
    return new Look(Set.of(layers), null, null, true, null);
  }

  public Look withoutBetas() {
    return new Look(layers, magnification, diagramScale, false, view);
  }

  public Look at(Cutaway cut) {
    return new Look(layers, magnification, diagramScale, betas, cut.name());
  }

  /** Whether a layer belongs to one case, so that only that case's β may stand beside it. */
  public boolean showsOneCase() {
    return showsResponse() || layers.contains(Layer.IMPORTANCE) || layers.contains(Layer.HINGES);
  }

  /** Whether a layer asks for the frame's response. */
  public boolean showsResponse() {
    return layers.stream().anyMatch(Layer::isResponse);
  }

  public static boolean isScale(double number) {
    return number >= 1e-9 && number <= 1e12;
  }
}
