package org.betaframe.spark;

import java.net.URL;
import java.net.URLClassLoader;
import org.betaframe.application.cluster.TaskCluster;

/**
 * Loads Betaframe and its libraries from this jar, apart from Spark. Spark brings other versions of
 * ANTLR, Guava and Commons, which could change a result or stop the parser. Both sides share only
 * the cluster's interfaces.
 */
final class Isolation extends URLClassLoader {
  static final Isolation BETAFRAME = new Isolation();

  private Isolation() {
    super(new URL[] {jar()}, getPlatformClassLoader());
  }

  static URL jar() {
    return Isolation.class.getProtectionDomain().getCodeSource().getLocation();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    return name.startsWith(TaskCluster.class.getPackageName() + ".")
            || name.startsWith(Isolation.class.getPackageName() + ".")
        ? Isolation.class.getClassLoader().loadClass(name)
        : super.loadClass(name, resolve);
  }

  /** Work that may fail in one way. */
  interface Work<T, E extends Exception> {
    T get() throws E;
  }

  /** Libraries on both sides look for classes and settings through the thread's loader. */
  static <T, E extends Exception> T with(ClassLoader loader, Work<T, E> work) throws E {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return work.get();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
