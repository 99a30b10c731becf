package org.ramify.analysis.registry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** Everything contributed to Ramify's extension points, built in or from a vendor. */
public final class Extensions {
  private static final String NAMESPACE = "org.ramify.analysis";
  private static final IExtensionRegistry REGISTRY =
      RegistryFactory.getRegistry() != null
          ? RegistryFactory.getRegistry()
          : ClassPathRegistry.create(NAMESPACE);
  private static final Map<String, List<Contribution>> BY_POINT = new ConcurrentHashMap<>();

  private Extensions() {}

  /** The analyses. */
  public static List<Contribution> analyses() {
    return of("analyses");
  }

  /** The validators. */
  public static List<Contribution> validators() {
    return of("validators");
  }

  /** The derivations. */
  public static List<Contribution> derivations() {
    return of("derivations");
  }

  /** The file formats. */
  public static List<Format> formats() {
    return of("formats").stream().map(Format::new).toList();
  }

  /** The keys of the options that analyses and formats read. One that ends in * is a prefix. */
  public static List<String> optionKeys() {
    return Stream.concat(analyses().stream(), of("formats").stream())
        .flatMap(entry -> entry.list("options").stream())
        .toList();
  }

  /** The library models. */
  public static List<Library> libraries() {
    return of("libraries").stream().map(Library::new).toList();
  }

  /** Ramify's own come first, so that no vendor takes over a file extension or a library. */
  private static List<Contribution> of(String point) {
    return BY_POINT.computeIfAbsent(
        point,
        id ->
            Arrays.stream(REGISTRY.getConfigurationElementsFor(NAMESPACE, id))
                .map(Contribution::new)
                .sorted(
                    Comparator.comparing((Contribution c) -> !c.isBuiltIn())
                        .thenComparing(Contribution::bundle))
                .toList());
  }
}
