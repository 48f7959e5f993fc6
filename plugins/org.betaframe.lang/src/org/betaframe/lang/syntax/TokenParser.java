package org.betaframe.lang.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.RecognitionException;
import org.betaframe.lang.frame.FramePackage;
import org.betaframe.lang.parser.antlr.FrameAntlrTokenFileProvider;
import org.betaframe.lang.parser.antlr.internal.InternalFrameParser;
import org.betaframe.lang.services.FrameGrammarAccess;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;

/**
 * The generated parser on our own lexer. It is put together here, because Guice would take longer
 * to start than a small study takes to run.
 */
public final class TokenParser {
  private static final String LANGUAGE = "org.betaframe.lang.Frame";
  private static final FrameGrammarAccess GRAMMAR = grammar();
  private static final Map<Integer, String> TOKEN_NAMES = tokenNames();

  /** The lexer has already made each token's text its value. */
  private static final class Verbatim implements IValueConverterService {
    @Override
    public Object toValue(String text, String rule, INode node) {
      return text;
    }

    @Override
    public String toString(Object value, String rule) {
      return value.toString();
    }
  }

  private TokenParser() {}

  private static FrameGrammarAccess grammar() {
    ResourceSetImpl resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    resources.getPackageRegistry().put(FramePackage.eNS_URI, FramePackage.eINSTANCE);
    Resource resource =
        new BinaryGrammarResourceFactoryImpl().createResource(URI.createURI("Frame.xtextbin"));
    resources.getResources().add(resource);
    try (InputStream in =
        TokenParser.class.getResourceAsStream("/" + LANGUAGE.replace('.', '/') + ".xtextbin")) {
      resource.load(in, Map.of());
    } catch (IOException missing) {
      throw new UncheckedIOException(missing);
    }
    // Threads share the grammar, so nothing in it may be left to resolve.
    EcoreUtil.resolveAll(resource);
    return new FrameGrammarAccess(
        new GrammarProvider(LANGUAGE, XtextResourceSet::new) {
          @Override
          public Grammar getGrammar(Object requestor) {
            return (Grammar) resource.getContents().get(0);
          }
        });
  }

  private static Map<Integer, String> tokenNames() {
    AntlrTokenDefProvider provider = new AntlrTokenDefProvider();
    provider.setAntlrTokenFileProvider(new FrameAntlrTokenFileProvider());
    return provider.getTokenDefMap();
  }

  /** Parses a text that has already been cut into these tokens. */
  public static IParseResult parse(List<Token> tokens) {
    XtextTokenStream stream = new XtextTokenStream(new FrameLexer(tokens), () -> TOKEN_NAMES);
    stream.setInitialHiddenTokens("RULE_WS", "RULE_LINE_COMMENT", "RULE_BLOCK_COMMENT");
    DefaultEcoreElementFactory elements =
        new DefaultEcoreElementFactory() {
          @Override
          protected Object getTokenAsStringIfPossible(Object value) {
            return new AntlrTokenToStringConverter().getTokenAsStringIfPossible(value);
          }
        };
    elements.setConverterService(new Verbatim());
    InternalFrameParser parser = new InternalFrameParser(stream, GRAMMAR);
    parser.setTokenTypeMap(TOKEN_NAMES);
    parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
    parser.setNodeModelBuilder(new NodeModelBuilder());
    parser.setSemanticModelBuilder(elements);
    try {
      return parser.parse("FrameFile");
    } catch (RecognitionException unrecovered) {
      throw new IllegalStateException(unrecovered);
    }
  }
}
