package org.ramify.dsl.ide.navigation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ramify.analysis.registry.Library;
import org.ramify.dsl.ide.text.Span;
import org.ramify.dsl.ide.text.Tokens;
import org.ramify.dsl.ide.workspace.Place;
import org.ramify.dsl.ide.workspace.Snapshot;
import org.ramify.dsl.ide.workspace.Source;
import org.ramify.dsl.naming.NameSyntax;
import org.ramify.dsl.scoping.ModelFiles;
import org.ramify.dsl.scoping.NameLookup;
import org.ramify.model.Condition;
import org.ramify.model.Element;
import org.ramify.model.Import;
import org.ramify.model.Model;
import org.ramify.model.RamifyPackage;
import org.ramify.model.Slot;
import org.ramify.model.Task;
import org.ramify.model.eval.Members;

/** Tells which element each name in a text stands for. */
public final class Mentions {
  private Mentions() {}

  /** The mention that a cursor touches. */
  public static Optional<Mention> at(Source source, int offset) {
    return source.tokenAt(offset).flatMap(Mentions::of);
  }

  /** Every mention in a source of an element with the given name. */
  public static List<Mention> named(String name, Source source) {
    List<Mention> mentions = new ArrayList<>();
    for (ILeafNode leaf : source.root().getLeafNodes()) {
      if (!leaf.isHidden() && spells(leaf, name)) {
        of(leaf).ifPresent(mentions::add);
      }
    }
    return mentions;
  }

  /** Every mention in a source of the element that a cursor touches. */
  public static List<Mention> alike(Source source, int offset) {
    return at(source, offset).map(Mention::target).stream()
        .flatMap(
            target ->
                named(target.getName(), source).stream()
                    .filter(mention -> mention.target() == target))
        .toList();
  }

  /** Where an element is declared. */
  public static Optional<Place> declaration(Element element) {
    return Source.holding(element).map(source -> new Place(source.file(), source.headOf(element)));
  }

  /** The mentions of an element in some files, with its declaration. */
  public static List<Place> everywhere(Element element, Snapshot snapshot, Collection<Path> roots) {
    Optional<Place> home = declaration(element);
    Set<Path> files = new LinkedHashSet<>(snapshot.filesIn(roots));
    if (!Library.holds(element)) {
      home.ifPresent(place -> files.addAll(snapshot.filesIn(List.of(place.file().getParent()))));
    }
    List<Place> places = new ArrayList<>();
    for (Path file : filesSpelling(element.getName(), files, snapshot)) {
      Map<Element, Boolean> isSame = new HashMap<>();
      for (Mention mention : named(element.getName(), snapshot.source(file))) {
        // Each folder is read on its own, so one declaration may be several objects.
        if (isSame.computeIfAbsent(mention.target(), other -> declaration(other).equals(home))) {
          places.add(new Place(file, mention.span()));
        }
      }
    }
    return places;
  }

  /** The files in which a name may be written. */
  static List<Path> filesSpelling(String name, Collection<Path> files, Snapshot snapshot) {
    String word = name.chars().allMatch(c -> Tokens.isNamePart((char) c)) ? name : "`";
    return files.stream().filter(file -> snapshot.text(file).contains(word)).toList();
  }

  /** The whole reference that a token is part of. */
  public static Optional<INode> referenceNode(ILeafNode leaf) {
    return Stream.<INode>iterate(leaf, Objects::nonNull, INode::getParent)
        .filter(node -> node.getGrammarElement() instanceof CrossReference)
        .findFirst();
  }

  /** The feature that a reference in the text sets. */
  public static EReference reference(INode referenceNode, EObject holder) {
    return GrammarUtil.getReference(
        (CrossReference) referenceNode.getGrammarElement(), holder.eClass());
  }

