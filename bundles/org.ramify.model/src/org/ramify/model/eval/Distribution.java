package org.ramify.model.eval;

import java.util.List;
import org.ramify.model.Builtin;

/** A probability distribution of the language, with its arguments evaluated, in base units. */
public interface Distribution {
  /** The family. */
  Builtin family();

  /** The arguments as written, before any unit that follows the call. */
  List<Double> arguments();

  /** What a unit after the call multiplies the variable by; 1 if there is none. */
  double scale();

  /** The mean. */
  double mean();

  /** The chance of a value of at most x. */
  double cumulative(double x);

  /** The cumulative hazard, -ln(1 - cumulative), precise also where the chance is close to 1. */
  double hazard(double x);

  /** The least value whose cumulative chance reaches p. */
  double quantile(double p);
}
