package org.betaframe.library;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.SectionLocation;
import org.betaframe.study.catalogue.Context;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.section.ReinforcedSection;
import org.betaframe.study.structure.FrameResponses;
import org.betaframe.study.structure.FrameResponses.CriticalSection;
import org.betaframe.study.structure.Member;
import org.betaframe.study.unit.Figures;
import org.jspecify.annotations.Nullable;

/** Where along a member a design code checks it. */
final class CodeSites {
  /** A pinned end has no moment, so the face that is stretched there is read this far inside. */
  private static final double INSIDE = 0.01;

  private final Context context;
  private final FrameResponses frame;
  private final Member member;
  private final Expr modelError;

  /** The share of the length, at each end, in which a curtailed section has other steel; else 0. */
  private final double zone;

  CodeSites(Context context, Member member, Expr modelError) {
    this.context = context;
    this.frame = context.responses();
    this.member = member;
    this.modelError = modelError;
    zone =
        context.section(member) instanceof ReinforcedSection reinforced ? reinforced.endZone() : 0;
  }

  List<SectionForces> forBending() {
    List<SectionForces> sections = new ArrayList<>();
    for (boolean positive : List.of(false, true)) {
      List<CriticalSection> sites = new ArrayList<>(frame.criticalSections(member, positive));
      sites.addAll(frame.beforePointLoads(member, positive));
      boolean curved = sites.stream().anyMatch(site -> Double.isNaN(share(site.site())));
      for (int i = 0; i < sites.size(); i++) {
        double at = share(sites.get(i).site());
        if (!Double.isNaN(at) || peaksInSpan(positive)) {
          sections.add(bent(sites.get(i), "", i < 2, isInEndZone(at)));
        }
      }
      if (curved && (!peaksInSpan(positive) || isWeakFace(positive))) {
        // Only the middle feels a load that is about to be reversed.
        sections.add(bent(frame.middle(member, positive), "", false, false));
      }
      for (double at :
          zone > 0 ? List.of(zone / 2, zone, 1 - zone, 1 - zone / 2) : List.<Double>of()) {
        CriticalSection site = frame.section(member, at, positive);
        sections.add(bent(site, "", false, true));
        if (at == zone || at == 1 - zone) {
          sections.add(bent(site, " with the span's steel", false, false));
        }
      }
    }
    if (frame.structure().spatial() && !member.isWeak()) {
      addWeakPeaks(sections);
    }
    return sections;
  }

  /**
   * The sections within the span where the weak moment may be largest, and two more between the
   * peaks of the two moments.
   */
  private void addWeakPeaks(List<SectionForces> sections) {
    Member weak = member.turned();
    Set<SectionLocation> seen = new HashSet<>(List.of(frame.site(0), frame.site(1)));
    for (CriticalSection peak : frame.criticalSections(weak)) {
      if (seen.add(peak.site())) {
        Expr moment = frame.beside(weak, peak.site(), Force.MOMENT);
        for (boolean positive : List.of(false, true)) {
          sections.add(
              new SectionForces(
                  member,
                  ", " + member.bending(positive) + " with " + peak.label(),
                  member.stretchesBottom(positive),
                  false,
                  isInEndZone(share(peak.site())),
                  peak.axial(),
                  frame.beside(weak, peak.site(), Force.SHEAR),
                  moment,
                  positive ? moment : moment.negated(),
                  peak.shear(),
                  peak.moment(),
                  modelError));
        }
      }
    }
    if (frame.isLoadedAcross(weak)) {
      sections.addAll(at(1 / 3.0));
      sections.addAll(at(2 / 3.0));
    }
  }

  private @Nullable Expr cross(SectionLocation site, Force force) {
    return frame.structure().spatial() ? frame.beside(member, site, force) : null;
  }

