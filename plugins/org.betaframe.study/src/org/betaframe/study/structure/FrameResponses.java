package org.betaframe.study.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.Frame;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.Response;
import org.betaframe.mechanics.model.SectionLocation;
import org.betaframe.mechanics.section.LayeredSection;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.InputException;
import org.betaframe.study.section.Section;
import org.betaframe.study.unit.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Gives formulas for the responses of a structure while its case is compiled. Each method throws
 * {@link RemovedException} for an element that the case has lost.
 */
public final class FrameResponses {

  private final Structure structure;
  private final Slots slots = new Slots();
  private final Translation translation;
  private final Frame frame;
  private final @Nullable Frame intact;
  private final int[] pieces;
  private final BitSet variables = new BitSet();
  private final Map<Integer, LayeredSection> layers = new HashMap<>();

  /** The nodes that an imperfection moves. */
  private final Set<String> leaning = new HashSet<>();

  private final Map<String, Integer> membersAt = new HashMap<>();
  private @Nullable Sidesway sidesway;
  private @Nullable Boolean canSlacken;

  /**
   * A cross-section at which a member may fail in bending of one sign.
   *
   * @param label the name of that failure mode: "hogging at end"
   */
  public record CriticalSection(
      String label, SectionLocation site, boolean positive, Expr axial, Expr shear, Expr moment) {
    /** The moment, taken as positive when it has this section's sign. */
    public Expr demand() {
      return positive ? moment : moment.negated();
    }
  }

  public FrameResponses(Structure structure) {
    this.structure = structure;
    translation = new Translation(structure, slots);
    frame = translation.frame();
    if (structure.solver().isLayered()) {
      addLayers();
    }
    Structure before = structure.intact();
    intact =
        before == null ? null : new Translation(before, slots).frame().withLayers(layersOf(before));
    List<Expr> formulas = slots.formulas();
    pieces = frame.pieces(formulas.stream().mapToDouble(Expr::atMean).toArray());
    formulas.forEach(formula -> variables.or(formula.variables()));
    structure.loads().stream()
        .filter(Load.Lean.class::isInstance)
        .forEach(load -> leaning.add(load.on().name()));
  }

  private void addLayers() {
    if (structure.spatial()) {
      throw new InputException(
          "the nonlinear solver and collapse_factor take plane frames only, and this one is in space; use solver second_order() and critical_factor(), or model one plane of it");
    }
    layers.putAll(layersOf(structure));
  }

  private Map<Integer, LayeredSection> layersOf(Structure some) {
    Map<Integer, LayeredSection> found = new HashMap<>();
    for (int m = 0; m < some.members().size(); m++) {
      Member member = some.members().get(m);
      LayeredSection section = some.section(member).layers(slots::of, member.stretchesBottom(true));
      if (section != null) {
        found.put(m, section);
      }
    }
    return found;
  }

  /** The factor on all loads at which the elastic frame buckles. */
  public Expr criticalFactor() {
    requireMembers();
    return Expr.reading(Response.Overall.CRITICAL_FACTOR, variables);
  }

  /** The highest factor on all loads that the layered frame carries, whatever the solver. */
  public Expr collapseFactor() {
    requireMembers();
    if (layers.isEmpty()) {
      addLayers();
    }
    List<Expr> formulas = slots.formulas();
    BitSet reaching = (BitSet) variables.clone();
    layers.values().stream()
        .distinct()
        .flatMapToInt(LayeredSection::slots)
        .forEach(slot -> reaching.or(formulas.get(slot).variables()));
    return Expr.reading(Response.Overall.COLLAPSE_FACTOR, reaching);
  }

  /**
   * The tension that keeps the frame from being a mechanism of slack ties; null if no loads could
   * make it one.
   *
   * @param couldBeOne the engine's answer to that, which is asked for once
   */
  public @Nullable Expr tieReserve(Predicate<FrameModel> couldBeOne) {
    if (canSlacken == null) {
      canSlacken = frame.ties().length > 0 && couldBeOne.test(model());
    }
    return canSlacken ? Expr.reading(Response.Overall.TIE_RESERVE, variables) : null;
  }

