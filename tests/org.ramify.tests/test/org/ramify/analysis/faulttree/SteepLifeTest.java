package org.ramify.analysis.faulttree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramify.analysis.Result;
import org.ramify.testing.Models;

/** Integrals over time must not step over a life that rises within a few hours. */
class SteepLifeTest {
  private static Result beside(String life) {
    return Models.result(
        """
        component Pump { failure rate 1e-6 per h  repair 0 h  repairable }
        component Seal { life %s }
        fault tree T over 10 years { top = Pump or Seal }
        """
            .formatted(life),
        "fault-tree");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "discrete(34214 h, 63522 h); 48868",
        "uniform(1020 h, 1028 h); 1024",
        "normal(65533 h, 65.5 h); 65533",
        "weibull(0.2, 50 h); 6000",
        "triangular(4090 h, 4095 h, 4097 h); 4094"
      })
  void theMeanLifeIsThatOfTheDistribution(String life, double mean) {
    Result result =
        Models.result("event W life " + life + " fault tree T { top = W }", "fault-tree");
    assertEquals(mean, Models.number(result, "mttf"), 1e-7 * mean);
  }

  /** The seal fails once, and until then the pump fails at its rate. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "uniform(18611 h, 18648 h); 18629.5",
        "normal(65533 h, 65.5 h); 65533",
        "weibull(0.5, 10 h, 30000 h); 30020",
        "triangular(4090 h, 4095 h, 4097 h); 4094"
      })
  void aNarrowLifeCountsAsOneFailure(String life, double mean) {
    Result result = beside(life);
    assertEquals(1 + 1e-6 * mean, Models.number(result, "expectedFailures"), 2e-5);
    assertEquals(1 - mean / 87600, Models.number(result, "meanProbability"), 1e-7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"discrete(34214 h, 63522 h); 48868", "discrete(500 h, 500 h); 500"})
  void aLifeWithStepsHasAMeanProbabilityButNoCount(String life, double mean) {
    Result result = beside(life);
    assertTrue(result.value("expectedFailures").isEmpty());
    assertEquals(1 - mean / 87600, Models.number(result, "meanProbability"), 1e-7);
  }
}