  private static Optional<Mention> of(ILeafNode leaf) {
    EObject holder = NodeModelUtils.findActualSemanticObjectFor(leaf);
    Span span = Source.spanOf(leaf);
    if (holder == null || ".".equals(leaf.getText())) {
      return Optional.empty();
    } else if (holder instanceof Element element
        && sets(leaf, holder, RamifyPackage.Literals.ELEMENT__NAME)) {
      return Optional.of(new Mention(span, element, true));
    }
    return referenceNode(leaf)
        .flatMap(node -> referenced(leaf, node, holder))
        .or(() -> unlinked(leaf, holder))
        .map(target -> new Mention(span, target, false));
  }

  /** The names that the grammar keeps as text: the property of a slot, and what is imported. */
  private static Optional<Element> unlinked(ILeafNode leaf, EObject holder) {
    Stream<? extends Element> candidates = Stream.empty();
    if (holder instanceof Slot slot && sets(leaf, slot, RamifyPackage.Literals.SLOT__PROPERTY)) {
      candidates = properties(slot.getElement());
    } else if (holder instanceof Import line
        && sets(leaf, line, RamifyPackage.Literals.IMPORT__NAME)) {
      List<Model> files = ModelFiles.imported(line);
      if (!ModelFiles.elementName(line).filter(name -> spells(leaf, name)).isPresent()) {
        return files.stream().findFirst().map(Element.class::cast);
      }
      candidates = files.stream().flatMap(file -> file.getMembers().stream());
    }
    return candidates.filter(e -> spells(leaf, e.getName())).findFirst().map(Element.class::cast);
  }

  private static Stream<Element> properties(Element owner) {
    if (owner == null || owner.eIsProxy()) {
      return Stream.empty();
    }
    Stream<Element> members = Members.of(owner).stream();
    if (!(owner instanceof Task task)) {
      return members;
    }
    Stream<Element> factors =
        task.getSparH().stream().flatMap(rating -> properties(rating.getTable()));
    Stream<Element> conditions =
        Stream.ofNullable(task.getHeart())
            .flatMap(rating -> rating.getConditions().stream())
            .map(Condition::getCondition);
    return Stream.of(members, factors, conditions).flatMap(stream -> stream);
  }

  /** In {@code Plant.Pump.Seized}, each part names an element of its own. */
  private static Optional<Element> referenced(ILeafNode leaf, INode node, EObject holder) {
    List<String> name = NameSyntax.read(NodeModelUtils.getTokenText(node));
    int part = 0;
    for (ILeafNode other : node.getLeafNodes()) {
      part += other.getOffset() < leaf.getOffset() && ".".equals(other.getText()) ? 1 : 0;
    }
    NameLookup lookup = new NameLookup(holder, reference(node, holder));
    List<Element> found = lookup.find(name);
    if (found.size() != 1 || part >= name.size()) {
      return Optional.empty();
    }
    EObject target = found.get(0);
    for (int i = name.size() - 1; i > part && !(target instanceof Model); i--) {
      target = target.eContainer();
    }
    if (target instanceof Element element && spells(leaf, element.getName())) {
      return Optional.of(element);
    }
    // A level or a factor may be reached through an element that is only like its container.
    return lookup.find(name.subList(0, part + 1), element -> true).stream().findFirst();
  }

  private static boolean sets(ILeafNode leaf, EObject holder, EStructuralFeature feature) {
    for (INode node = leaf;
        node != null && !node.hasDirectSemanticElement();
        node = node.getParent()) {
      org.eclipse.xtext.Assignment assignment =
          node.getGrammarElement() == null
              ? null
              : GrammarUtil.containingAssignment(node.getGrammarElement());
      if (assignment != null) {
        return holder.eClass().getEStructuralFeature(assignment.getFeature()) == feature;
      }
    }
    return false;
  }

  private static boolean spells(ILeafNode leaf, String name) {
    String text = leaf.getText();
    return text.equals(name)
        || text.startsWith("`") && NameSyntax.read(text).equals(Collections.singletonList(name));
  }
}
