package org.ramify.analysis.review;

import org.ramify.analysis.Finding;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Interval;
import org.ramify.analysis.common.ModelText;
import org.ramify.analysis.common.Numbers;
import org.ramify.model.BinaryOperator;
import org.ramify.model.Requirement;

/**
 * How one requirement fares under one scenario.
 *
 * @param scenario its name; empty for the model as written
 * @param isBounded whether the result is, so that no number of trials would settle it
 */
record Verdict(
    Requirement requirement, String scenario, Value value, double limit, boolean isBounded) {
  enum State {
    MET,
    BROKEN,
    /** The value's interval holds the limit. A requirement that is not shown to be met fails. */
    UNDECIDED
  }

  State state() {
    Interval interval = Interval.of(value);
    if (allows(interval.lower()) != allows(interval.upper())) {
      return State.UNDECIDED;
    }
    return allows(interval.lower()) ? State.MET : State.BROKEN;
  }

  double number() {
    return value.number().orElseThrow();
  }

  /** How far the value is from the limit: above 0 on the right side of it. */
  double margin() {
    if (number() == limit) {
      return 0;
    }
    return isUpperLimit() ? limit - number() : number() - limit;
  }

  /** The margin as a share of the limit; null where that means nothing. */
  Double relativeMargin() {
    double share = margin() / Math.abs(limit);
    return Double.isFinite(share) ? share : null;
  }

  Finding finding() {
    String label = requirement.getLabel() != null ? requirement.getLabel() : requirement.getName();
    String fact =
        (label == null ? "" : label + ": ")
            + Requirements.quantity(requirement)
            + " is "
            + shown(number())
            + (scenario.isEmpty() ? "" : " under " + scenario);
    String bound = ModelText.symbol(requirement.getOperator()) + " " + shown(limit);
    String distance =
        shown(Math.abs(margin()))
            + (relativeMargin() == null
                ? ""
                : " (" + Numbers.brief(100 * Math.abs(relativeMargin()), 3) + "%)");
    Interval interval = Interval.of(value);
    return switch (state()) {
      case MET ->
          Finding.info(
              requirement,
              "requirement-met",
              fact + "; it meets " + bound + " with a margin of " + distance);
      case BROKEN ->
          Finding.error(
              requirement, "requirement-broken", fact + "; it misses " + bound + " by " + distance);
      case UNDECIDED ->
          Finding.error(
              requirement,
              "requirement-undecided",
              fact
                  + ", known only to lie from "
                  + shown(interval.lower())
                  + " to "
                  + shown(interval.upper())
                  + ", so "
                  + bound
                  + " is not shown; "
                  + (isBounded ? "fill in what the result lacks" : "run more trials")
                  + " or gain margin");
    };
  }

  private String shown(double number) {
    boolean hasUnit = !value.unit().isEmpty() && !value.unit().startsWith(Value.MONEY);
    return Numbers.brief(number, 6) + (hasUnit ? " " + value.unit() : "");
  }

  private boolean allows(double number) {
    return switch (requirement.getOperator()) {
      case LESS -> number < limit;
      case AT_MOST -> number <= limit;
      case GREATER -> number > limit;
      default -> number >= limit;
    };
  }

  private boolean isUpperLimit() {
    return requirement.getOperator() == BinaryOperator.LESS
        || requirement.getOperator() == BinaryOperator.AT_MOST;
  }
}
