package org.betaframe.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.betaframe.ui.install.Extra;
import org.betaframe.ui.install.InstallOffer;
import org.betaframe.ui.install.Installer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.publisher.IPublisherAction;
import org.eclipse.equinox.p2.publisher.IPublisherInfo;
import org.eclipse.equinox.p2.publisher.Publisher;
import org.eclipse.equinox.p2.publisher.PublisherInfo;
import org.eclipse.equinox.p2.publisher.eclipse.BundlesAction;
import org.eclipse.equinox.p2.publisher.eclipse.FeaturesAction;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleContext;

/**
 * Installs stand-ins from a site in a folder into an Eclipse in another. Nothing here uses the
 * network.
 */
class InstallTest extends InWorkbench {
  private static final String SIRIUS = "org.eclipse.sirius.runtime.ide.ui";

  private IProvisioningAgent agent;

  @BeforeEach
  void makeAnEmptyEclipse() throws CoreException {
    System.setProperty("eclipse.p2.unsignedPolicy", "allow");
    System.setProperty("betaframe.site", scratch.resolve("nowhere").toString());
    BundleContext context = Platform.getBundle("org.betaframe.ui").getBundleContext();
    agent =
        context
            .getService(context.getServiceReference(IProvisioningAgentProvider.class))
            .createAgent(scratch.resolve("p2").toUri());
    String home = scratch.resolve("eclipse").toString();
    agent
        .getService(IProfileRegistry.class)
        .addProfile("empty", Map.of(IProfile.PROP_INSTALL_FOLDER, home, IProfile.PROP_CACHE, home));
  }

  @AfterEach
  void stopItsAgent() {
    agent.stop();
  }

  /** A site with Sirius's feature, which holds one empty bundle with this header. */
  private Installer site(String header) throws Exception {
    Path feature = Files.createDirectories(scratch.resolve("source/feature"));
    Files.writeString(
        feature.resolve("feature.xml"),
        "<feature id='"
            + SIRIUS
            + "' version='1.0.0'><plugin id='stand.in' version='1.0.0'/></feature>");
    Path bundle = scratch.resolve("source/stand.in.jar");
    String manifest =
        "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: stand.in\nBundle-Version: 1.0.0\n"
            + header
            + "\n";
    try (JarOutputStream jar =
        new JarOutputStream(
            Files.newOutputStream(bundle),
            new Manifest(new ByteArrayInputStream(manifest.getBytes(StandardCharsets.UTF_8))))) {
      // A product has a unit that does this for every bundle.
      jar.putNextEntry(new java.util.jar.JarEntry("META-INF/p2.inf"));
      jar.write(
          "instructions.install = installBundle(bundle:${artifact});"
              .getBytes(StandardCharsets.UTF_8));
    }
    URI site = scratch.resolve("site").toUri();
    PublisherInfo info = new PublisherInfo();
    info.setArtifactOptions(IPublisherInfo.A_PUBLISH | IPublisherInfo.A_INDEX);
    info.setMetadataRepository(
        Publisher.createMetadataRepository(agent, site, "site", false, false));
    info.setArtifactRepository(
        agent
            .getService(IArtifactRepositoryManager.class)
            .createRepository(
                site, "site", IArtifactRepositoryManager.TYPE_SIMPLE_REPOSITORY, Map.of()));
    assertThat(
            new Publisher(info)
                .publish(
                    new IPublisherAction[] {
                      new BundlesAction(new File[] {bundle.toFile()}),
                      new FeaturesAction(new File[] {feature.toFile()})
                    },
                    null)
                .isOK())
        .isTrue();
    return new Installer(agent, "empty", site);
  }

  /** Closes a message once it shows, and gives its words. */
  private static String message(String title) {
    List<String> words = new ArrayList<>();
    whenOpen(
        title,
        shell -> {
          controls(shell, Label.class).forEach(label -> words.add(label.getText()));
          shell.close();
        });
    until(title + " shows", () -> !words.isEmpty());
    return String.join("", words);
  }

  @Test
  void theOfferInstallsFromASiteAndAsksForARestart() throws Exception {
    List<Extra> installed = new ArrayList<>();
    Installer installer = site("");
    answer(
        "Install Sirius or EGit",
        shell ->
            assertThat(controls(shell, Table.class).get(0).getItems())
                .extracting(item -> item.getText().split(",", -1)[0] + " " + item.getChecked())
                .containsExactly("Eclipse Sirius true", "EGit false"));
    InstallOffer.open(
        page.getWorkbenchWindow().getShell(), installer, List.of(Extra.SIRIUS), installed::addAll);
    assertThat(message("Restart")).contains("Installed: Eclipse Sirius");
    assertThat(installed).containsExactly(Extra.SIRIUS);
    assertThat(scratch.resolve("eclipse/plugins/stand.in_1.0.0.jar")).exists();
    assertThat(scratch.resolve("eclipse/configuration/config.ini"))
        .content()
        .contains("stand.in_1.0.0.jar");
  }

  @Test
  void whatASiteLacksIsNamedAndNothingIsInstalled() throws Exception {
    Installer installer = site("Require-Bundle: lost.bundle");
    answer("Install Sirius or EGit", shell -> {});
    InstallOffer.open(
        page.getWorkbenchWindow().getShell(), installer, List.of(Extra.SIRIUS), installed -> {});
    assertThat(message("Not Installed")).contains("Nothing was changed", "lost.bundle");
    assertThat(scratch.resolve("eclipse/plugins")).doesNotExist();
  }

  @Test
  void withoutASiteOpenInSiriusSaysWhatIsMissing() throws Exception {
    answer("Install Sirius or EGit", shell -> {});
    page.getWorkbenchWindow()
        .getService(IHandlerService.class)
        .executeCommand("org.betaframe.sirius.open", null);
    assertThat(message("Not Installed")).contains("nowhere", "cannot be reached", SIRIUS);
    assertThat(
            page.getWorkbenchWindow()
                .getService(ICommandService.class)
                .getCommand("org.eclipse.equinox.p2.ui.sdk.install")
                .isDefined())
        .isTrue();
  }
}
