package org.ramify.dsl.ide.assist;

import com.google.common.collect.Lists;
import com.google.common.util.concurrent.MoreExecutors;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.TextRegion;
import org.ramify.analysis.registry.Library;
import org.ramify.dsl.ide.RamsIdeSetup;
import org.ramify.dsl.ide.navigation.Mentions;
import org.ramify.dsl.ide.text.Edit;
import org.ramify.dsl.ide.text.Span;
import org.ramify.dsl.ide.text.Token;
import org.ramify.dsl.ide.text.Tokens;
import org.ramify.dsl.ide.workspace.Source;
import org.ramify.dsl.scoping.ModelFiles;
import org.ramify.model.Model;

/** Proposes what the grammar allows at a cursor: names in scope, keywords and templates. */
public final class Completion {
  /** Typing more of the name narrows a longer list. */
  public static final int MAX_PROPOSALS = 500;

  private static final Set<String> NAME_RULES = Set.of("Name", "PlainName");

  private static final List<String> UNITS =
      List.of(
          "s",
          "min",
          "h",
          "day",
          "days",
          "year",
          "years",
          "cycle",
          "cycles",
          "per h",
          "per million h",
          "per year",
          "per cycle",
          "FIT",
          "USD",
          "EUR",
          "GBP");

  private final Source source;
  private final Span word;
  private final String typed;
  private final Map<String, Proposal> proposals = new LinkedHashMap<>();

  private Completion(Source source, Span word) {
    this.source = source;
    this.word = word;
    this.typed = word.in(source.text());
  }

  /** The proposals at a cursor, the likeliest first. */
  public static List<Proposal> at(Source source, int offset) {
    return source.resource().model() == null || offset > source.text().length()
        ? List.of()
        : begunWord(source.text(), offset)
            .map(word -> new Completion(source, word).propose())
            .orElse(List.of());
  }

  /** The dotted name that ends at the cursor; none inside a comment, a text or a number. */
  private static Optional<Span> begunWord(String text, int offset) {
    int start = offset;
    for (Token token :
        Lists.reverse(Tokens.between(text, text.lastIndexOf('\n', offset - 1), offset))) {
      if (token.end() < start) {
        break;
      }
      boolean isWord = token.kind() == Token.Kind.NAME || token.kind() == Token.Kind.KEYWORD;
      if (isWord || text.charAt(token.offset()) == '.') {
        start = token.offset();
      } else if (token.kind() == Token.Kind.SIGN) {
        break;
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(new Span(start, offset));
  }

  private List<Proposal> propose() {
    ContentAssistContextFactory factory =
        RamsIdeSetup.injector().getInstance(ContentAssistContextFactory.class);
    factory.setPool(MoreExecutors.newDirectExecutorService());
    ContentAssistContext[] contexts =
        factory.create(
            source.text(), new TextRegion(word.offset(), 0), word.offset(), source.resource());
    Set<EReference> asked = new HashSet<>();
    for (ContentAssistContext context : contexts) {
      if (!context.getPrefix().isEmpty()) {
        continue;
      }
      for (AbstractElement next : context.getFirstSetGrammarElements()) {
        if (next instanceof Keyword keyword) {
          proposeKeyword(keyword);
        } else if (next instanceof Assignment assignment) {
          proposeValues(assignment, scope(context), asked);
        }
      }
    }
    // The shortest come first, so that Enter after a whole word never turns it into a longer one.
    Comparator<Proposal> shortest =
        Comparator.comparingInt(proposal -> typed.isEmpty() ? 0 : proposal.edit().text().length());
    Comparator<Proposal> sameCase =
        Comparator.comparing(proposal -> !proposal.edit().text().startsWith(typed));
    return proposals.values().stream()
        .sorted(sameCase.thenComparing(shortest).thenComparing(Proposal::kind))
        .toList();
  }

  /** A begun word has been parsed into an object, which knows its scope best. */
  private EObject scope(ContentAssistContext context) {
    return source
        .tokenAt(word.offset())
        .filter(leaf -> !typed.isEmpty() && Mentions.referenceNode(leaf).isPresent())
        .map(NodeModelUtils::findActualSemanticObjectFor)
        .or(() -> Optional.ofNullable(context.getCurrentModel()))
        .orElse(source.resource().model());
  }

  private void proposeKeyword(Keyword keyword) {
    String rule = GrammarUtil.containingRule(keyword).getName();
    if (NAME_RULES.contains(rule) || !Character.isLetter(keyword.getValue().charAt(0))) {
      return;
    }
    String phrase = phrase(keyword);
    if (begins(phrase)) {
      add(Proposal.Kind.KEYWORD, phrase, "");
      String newLine = source.lines().separator() + source.lines().indentAt(word.offset());
      for (Template template : Template.ALL) {
        if (template.rule().equals(rule) && template.body().startsWith(phrase + " ")) {
          proposals.putIfAbsent(template.label(), template.at(word, newLine));
        }
      }
    }
  }

  /** A keyword with those that must follow it, such as "failure rate". */
  private static String phrase(Keyword keyword) {
    StringBuilder phrase = new StringBuilder(keyword.getValue());
    if (keyword.eContainer() instanceof org.eclipse.xtext.Group group) {
      List<AbstractElement> parts = group.getElements();
      for (AbstractElement part : parts.subList(parts.indexOf(keyword) + 1, parts.size())) {
        if (!(part instanceof Keyword next)
            || !next.getValue().matches("\\p{L}+")
            || next.getCardinality() != null) {
          break;
        }
        phrase.append(' ').append(next.getValue());
      }
    }
    return phrase.toString();
  }

  private void proposeValues(Assignment assignment, EObject scope, Set<EReference> asked) {
    if (assignment.getTerminal() instanceof CrossReference written) {
      EReference reference = GrammarUtil.getReference(written);
      if (reference != null && asked.add(reference)) {
        new NamesInScope(scope, reference, typed).forEach(this::add);
      }
    } else if ("unit".equals(assignment.getFeature())) {
      UNITS.stream().filter(this::begins).forEach(unit -> add(Proposal.Kind.KEYWORD, unit, "unit"));
    } else if ("Import".equals(GrammarUtil.containingRule(assignment).getName())
        && "name".equals(assignment.getFeature())) {
      Model model = source.resource().model();
      for (String name : ModelFiles.importable(model)) {
        if (begins(name) && !name.equals(model.getName())) {
          add(
              Proposal.Kind.NAME,
              name + ".*",
              Library.named(name).map(l -> l.contribution().label()).orElse("model"));
        }
      }
    }
  }

  private boolean begins(String text) {
    return text.regionMatches(true, 0, typed, 0, typed.length());
  }

  private void add(Proposal.Kind kind, String text, String detail) {
    proposals.putIfAbsent(text, new Proposal(kind, text, detail, new Edit(word, text), List.of()));
  }
}
