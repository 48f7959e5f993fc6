package org.betaframe.mechanics.element;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.mechanics.model.LoadAxis;
import org.betaframe.mechanics.model.MemberLoad;

/** The loads on one member, and the same loads by the stage in which they act. Never written to. */
public record StagedLoads(MemberLoad[] all, MemberLoad[] gravity, MemberLoad[] lateral) {
  private static final StagedLoads NONE =
      new StagedLoads(new MemberLoad[0], new MemberLoad[0], new MemberLoad[0]);

  /** A load is lateral if it is nearer to horizontal than to vertical, as the member lies now. */
  public static StagedLoads of(List<MemberLoad> loads, MemberAxis axis) {
    if (loads.isEmpty()) {
      return NONE;
    }
    List<MemberLoad> gravity = new ArrayList<>();
    List<MemberLoad> lateral = new ArrayList<>();
    for (MemberLoad load : loads) {
      (isLateral(load, axis) ? lateral : gravity).add(load);
    }
    return new StagedLoads(
        loads.toArray(NONE.all), gravity.toArray(NONE.all), lateral.toArray(NONE.all));
  }

  private static boolean isLateral(MemberLoad load, MemberAxis axis) {
    LoadAxis direction = LoadAxis.GLOBAL_Y;
    if (load instanceof MemberLoad.Distributed distributed) {
      direction = distributed.direction();
    } else if (load instanceof MemberLoad.Point point) {
      direction = point.direction();
    }
    double x = axis.x(axis.along(direction), axis.across(direction));
    // The margin makes a load at 45° a gravity load, whatever the round-off.
    return x * x > 0.5 + 1e-6;
  }

  public StagedLoads withoutLateral() {
    return new StagedLoads(gravity, gravity, NONE.all);
  }

  boolean hasCouple() {
    for (MemberLoad load : all) {
      if (load instanceof MemberLoad.Couple) {
        return true;
      }
    }
    return false;
  }
}
