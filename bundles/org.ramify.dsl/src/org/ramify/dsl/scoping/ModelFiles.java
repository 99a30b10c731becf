package org.ramify.dsl.scoping;

import com.google.common.collect.Sets;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.emf.ecore.resource.URIHandler;
import org.eclipse.emf.ecore.resource.impl.URIHandlerImpl;
import org.eclipse.xtext.linking.impl.XtextLinkingDiagnostic;
import org.eclipse.xtext.resource.XtextResource;
import org.ramify.analysis.Finding;
import org.ramify.analysis.registry.Extensions;
import org.ramify.analysis.registry.Library;
import org.ramify.dsl.Language;
import org.ramify.dsl.naming.Children;
import org.ramify.dsl.naming.NameSyntax;
import org.ramify.dsl.resource.RamsResource;
import org.ramify.model.Import;
import org.ramify.model.Model;
import org.ramify.model.source.Location;
import org.ramify.model.source.Locations;

/** Finds and loads the files whose elements a model can see. It needs no index. */
public final class ModelFiles {
  private ModelFiles() {}

  /**
   * The other files of a model: those of its folder with its name. A file that mostly repeats this
   * one's names is another version of it, such as a backup, and is left out.
   */
  public static List<Model> siblings(Model model) {
    if (model == null || model.getName() == null || !isInSet(model)) {
      return List.of();
    }
    return cached(
        model,
        "siblings",
        () ->
            inFolder(model, folder(model), model.getName()).stream()
                .filter(other -> other != model && !isVersionOf(model, other))
                .toList());
  }

  /** The files of the model that an import draws on; empty if there is none. */
  public static List<Model> imported(Import line) {
    Model home = (Model) line.eContainer();
    if (line.getName() == null || !isInSet(home)) {
      return List.of();
    }
    return cached(home, line, () -> find(home, modelName(line), line.getFolder()));
  }

  /** The user's files that a model imports, whether or not it names anything in them. */
  public static List<Model> imported(Model model) {
    return model.getImports().stream()
        .flatMap(line -> imported(line).stream())
        .filter(file -> !Library.holds(file))
        .toList();
  }

  /** An error for each file beside a model that could be a part of it, but cannot be opened. */
  public static List<Finding> unreadableBeside(Model model) {
    return Locations.file(model).stream()
        .flatMap(file -> Folder.unreadable(file.getParent()).stream())
        .map(
            file ->
                Finding.at(
                    Finding.Severity.ERROR,
                    Location.of(file, 0, 0),
                    "file-error",
                    "this file cannot be opened, and may be a part of " + model.getName()))
        .toList();
  }

