package org.ramify.dsl.io;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.analysis.Context;
import org.ramify.analysis.registry.Library;
import org.ramify.dsl.scoping.ModelFiles;
import org.ramify.model.Change;
import org.ramify.model.Element;
import org.ramify.model.FaultTree;
import org.ramify.model.Import;
import org.ramify.model.Model;
import org.ramify.model.RamifyFactory;
import org.ramify.model.Scenario;
import org.ramify.model.source.Locations;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Copies several models into one that stands alone but for the shipped libraries. */
final class MergedModel {
  private MergedModel() {}

  /** What a conversion writes: the models as written, unless a scenario has changed them. */
  static List<Model> sources(Context context) {
    context.scenario().ifPresent(MergedModel::refuseChangedLibrary);
    return context.scenario().isPresent()
        ? context.models()
        : context.models().stream().map(model -> (Model) Locations.original(model)).toList();
  }

  private static void refuseChangedLibrary(Scenario scenario) {
    for (Scenario step = scenario; step != null; step = step.getLike()) {
      for (Change change : step.getChanges()) {
        if (Library.holds(change.getSlot().getElement())) {
          throw new ModelException(
              change,
              "not-exportable",
              Names.of(change.getSlot().getElement())
                  + " belongs to a shipped library, which is not written, so this change would be lost; convert without --scenario, or change a table of your own that is 'like' the library's");
        }
      }
    }
  }

  /** The copy. The libraries that it uses are those of the given resource set. */
  static Model of(List<Model> models, ResourceSet set) {
    ModelFiles.openLibrariesIn(set);
    Set<String> libraries = new TreeSet<>();
    EcoreUtil.Copier copier =
        new EcoreUtil.Copier() {
          private static final long serialVersionUID = 1L;

          @Override
          public EObject get(Object key) {
            EObject copy = super.get(key);
            if (copy != null || !(key instanceof EObject target) || !Library.holds(target)) {
              return copy;
            }
            URI uri = EcoreUtil.getURI(Locations.original(target));
            libraries.add(Library.at(uri.trimFragment()).orElseThrow().model());
            return set.getEObject(uri, true);
          }
        };
    List<Model> copies = List.copyOf(copier.copyAll(models));
    copier.copyReferences();
    copier.forEach((original, copy) -> Locations.attachOriginal(copy, original));
    Model merged = copies.get(0);
    copies.stream().skip(1).forEach(other -> merged.getMembers().addAll(other.getMembers()));
    merged.getImports().removeIf(line -> Library.named(ModelFiles.modelName(line)).isEmpty());
    merged.getImports().stream()
        .filter(line -> ModelFiles.elementName(line).isEmpty())
        .forEach(line -> libraries.remove(ModelFiles.modelName(line)));
    for (String library : libraries) {
      Import line = RamifyFactory.eINSTANCE.createImport();
      line.setName(library + ".*");
      merged.getImports().add(line);
    }
    Set<String> names = new HashSet<>();
    for (Element member : merged.getMembers()) {
      if (member.getName() != null && !names.add(member.getName())) {
        throw new ModelException(
            models.get(0),
            "duplicate-name",
            "two of the models define " + member.getName() + ", so they cannot become one file");
      }
      if (member instanceof FaultTree tree && !tree.getMembers().isEmpty()) {
        // A derived tree that has been filled in is written as an ordinary one.
        tree.setSource(null);
        tree.setStudy(null);
      }
    }
    return merged;
  }
}
