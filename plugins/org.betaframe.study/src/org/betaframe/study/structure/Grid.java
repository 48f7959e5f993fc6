package org.betaframe.study.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.value.Value;

/**
 * A regular frame.
 *
 * @param lines x of each column line, from the left
 * @param levels y of the ground and of each floor
 */
public record Grid(List<Expr> lines, List<Expr> levels, Support base) implements Value {
  public boolean contains(Place place) {
    int lowest = place.role() == Place.Role.NODE ? 0 : 1;
    int positions = place.role() == Place.Role.BEAM ? lines.size() - 1 : lines.size();
    return place.row() >= lowest && place.row() < levels.size() && place.position() <= positions;
  }

  /** Nodes, then beams, then columns; each from the ground up and from left to right. */
  public List<Place> places() {
    List<Place> places = new ArrayList<>();
    for (Place.Role role : Place.Role.values()) {
      for (int row = 0; row < levels.size(); row++) {
        for (int position = 1; position <= lines.size(); position++) {
          Place place = new Place(role, row, position);
          if (contains(place)) {
            places.add(place);
          }
        }
      }
    }
    return places;
  }

  /** The element at a place. Members look their nodes up by name, since a scenario may move one. */
  public MemberOrNode element(Place place, Function<String, Node> nodes) {
    int row = place.row();
    int position = place.position();
    if (place.role() == Place.Role.NODE) {
      return new Node(place.name(), lines.get(position - 1), levels.get(row), place, null);
    }
    boolean beam = place.role() == Place.Role.BEAM;
    Node start = nodes.apply(new Place(Place.Role.NODE, beam ? row : row - 1, position).name());
    Node end = nodes.apply(new Place(Place.Role.NODE, row, beam ? position + 1 : position).name());
    return new Connection(start, end, MemberEnds.RIGID, null).named(place.name(), place, null);
  }

  @Override
  public String describe() {
    return "a grid";
  }
}
