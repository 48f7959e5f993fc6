package org.betaframe.ui.install;

import java.util.List;
import org.eclipse.core.runtime.Platform;

/** Software that the workbench does not ship, and offers to install. */
public enum Extra {
  SIRIUS(
      "Eclipse Sirius",
      "diagrams and tables of a study",
      "org.eclipse.sirius.runtime.ide.ui",
      List.of(
          "org.eclipse.sirius",
          "org.eclipse.sirius.ui",
          "org.eclipse.sirius.diagram.ui",
          "org.eclipse.sirius.table.ui")),
  EGIT("EGit", "branches, merges and remotes", "org.eclipse.egit", List.of("org.eclipse.egit.ui"));

  final String title;
  final String purpose;

  /** The unit by which p2 knows its feature. */
  final String unit;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> bundles;

  Extra(String title, String purpose, String feature, List<String> bundles) {
    this.title = title;
    this.purpose = purpose;
    this.unit = feature + ".feature.group";
    this.bundles = bundles;
  }

  /** Whether this workbench can run it now. */
  public boolean isPresent() {
    return bundles.stream().allMatch(name -> Platform.getBundle(name) != null);
  }
}
