package org.betaframe.application.exchange;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sections and materials that members use. */
final class SafSections {
  /**
   * A material in N and m.
   *
   * @param strength fy or fck; 0 if it is not known
   * @param unitWeight 0 if it is not known
   * @param expansion 0 if it is not known
   */
  record Stuff(
      SheetRow row,
      String name,
      String type,
      double modulus,
      double shearModulus,
      double strength,
      double unitWeight,
      double expansion) {
    boolean isSteel() {
      return type.equals("steel") && strength > 0;
    }
  }

  /** A section of the study. */
  record Written(String name, Stuff material) {}

  /** A profile whose area is further off than this is another one of the same name. */
  private static final double SAME_PROFILE = 0.03;

  private static final Pattern STEEL_GRADE = Pattern.compile("(?i)S ?(\\d{3})(\\D.*)?");
  private static final Pattern CONCRETE_CLASS = Pattern.compile("(?i)C ?(\\d{2,3})(/.*)?");
  private static final Map<String, Double> KSI_OF_GRADE =
      Map.of("a992", 50.0, "a36", 36.0, "a572gr50", 50.0, "a572grade50", 50.0);
  private static final Map<String, Double> DENSITIES =
      Map.of("steel", 7850.0, "concrete", 2500.0, "aluminium", 2700.0);
  private static final List<String> SKEW_FORM_CODES = List.of("4", "10", "11", "12", "16", "17");

  private final SafModel model;
  private final Draft draft;
  private final Map<String, SheetRow> sectionRows;
  private final Map<String, SheetRow> materialRows;
  private final Map<String, SheetRow> outlines;
  private final Map<String, Optional<Written>> sections = new HashMap<>();
  private final Map<String, Stuff> materials = new LinkedHashMap<>();

  /** By the name of a material, those of the lets for its E and G, if a section reads them. */
  private final Map<String, List<String>> moduli = new HashMap<>();

  SafSections(SafModel model) {
    this.model = model;
    draft = model.draft;
    sectionRows = model.byName("StructuralCrossSection");
    materialRows = model.byName("StructuralMaterial");
    outlines = model.byName("CompositeShapeDef");
  }

  /** That of a member; empty if its stiffness cannot be known. */
  Optional<Written> of(SheetRow member) {
    SheetRow row = member.reference(member.required("Cross section"), sectionRows, "cross-section");
    return sections.computeIfAbsent(row.text("Name"), unused -> write(row));
  }

  /** Those that a section uses. */
  Collection<Stuff> materials() {
    return materials.values();
  }

  private Optional<Written> write(SheetRow row) {
    String whole = row.required("Material");
    List<String> named =
        materialRows.containsKey(whole) || row.items("Material").isEmpty()
            ? List.of(whole)
            : row.items("Material");
    if (named.stream().distinct().count() > 1) {
      draft.remark(row, "of its several materials, the first is taken for the whole section");
    }
    SheetRow materialRow = row.reference(named.get(0), materialRows, "material");
    double area = row.value("A", Measure.AREA, 0);
    KnownProfile profile =
        row.word("Cross-section type").equals("manufactured")
            ? KnownProfile.find(row.text("Profile"), area)
            : null;
    if (profile != null && area > 0 && Math.abs(profile.shape().area() / area - 1) > SAME_PROFILE) {
      profile = null;
    }
    SectionShape shape =
        stated(row, profile == null ? outline(row) : SectionShape.of(profile.shape()));
    if (!shape.isReal() || modulus(materialRow) <= 0) {
      draft.remark(
          row,
          shape.isReal()
              ? "its material has no 'E modulus', so its members are left out"
              : "its shape is not known and it lacks A, Iy, Iz or It, so its members are left out; fill those in");
      return Optional.empty();
    }
    if (shape.skew() || SKEW_FORM_CODES.contains(row.text("Form code"))) {
      draft.remark(row, "it bends about its own y and z, which are not its principal axes");
    }
    Stuff material = materials.computeIfAbsent(named.get(0), unused -> material(materialRow));
    String name = draft.name(row.text("Name"), "S");
    boolean standard = profile != null && material.isSteel();
    draft.add(
        Draft.Part.SECTIONS,
        "section "
            + name
            + " = "
            + (profile != null && standard
                ? profile.call(material.name)
                : general(row, shape, material)),
        Draft.formerly(row.text("Name"), name),
        standard
            ? ""
            : (row.text("Shape") + " " + row.text("Parameters") + " " + row.text("Profile"))
                .strip());
    return Optional.of(new Written(name, material));
  }

