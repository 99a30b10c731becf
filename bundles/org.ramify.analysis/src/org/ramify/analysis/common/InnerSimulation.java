package org.ramify.analysis.common;

/** A study solves a result thousands of times, so each simulation inside it must be short. */
public final class InnerSimulation {
  /** The most trials. */
  public static final int TRIALS = 50_000;

  /** The half-width of its interval, as a share of its value, at which it stops. */
  public static final double PRECISION = 0.05;

  private InnerSimulation() {}
}
