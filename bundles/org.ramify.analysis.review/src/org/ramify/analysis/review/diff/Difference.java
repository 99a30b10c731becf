package org.ramify.analysis.review.diff;

import java.util.List;
import org.ramify.analysis.Finding;

/**
 * What changed between two versions of a model, the gravest first. A scenario's name is empty for
 * the model as written.
 *
 * @param failures the errors of analyses that could not be run, and so were not compared
 */
public record Difference(
    List<RequirementChange> requirements,
    List<CutSetChange> cutSets,
    List<ResultChange> results,
    List<InputChange> inputs,
    List<Finding> failures) {

  /** Whether nothing changed. */
  public boolean isEmpty() {
    return requirements.isEmpty() && cutSets.isEmpty() && results.isEmpty() && inputs.isEmpty();
  }

  /** Whether a requirement fails now that did not before. */
  public boolean breaksRequirement() {
    return requirements.stream().anyMatch(change -> change.change() == Fate.BROKEN);
  }

  /** What became of a requirement. */
  public enum Fate {
    BROKEN,
    MENDED,
    REMOVED
  }

  /** A requirement that is newly broken, met again, or gone. */
  public record RequirementChange(String requirement, Fate change, String detail) {}

  /**
   * The minimal cut sets that a tree gained and lost. Each is a sorted list of event names.
   *
   * @param highestOrder 0 if all were compared; otherwise only those of at most this many events
   */
  public record CutSetChange(
      String subject,
      String scenario,
      List<List<String>> added,
      List<List<String>> removed,
      int highestOrder) {}

  /**
   * A number or a level of risk that moved, appeared or vanished. A side is a Double, a String, or
   * null where it does not exist.
   */
  public record ResultChange(
      String analysis,
      String subject,
      String scenario,
      String value,
      String unit,
      Object before,
      Object after) {
    /** The change as a share of the old value; null where that means nothing. */
    public Double relative() {
      double share =
          before instanceof Double old && after instanceof Double now
              ? (now - old) / Math.abs(old)
              : Double.NaN;
      return Double.isFinite(share) ? share : null;
    }
  }

  /** A property or a whole element that changed. A side on which it does not exist is null. */
  public record InputChange(String input, String before, String after) {}
}
