package org.ramify.dsl.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.ramify.analysis.Context;
import org.ramify.analysis.Exporter;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Importer;
import org.ramify.analysis.Progress;
import org.ramify.analysis.Settings;
import org.ramify.analysis.run.ModelSet;
import org.ramify.dsl.Language;
import org.ramify.dsl.resource.RamsResource;
import org.ramify.dsl.resource.TextFindings;
import org.ramify.dsl.scoping.ModelFiles;
import org.ramify.model.Model;
import org.ramify.model.source.Locations;

/** Reads and writes {@code .rams} files. */
public class TextFormat implements Importer, Exporter {
  @Override
  public List<Model> read(
      List<Path> files, Settings settings, Progress progress, Consumer<Finding> findings)
      throws IOException {
    ResourceSet set = Language.newResourceSet();
    List<Model> inputs = new ArrayList<>();
    for (Path file : files) {
      progress.checkpoint();
      inputs.add(Language.read(file, set).model());
    }
    check(inputs, findings);
    Map<Path, Model> byFolder = new LinkedHashMap<>();
    inputs.stream()
        .filter(model -> model.getName() != null)
        .forEach(
            model ->
                Locations.file(model)
                    .ifPresent(file -> byFolder.putIfAbsent(file.getParent(), model)));
    byFolder.values().forEach(model -> ModelFiles.unreadableBeside(model).forEach(findings));
    return inputs;
  }

  /** Reports the faults in the text of some models, and of the files that they use. */
  public static void check(List<Model> models, Consumer<Finding> findings) {
    List<Model> used =
        models.stream().anyMatch(TextFormat::failsToParse) ? models : ModelSet.around(models).all();
    // A file that does not parse hides names from the others, so its error comes alone.
    List<Model> unparsed = used.stream().filter(TextFormat::failsToParse).toList();
    for (Model model : unparsed.isEmpty() ? used : unparsed) {
      if (model.eResource() instanceof RamsResource resource) {
        TextFindings.of(resource).forEach(findings);
      }
    }
  }

  private static boolean failsToParse(Model model) {
    return model.eResource() instanceof RamsResource resource
        && TextFindings.syntaxError(resource).isPresent();
  }

  @Override
  public void write(Context context, OutputStream out, Consumer<Finding> findings)
      throws IOException {
    out.write(ModelPrinter.print(context).getBytes(StandardCharsets.UTF_8));
  }
}