  /** The model that a file on disk says it is part of; empty if none, or if it cannot be read. */
  public static Optional<String> claimedName(Path file) {
    try {
      return Folder.modelName(file);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The name of the model that an import draws on. */
  public static String modelName(Import line) {
    List<String> parts = NameSyntax.read(line.getName());
    return NameSyntax.write(parts.subList(0, Math.max(1, parts.size() - 1)));
  }

  /** The one element that an import names; empty if it takes them all. */
  public static Optional<String> elementName(Import line) {
    List<String> parts = NameSyntax.read(line.getName());
    String last = parts.get(parts.size() - 1);
    return parts.size() == 1 || "*".equals(last) ? Optional.empty() : Optional.of(last);
  }

  /** The names of the models that could be imported here. */
  public static Set<String> importable(Model home) {
    Set<String> names = new TreeSet<>(Folder.of(home.eResource(), folder(home)).values());
    Extensions.libraries().forEach(library -> names.add(library.model()));
    return names;
  }

  /** Lets a resource set open the shipped libraries by their addresses. */
  public static void openLibrariesIn(ResourceSet set) {
    List<URIHandler> handlers = set.getURIConverter().getURIHandlers();
    if (handlers.stream().noneMatch(LibraryHandler.class::isInstance)) {
      handlers.add(0, new LibraryHandler());
    }
  }

  /** The user's own files come before a shipped library, which they can thus replace. */
  private static List<Model> find(Model home, String name, String path) {
    if (path != null) {
      URI relative = URI.createURI(path.replace('\\', '/').replaceFirst("/*$", "/x"), false);
      return relative.isRelative() && folder(home) != null
          ? inFolder(home, relative.resolve(home.eResource().getURI()).trimSegments(1), name)
          : List.of();
    }
    List<Model> found = inFolder(home, folder(home), name);
    ResourceSet set = home.eResource().getResourceSet();
    Optional<Library> library = Library.named(name);
    if (found.isEmpty() && library.isPresent()) {
      openLibrariesIn(set);
      return load(set, library.get().uri()).stream().toList();
    }
    return found.isEmpty() ? loaded(set, name, uri -> true) : found;
  }

  private static List<Model> inFolder(Model home, URI folder, String name) {
    if (folder == null) {
      return List.of();
    }
    ResourceSet set = home.eResource().getResourceSet();
    List<Model> broken = new ArrayList<>();
    Folder.of(home.eResource(), folder)
        .forEach(
            (uri, modelName) -> {
              if (modelName.equals(name)) {
                load(set, uri).filter(model -> hasLostItsName(model, name)).ifPresent(broken::add);
              }
            });
    return Stream.concat(
            loaded(set, name, uri -> uri.trimSegments(1).equals(folder)).stream(), broken.stream())
        .toList();
  }

  /** Such a file stays in its model, or what it states would drop out without a word. */
  private static boolean hasLostItsName(Model model, String name) {
    return !name.equals(model.getName())
        && model.eResource().getErrors().stream()
            .anyMatch(error -> !(error instanceof XtextLinkingDiagnostic));
  }

  private static List<Model> loaded(ResourceSet set, String name, Predicate<URI> where) {
    List<Model> found = new ArrayList<>();
    for (Resource resource : List.copyOf(set.getResources())) {
      if (resource instanceof RamsResource text
          && text.model() != null
          && name.equals(text.model().getName())
          && where.test(text.getURI())) {
        found.add(text.model());
      }
    }
    found.sort(Comparator.comparing(model -> model.eResource().getURI().toString()));
    return found;
  }

  private static Optional<Model> load(ResourceSet set, URI uri) {
    if (!"rams".equals(uri.fileExtension())
        && !Library.isAddress(uri)
        && set.getResource(uri, false) == null) {
      // EMF would not know an extension in capitals.
      Language.create(uri, set);
    }
    try {
      return set.getResource(uri, true) instanceof RamsResource text
          ? Optional.ofNullable(text.model())
          : Optional.empty();
    } catch (WrappedException e) {
      // The file went away since the folder was listed; the names in it are reported as unknown.
      return Optional.empty();
    }
  }

  private static boolean isVersionOf(Model model, Model other) {
    Set<String> own = Children.of(model).keySet();
    Set<String> others = Children.of(other).keySet();
    return 2 * Sets.intersection(own, others).size() > Math.max(own.size(), others.size());
  }

  private static URI folder(Model model) {
    URI uri = model.eResource().getURI();
    return uri == null || !uri.isHierarchical() || Library.isAddress(uri)
        ? null
        : uri.trimSegments(1);
  }

  private static boolean isInSet(Model model) {
    return model.eResource() != null && model.eResource().getResourceSet() != null;
  }

  /** Kept until the home file changes, or one of those found is unloaded or parsed anew. */
  private static List<Model> cached(Model home, Object key, Supplier<List<Model>> work) {
    if (!(home.eResource() instanceof XtextResource resource)) {
      return work.get();
    }
    AtomicReference<List<Model>> kept =
        resource.getCache().get(List.of(ModelFiles.class, key), resource, AtomicReference::new);
    if (kept.get() == null || !kept.get().stream().allMatch(ModelFiles::isInSet)) {
      kept.set(work.get());
    }
    return kept.get();
  }

  private static final class LibraryHandler extends URIHandlerImpl {
    @Override
    public boolean canHandle(URI uri) {
      return Library.isAddress(uri);
    }

    @Override
    public InputStream createInputStream(URI uri, Map<?, ?> options) throws IOException {
      return Library.at(uri).orElseThrow(() -> new FileNotFoundException(uri.toString())).open();
    }

    @Override
    public OutputStream createOutputStream(URI uri, Map<?, ?> options) throws IOException {
      throw new IOException("a shipped library cannot be changed; copy it into your folder");
    }

    @Override
    public boolean exists(URI uri, Map<?, ?> options) {
      return Library.at(uri).isPresent();
    }

    @Override
    public Map<String, ?> getAttributes(URI uri, Map<?, ?> options) {
      return Map.of(URIConverter.ATTRIBUTE_READ_ONLY, true);
    }
  }
}
