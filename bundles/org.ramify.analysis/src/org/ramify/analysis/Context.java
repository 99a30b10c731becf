package org.ramify.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.ramify.model.Element;
import org.ramify.model.Expression;
import org.ramify.model.Mitigation;
import org.ramify.model.Model;
import org.ramify.model.Scenario;
import org.ramify.model.Slot;
import org.ramify.model.eval.Evaluator;

/**
 * The model as one run sees it: with its scenario applied and its derived parts filled in. Only
 * Ramify implements this interface.
 */
public interface Context {
  /** The models that the user named. */
  List<Model> inputs();

  /** The inputs, their other files and what they use, without the shipped libraries. */
  List<Model> models();

  /** Every element of a type in {@link #models()}, at any depth, in the order written. */
  <T extends Element> List<T> all(Class<T> type);

  /** As {@link #all}, but only in the files of the model that holds the given element. */
  <T extends Element> List<T> allBeside(Element element, Class<T> type);

  /** The evaluator through which every number must be read. */
  Evaluator evaluator();

  /** What the user chose. */
  Settings settings();

  /** Where to report progress and ask about cancellation. */
  Progress progress();

  /** The hours that the user chose, or else those of the expression, which may be null. */
  OptionalDouble missionTime(Expression stated);

  /** The scenario in force, if any. */
  Optional<Scenario> scenario();

  /** The model under another scenario, or under none for null. Mitigations stay applied. */
  Context under(Scenario scenario);

  /** This context with a mitigation's changes on top. */
  Context with(Mitigation mitigation);

  /** This context's own copy of an object from another context of the same run. */
  <T extends EObject> T counterpart(T object);

  /** The results of every analysis that applies to an element. Each runs once. */
  List<Result> results(Element subject);

  /** The result that a slot names, as a function of the model's inputs. */
  Response response(Slot result);

  /** Works something out once for this context, however many contributions ask under the key. */
  <T> T cached(Object key, Class<T> type, Supplier<T> work);
}
