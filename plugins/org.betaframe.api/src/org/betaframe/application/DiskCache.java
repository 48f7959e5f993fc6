package org.betaframe.application;

import java.nio.file.Path;
import org.betaframe.engine.cache.Build;
import org.betaframe.engine.cache.ResultFolder;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.library.BuiltIns;

/** The folder in which long results outlast the process. */
public final class DiskCache {
  private DiskCache() {}

  /** Read when it is first needed. */
  private static final class ThisBuild {
    static final String DIGEST = Build.digest(BuiltIns.class, Compilation.class);
  }

  /** The user's own, which the workbench and the command line share. */
  public static Path usualFolder() {
    String chosen = System.getProperty("betaframe.cache", System.getenv("BETAFRAME_CACHE"));
    if (chosen != null && !chosen.isBlank()) {
      return Path.of(chosen);
    }
    String system = System.getProperty("os.name", "");
    String caches = System.getenv(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    return (caches != null && !caches.isBlank()
            ? Path.of(caches)
            : Path.of(
                System.getProperty("user.home", ""),
                system.startsWith("Mac") ? "Library/Caches" : ".cache"))
        .resolve("betaframe");
  }

  static ResultFolder in(Path folder) {
    return new ResultFolder(folder, () -> ThisBuild.DIGEST);
  }
}
