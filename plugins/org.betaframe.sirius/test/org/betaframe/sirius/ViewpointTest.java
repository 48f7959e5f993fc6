package org.betaframe.sirius;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.betaframe.application.StudyCompiler;
import org.betaframe.application.StudyRunner;
import org.betaframe.lang.source.Sources;
import org.betaframe.model.ModelExport;
import org.betaframe.model.expanded.Bar;
import org.betaframe.model.expanded.ExpandedPackage;
import org.betaframe.model.expanded.ExpandedScenario;
import org.betaframe.model.expanded.ExpandedStudy;
import org.betaframe.model.expanded.Standing;
import org.betaframe.report.Wording;
import org.betaframe.study.building.Cutaway;
import org.betaframe.study.progress.Monitor;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Checks the viewpoint without Sirius: each of its queries is run on a real study. */
class ViewpointTest {
  private static final String STUDY =
      """
      random w ~ normal(mean = 20 kN/m, cov = 0.2)
      section s = elastic(E = 200 GPa, A = 50 cm^2, I = 8000 cm^4)
      grid(bays = 2, span = 6 m, storeys = 1, height = 3 m, base = fixed)
      assign s to members
      member brace = frame(N0_1, N1_2, section = s, hinge = both)
      support pinned on N0_3
      load uniform(w) on beams
      load uniform(4 kN/m) on beams
      load force(x = 5 kN) on N1_1
      check bending = limit(150 kN*m - peak_moment(it)) on beams
      check sag = limit(50 mm + uy(it)) on N1_2
      target 3
      scenario loss { remove C1_2 }
      """;

  private static final Results RESULTS =
      StudyRunner.onThreads(1)
          .run(
              StudyCompiler.compile(
                  "a.frame", Sources.withText(Map.of("a.frame", STUDY)), Map.of()),
              Monitor.SILENT);

  private final ExpandedStudy study =
      new ModelExport(Wording::beta, Wording::headline).of(RESULTS, Set.of());
  private final Services services = new Services();
  private final Set<String> called = new HashSet<>();

