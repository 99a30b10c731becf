package org.ramify.dsl.io;

import com.google.inject.Injector;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ExceptionAcceptor;
import org.ramify.analysis.Context;
import org.ramify.dsl.Language;
import org.ramify.dsl.naming.Children;
import org.ramify.dsl.resource.RamsResource;
import org.ramify.model.Element;
import org.ramify.model.Model;
import org.ramify.model.source.Locations;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Turns models into text, however they were made. */
public final class ModelPrinter {
  private ModelPrinter() {}

  /** The text of a run's models as one file. A single text file keeps its comments. */
  static String print(Context context) {
    List<Model> models = MergedModel.sources(context);
    if (models.size() == 1
        && models.get(0).eResource() instanceof RamsResource resource
        && resource.getParseResult() != null) {
      return format(resource);
    }
    return print(models);
  }

  /** The text of a parsed file, laid out by the formatter. */
  public static String format(RamsResource resource) {
    Injector injector = Language.injector();
    FormatterRequest request = injector.getInstance(FormatterRequest.class);
    request.setTextRegionAccess(
        injector.getInstance(TextRegionAccessBuilder.class).forNodeModel(resource).create());
    request.setExceptionHandler(ExceptionAcceptor.THROWING);
    List<ITextReplacement> changes = injector.getInstance(IFormatter2.class).format(request);
    return request.getTextRegionAccess().getRewriter().renderToString(changes);
  }

  /**
   * The text of one file with the members of all the given models. It imports the libraries that
   * they use. The models are not changed.
   *
   * @throws ModelException if the grammar cannot say what they hold
   */
  public static String print(List<Model> models) {
    return serialize(merge(models));
  }

  /** The text of some top-level elements of the given models, as it would stand in their files. */
  public static String printMembers(List<Model> models, List<? extends Element> members) {
    Map<String, Element> copies = Children.of(merge(models));
    return members.stream()
        .map(member -> serialize(copies.get(member.getName())).strip() + "\n")
        .collect(Collectors.joining("\n"));
  }

  private static Model merge(List<Model> models) {
    ResourceSet set = Language.newResourceSet();
    Model merged = MergedModel.of(models, set);
    Language.create(URI.createURI("memory:/printed.rams"), set).getContents().add(merged);
    return merged;
  }

  private static String serialize(Element copy) {
    return tryToSerialize(copy)
        .orElseThrow(
            () -> {
              Element culprit = culprit(copy);
              return new ModelException(
                  Locations.original(culprit),
                  "not-printable",
                  "the "
                      + culprit.eClass().getName()
                      + " "
                      + Names.of(culprit)
                      + " lacks a name, a reference, a unit or an operand, or holds a value that the language cannot say");
            });
  }

  /** The innermost element that cannot be printed. */
  private static Element culprit(Element unprintable) {
    for (EObject child : unprintable.eContents()) {
      if (child instanceof Element member && tryToSerialize(member).isEmpty()) {
        return culprit(member);
      }
    }
    return unprintable;
  }

  private static Optional<String> tryToSerialize(Element copy) {
    try {
      return Optional.of(
          Language.injector()
              .getInstance(ISerializer.class)
              .serialize(copy, SaveOptions.newBuilder().format().getOptions()));
    } catch (RuntimeException e) {
      // Xtext's message is a dump of the grammar, which helps no user.
      return Optional.empty();
    }
  }
}