  /** Fails unless there is a frame to ask about. */
  public void requireMembers() {
    if (structure.members().isEmpty()) {
      throw new InputException("this needs a frame, but there is no member");
    }
  }

  /**
   * Positive where the loaded frame stands, and else 1 − 1/λ for the share λ of its loads that it
   * carries.
   */
  public Expr standing() {
    return Expr.reading(Response.Overall.STANDING, variables);
  }

  public Structure structure() {
    return structure;
  }

  public Section section(Member member) {
    return structure.section(structure.members().get(translation.index(member)));
  }

  public Expr displacement(Node node, Freedom freedom) {
    return Expr.reading(new Response.Displacement(translation.index(node), freedom), variables);
  }

  public Expr reaction(Node node, Freedom freedom) {
    return Expr.reading(new Response.Reaction(translation.index(node), freedom), variables);
  }

  /** A section force at a fraction of the member's length. */
  public Expr force(Member member, Expr at, Force force) {
    if (member.isTie() && force == Force.AXIAL) {
      return tension(member);
    }
    return Expr.reading(
        new Response.SectionForce(
            force == Force.AXIAL ? translation.index(member) : translation.plane(member),
            new SectionLocation.At(slots.of(at)),
            force),
        reaching(at));
  }

  /** From the chord, towards the right-hand side, at a fraction of the member's length. */
  public Expr deflection(Member member, Expr at) {
    return Expr.reading(
        new Response.Deflection(translation.plane(member), slots.of(at)), reaching(at));
  }

  /**
   * The largest absolute deflection from the chord. Where the span bends one way, its extreme of
   * the other way is at an end and does not feel the loads, so the middle is a failure mode too.
   */
  public Expr peakDeflection(Member member) {
    int index = translation.plane(member);
    Expr middle = deflection(member, Expr.constant(0.5));
    List<String> labels = new ArrayList<>();
    for (String place : List.of(" at midspan", " in span")) {
      labels.add("deflection " + member.towards(true) + place);
      labels.add("deflection " + member.towards(false) + place);
    }
    return Expr.extremum(
        true,
        List.of(
            middle,
            middle.negated(),
            Expr.reading(new Response.ExtremeDeflection(index, true), variables),
            Expr.reading(new Response.ExtremeDeflection(index, false), variables).negated()),
        labels);
  }

  /** As the larger of two branches, so that a search finds its way from a tie that is slack. */
  private Expr tension(Member tie) {
    return Expr.extremum(
        true,
        List.of(Expr.reading(new Response.Tautness(translation.index(tie)), variables), Expr.ZERO),
        List.of("", ""));
  }

  private BitSet reaching(Expr position) {
    BitSet reaching = position.variables();
    reaching.or(variables);
    return reaching;
  }

  /**
   * The shears, by the name of their place, among which the member's largest and smallest always
   * lie: at its ends, on both sides of its point loads, where its spread loads begin and end, and
   * within each piece where the shear is curved.
   */
  public Map<String, Expr> criticalShears(Member member) {
    Map<String, Expr> shears = new LinkedHashMap<>();
    shearSites(member)
        .forEach((place, site) -> shears.put(place, force(member, site, Force.SHEAR)));
    return shears;
  }

  /** The sections of {@link #criticalShears}, the start and the end first. */
  public Map<String, SectionLocation> shearSites(Member member) {
    int index = translation.plane(member);
    Map<String, SectionLocation> shears = new LinkedHashMap<>();
    shears.put("at start", new SectionLocation.At(slots.of(Expr.ZERO)));
    shears.put("at end", new SectionLocation.At(slots.of(Expr.ONE)));
    Set<SectionLocation> seen = new HashSet<>();
    BiConsumer<Expr, Boolean> include =
        (at, past) -> {
          SectionLocation site =
              past
                  ? new SectionLocation.At(slots.of(at))
                  : new SectionLocation.Before(slots.of(at));
          if (!(at.isConstant() && (at.atMean() == 0 || at.atMean() == 1)) && seen.add(site)) {
            String place =
                (past ? "past " : "before ") + Figures.significant(at.atMean(), 3) + " L";
            while (shears.containsKey(place)) {
              place += "′";
            }
            shears.put(place, site);
          }
        };
    boolean curved = !structure.solver().isLinear();
    for (Load load : loadsOn(member)) {
      if (load instanceof Load.Point point) {
        include.accept(point.at(), false);
        include.accept(point.at(), true);
      } else if (load instanceof Load.Distributed spread) {
        include.accept(spread.from(), true);
        include.accept(spread.to(), true);
        curved |= !spread.startIntensity().equals(spread.endIntensity());
      }
    }
    for (int piece = 0; curved && piece < pieces[index]; piece++) {
      String place = pieces[index] == 1 ? "in span" : "in part " + (piece + 1) + " of span";
      shears.put("highest " + place, new SectionLocation.ExtremeShear(piece, true));
      shears.put("lowest " + place, new SectionLocation.ExtremeShear(piece, false));
    }
    return shears;
  }

