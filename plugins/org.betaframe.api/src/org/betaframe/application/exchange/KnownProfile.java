package org.betaframe.application.exchange;

import org.betaframe.library.SteelProfiles;
import org.betaframe.study.input.InputException;
import org.betaframe.study.section.ProfileShape;
import org.jspecify.annotations.Nullable;

/**
 * A profile of the library, found by a name as other programs write it.
 *
 * @param name as the library reads it
 */
record KnownProfile(String name, ProfileShape shape, boolean hot) {
  /**
   * Null if there is none. A hollow one is hot-finished if that fits its area better.
   *
   * @param area in m², or 0 if it is not known
   */
  static @Nullable KnownProfile find(String written, double area) {
    String name = Draft.shortened(written, 60).replaceAll("[|(].*", "").strip();
    if (name.matches("(?i)(CF|HF)?[RSC]HS.*")) {
      name = name.replaceAll("(?i)^[CH]F", "").replace('/', 'x');
    }
    try {
      ProfileShape cold = SteelProfiles.named(name, true);
      ProfileShape hot = SteelProfiles.named(name, false);
      boolean isHot = area > 0 && Math.abs(hot.area() - area) < Math.abs(cold.area() - area);
      return new KnownProfile(cold.name(), isHot ? hot : cold, isHot);
    } catch (InputException unknown) {
      return null;
    }
  }

  String call(String steel) {
    return "profile(\"" + name + "\", " + steel + (hot ? ", finish = hot)" : ")");
  }
}
