package org.ramify.analysis.registry;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Finding;
import org.ramify.model.Element;
import org.ramify.model.RamifyPackage;
import org.ramify.model.source.ModelException;

/** One entry of an extension point. Its classes are loaded when first used. */
public final class Contribution {
  /** The code of the finding that a contribution has a bug. */
  public static final String FAILED = "contribution-failed";

  private final IConfigurationElement entry;
  private final Map<String, Object> instances = new ConcurrentHashMap<>();
  private final EClass elementType;

  Contribution(IConfigurationElement entry) {
    this.entry = entry;
    String type = entry.getAttribute("element");
    elementType =
        type != null && RamifyPackage.eINSTANCE.getEClassifier(type) instanceof EClass found
            ? found
            : RamifyPackage.Literals.ELEMENT;
  }

  /** The symbolic name of the bundle that it comes from. */
  public String bundle() {
    return entry.getContributor().getName();
  }

  /** Its id; without one, its class. */
  public String id() {
    return attribute("id").or(() -> attribute("class")).orElse(entry.getName());
  }

  /** Its name for a reader. */
  public String label() {
    return attribute("label").orElseGet(this::id);
  }

  /** One of its attributes. */
  public Optional<String> attribute(String name) {
    return Optional.ofNullable(entry.getAttribute(name));
  }

  /** The items of an attribute that lists them with commas. */
  public List<String> list(String name) {
    return attribute(name).map(text -> List.of(text.strip().split("\\s*,\\s*"))).orElse(List.of());
  }

  /** Whether the element is of the type that the entry names. */
  public boolean takes(Element element) {
    return elementType.isInstance(element);
  }

  /** The one instance of the class that an attribute names. Call it inside {@link #guard}. */
  public <T> T instance(String attribute, Class<T> type) {
    return type.cast(
        instances.computeIfAbsent(
            attribute,
            name -> {
              try {
                return entry.createExecutableExtension(name);
              } catch (CoreException e) {
                throw new IllegalStateException(e.getMessage(), e);
              }
            }));
  }

  /**
   * Runs the contribution's code. Whatever it throws becomes a finding, so that it takes nothing
   * else down; only cancellation passes.
   *
   * @param where the object that it was working on; may be null
   * @return whether the work finished
   */
  public boolean guard(EObject where, Consumer<Finding> findings, Work work) {
    try {
      work.run();
      return true;
    } catch (CancellationException e) {
      throw e;
    } catch (ModelException e) {
      findings.accept(Finding.of(e));
    } catch (IOException | UncheckedIOException e) {
      findings.accept(failure(where, "file-error", FileErrors.describe(e)));
    } catch (OutOfMemoryError e) {
      findings.accept(
          failure(
              where,
              "too-large",
              label() + " ran out of memory; give Java more, as with RAMIFY_JAVA_OPTIONS=-Xmx8g"));
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      if (Boolean.getBoolean("ramify.debug")) {
        e.printStackTrace();
      }
      findings.accept(failure(where, FAILED, id() + " from " + bundle() + " failed: " + e));
    }
    return false;
  }

  /** Whether it is part of Ramify. */
  public boolean isBuiltIn() {
    return bundle().startsWith("org.ramify.");
  }

  private static Finding failure(EObject where, String code, String message) {
    return where != null
        ? Finding.error(where, code, message)
        : new Finding(Finding.Severity.ERROR, code, message, Optional.empty(), Optional.empty());
  }

  /** A call into a contribution. */
  @FunctionalInterface
  public interface Work {
    /** Makes the call. */
    void run() throws IOException;
  }
}
