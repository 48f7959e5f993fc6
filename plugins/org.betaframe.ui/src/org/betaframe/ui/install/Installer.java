package org.betaframe.ui.install;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.betaframe.ui.host.Host;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.MultiStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.operations.InstallOperation;
import org.eclipse.equinox.p2.operations.ProvisioningSession;
import org.eclipse.equinox.p2.query.IQueryable;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.eclipse.equinox.p2.ui.ProvisioningUI;
import org.jspecify.annotations.Nullable;

/**
 * Installs extras from one site into a profile of p2. They start with the next run of the
 * workbench.
 */
public record Installer(IProvisioningAgent agent, String profile, URI site) {
  /** The release of Eclipse that the workbench is made of. The product lists it too. */
  private static final String RELEASE = "https://download.eclipse.org/releases/2025-12";

  /** The property {@code betaframe.site} names a mirror, or a folder. */
  public static Installer ofThisWorkbench() throws CoreException {
    String site = System.getProperty("betaframe.site", RELEASE);
    ProvisioningUI p2 = ProvisioningUI.getDefaultUI();
    try {
      return new Installer(
          p2.getSession().getProvisioningAgent(),
          p2.getProfileId(),
          site.matches("[a-z:]{3,}:/.*") ? URIUtil.fromString(site) : new File(site).toURI());
    } catch (URISyntaxException malformed) {
      throw new CoreException(
          Status.error("betaframe.site must be an address or a folder, not " + site, malformed));
    }
  }

  /**
   * Installs all of them or none.
   *
   * @throws CoreException with words for the user
   */
  public void install(List<Extra> extras, IProgressMonitor monitor) throws CoreException {
    SubMonitor progress = SubMonitor.convert(monitor, 10);
    IQueryable<IInstallableUnit> offered = load(extras, progress.split(2));
    IProfile installed = agent.getService(IProfileRegistry.class).getProfile(profile);
    if (installed == null) {
      throw refusal(
          "This Eclipse was not put together by p2, so nothing can be added to it.", null);
    }
    List<IInstallableUnit> units = new ArrayList<>();
    for (Extra extra : extras) {
      if (!installed.query(QueryUtil.createIUQuery(extra.unit), null).isEmpty()) {
        throw refusal(
            extra.title
                + " is installed, but has not started. Restart the workbench. If that does not help, it may need a later Java than "
                + Runtime.version().feature()
                + "; see the log.",
            null);
      }
      units.add(
          offered
              .query(QueryUtil.createLatestQuery(QueryUtil.createIUQuery(extra.unit)), null)
              .stream()
              .findFirst()
              .orElseThrow(
                  () ->
                      refusal(
                          site + " does not have " + extra.title + " (" + extra.unit + ").",
                          null)));
    }
    ProvisioningContext context = new ProvisioningContext(agent);
    context.setMetadataRepositories(site);
    context.setArtifactRepositories(site);
    InstallOperation operation = new InstallOperation(new ProvisioningSession(agent), units);
    operation.setProfileId(profile);
    operation.setProvisioningContext(context);
    IStatus outcome = operation.resolveModal(progress.split(2));
    if (!outcome.matches(IStatus.ERROR | IStatus.CANCEL)) {
      outcome = operation.getProvisioningJob(null).runModal(progress.split(6));
    }
    if (outcome.matches(IStatus.CANCEL)) {
      throw new OperationCanceledException();
    }
    if (outcome.matches(IStatus.ERROR)) {
      throw refusal(
          names(extras) + " cannot be installed from " + site + ". Nothing was changed.", outcome);
    }
  }

  private IQueryable<IInstallableUnit> load(List<Extra> extras, IProgressMonitor monitor)
      throws CoreException {
    IMetadataRepositoryManager sites = agent.getService(IMetadataRepositoryManager.class);
    try {
      // p2 remembers a site that it could not reach, and would not try it again.
      return sites.contains(site)
          ? sites.refreshRepository(site, monitor)
          : sites.loadRepository(site, monitor);
    } catch (ProvisionException unreachable) {
      throw refusal(
          site
              + " cannot be reached, so this is still missing: "
              + extras.stream()
                  .map(extra -> extra.title + " (" + extra.unit + ")")
                  .collect(Collectors.joining(" and "))
              + ". Without a network, start the workbench with -Dbetaframe.site=FOLDER in JAVA_OPTS, for a copy of the site.",
          unreachable.getStatus());
    }
  }

  static String names(List<Extra> extras) {
    return extras.stream().map(extra -> extra.title).collect(Collectors.joining(" and "));
  }

  private static CoreException refusal(String message, @Nullable IStatus cause) {
    return new CoreException(
        cause == null
            ? Status.error(message)
            : new MultiStatus(Host.ID, 0, new IStatus[] {cause}, message, null));
  }
}