  private static Element viewpoint() throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new File("description/frame.odesign"))
        .getDocumentElement();
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }

  private static List<Node> attributes(Element element) {
    return IntStream.range(0, element.getAttributes().getLength())
        .mapToObj(element.getAttributes()::item)
        .toList();
  }

  @Test
  void everyQueryRunsOnWhatItsMappingShows() throws Exception {
    for (Element representation :
        elements(viewpoint().getElementsByTagName("ownedRepresentations"))) {
      List<EObject> roots =
          Stream.<EObject>concat(Stream.of(study), study.getScenarios().stream())
              .filter(domain(representation)::isInstance)
              .toList();
      walk(representation, roots);
    }
    List<EObject> bars = List.copyOf(study.getScenarios().get(1).getBars());
    walk(elements(viewpoint().getElementsByTagName("userColorsPalettes")).get(0), bars);
    assertThat(called)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Services.class.getMethods())
                .filter(method -> method.getDeclaringClass() == Services.class)
                .map(Method::getName)
                .toList());
  }

  private static EClass domain(Element mapping) {
    return (EClass)
        ExpandedPackage.eINSTANCE.getEClassifier(
            mapping.getAttribute("domainClass").replace("expanded::", ""));
  }

  private void walk(Element element, List<EObject> context) throws Exception {
    List<EObject> subjects = new ArrayList<>(context);
    String candidates = element.getAttribute("semanticCandidatesExpression");
    if (!candidates.isEmpty()) {
      subjects.clear();
      for (EObject each : context) {
        ((List<?>) evaluate(candidates, each)).forEach(found -> subjects.add((EObject) found));
      }
      assertThat(subjects).allMatch(domain(element)::isInstance);
    } else if (Set.of("customization", "ownedColumnMappings").contains(element.getTagName())) {
      subjects.clear();
      subjects.addAll(study.getScenarios().get(1).getBars());
    }
    assertThat(subjects).as(element.getAttribute("name")).isNotEmpty();
    for (Node attribute : attributes(element)) {
      String query =
          (attribute.getNodeName().equals("featureName") ? "feature:" : "")
              + attribute.getNodeValue();
      assertThat(query).doesNotStartWith("aql:");
      for (EObject subject :
          query.matches("(feature|service):.*") && !query.equals(candidates)
              ? subjects
              : List.<EObject>of()) {
        Object value = evaluate(query, subject);
        if (attribute.getNodeName().matches("predicateExpression|precondition|canEdit")) {
          assertThat(value).isInstanceOf(Boolean.class);
        }
      }
    }
    for (Element child : elements(element.getChildNodes())) {
      walk(child, subjects);
    }
  }

  private Object evaluate(String query, EObject subject) throws Exception {
    String name = query.substring(query.indexOf(':') + 1);
    if (query.startsWith("feature:")) {
      return subject.eGet(
          Objects.requireNonNull(subject.eClass().getEStructuralFeature(name), query));
    }
    called.add(name);
    return Stream.of(Services.class.getMethods())
        .filter(
            method ->
                method.getName().equals(name) && method.getParameterTypes()[0].isInstance(subject))
        .findFirst()
        .orElseThrow(() -> new AssertionError(query + " does not take " + subject))
        .invoke(services, subject);
  }

  @Test
  void everyReferenceInsideTheViewpointLeadsToOneElement() throws Exception {
    Element root = viewpoint();
    var paths = javax.xml.xpath.XPathFactory.newInstance().newXPath();
    List<String> references =
        elements(root.getElementsByTagName("*")).stream()
            .flatMap(element -> attributes(element).stream())
            .map(Node::getNodeValue)
            .filter(value -> value.startsWith("//@"))
            .toList();
    assertThat(references).isNotEmpty();
    assertThat(elements(root.getElementsByTagName("style")))
        .map(style -> style.getAttribute("workspacePath"))
        .filteredOn(path -> !path.isEmpty())
        .hasSize(5)
        .allMatch(path -> new File(".." + path).isFile());
    for (String reference : references) {
      String path =
          reference.substring(2).replace("@", "").replace("[name", "[@name").replace(".0", "[1]");
      assertThat(paths.evaluate("count(" + path + ")", root)).as(reference).isEqualTo("1");
    }
    assertThat(elements(root.getElementsByTagName("metamodel")))
        .allMatch(model -> model.getAttribute("href").equals(ExpandedPackage.eNS_URI + "#/"));
    assertThat(
            elements(root.getElementsByTagName("ownedJavaExtensions"))
                .get(0)
                .getAttribute("qualifiedClassName"))
        .isEqualTo(Services.class.getName());
  }

  @Test
  void theModelHoldsTheExpandedFrameWithItsResults() {
    assertThat(study.getScenarios())
        .extracting(ExpandedScenario::getName)
        .containsExactly("base", "loss");
    ExpandedScenario loss = study.getScenarios().get(1);
    assertThat(loss.getBars())
        .filteredOn(Bar::isRemoved)
        .extracting(Bar::getName)
        .containsExactly("C1_2");
    Bar beam = loss.getBars().get(0);
    assertThat(List.of(beam.getEnd().getX(), beam.getEnd().getY())).containsExactly(6.0, 3.0);
    Result result =
        RESULTS.results().stream()
            .filter(each -> each.studyCase().label().equals("loss") && "B1_1".equals(each.member()))
            .findFirst()
            .orElseThrow();
    assertThat(beam.getGoverning().getBeta()).isEqualTo(Rating.betaOrBound(result));
    assertThat(services.isAlarming(beam)).isTrue();
    assertThat(services.hingedAtStart(loss)).extracting(Bar::getName).containsExactly("brace");
    assertThat(services.supportedJoints(loss))
        .extracting(services::supportLabel)
        .containsExactly("x held, y held, rotation held", "x held, y held, rotation free");
    assertThat(services.loadLabel(beam)).isEqualTo("↓ 24 kN/m");
    assertThat(Standing.values())
        .extracting(Standing::name)
        .containsExactlyInAnyOrderElementsOf(Stream.of(Rating.values()).map(Rating::name).toList());
  }

  @Test
  void aCutOfASpaceFrameHoldsWhatLiesInItAsItActsThere() {
    String text =
        """
        random w ~ normal(mean = 20 kN/m, cov = 0.2)
        section s = elastic(E = 200 GPa, G = 80 GPa, A = 50 cm^2, I = 8000 cm^4, I_weak = 2000 cm^4, J = 50 cm^4)
        grid(bays = 2, span = 6 m, storeys = 1, height = 3 m, depth = [5 m], base = pinned)
        assign s to members
        support hold(rx) on N0_1_1
        load uniform(w) on beams
        load force(z = 5 kN, my = 2 kN*m) on N1_1_1
        check bending = limit(150 kN*m - peak_moment(it)) on beams
        """;
    Results results =
        StudyRunner.onThreads(1)
            .run(
                StudyCompiler.compile(
                    "a.frame", Sources.withText(Map.of("a.frame", text)), Map.of()),
                Monitor.SILENT);
    assertThat(ModelExport.cuts(results.study().cases().get(0)))
        .extracting(Cutaway::name)
        .containsExactly("level=1", "row=1", "row=2", "line=1", "line=2", "line=3");
    ExpandedStudy space =
        new ModelExport(Wording::beta, Wording::headline)
            .of(results, Set.of("base, level=1", "base, row=1", "base, line=1"));
    assertThat(space.getScenarios().get(0).getBars()).hasSize(13);
    assertThat(space.getCuts().get(0).getBars())
        .hasSize(7)
        .allMatch(bar -> bar.getGoverning() != null);
    ExpandedScenario line = space.getCuts().get(2);
    assertThat(line.getBars())
        .extracting(Bar::getName)
        .containsExactlyInAnyOrder("G1_1_1", "C1_1_1", "C1_1_2");
    assertThat(line.getRightZ()).isEqualTo(1);
    assertThat(services.supportedJoints(line))
        .filteredOn(services::isFixed)
        .extracting(services::supportLabel)
        .containsExactly("x held, y held, rz free, z held, rx held, ry free");
    assertThat(services.supportedJoints(space.getCuts().get(1)))
        .hasSize(3)
        .noneMatch(services::isFixed);
    assertThat(services.loadedParts(line))
        .extracting(services::loadLabel)
        .containsExactly("↓ 20 kN/m", "z 5 kN, ↺y 2 kN·m");
  }
}