  /**
   * Programs differ in what they put under the plastic moduli, so one counts only if the section
   * can have it.
   */
  private String general(SheetRow row, SectionShape shape, Stuff material) {
    String sizes =
        "A = "
            + draft.write(shape.area(), Measure.AREA)
            + ", I = "
            + draft.write(shape.inertia(), Measure.INERTIA)
            + ", I_weak = "
            + draft.write(shape.weakInertia(), Measure.INERTIA)
            + ", J = "
            + draft.write(shape.torsion(), Measure.INERTIA);
    double strong = row.value(model.heightAlongY ? "Wplz" : "Wply", Measure.MODULUS, 0);
    double weak = row.value(model.heightAlongY ? "Wply" : "Wplz", Measure.MODULUS, 0);
    if (material.isSteel()
        && isPlastic(strong, shape.area(), shape.inertia())
        && isPlastic(weak, shape.area(), shape.weakInertia())) {
      return "steel_section("
          + sizes
          + ",\n    Z = "
          + draft.write(strong, Measure.MODULUS)
          + ", Z_weak = "
          + draft.write(weak, Measure.MODULUS)
          + ", steel = "
          + material.name
          + ")";
    }
    List<String> lets =
        moduli.computeIfAbsent(
            material.name,
            name -> List.of(draft.name("E_" + name, ""), draft.name("G_" + name, "")));
    return "elastic(E = " + lets.get(0) + ", G = " + lets.get(1) + ", " + sizes + ")";
  }

  private static boolean isPlastic(double modulus, double area, double inertia) {
    return modulus > 0.4 * Math.sqrt(area * inertia) && modulus < Math.sqrt(area * inertia);
  }

  /** The properties that the row states, and for the rest those of its shape. */
  private SectionShape stated(SheetRow row, @Nullable SectionShape known) {
    SectionShape shape = known == null ? new SectionShape(0, 0, 0, 0, false) : known;
    return new SectionShape(
        either(row, "A", Measure.AREA, shape.area()),
        either(row, model.heightAlongY ? "Iz" : "Iy", Measure.INERTIA, shape.inertia()),
        either(row, model.heightAlongY ? "Iy" : "Iz", Measure.INERTIA, shape.weakInertia()),
        either(row, "It", Measure.INERTIA, shape.torsion()),
        shape.skew());
  }

  private static double either(SheetRow row, String column, Measure measure, double otherwise) {
    double value = row.value(column, measure, 0);
    return value > 0 ? value : otherwise;
  }

  private @Nullable SectionShape outline(SheetRow row) {
    if (row.word("Cross-section type").equals("parametric")) {
      return row.has("Parameters")
          ? SectionShape.parametric(row.word("Shape"), row.values("Parameters", Measure.SIZE))
          : null;
    }
    SheetRow outline = outlines.get(row.text("Profile"));
    if (outline == null || row.word("Cross-section type").equals("compound")) {
      return null;
    }
    List<double[][]> rings = new ArrayList<>();
    for (int i = 1; outline.has("Polygon contour " + i); i++) {
      String column = "Polygon contour " + i;
      double[] sizes =
          Stream.of(outline.text(column).split("[;|]", -1))
              .filter(each -> !each.isBlank())
              .mapToDouble(
                  each -> outline.parse(column, each) * Measure.SIZE.factor(draft.imperial))
              .toArray();
      rings.add(
          IntStream.range(0, sizes.length / 2)
              .mapToObj(k -> new double[] {sizes[2 * k], sizes[2 * k + 1]})
              .toArray(double[][]::new));
    }
    if (!(row.value("It", Measure.INERTIA, 0) > 0)) {
      draft.remark(row, "it has no It, so J is estimated as for a solid section");
    }
    return model.heightAlongY
        ? SectionShape.polygons(rings).turned()
        : SectionShape.polygons(rings);
  }

