package org.ramify.analysis.registry;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A file format that Ramify reads, writes, or both. */
public record Format(Contribution contribution) {
  /** The format that reads a file, by its extension. */
  public static Optional<Format> reading(Path file) {
    return Extensions.formats().stream().filter(f -> f.canRead() && f.fits(file)).findFirst();
  }

  /** The format that writes a file, by its extension. */
  public static Optional<Format> writing(Path file) {
    return Extensions.formats().stream().filter(f -> f.canWrite() && f.fits(file)).findFirst();
  }

  /** The extensions of the formats that pass a test, for a message: ".rams, .xml". */
  public static String list(Predicate<Format> test) {
    return Extensions.formats().stream()
        .filter(test)
        .flatMap(format -> format.extensions().stream())
        .distinct()
        .map(extension -> "." + extension)
        .collect(Collectors.joining(", "));
  }

  /** Its file extensions, in lower case and without the dot. */
  public List<String> extensions() {
    return contribution.list("extensions").stream()
        .map(name -> name.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Whether it has an importer. */
  public boolean canRead() {
    return contribution.attribute("importer").isPresent();
  }

  /** Whether it has an exporter. */
  public boolean canWrite() {
    return contribution.attribute("exporter").isPresent();
  }

  private boolean fits(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return extensions().stream().anyMatch(extension -> name.endsWith("." + extension));
  }
}
