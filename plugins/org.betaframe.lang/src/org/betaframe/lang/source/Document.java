package org.betaframe.lang.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.betaframe.lang.frame.FrameFactory;
import org.betaframe.lang.frame.FrameFile;
import org.betaframe.lang.syntax.Token;
import org.betaframe.lang.syntax.TokenParser;
import org.betaframe.lang.syntax.Tokens;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Limits;
import org.betaframe.study.input.Location;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.jspecify.annotations.Nullable;

/** One file, parsed. It is never changed, so threads may share it. */
public final class Document {
  private static final Pattern LINE_BREAK = Pattern.compile("\r\n?|\n");

  private final String file;
  private final String text;
  private final int[] lineStarts;
  private final FrameFile root;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Map<EObject, Location> locations = new ConcurrentHashMap<>();
  private final Map<Feature, Location> featureLocations = new ConcurrentHashMap<>();
  private final int size;

  private record Feature(EObject element, EStructuralFeature feature) {}

  /** Lets a syntax element find its document. */
  private static final class Owner extends AdapterImpl {
    private final Document document;

    Owner(Document document) {
      this.document = document;
    }
  }

  private Document(String file, String text, int mostTokens, Set<String> names) {
    this.file = file;
    this.text = text;
    lineStarts =
        IntStream.concat(
                IntStream.of(0), LINE_BREAK.matcher(text).results().mapToInt(found -> found.end()))
            .toArray();
    List<Token> all = Tokens.of(text, mostTokens, names);
    size = (int) all.stream().filter(token -> token.kind() != Token.Kind.SPACE).count();
    List<Token> tokens = all.stream().filter(token -> !token.isHidden()).toList();
    Diagnostic refusal =
        size > mostTokens
            ? Diagnostic.error(
                locate(all.get(all.size() - 1)),
                "the study is too long; the limit is "
                    + Limits.TOKENS
                    + " names, numbers, signs and comments, with its imports")
            : Nesting.refusal(this, tokens);
    IParseResult parsed = TokenParser.parse(refusal == null ? all : List.of());
    root =
        parsed.getRootASTElement() instanceof FrameFile whole
            ? whole
            : FrameFactory.eINSTANCE.createFrameFile();
    root.eAdapters().add(new Owner(this));
    if (refusal != null) {
      diagnostics.add(refusal);
    } else if (parsed.hasSyntaxErrors()) {
      diagnostics.addAll(new SyntaxErrors(this, tokens).explain(parsed.getSyntaxErrors()));
    }
  }

  public static Document parse(String file, String text) {
    return parse(file, text, Limits.TOKENS, Set.of());
  }

  /** After the * or / of a unit, each of {@code names} is the user's name and not a symbol. */
  public static Document parse(String file, String text, int mostTokens, Set<String> names) {
    return DeepStack.call(() -> new Document(file, text, mostTokens, names));
  }

  /** The document that holds a syntax element. */
  public static Document of(EObject element) {
    for (Object adapter : EcoreUtil.getRootContainer(element).eAdapters()) {
      if (adapter instanceof Owner owner) {
        return owner.document;
      }
    }
    throw new IllegalArgumentException("this element is in no document");
  }

  public String file() {
    return file;
  }

  public String text() {
    return text;
  }

  /** After a syntax error, any feature of any element in it may be null. */
  public FrameFile root() {
    return root;
  }

  /** The syntax errors. */
  public List<Diagnostic> diagnostics() {
    return Collections.unmodifiableList(diagnostics);
  }

  /** How many tokens it has, without the spaces. */
  public int size() {
    return size;
  }

  public Location locate(EObject element) {
    return locations.computeIfAbsent(
        element, unused -> locate(NodeModelUtils.findActualNodeFor(element)));
  }

  /** The text of one feature, or of the whole element if that is not set. */
  public Location locate(EObject element, EStructuralFeature feature) {
    return featureLocations.computeIfAbsent(
        new Feature(element, feature),
        unused -> {
          List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
          return nodes.isEmpty() ? locate(element) : locate(nodes.get(0));
        });
  }

  private Location locate(@Nullable INode node) {
    return node == null ? Location.startOf(file) : locate(node.getOffset(), node.getLength());
  }

  public Location locate(Token token) {
    return locate(token.offset(), token.length());
  }

  public Location locate(int offset, int length) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Location(file, line + 1, offset - lineStarts[line] + 1, offset, length);
  }

  public String textOf(Location location) {
    return text.substring(location.offset(), location.offset() + location.length());
  }
}
