package org.betaframe.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest {
  /**
   * A cantilever of 5 m along Y, with an inner node. EI is 8 MN·m² in the vertical plane, and 2
   * MN·m² across it.
   */
  private static final String CANTILEVER =
      """
      # Model
      Name¦Canopy
      SAF Version¦2.2.0
      Global coordinate system¦Z vertical
      LCS of cross-section¦ZYX
      System of units¦Metric
      # StructuralMaterial
      Name¦Type¦Quality¦Unit mass [kg/m3]¦E modulus [MPa]¦G modulus [MPa]¦Thermal expansion [1/K]
      Oak¦Timber¦D30¦1000¦10000¦4000¦0.00001
      # StructuralCrossSection
      Name¦Material¦Cross-section type¦Shape¦Parameters [mm]¦Profile¦A [m2]¦Iy [m4]¦Iz [m4]¦It [m4]
      CS¦Oak¦General¦¦¦¦0.1¦8e-4¦2e-4¦5e-4
      # StructuralPointConnection
      Name¦Coordinate X [m]¦Coordinate Y [m]¦Coordinate Z [m]
      A¦0¦0¦0
      B¦0¦5¦0
      C¦0¦2¦0
      # StructuralCurveMember
      Name¦Cross section¦Nodes¦Segments¦Internal nodes¦LCS¦LCS Rotation [deg]¦Coordinate X [m]¦Coordinate Y [m]¦Coordinate Z [m]¦Behaviour in analysis
      M¦CS¦A; B¦Line¦C¦z by vector¦0¦0¦0¦1¦Standard
      # StructuralPointSupport
      Name¦Boundary condition¦Node¦Member¦Position x [m]¦Coordinate definition¦Origin¦ux¦uy¦uz¦fix¦fiy¦fiz¦Stiffness Fix [MNm/rad]
      S¦In node¦A¦¦¦¦¦Rigid¦Rigid¦Rigid¦Rigid¦Rigid¦Rigid
      # StructuralLoadCase
      Name¦Action type¦Load type
      G¦Permanent¦Others
      Q¦Variable¦Static
      """;

  private static final String POINTS =
      "# StructuralPointAction\nName¦Direction¦Force action¦Reference node¦Reference member¦Value [kN]¦Vector (X;Y;Z) [kN]¦Load case¦Coordinate system¦Origin¦Coordinate definition¦Position x [m]¦Repeat (n)¦Delta x [m]\n";
  private static final String LINES =
      "# StructuralCurveAction\nName¦Force action¦Distribution¦Direction¦Value 1 [kN/m]¦Value 2 [kN/m]¦Member¦Load case¦Coordinate system¦Location¦Coordinate definition¦Origin¦Start point [m]¦End point [m]\n";
  private static final String TIP = POINTS + "F¦Vector¦In node¦B¦¦¦(1;0;-3)¦G¦Global\n";
  private static final String ASKED =
      "\noutput x = ux(B)  output y = uy(B)  output z = uz(B)  output wall = reaction_mx(A)\n";

  @TempDir Path folder;

  private Run imported(String sheets) throws IOException {
    return Run.of("import", Workbooks.write(folder.resolve("model.xlsx"), sheets).toString());
  }

  private Run solved(String sheets) throws IOException {
    Run imported = imported(sheets);
    assertThat(imported.exit()).as(imported.err()).isZero();
    return Run.study(imported.out() + ASKED);
  }

  @Test
  void aCantileverKeepsItsAxesAndItsInnerNode() throws IOException {
    Run run = solved(CANTILEVER + TIP);
    assertThat(run.output("y")).isCloseTo(-3e3 * 125 / (3 * 8e6), withinPercentage(1e-6));
    assertThat(run.output("x")).isCloseTo(1e3 * 125 / (3 * 2e6), withinPercentage(1e-6));
    assertThat(imported(CANTILEVER + TIP).out())
        .contains(
            "title \"Canopy\"",
            "node B = (0 m, 0 m, -5 m)",
            "let M = [M_1, M_2]",
            "let G = 1",
            "let Q = 0")
        .doesNotContain("Left out");
  }

  /** Each turns the section's height from Z to X. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "z by vector¦90¦0¦0¦1",
        "z by vector¦0¦2¦7¦0",
        "y by vector¦0¦0¦0¦-1",
        "z by point¦0¦-3¦1¦0",
        "y by point¦-90¦3¦1¦0"
      })
  void everyRuleForTheLocalAxesTurnsTheSection(String rule) throws IOException {
    assertThat(solved(CANTILEVER.replace("z by vector¦0¦0¦0¦1", rule) + TIP).output("y"))
        .isCloseTo(-3e3 * 125 / (3 * 2e6), withinPercentage(1e-6));
  }

  @Test
  void aRotationFollowsTheRightHandRuleAndTakesLocalLoadsAlong() throws IOException {
    Run run =
        solved(
            CANTILEVER.replace("z by vector¦0", "z by vector¦30")
                + LINES
                + "L¦On beam¦Uniform¦Z¦2¦¦M¦G¦Local¦Length¦Relative¦From start¦0¦1\n");
    double tip = 2e3 * 625 / (8 * 8e6);
    assertThat(run.output("x")).isCloseTo(tip / 2, withinPercentage(1e-6));
    assertThat(run.output("y")).isCloseTo(tip * Math.sqrt(3) / 2, withinPercentage(1e-6));
  }

  @Test
  void aModelWithYUpAndSectionsUprightAlongYIsTheSame() throws IOException {
    Run run =
        solved(
            CANTILEVER
                    .replace("Z vertical", "Y vertical")
                    .replace("ZYX", "YMinusZX")
                    .replace("B¦0¦5¦0", "B¦0¦0¦-5")
                    .replace("C¦0¦2¦0", "C¦0¦0¦-2")
                    .replace("z by vector¦0¦0¦0¦1", "y by vector¦0¦0¦1¦0")
                    .replace("General¦¦¦¦0.1¦8e-4¦2e-4¦5e-4", "Parametric¦Rectangle¦400; 150")
                + TIP.replace("(1;0;-3)", "(0;-3;0)"));
    assertThat(run.output("y")).isCloseTo(-3e3 * 125 / (3 * 8e6), withinPercentage(1e-6));
  }

  @Test
  void anImperialModelIsReadAndWrittenInItsUnits() throws IOException {
    String sheets =
        (CANTILEVER + TIP)
            .replace("Metric", "Imperial")
            .replace("G¦Permanent¦Others", "G¦Permanent¦Self weight")
            .replace(
                "Rigid¦Rigid¦Rigid¦Rigid¦Rigid¦Rigid",
                "Rigid¦Rigid¦Rigid¦Flexible¦Rigid¦Rigid¦100");
    assertThat(imported(sheets).err()).contains("but in an imperial model SAF has it in [ft]");
    String bare = sheets.replaceAll(" \\[[^\\]]*\\]", "");
    Run run = solved(bare);
    double feet =
        (3 * 125 / 3.0 + 0.1 * 625 / 8) / (10000 * 144 * 8e-4)
            + 5 * Math.toRadians((15 + 1.25) / 100);
    assertThat(run.output("y")).isCloseTo(-feet * 0.3048, withinPercentage(1e-4));
    assertThat(run.output("weight")).isCloseTo(3.5, withinPercentage(1e-4));
    assertThat(imported(bare).out()).contains("(0 ft, 0 ft, -5 ft)", "10000 ksi");
  }

  @Test
  void loadsFromTheEndAndRepeatedOnesCrossTheInnerNode() throws IOException {
    Run run =
        solved(
            CANTILEVER
                + POINTS
                + "F¦Z¦On beam¦¦M¦-2¦¦G¦Global¦From end¦Absolute¦1¦3¦1\n"
                + LINES
                + "L¦On beam¦Trapez¦Z¦-6¦0¦M¦G¦Global¦Length¦Relative¦From end¦0.2¦0.8\nL2¦On beam¦Uniform¦Z¦-1¦¦M¦Q¦Global¦Length¦Absolute¦From start¦0¦5\nL3¦On beam¦Uniform¦Z¦-1¦¦M¦Q¦Global¦Length¦Absolute¦From start¦0¦5\n"
                + "# StructuralLoadCombination\nName¦Category¦Type¦Load factor 1¦Multiplier 1¦Load case name 1\nULS 1¦ULS (Ultimate Limit State)¦Linear¦1.5¦2¦Q\n");
    assertThat(run.output("weight", "scenario=base")).isCloseTo(6 + 9, within(1e-5));
    assertThat(run.output("wall", "scenario=base"))
        .isCloseTo(2e3 * (4 + 3 + 2) + 9e3 * 3, within(1e-1));
    assertThat(run.output("weight", "scenario=ULS_1")).isCloseTo(30, within(1e-5));
  }

  @Test
  void aProjectedLoadIsPerLengthInPlan() throws IOException {
    Run run =
        solved(
            CANTILEVER.replace("B¦0¦5¦0", "B¦0¦4¦3").replace("C¦0¦2¦0", "C¦0¦2¦1.5")
                + LINES
                + "L¦On beam¦Uniform¦Z¦-1¦¦M¦G¦Global¦Projection¦Relative¦From start¦0¦1\n");
    assertThat(run.output("weight")).isCloseTo(4, within(1e-6));
  }

  @Test
  void aHingeAPropWithinTheMemberASettlementAndHeatAreRead() throws IOException {
    Run run =
        solved(
            CANTILEVER.replace(
                    "# StructuralLoadCase",
                    "P¦On beam¦¦M¦1¦Absolute¦From end¦Free¦Free¦Rigid¦Free¦Free¦Free\n# StructuralLoadCase")
                + """
        # RelConnectsStructuralMember
        Name¦Member¦Position¦ux¦uy¦uz¦fix¦fiy¦fiz
        H¦M¦Begin¦Rigid¦Rigid¦Rigid¦Rigid¦Free¦Rigid
        # StructuralPointSupportDef
        Name¦Point support¦Direction¦Translation value [mm]¦Load case
        D¦P¦Z¦-8¦G
        # StructuralCurveActionThermal
        Name¦Force action¦Variation¦deltaT [°C]¦Member¦Load case
        T¦On beam¦Constant¦20¦M¦G
        """);
    assertThat(run.output("y")).isCloseTo(-0.01, within(1e-12));
    assertThat(run.output("z")).isCloseTo(-0.001, within(1e-12));
    assertThat(run.output("wall")).isCloseTo(0, within(1e-6));
  }

  @Test
  void aSteelProfileCanBeCheckedOnceItsStrengthAndLoadAreRandom() throws IOException {
    String text =
        imported(
                CANTILEVER
                        .replace(
                            "Oak¦Timber¦D30¦1000¦10000¦4000", "Oak¦Steel¦S 355¦7850¦210000¦81000")
                        .replace("General¦¦¦¦0.1¦8e-4¦2e-4¦5e-4", "Manufactured¦¦¦HE200A")
                    + TIP)
            .out();
    assertThat(text).contains("profile(\"HEA 200\", Oak)", "let fy_Oak = 355 MPa");
    Run run =
        Run.study(
            text.replace("let G = 1", "random G ~ normal(mean = 1, sd = 2)")
                + "check c = limit(plastic_moment(it) + moment(it, 0)) on M_1");
    assertThat(run.beta()).isCloseTo((429.5 * 0.355 - 15) / 30, within(0.005));
  }

  @Test
  void whatIsLeftOutIsListedBySheetAndRow() throws IOException {
    Run run =
        imported(
            CANTILEVER
                    .replace(
                        "Behaviour in analysis",
                        "Behaviour in analysis¦Arbitrary definition¦Analysis Z Eccentricity of End Node [mm]")
                    .replace("¦Standard", "¦Standard¦AD1¦50\nX¦Odd¦C;B")
                    .replace("5e-4\n", "5e-4\nOdd¦Oak¦Compound¦2I¦20\n")
                + LINES
                + "E¦On edge\nL¦On beam¦Uniform¦Z¦1¦¦X¦G\n"
                + "# StructuralSurfaceMember\nName\nS1\nS2\n\nS3\n# Notes\nWhat\nSnow\n");
    String[] listed = {
      "StructuralSurfaceMember, rows 2–3, 5 (S1, S2, S3): slabs and walls",
      "StructuralCurveMember, row 2 (M): its haunches",
      "StructuralCurveMember, row 2 (M): its eccentricity",
      "StructuralCurveMember, row 3 (X): it is left out",
      "StructuralCrossSection, row 3 (Odd)",
      "StructuralCurveAction, row 2 (E)",
      "StructuralCurveAction, row 3 (L): it is left out with its member",
      "Notes, row 2"
    };
    assertThat(run.err()).contains(listed);
    assertThat(run.out()).contains(listed);
    assertThat(imported(CANTILEVER.replace("Rigid¦Rigid¦Rigid\n", "Free¦Free¦Free\n")).err())
        .contains("warning: the frame does not stand as it is");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1",
        "nodes",
        "not",
        "B",
        "x↵load force(y = 9 kN) on B",
        "\"*/ =HYPERLINK(1) <b>",
        "ü 😀"
      })
  void namesStayText(String name) throws IOException {
    Run run =
        solved(
            (CANTILEVER + TIP)
                    .replace("Canopy", name)
                    .replace("\nM¦", "\n" + name + "¦")
                    .replace("\nG¦", "\n" + name + "¦")
                    .replace("¦G¦", "¦" + name + "¦")
                    .replace("Oak", name)
                + "# StructuralSurfaceMember\nName\n"
                + name);
    assertThat(run.output("weight")).isCloseTo(3, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      A; B¦Line    | A; Z¦Line      | sheet StructuralCurveMember, row 2: there is no node 'Z'
      B¦0¦5¦0      | B¦0¦five¦0     | sheet StructuralPointConnection, row 3: 'Coordinate Y' holds 'five'
      B¦0¦5¦0      | B¦0¦1e999¦0    | no number that a model can have
      C¦0¦2¦0      | B¦0¦2¦0        | row 4: row 3 has the name 'B' too
      Z vertical   | Upwards        | sheet Model, row 3: 'Global coordinate system' is 'Upwards'
      CurveMember  | Curve          | there is no sheet StructuralCurveMember
      """)
  void aFaultIsRefusedAtItsRow(String right, String wrong, String message) throws IOException {
    Run run = imported(CANTILEVER.replace(right, wrong));
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aBrokenOrOversizedWorkbookIsRefusedAndNoFileIsWrittenOver() throws IOException {
    Path whole = Workbooks.write(folder.resolve("whole.xlsx"), CANTILEVER);
    Path cut =
        Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(Files.readAllBytes(whole), 900));
    assertThat(Run.of("import", cut.toString()).err()).contains("it is damaged");
    assertThat(imported(CANTILEVER.replace("# Model", "# Mod'el")).err()).contains("it is damaged");
    assertThat(Run.of("import", folder.resolve("none.xlsx").toString()).err())
        .contains("there is no such file");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(cut))) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int i = 0; i < 41; i++) {
        zip.write(new byte[1_000_000]);
      }
    }
    assertThat(Run.of("import", cut.toString()).err())
        .contains("unpacks to more than a model can need");
    Path edited = Files.writeString(folder.resolve("a.frame"), "let mine = 1");
    assertThat(Run.of("import", whole.toString(), "-o", edited.toString()).err())
        .contains("it exists");
    assertThat(edited).hasContent("let mine = 1");
  }

  @Test
  void tablesAreReadAsASpreadsheetSavesThem() throws IOException {
    String nodes =
        Files.writeString(
                folder.resolve("nodes.csv"),
                "\uFEFFHall;;\r\nNode;X (mm);Y (mm);Z (mm);Support\r\n1;0;0;0;Fixed\r\n;;\r\n2;0;2500,5;0;\r\n")
            .toString();
    String members =
        Files.writeString(
                folder.resolve("members.csv"), "ID,From,To,Section,Colour\n7,1,2,HEB 200,red\n")
            .toString();
    assertThat(Run.of("import", members, nodes).err()).contains("--up");
    Run run = Run.of("import", members, nodes, "--up", "z");
    assertThat(run.err()).contains("members.csv, row 1: the column 'Colour' is left out");
    assertThat(
            Run.study(run.out() + "load force(y = -1 kN) on N2\noutput tip = uy(N2)").output("tip"))
        .isCloseTo(-1e3 * Math.pow(2.5005, 3) / (3 * 210e9 * 5696e-8), withinPercentage(0.02));
    Files.writeString(Path.of(nodes), "name;x;y\n1;0;0\n2;1.500;0\n");
    assertThat(Run.of("import", nodes, members).err())
        .contains("nodes.csv, row 3: '1.500' may have a decimal mark");
    assertThat(Run.of("import", nodes, members, "--decimal", "point").out())
        .contains("node N2 = (1.5 m, 0 m)");
  }
}
