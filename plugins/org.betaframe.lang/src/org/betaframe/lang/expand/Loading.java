package org.betaframe.lang.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.betaframe.lang.evaluate.BoundBlock;
import org.betaframe.lang.evaluate.Env;
import org.betaframe.lang.frame.LoadStatement;
import org.betaframe.lang.frame.SettleStatement;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.building.Facade;
import org.betaframe.study.building.FloorPanels;
import org.betaframe.study.building.IncreasedBays;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.betaframe.study.structure.EndShares;
import org.betaframe.study.structure.Load;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.Restraint;
import org.betaframe.study.structure.Support;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Value;
import org.betaframe.study.value.Values;

/**
 * Gathers the loads and settlements of a scope, with those on floors and faces shared out.
 *
 * @param lost tells the elements that the case has lost
 * @param joined the nodes that have a member
 */
record Loading(
    CaseScope scope,
    Predicate<MemberOrNode> lost,
    Set<String> joined,
    Map<String, Support> supports,
    IncreasedBays bays) {
  List<Load> all() {
    List<Load> loads = new ArrayList<>();
    for (BoundBlock layer : scope.layers) {
      layer
          .block()
          .all(LoadStatement.class)
          .forEach(statement -> add(statement, layer.env(), loads));
      layer
          .block()
          .all(SettleStatement.class)
          .forEach(statement -> add(statement, layer.env(), loads));
    }
    return loads;
  }

  private void add(LoadStatement statement, Env env, List<Load> loads) {
    Location place = Syntax.at(statement.getSelector());
    List<MemberOrNode> selected =
        scope.interpreter.select(statement.getSelector(), env, MemberOrNode.class);
    List<Load.OnFloor> onFloors = new ArrayList<>();
    List<Load.OnFace> onFace = new ArrayList<>();
    for (MemberOrNode element : selected.stream().filter(lost.negate()).toList()) {
      if (element instanceof Node && !joined.contains(element.name())) {
        throw new InputException(
            place, "node " + element.name() + " has no member, so nothing carries this load");
      }
      for (Value load : stated(statement, env, element)) {
        if (load instanceof Load.Settlement moved) {
          moved.requireSupport(supports.getOrDefault(element.name(), Support.NONE), place);
        }
        if (load instanceof Load.OnFloor pressure) {
          onFloors.add(pressure);
        } else if (load instanceof Load.OnFace pressure) {
          onFace.add(pressure);
        } else {
          loads.add(bays.increased((Load) load));
        }
      }
    }
    try {
      if (!onFloors.isEmpty()) {
        // A floor outlives a beam of its own.
        only(Member.class, selected).stream()
            .filter(lost)
            .forEach(
                beam -> onFloors.addAll(only(Load.OnFloor.class, stated(statement, env, beam))));
        shareOut(onFloors, place, loads);
      }
      if (!onFace.isEmpty()) {
        Facade facade = new Facade(only(Node.class, selected), scope.elements.nodes());
        onFace.forEach(pressure -> loads.add(facade.force(pressure)));
      }
    } catch (InputException fault) {
      throw fault.at(place);
    }
  }

  private void shareOut(List<Load.OnFloor> pressures, Location place, List<Load> loads) {
    FloorPanels panels =
        new FloorPanels(pressures.stream().map(Load.OnFloor::on).distinct().toList());
    List<String> idle = panels.idle();
    if (!idle.isEmpty()) {
      scope.reporter.report(
          Diagnostic.warning(
              place,
              idle.get(0)
                  + (idle.size() > 1 ? " and " + (idle.size() - 1) + " more border" : " borders")
                  + " no panel that these beams close, so no floor load goes there; for a balcony, add its edge beam or a uniform load"));
    }
    for (Load.OnFloor pressure : pressures) {
      for (Load share : panels.shares(pressure, bays)) {
        if (lost.test(pressure.on())) {
          EndShares.of(share).stream()
              .filter(load -> joined.contains(load.on().name()))
              .forEach(loads::add);
        } else {
          loads.add(share);
        }
      }
    }
  }

  private List<Value> stated(LoadStatement statement, Env env, MemberOrNode element) {
    return Values.itemsOf(
        scope.interpreter.head(statement.getType(), Kind.LOAD, env.on(element).of("a load")));
  }

  private static <T> List<T> only(Class<T> sort, List<?> items) {
    return items.stream().filter(sort::isInstance).map(sort::cast).toList();
  }

  private void add(SettleStatement statement, Env env, List<Load> loads) {
    for (Node node : scope.interpreter.select(statement.getSelector(), env, Node.class)) {
      if (lost.test(node)) {
        continue;
      }
      if (supports.getOrDefault(node.name(), Support.NONE).y() instanceof Restraint.Free) {
        throw new InputException(
            Syntax.at(statement.getSelector()),
            node.name() + " has no vertical support, so it cannot settle");
      }
      loads.add(
          Load.Settlement.downward(
              node,
              ((Quantity)
                      scope.interpreter.checked(
                          statement.getAmount(),
                          env.on(node),
                          Numeric.of(Dimension.LENGTH),
                          "a settlement"))
                  .formula()));
    }
  }
}