  /** Where it is missing, that of EN 1993 or EN 1992. */
  private double modulus(SheetRow row) {
    double usual =
        row.word("Type").equals("steel")
            ? 210e9
            : row.word("Type").equals("concrete") && strength(row) > 0
                ? 22e9 * Math.pow(strength(row) / 1e7 + 0.8, 0.3)
                : 0;
    return either(row, "E modulus", Measure.STRESS, usual);
  }

  /** From its design properties, or else from its grade. */
  private double strength(SheetRow row) {
    boolean steel = row.word("Type").equals("steel");
    for (String property : row.items("Design properties")) {
      String[] parts = property.split("\\|", -1);
      // SAF gives these in MPa, and does not say whether an imperial model does too.
      if (parts.length == 2 && parts[0].strip().equals(steel ? "1" : "6") && !draft.imperial) {
        return row.parse("Design properties", parts[1]) * 1e6;
      }
    }
    String grade = row.has("Quality") ? row.text("Quality") : row.text("Name");
    Matcher number = (steel ? STEEL_GRADE : CONCRETE_CLASS).matcher(grade);
    return number.matches()
        ? Integer.parseInt(number.group(1)) * 1e6
        : KSI_OF_GRADE.getOrDefault(SheetRow.key(grade).replace("astm", ""), 0.0)
            * Measure.STRESS.factor(true);
  }

  private Stuff material(SheetRow row) {
    String type = row.word("Type");
    double modulus = modulus(row);
    if (!(row.value("E modulus", Measure.STRESS, 0) > 0)) {
      draft.remark(row, "'E modulus' is missing, so the usual one is taken");
    }
    double poisson =
        Math.max(0, row.bare("Poisson coefficient", type.equals("concrete") ? 0.2 : 0.3));
    return new Stuff(
        row,
        draft.name(row.text("Name"), "M"),
        type,
        modulus,
        either(row, "G modulus", Measure.STRESS, modulus / (2 + 2 * poisson)),
        type.matches("steel|concrete") ? strength(row) : 0,
        row.value(
            "Unit mass",
            Measure.UNIT_WEIGHT,
            DENSITIES.getOrDefault(type, 0.0) * Measure.UNIT_WEIGHT.factor(false)),
        row.value("Thermal expansion", Measure.EXPANSION, 0));
  }

  /** Once all sections are known. */
  void writeMaterials() {
    for (Stuff material : materials.values()) {
      List<String> lets = moduli.get(material.name);
      String modulus = draft.write(material.modulus, Measure.STRESS);
      String formerly = Draft.formerly(material.row.text("Name"), material.name);
      if (lets != null) {
        draft.add(Draft.Part.MATERIALS, "let " + lets.get(0) + " = " + modulus, formerly);
        draft.add(
            Draft.Part.MATERIALS,
            "let "
                + lets.get(1)
                + " = "
                + lets.get(0)
                + " / "
                + Measure.number(material.modulus / material.shearModulus));
      }
      if (material.strength > 0) {
        String strength = draft.name((material.isSteel() ? "fy_" : "fc_") + material.name, "");
        draft.add(
            Draft.Part.VARIABLES,
            "let " + strength + " = " + draft.write(material.strength, Measure.STRESS),
            "nominal",
            material.isSteel()
                ? ""
                : "SAF has no bars, so it counts once a section becomes an rc_rectangle");
        draft.add(
            Draft.Part.MATERIALS,
            "material "
                + material.name
                + " = "
                + material.type
                + "("
                + strength
                + ", E = "
                + (lets == null ? modulus : lets.get(0))
                + ")",
            lets == null ? formerly : "");
      } else if (material.type.equals("steel")) {
        draft.remark(
            material.row, "its yield stress is not known, so its sections are elastic ones");
      }
    }
  }
}
