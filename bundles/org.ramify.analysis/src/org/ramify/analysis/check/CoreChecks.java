package org.ramify.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.analysis.Finding;
import org.ramify.analysis.run.InputSlot;
import org.ramify.model.Change;
import org.ramify.model.Model;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.ModelException;

/** The checks that every analysis relies on. They run before any contributed validator. */
public final class CoreChecks {
  private CoreChecks() {}

  /** Runs them all. Values are looked at only once nothing is circular. */
  public static void all(List<Model> models, Consumer<Finding> findings) {
    List<EObject> objects = new ArrayList<>();
    EcoreUtil.<EObject>getAllContents(models, false).forEachRemaining(objects::add);
    DuplicateNames.check(models, objects, findings);
    if (Cycles.check(objects, findings)) {
      return;
    }
    Quantities quantities = new Quantities(findings);
    ItemData items = new ItemData(findings);
    Evaluator values = new Evaluator();
    for (EObject object : objects) {
      try {
        quantities.check(object);
        items.check(object);
        LogicShapes.check(object, findings);
        LevelValues.check(object, values);
        if (object instanceof Change change) {
          InputSlot.resolve(change.getSlot());
        }
      } catch (ModelException e) {
        if (!e.code().equals(Evaluator.OPEN_VALUE)) {
          findings.accept(Finding.of(e));
        }
      }
    }
    Currencies.check(objects, findings);
    UnusedEvents.check(objects, findings);
  }

  /** Runs them all, and reports only the errors. */
  public static void errors(List<Model> models, Consumer<Finding> findings) {
    all(
        models,
        finding -> {
          if (finding.isError()) {
            findings.accept(finding);
          }
        });
  }
}