  /** One place, once for each sign of the moment. */
  List<SectionForces> at(double share) {
    return Stream.of(false, true)
        .map(
            positive ->
                bent(
                    frame.section(member, share, positive),
                    "",
                    share == 0 || share == 1,
                    isInEndZone(share)))
        .toList();
  }

  /**
   * @param inset the share of the length by which the sections of the ends lie inside
   */
  List<SectionForces> forShear(double inset) {
    List<SectionForces> sections = new ArrayList<>();
    frame
        .shearSites(member)
        .forEach(
            (place, site) -> {
              if (sections.size() < 2) {
                boolean start = sections.isEmpty();
                double at = start ? inset : 1 - inset;
                double inside = Math.max(inset, INSIDE);
                sections.add(
                    sheared(
                        inset > 0 ? "near the " + (start ? "start" : "end") : place,
                        frame.site(at),
                        frame.site(start ? inside : 1 - inside),
                        true,
                        isInEndZone(at)));
              } else if (inset == 0 || !Double.isNaN(share(site))) {
                sections.add(sheared(place, site, site, false, isInEndZone(share(site))));
              }
            });
    for (double at : zone > inset ? List.of(zone, 1 - zone) : List.<Double>of()) {
      sections.add(
          sheared(
              "at " + Figures.significant(at, 3) + " L with the span's steel",
              frame.site(at),
              frame.site(at),
              false,
              false));
    }
    return sections;
  }

  /** Not a number for a peak, which moves with the load. */
  private double share(SectionLocation site) {
    return frame.share(site);
  }

  private boolean isInEndZone(double share) {
    return Math.min(share, 1 - share) < zone;
  }

  /**
   * Whether the span's steel may be set against the member's extreme moment of a sign. It may not
   * where that lies at an end that has more steel.
   */
  private boolean peaksInSpan(boolean positive) {
    if (zone == 0
        || !(context.section(member) instanceof ReinforcedSection span)
        || steel(span, positive) >= steel(span.atEnds(), positive)) {
      return true;
    }
    Expr bulge =
        demand(0.5, positive).times(2).minus(demand(0, positive)).minus(demand(1, positive));
    return context.nominalValueOf(bulge)
        > 0.1
            * context.nominalValueOf(
                SectionForces.size(demand(0, positive))
                    .plus(SectionForces.size(demand(1, positive))));
  }

  private Expr demand(double share, boolean positive) {
    return frame.section(member, share, positive).demand();
  }

  private boolean isWeakFace(boolean positive) {
    return context.section(member) instanceof ReinforcedSection section
        && steel(section, positive) < steel(section, !positive) / 2;
  }

  private double steel(ReinforcedSection section, boolean positive) {
    return (member.stretchesBottom(positive) ? section.bottomSteel() : section.topSteel()).atMean();
  }

  private SectionForces bent(
      CriticalSection site, String suffix, boolean atEnd, boolean inEndZone) {
    return new SectionForces(
        member,
        ", " + site.label() + suffix,
        member.stretchesBottom(site.positive()),
        atEnd,
        inEndZone,
        site.axial(),
        site.shear(),
        site.moment(),
        site.demand(),
        cross(site.site(), Force.SHEAR),
        cross(site.site(), Force.MOMENT),
        modelError);
  }

  private SectionForces sheared(
      String place,
      SectionLocation site,
      SectionLocation forSign,
      boolean atEnd,
      boolean inEndZone) {
    Expr moment = frame.force(member, site, Force.MOMENT);
    boolean positive = context.nominalValueOf(frame.force(member, forSign, Force.MOMENT)) >= 0;
    return new SectionForces(
        member,
        (member.isWeak() ? " about the weak axis " : " ") + place,
        member.stretchesBottom(positive),
        atEnd,
        inEndZone,
        frame.force(member, site, Force.AXIAL),
        frame.force(member, site, Force.SHEAR),
        moment,
        SectionForces.size(moment),
        cross(site, Force.SHEAR),
        cross(site, Force.MOMENT),
        modelError);
  }
}
