package org.ramify.dsl.scoping;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.ramify.dsl.naming.NameSyntax;
import org.ramify.dsl.resource.SourceText;

/** Tells the model name that each text file in a folder claims, without parsing. */
final class Folder {
  private static final int HEAD_BYTES = 32 << 10;
  private static final String NAME = "(?:`(?:[^`\\\\\\n]|\\\\.)++`|[^\\s.\"@/`]++)";
  private static final String MODEL = "model\\s++(" + NAME + "(?:\\." + NAME + ")*+)";
  private static final Pattern MODEL_FIRST =
      Pattern.compile("(?:[\\s\\uFEFF\\u00A0]++|//[^\\n\\r]*+|(?>(?s:/\\*.*?\\*/)))*+" + MODEL);
  private static final Pattern MODEL_ANYWHERE = Pattern.compile("(?m)^\\h*+" + MODEL);
  private static final Map<Path, Head> HEADS = new ConcurrentHashMap<>();

  private Folder() {}

  /** The files that name a model. Addresses are in the form of the folder's own. */
  static Map<URI, String> of(Resource asker, URI folder) {
    Map<URI, String> names = new LinkedHashMap<>();
    URI local = folder == null ? null : CommonPlugin.resolve(folder);
    if (local == null || !local.isFile() || asker.getResourceSet() == null) {
      return names;
    }
    try (Stream<Path> files = Files.list(Path.of(local.toFileString()))) {
      for (Path file : files.filter(file -> isText(file) && canRead(file)).sorted().toList()) {
        String segment = URI.createFileURI(file.getFileName().toString()).lastSegment();
        modelName(file).ifPresent(name -> names.put(folder.appendSegment(segment), name));
      }
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      // A folder that cannot be listed offers no names; each use of one is reported.
      return names;
    }
    return names;
  }

  /** The text files of a folder that cannot be opened, and so could be part of any model. */
  static List<Path> unreadable(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> isText(file) && !canRead(file)).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  private static boolean isText(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".rams") && !name.startsWith(".") && !Files.isDirectory(file);
  }

  private static boolean canRead(Path file) {
    return Files.isRegularFile(file) && Files.isReadable(file);
  }

  static Optional<String> modelName(Path file) throws IOException {
    FileTime modified = Files.getLastModifiedTime(file);
    Head head = HEADS.get(file);
    if (head == null || !head.modified.equals(modified)) {
      head =
          new Head(
              modified, claimedName(file).map(name -> NameSyntax.write(NameSyntax.read(name))));
      HEADS.put(file, head);
    }
    return head.name;
  }

  /** A model line that follows a mistake still counts, so that the mistake is reported. */
  private static Optional<String> claimedName(Path file) throws IOException {
    Matcher first = MODEL_FIRST.matcher(start(file, HEAD_BYTES));
    if (first.lookingAt() && !first.hitEnd()) {
      return Optional.of(first.group(1));
    }
    String text = start(file, SourceText.MAX_BYTES);
    Matcher anywhere = MODEL_ANYWHERE.matcher(text);
    if (first.reset(text).lookingAt()) {
      return Optional.of(first.group(1));
    }
    return anywhere.find() ? Optional.of(anywhere.group(1)) : Optional.empty();
  }

  private static String start(Path file, int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return SourceText.head(in, bytes);
    }
  }

  private record Head(FileTime modified, Optional<String> name) {}
}
