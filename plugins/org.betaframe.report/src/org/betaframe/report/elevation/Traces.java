package org.betaframe.report.elevation;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.betaframe.study.building.Cutaway;
import org.betaframe.study.result.Profile;
import org.betaframe.study.structure.Load;
import org.betaframe.study.structure.Member;
import org.jspecify.annotations.Nullable;

/**
 * The one force that a scene draws along its members, and how large that and their displacements
 * get.
 */
final class Traces {
  private static final double ROUND_OFF = 1e-9;

  /**
   * The force along one member.
   *
   * @param values at the stations of its profile
   * @param least with {@code greatest}, exact where the solver knows them
   * @param stretched the side that a positive moment stretches
   */
  record Trace(double[] values, double least, double greatest, SpacePoint stretched) {}

  private final Scene scene;
  private final @Nullable Layer layer;
  private final Map<String, Trace> traces = new HashMap<>();
  private double largest;
  private double largestShift;

  Traces(Scene scene) {
    this.scene = scene;
    layer =
        Stream.of(Layer.values())
            .filter(each -> each.isDiagram() && scene.shows(each))
            .findFirst()
            .orElse(null);
    for (Member member : scene.structure().members()) {
      Profile profile = scene.profiles().get(member.name());
      if (profile == null || scene.cut().seesEndOn(member)) {
        continue;
      }
      profile
          .stations()
          .forEach(station -> largestShift = Math.max(largestShift, seen(shift(station))));
      if (layer != null) {
        Trace trace = trace(layer, member, profile);
        traces.put(member.name(), trace);
        largest = Math.max(largest, DoubleStream.of(trace.values).map(Math::abs).max().orElse(0));
      }
    }
    double any =
        scene.profiles().values().stream()
            .flatMap(profile -> profile.stations().stream())
            .mapToDouble(station -> Math.abs(station.axial()) + Math.abs(station.moment()))
            .max()
            .orElse(0);
    // Round-off must not be blown up into a diagram.
    largest = largest <= ROUND_OFF * any ? 0 : largest;
    double anyShift =
        scene.profiles().values().stream()
            .flatMap(profile -> profile.stations().stream())
            .mapToDouble(station -> shift(station).length())
            .max()
            .orElse(0);
    largestShift = largestShift <= ROUND_OFF * anyShift ? 0 : largestShift;
  }

  static SpacePoint shift(Profile.Station station) {
    return new SpacePoint(station.dx(), station.dy(), station.dz());
  }

  private double seen(SpacePoint shift) {
    return scene.isOblique() ? shift.length() : scene.camera().of(shift).length();
  }

  /**
   * Whether M and V are those of bending in the plane of an elevation, about whichever axis of a
   * member that is.
   */
  boolean isInPlane() {
    return scene.structure().spatial()
        && scene.cut().kind() == Cutaway.Kind.ELEVATION
        && (layer == Layer.MOMENT || layer == Layer.SHEAR);
  }

  private Trace trace(Layer drawn, Member member, Profile profile) {
    SpacePoint bottom = scene.direction(member, Load.Direction.ACROSS);
    SpacePoint front = scene.direction(member, Load.Direction.SIDEWAYS);
    double weak = drawn == Layer.WEAK_MOMENT || drawn == Layer.WEAK_SHEAR ? 1 : 0;
    double strong = 1 - weak;
    if (isInPlane()) {
      SpacePoint side =
          scene
              .direction(member, Load.Direction.ALONG)
              .cross(scene.camera().towardsViewer())
              .unit();
      double sign =
          Math.signum(
              side.dot(Math.abs(side.dot(bottom)) >= Math.abs(side.dot(front)) ? bottom : front));
      strong = sign * side.dot(bottom);
      weak = sign * side.dot(front);
    }
    Profile other = profile.weak();
    double[] values = new double[profile.stations().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          switch (drawn) {
            case AXIAL -> profile.stations().get(i).axial();
            case TORSION -> profile.torsion();
            default ->
                strong * force(drawn, profile, i)
                    + (other == null ? 0 : weak * force(drawn, other, i));
          };
    }
    Profile alone =
        !drawn.isBending()
            ? null
            : strong > 1 - ROUND_OFF ? profile : weak > 1 - ROUND_OFF ? other : null;
    return new Trace(
        values,
        alone == null ? DoubleStream.of(values).min().orElse(0) : alone.leastMoment(),
        alone == null ? DoubleStream.of(values).max().orElse(0) : alone.greatestMoment(),
        bottom.times(strong).plus(front, weak));
  }

  private static double force(Layer drawn, Profile profile, int index) {
    Profile.Station station = profile.stations().get(index);
    return drawn.isBending() ? station.moment() : station.shear();
  }

  /** Null if no diagram is drawn. */
  @Nullable Layer layer() {
    return layer;
  }

  Trace of(Member member) {
    return Objects.requireNonNull(traces.get(member.name()));
  }

  /** Zero if the force is only round-off. */
  double largest() {
    return largest;
  }

  /** In a plan or an elevation, of the part that lies in its plane. */
  double largestShift() {
    return largestShift;
  }
}