  /** A section force at a place that the member's own loads decide. */
  public Expr force(Member member, SectionLocation site, Force force) {
    if (member.isTie() && force == Force.AXIAL) {
      return tension(member);
    }
    if (member.isWeak() && force == Force.AXIAL) {
      return beside(member, site, force);
    }
    return Expr.reading(
        new Response.SectionForce(translation.plane(member), site, force), variables);
  }

  /** A force about the member's other axis, at one of its own sections. */
  public Expr beside(Member member, SectionLocation site, Force force) {
    boolean fixed = site instanceof SectionLocation.At || site instanceof SectionLocation.Before;
    return Expr.reading(
        new Response.SectionForce(
            translation.plane(member.turned()),
            fixed ? site : new SectionLocation.Beside(site),
            force),
        variables);
  }

  /** The same all along a member of a space frame. */
  public Expr torsion(Member member) {
    return Expr.reading(new Response.Torsion(translation.index(member)), variables);
  }

  /** Whether loads between its ends bend it. */
  public boolean isLoadedAcross(Member member) {
    return loadsOn(member).stream()
        .anyMatch(load -> !(load instanceof Load.Distributed spread && isAxial(spread)));
  }

  private List<Load> loadsOn(Member member) {
    return translation.loadsOn(translation.plane(member));
  }

  /** The largest absolute shear along a member, with a failure mode for each place and sign. */
  public Expr peakShear(Member member) {
    List<Expr> sizes = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    criticalShears(member)
        .forEach(
            (place, shear) -> {
              sizes.addAll(List.of(shear, shear.negated()));
              labels.addAll(Collections.nCopies(2, "shear " + place));
            });
    return Expr.extremum(true, sizes, labels);
  }

  /**
   * The sections among which the member's extreme moment of one sign always lies: its ends, its
   * point loads, and the extreme of each curved or stepped piece. At each one the moment is a
   * smooth function of the variables, which the extreme of the whole member is not.
   */
  public List<CriticalSection> criticalSections(Member member, boolean positive) {
    int index = translation.plane(member);
    Map<Integer, CriticalSection> fixed = new LinkedHashMap<>();
    fixed.put(slots.of(Expr.ZERO), at(member, Expr.ZERO, "start", positive));
    fixed.put(slots.of(Expr.ONE), at(member, Expr.ONE, "end", positive));
    // Beyond first-order theory, the axial force curves the moment of an unloaded span too.
    boolean curved = !structure.solver().isLinear();
    for (Load load : loadsOn(member)) {
      if (load instanceof Load.Point point) {
        fixed.putIfAbsent(slots.of(point.at()), at(member, point.at(), name(point.at()), positive));
      } else {
        curved |= !(load instanceof Load.Distributed spread && isAxial(spread));
      }
    }
    List<CriticalSection> sections = new ArrayList<>(fixed.values());
    for (int piece = 0; curved && piece < pieces[index]; piece++) {
      SectionLocation site = new SectionLocation.Extreme(piece, positive);
      String place = pieces[index] == 1 ? " in span" : " in part " + (piece + 1) + " of span";
      sections.add(at(member, site, place, positive));
    }
    return sections;
  }

