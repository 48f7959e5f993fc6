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
 * @param rows z of each row of columns; none in a plane frame
 * @param columnRoll the roll of all columns
 */
public record Grid(
    List<Expr> lines, List<Expr> levels, List<Expr> rows, Support base, Expr columnRoll)
    implements Value {
  public boolean isSpatial() {
    return !rows.isEmpty();
  }

  public boolean contains(Place place) {
    return place.level() >= (place.role() == Place.Role.NODE ? 0 : 1)
        && place.level() < levels.size()
        && place.line() <= lines.size() - (place.role() == Place.Role.BEAM ? 1 : 0)
        && place.row() >= (isSpatial() ? 1 : 0)
        && place.row() <= rows.size() - (place.role() == Place.Role.GIRDER ? 1 : 0);
  }

  /**
   * Nodes, beams, columns, then girders; each from the ground up, from left to right and along z.
   */
  public List<Place> places() {
    List<Place> places = new ArrayList<>();
    for (Place.Role role : Place.Role.values()) {
      for (int level = 0; level < levels.size(); level++) {
        for (int line = 1; line <= lines.size(); line++) {
          for (int row = 0; row <= rows.size(); row++) {
            Place place = new Place(role, level, line, row);
            if (contains(place)) {
              places.add(place);
            }
          }
        }
      }
    }
    return places;
  }

  /** The element at a place. Members look their nodes up by name, since a scenario may move one. */
  public MemberOrNode element(Place place, Function<String, Node> nodes) {
    Place.Role role = place.role();
    int level = place.level();
    int line = place.line();
    int row = place.row();
    if (role == Place.Role.NODE) {
      return new Node(
          place.name(),
          lines.get(line - 1),
          levels.get(level),
          row == 0 ? Expr.ZERO : rows.get(row - 1),
          place,
          null);
    }
    boolean column = role == Place.Role.COLUMN;
    Node start =
        nodes.apply(new Place(Place.Role.NODE, column ? level - 1 : level, line, row).name());
    Node end =
        nodes.apply(
            new Place(
                    Place.Role.NODE,
                    level,
                    role == Place.Role.BEAM ? line + 1 : line,
                    role == Place.Role.GIRDER ? row + 1 : row)
                .name());
    return new Connection(start, end, MemberEnds.RIGID, column ? columnRoll : Expr.ZERO, null)
        .named(place.name(), !isSpatial(), place, null);
  }

  @Override
  public String describe() {
    return "a grid";
  }
}
