package org.betaframe.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that makes one file from one study. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class WritingCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The .frame file.")
  private String file;

  @Mixin StudyOptions options;
  @Mixin Destination destination;

  /** Returns the exit code. */
  abstract int write(Compilation compilation, Study study) throws IOException;

  @Override
  public final Integer call() throws IOException {
    Compilation compilation = options.compile(file);
    destination.protect(compilation);
    Study study = compilation.study();
    return study == null ? ExitCode.BAD_INPUT : write(compilation, study);
  }
}