  /**
   * The middle of the member, as a section that may fail in bending of one sign. Where the span
   * bends the other way, its extreme of this sign lies at an end and does not feel the load, but
   * the middle does.
   */
  public CriticalSection middle(Member member, boolean positive) {
    return at(member, Expr.constant(0.5), "midspan", positive);
  }

  /** The section at a share of the length. */
  public CriticalSection section(Member member, double share, boolean positive) {
    Expr at = Expr.constant(share);
    return share == 0.5
        ? middle(member, positive)
        : at(member, at, share == 0 ? "start" : share == 1 ? "end" : name(at), positive);
  }

  public SectionLocation site(double share) {
    return new SectionLocation.At(slots.of(Expr.constant(share)));
  }

  /**
   * Where a section lies at the mean, as a share of the length. Not a number for a peak, which
   * moves with the load.
   */
  public double share(SectionLocation site) {
    if (site instanceof SectionLocation.At at) {
      return slots.formulas().get(at.fraction()).atMean();
    }
    return site instanceof SectionLocation.Before before
        ? slots.formulas().get(before.fraction()).atMean()
        : Double.NaN;
  }

  /** The critical sections of both signs. */
  public List<CriticalSection> criticalSections(Member member) {
    List<CriticalSection> sections = criticalSections(member, false);
    sections.addAll(criticalSections(member, true));
    return sections;
  }

  /** The sections just before the point loads, which have the same moment but other forces. */
  public List<CriticalSection> beforePointLoads(Member member, boolean positive) {
    List<CriticalSection> sections = new ArrayList<>();
    for (Load load : loadsOn(member)) {
      if (load instanceof Load.Point point && isInside(point.at())) {
        sections.add(
            at(
                member,
                new SectionLocation.Before(slots.of(point.at())),
                " at " + name(point.at()),
                positive));
      }
    }
    return sections;
  }

  private static boolean isInside(Expr at) {
    return at.atMean() > 0 && at.atMean() < 1;
  }

  private static String name(Expr at) {
    return Figures.significant(at.atMean(), 3) + " L";
  }

  /** Whether only bending keeps the member's ends from moving sideways against each other. */
  public boolean sways(Member member) {
    translation.index(member);
    if (sidesway == null) {
      sidesway = new Sidesway(structure);
    }
    return sidesway.sways(member);
  }

  /** Whether one of its ends has neither a support nor another member. */
  public boolean isCantilever(Member member) {
    if (membersAt.isEmpty()) {
      structure
          .members()
          .forEach(
              each ->
                  Stream.of(each.start(), each.end())
                      .forEach(node -> membersAt.merge(node.name(), 1, Integer::sum)));
    }
    return Stream.of(member.start(), member.end())
        .anyMatch(
            node ->
                (member.orientation().flat() ? Freedom.IN_PLANE : Freedom.IN_SPACE)
                        .stream().noneMatch(structure.support(node)::follows)
                    && membersAt.getOrDefault(node.name(), 0) == 1);
  }

  private CriticalSection at(Member member, Expr at, String place, boolean positive) {
    return at(member, new SectionLocation.At(slots.of(at)), " at " + place, positive);
  }

  private CriticalSection at(Member member, SectionLocation site, String place, boolean positive) {
    return new CriticalSection(
        member.bending(positive) + place,
        site,
        positive,
        force(member, site, Force.AXIAL),
        force(member, site, Force.SHEAR),
        force(member, site, Force.MOMENT));
  }

  private boolean isAxial(Load.Distributed load) {
    return load.direction() == Load.Direction.ALONG
        || (load.direction() == Load.Direction.DOWN && load.on().isPlumb() && !leans(load.on()));
  }

  private boolean leans(Member member) {
    return leaning.contains(member.start().name()) || leaning.contains(member.end().name());
  }

  /** The frame for the solvers, with every position asked for so far. */
  public FrameModel model() {
    Structure named = Objects.requireNonNullElse(structure.intact(), structure);
    return new FrameModel(
        frame.withLayers(layers),
        slots.formulas(),
        structure.solver(),
        structure.nodes().stream().map(Node::name).toList(),
        Collections.nCopies(structure.spatial() ? 2 : 1, named.members()).stream()
            .flatMap(List::stream)
            .map(Member::name)
            .toList(),
        intact);
  }
}
