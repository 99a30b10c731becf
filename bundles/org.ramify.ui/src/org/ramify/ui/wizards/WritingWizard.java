package org.ramify.ui.wizards;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.PlatformUI;
import org.ramify.analysis.Finding;
import org.ramify.analysis.run.Study;
import org.ramify.dsl.ide.workspace.Snapshot;
import org.ramify.dsl.scoping.ModelFiles;
import org.ramify.model.Element;
import org.ramify.model.Model;
import org.ramify.model.Scenario;
import org.ramify.model.source.Locations;
import org.ramify.ui.BackgroundWork;
import org.ramify.ui.Editors;
import org.ramify.ui.ModelPaths;
import org.ramify.ui.RamifyPlugin;
import org.ramify.ui.Refusal;
import org.ramify.ui.analyse.ChoiceFields;
import org.ramify.ui.analyse.Choices;
import org.ramify.ui.build.RamifyNature;

/** A wizard that writes a file from the saved models of a project or a file. */
abstract class WritingWizard extends FormWizard implements IExportWizard {
  private final Map<String, Path> models = new TreeMap<>();
  private Combo model;
  private Combo format;
  private Text destination;
  private ChoiceFields fields;

  WritingWizard(String title, String description) {
    super(title, description);
  }

  /** One of the forms that a wizard can write. */
  record Form(String label, String extension) {}

  /** The forms on offer. */
  abstract List<Form> forms();

  /** Writes the file, off the UI thread, and gives what the user should know. */
  abstract List<Finding> write(Study study, Choices choices, int form, Path file);

  @Override
  final void addFields(Composite form) {
    Snapshot saved = new Snapshot(Map.of());
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      ModelPaths.of(project)
          .filter(folder -> RamifyNature.isOn(project))
          .ifPresent(
              folder -> {
                models.put(project.getName(), folder);
                saved
                    .filesIn(List.of(folder))
                    .forEach(file -> models.put(ModelPaths.shown(file), file));
              });
    }
    Optional<IResource> chosen =
        selected()
            .map(r -> r instanceof IFile && !ModelPaths.isText(r.getName()) ? r.getParent() : r);
    Optional<String> chosenName =
        chosen.map(resource -> resource.getFullPath().makeRelative().toString());
    chosen.flatMap(ModelPaths::of).ifPresent(path -> models.put(chosenName.orElseThrow(), path));
    model = addChoice(form, "Mo&del:", SWT.READ_ONLY, List.copyOf(models.keySet()));
    format = addChoice(form, "&Format:", SWT.READ_ONLY, forms().stream().map(Form::label).toList());
    destination = addPath(form, "&To file:", this::browse);
    fields = new ChoiceFields(form, this::validate);
    format.select(0);
    model.select(chosenName.map(model::indexOf).orElse(0));
    model.addListener(SWT.Selection, event -> modelChosen());
    format.addListener(
        SWT.Selection,
        event ->
            destination.setText(
                destination.getText().replaceFirst("\\.[^./\\\\]*$", "") + "." + extension()));
    if (!models.isEmpty()) {
      modelChosen();
    }
  }

  @Override
  final void check() {
    if (model.getSelectionIndex() < 0) {
      throw new Refusal("There is no model in the workspace.");
    }
    Path file = Path.of(destination.getText());
    if (!file.isAbsolute()
        || !file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension())) {
      throw new Refusal("Give the full path of a ." + extension() + " file.");
    }
    Path source = models.get(model.getText());
    if (ModelPaths.isText(file.toString())
        && file.normalize().startsWith(source)
        && Files.exists(file)) {
      throw new Refusal("That is a file of the model itself; name another.");
    }
    fields.choices();
  }

  @Override
  final boolean finish() {
    Path file = Path.of(destination.getText()).normalize();
    if (!PlatformUI.getWorkbench().saveAllEditors(true)
        || Files.exists(file)
            && !MessageDialog.openQuestion(
                getShell(), getWindowTitle(), file + " exists. Replace it?")) {
      return false;
    }
    Path source = models.get(model.getText());
    Choices choices = fields.choices();
    int form = format.getSelectionIndex();
    List<Finding> findings =
        inBackground(
            progress -> {
              Study study = Study.read(withSiblings(source), choices.settings(), progress);
              Refusal.unlessSound(study.findings());
              if (study.report(null, (analysis, subject) -> false, false).files().contains(file)) {
                throw new Refusal(file + " is also an input; name another file.");
              }
              return write(study, choices, form, file);
            });
    Projects.refresh(file);
    mention(findings);
    ModelPaths.inWorkspace(file)
        .ifPresent(
            written ->
                org.eclipse.ui.wizards.newresource.BasicNewResourceWizard.selectAndReveal(
                    written, Editors.page().getWorkbenchWindow()));
    return true;
  }

  private static List<Path> withSiblings(Path source) {
    if (Files.isDirectory(source)) {
      return List.of(source);
    }
    Model first = new Snapshot(Map.of()).source(source).resource().model();
    return Stream.concat(
            Stream.of(source),
            ModelFiles.siblings(first).stream().flatMap(other -> Locations.file(other).stream()))
        .toList();
  }

  private String extension() {
    return forms().get(format.getSelectionIndex()).extension();
  }

  private void modelChosen() {
    Path source = models.get(model.getText());
    String name = source.getFileName().toString().replaceFirst("\\.rams$", "");
    destination.setText(
        (Files.isDirectory(source) ? source : source.getParent())
            .resolve(name + "." + extension())
            .toString());
    BackgroundWork.start(
        "List the scenarios", progress -> scenarios(source), fields::offerScenarios);
  }

  private static List<String> scenarios(Path source) {
    Snapshot snapshot = RamifyPlugin.models().privateSnapshot();
    return snapshot.filesIn(withSiblings(source)).stream()
        .flatMap(file -> snapshot.source(file).resource().model().getMembers().stream())
        .filter(member -> member instanceof Scenario && member.getName() != null)
        .map(Element::getName)
        .distinct()
        .toList();
  }

  private String browse() {
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setFilterPath(new File(destination.getText()).getParent());
    dialog.setFileName(new File(destination.getText()).getName());
    return dialog.open();
  }
}
