package org.ramify.ui.analyse;

import com.google.common.hash.Hashing;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ramify.analysis.registry.Extensions;
import org.ramify.dsl.ide.workspace.Snapshot;
import org.ramify.dsl.scoping.ModelFiles;
import org.ramify.ui.ModelPaths;

/** What some files held, so that results can be marked once they no longer follow from them. */
record Fingerprint(Map<Path, Object> marks, Set<String> models) {
  /** Covers each file's folder too, since a new file may join a model or replace a library. */
  static Fingerprint of(Collection<Path> files, Snapshot snapshot) {
    Set<String> models = new HashSet<>();
    Extensions.libraries().forEach(library -> models.add(library.model()));
    files.stream()
        .filter(file -> ModelPaths.isText(file.toString()))
        .forEach(file -> ModelFiles.claimedName(file).ifPresent(models::add));
    return new Fingerprint(Map.of(), models)
        .with(files, snapshot)
        .with(files.stream().map(Path::getParent).toList(), snapshot);
  }

  /** This fingerprint with more files. */
  Fingerprint with(Collection<Path> files, Snapshot snapshot) {
    Map<Path, Object> all = new HashMap<>(marks);
    files.forEach(file -> all.computeIfAbsent(file, path -> mark(path, snapshot)));
    return new Fingerprint(all, models);
  }

  boolean matches(Snapshot now) {
    return marks.entrySet().stream()
        .allMatch(entry -> entry.getValue().equals(mark(entry.getKey(), now)));
  }

  private Object mark(Path path, Snapshot snapshot) {
    File file = path.toFile();
    if (file.isDirectory()) {
      return Set.of(
          Objects.requireNonNullElse(
              file.list(
                  (folder, name) ->
                      ModelPaths.isText(name)
                          && ModelFiles.claimedName(path.resolve(name))
                              .filter(models::contains)
                              .isPresent()),
              new String[0]));
    }
    return file.isFile() && ModelPaths.isText(file.getName())
        ? Hashing.sha256().hashUnencodedChars(snapshot.text(path))
        : List.of(file.lastModified(), file.length());
  }
}
