package org.betaframe.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.betaframe.ui.editor.FrameEditor;
import org.betaframe.ui.start.Projects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Markers follow a study and its imports wherever those are, and however they come and go. */
class MovingFilesTest extends InWorkbench {
  private static final String CHECK = "random S ~ normal(mean = 0, sd = 1) check c = limit(R - S)";

  @TempDir private Path outside;

  private static IFile put(IFile file, String text) throws CoreException {
    file.write(text.getBytes(UTF_8), true, false, false, null);
    return file;
  }

  private static List<String> all(IFile file) {
    return Stream.of(IMarker.SEVERITY_INFO, IMarker.SEVERITY_WARNING, IMarker.SEVERITY_ERROR)
        .flatMap(severity -> markers(file, severity).stream())
        .toList();
  }

  private static void assertBuilt(IFile file, String words) {
    settle();
    assertThat(all(file)).singleElement().asString().contains(words);
  }

  /** For a change of which the workspace knows nothing. */
  private static void assertNoticed(IFile file, String words) {
    until(words, () -> all(file).stream().anyMatch(marker -> marker.contains(words)));
    assertBuilt(file, words);
  }

  @Test
  void linkedFilesAndFoldersGetMarkersInEveryProject() throws Exception {
    Path study = Files.writeString(outside.resolve("a.frame"), "import \"r.frame\" " + CHECK);
    Files.writeString(outside.resolve("r.frame"), "let R = 3");
    IFile link = project.getFile("link.frame");
    link.createLink(study.toUri(), IResource.NONE, null);
    assertBuilt(link, "β = 3.00");

    IProject other = Projects.create("other", null);
    IFolder folder = other.getFolder("linked");
    folder.createLink(outside.toUri(), IResource.NONE, null);
    assertBuilt(folder.getFile("a.frame"), "β = 3.00");
    put(folder.getFile("r.frame"), "let R = 4");
    assertBuilt(folder.getFile("a.frame"), "β = 4.00");
    assertBuilt(link, "β = 4.00");

    other.close(null);
    settle();
    Files.writeString(outside.resolve("r.frame"), "let R = 5");
    assertNoticed(link, "β = 5.00");

    Path another = Files.writeString(outside.resolve("b.frame"), "let R = 2 " + CHECK);
    link.createLink(another.toUri(), IResource.REPLACE, null);
    assertBuilt(link, "β = 2.00");
  }

  @Test
  void anImportedProjectMayBeDeletedMadeAgainAndRenamed() throws CoreException {
    IProject shared = Projects.create("shared", null);
    put(shared.getFile("r.frame"), "let R = 3");
    IFile study = write("a.frame", "import \"../shared/r.frame\" " + CHECK);
    assertBuilt(study, "β = 3.00");
    shared.delete(true, true, null);
    assertBuilt(study, "cannot read");
    put(Projects.create("shared", null).getFile("r.frame"), "let R = 4");
    assertBuilt(study, "β = 4.00");
    shared.move(IPath.fromPortableString("/moved"), true, null);
    assertBuilt(study, "cannot read");
    project.getWorkspace().getRoot().getProject("moved").move(shared.getFullPath(), true, null);
    assertBuilt(study, "β = 4.00");
  }

  @Test
  void anImportOrItsFolderMayBeDeletedMadeAgainAndRenamed() throws CoreException {
    IFolder folder = project.getFolder("lib");
    folder.create(true, true, null);
    IFile part = write("lib/r.frame", "let R = 3");
    FrameEditor editor = analysed("import \"lib/r.frame\" " + CHECK);
    IFile study = project.getFile("a.frame");
    part.delete(true, null);
    assertBuilt(study, "cannot read");
    assertThat(state(editor).isStale()).isTrue();
    put(part, "let R = 4");
    assertBuilt(study, "β = 4.00");
    folder.move(IPath.fromPortableString("old"), true, null);
    assertBuilt(study, "cannot read");
    project.getFolder("old").move(folder.getFullPath(), true, null);
    assertBuilt(study, "β = 4.00");
    assertThat(state(editor).isStale()).isFalse();
  }

  @Test
  void dataOutsideTheWorkspaceIsWatched() throws Exception {
    Path data = Files.writeString(outside.resolve("x.csv"), "x\n1\n1\n2\n3\n3\n");
    IFile study = write("a.frame", "import \"r.frame\" " + CHECK);
    write("r.frame", "random x ~ fitted(\"" + data + "\", family = normal) let R = mean(x)");
    until("it is analysed", () -> all(study).toString().contains("β = 2.00"));
    Files.delete(data);
    until("the data is missed", () -> all(study).toString().contains("cannot read"));
    assertThat(all(study)).noneMatch(marker -> marker.contains("β"));
    Files.writeString(data, "x\n4\n4\n5\n6\n6\n");
    until("the data is found", () -> all(study).toString().contains("β = 5.00"));
  }

  @Test
  void aFragmentFollowsAnImporterInAnotherProject() throws CoreException {
    IFile part = write("part.frame", CHECK);
    assertBuilt(part, "unknown name 'R'");
    IFile whole =
        put(
            Projects.create("other", null).getFile("whole.frame"),
            "import \"../" + project.getName() + "/part.frame\" let R = 3");
    assertBuilt(whole, "β = 3.00");
    assertThat(all(part)).isEmpty();
    whole.delete(true, null);
    assertBuilt(part, "unknown name 'R'");
  }

  @Test
  void aFileThatIsNoLongerAStudyLosesItsMarkers() throws CoreException {
    IFile study = write("a.frame", "let R = 3 " + CHECK);
    assertBuilt(study, "β = 3.00");
    study.move(IPath.fromPortableString("a.txt"), true, null);
    settle();
    assertThat(all(project.getFile("a.txt"))).isEmpty();
  }
}
