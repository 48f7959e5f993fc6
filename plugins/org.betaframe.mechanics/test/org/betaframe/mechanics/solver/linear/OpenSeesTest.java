package org.betaframe.mechanics.solver.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.LoadAxis;
import org.betaframe.mechanics.model.Sketch;
import org.junit.jupiter.api.Test;

/**
 * The expected values are from OpenSees 3.8 (elasticBeamColumn with releases, zeroLength springs).
 * There each member is split at its middle and at its loads, and each half of a distributed load is
 * three nodal forces at Gauss points, which is exact at the ends and the middle.
 */
class OpenSeesTest {
  private static void close(double actual, double expected, double floor) {
    assertThat(actual).isCloseTo(expected, within(2e-7 * Math.abs(expected) + floor));
  }

  @Test
  void anIrregularFrameWithEveryFeatureAgreesToSevenDigits() {
    Sketch s = new Sketch().nodes(0, 0, 0.5, 4, 4, 5.5, 8, 4.2, 8.5, 0.3, 12, 3.5, 12, 0);
    s.beam(0, 1, 2e9, 3e7).member(1, 2, 1.5e9, 2e7, false, true).beam(2, 3, 1.5e9, 2.5e7);
    s.beam(4, 3, 2.2e9, 4e7).member(3, 5, 1e9, 1e7, true, false).beam(6, 5, 1.8e9, 1.5e7);
    s.member(0, 3, 2e8, 1e6, true, true);
    s.fixed(0).pinned(6).support(4, s.spring(3e7), s.spring(5e7), s.spring(8e6));
    s.settle(0, 0.004).settle(4, 0.01).force(1, 10e3, -5e3, 2e3);
    s.distributed(1, LoadAxis.GLOBAL_Y, 0, 1, -12e3, -12e3);
    s.distributed(2, LoadAxis.TRANSVERSE, 0.2, 0.9, -5e3, -15e3);
    s.distributed(0, LoadAxis.GLOBAL_X, 0, 1, 4e3, 1e3);
    s.distributed(3, LoadAxis.AXIAL, 0.1, 0.6, -3e3, -7e3);
    s.distributed(6, LoadAxis.GLOBAL_Y, 0, 1, -500, -500);
    s.point(4, LoadAxis.GLOBAL_Y, 0.35, -30e3).point(2, LoadAxis.AXIAL, 0.5, 8e3);
    s.couple(5, 0.4, 9e3);
    double[][] displacements = {
      {0, -0.004, 0},
      {0.0010392375, -0.0042304968, -0.0012264722},
      {0.0037276672, -0.01071911, -0.00038263515},
      {0.003614563, -0.010785065, -0.00018259963},
      {0.00048950344, -0.011095386, -0.0009245093},
      {0.005439595, -4.0215538e-05, 0.00078701288},
      {0, 0, -0.0027877615}
    };
    double[][] reactions = {
      {6689.2722, 49983.505, -2753.2868},
      {-14685.103, 54769.289, 7396.0744},
      {-11840.264, 20682.277, 0}
    };
    double[][] endForces = {
      {-48772.295, -1561.1922, 2753.2868, -50022.295, -11561.192, -27726.853},
      {-42456.754, 28806.654, -29726.853, -24456.754, -13193.346, 0},
      {-27091.647, 6183.8373, 0, -35091.647, -23257.8, -22491.184},
      {-56192.074, 7601.1856, -7396.0744, -46362.273, 7601.1856, 22491.184},
      {-10056.828, 11219.27, 0, -15228.238, -18331.644, -32440.923},
      {-20682.277, 11840.264, 0, -20682.277, 11840.264, 32440.923},
      {-22.978173, 2000, 0, 2077.0218, -2000, 0}
    };
    double[][] midpoints = {
      {-3.7154696e-05, -0.0040453344},
      {0.0024423203, -0.007626662},
      {0.0035536921, -0.011131533},
      {0.0024141123, -0.010896961},
      {0.0044827474, -0.0056872834},
      {0.0042102613, -2.0107769e-05},
      {0.019655532, -0.041414712}
    };
    int[] supported = {0, 4, 6};
    for (int f = 0; f < 3; f++) {
      for (int node = 0; node < 7; node++) {
        close(s.displacement(node, Freedom.IN_PLANE.get(f)), displacements[node][f], 1e-11);
      }
      for (int i = 0; i < 3; i++) {
        close(s.reaction(supported[i], Freedom.IN_PLANE.get(f)), reactions[i][f], 1e-3);
      }
    }
    double[] xy = new double[2];
    for (int member = 0; member < 7; member++) {
      for (int i = 0; i < 6; i++) {
        close(
            s.value(member, i < 3 ? 0 : 1, List.of(Force.values()).get(i % 3)),
            endForces[member][i],
            1e-3);
      }
      s.solved().deflection(member, 0.5, xy);
      close(xy[0], midpoints[member][0], 1e-11);
      close(xy[1], midpoints[member][1], 1e-11);
    }
  }
}
