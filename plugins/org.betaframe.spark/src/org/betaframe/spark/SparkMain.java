package org.betaframe.spark;

/** The command line with Spark at hand. It is also the class that spark-submit starts. */
public final class SparkMain {
  private SparkMain() {}

  public static void main(String[] arguments) throws ReflectiveOperationException {
    Thread.currentThread().setContextClassLoader(Isolation.BETAFRAME);
    Isolation.BETAFRAME
        .loadClass("org.betaframe.cli.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) arguments);
  }
}
