package org.ramify.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramify.model.source.Location;
import org.ramify.testing.Models;

class ValidationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      value = {
        "unknown-name; did you mean Pump?; component Pump fault tree T { top = Pmup }",
        "unknown-name; did you mean Plant.Pump?; component Plant { component Pump } fault tree T { top = Pump }",
        "unknown-name; is a parameter, but an event is needed; parameter p = 1 fault tree T { top = p }",
        "unknown-name; import ramify.sparh.*; task T { spar-h diagnosis }",
        "unknown-import; did you mean ramify.sparh?; import ramify.sparj.*",
        "unknown-import; did you mean ramify.sparh.*?; import ramify.sparh",
        "cycle; T.G -> T.H -> T.G; fault tree T { top = G  G = H or E  H = G and E  event E }",
        "cycle; A -> A.top -> B; fault tree A { top = B } fault tree B { top = A }",
        "cycle; a -> b -> a; parameter a = b + 1 parameter b = a",
        "cycle; f -> f; formula f(x) = f(x)",
        "cycle; S -> Q -> S; scenario R like S {} scenario S like Q {} scenario Q like S {}",
        "wrong-dimension; add a unit, such as per h; component P { failure rate 1e-4 }",
        "wrong-dimension; must be a time, but this is a rate; component P { mtbf 5 per h }",
        "wrong-dimension; convert it with the usage; component P { failure rate 1e-4 per cycle }",
        "wrong-dimension; expected a time; parameter x = 1 h + 2",
        "wrong-dimension; in f, expected a pure number; formula f(t) = exp(t) parameter x = f(2 h)",
        "probability-range; but this is 1.2; fault tree T { top = E event E probability 120% }",
        "probability-range; can be 1.5; fault tree T { top = E event E probability uniform(0.1, 1.5) }",
        "probability-range; under S,; fault tree T { top = E event E probability 0.1 } scenario S { T.E.probability = -1 }",
        "out-of-range; 0 or more; component P { failure rate -1 per h }",
        "out-of-range; finite; component P { failure rate 1 / 0 * 1 per h }",
        "shares-sum; 120%; component P { mode A share 60% mode B share 60% }",
        "shares-sum; 50%; component P { mode A share 20% mode B share 30% }",
        "k-greater-than-n; 3 of 2; event A event B fault tree T { top = 3 of (A, B) }",
        "k-greater-than-n; 2 of 1; component A block diagram D over 1 h { top = 2 of (A) }",
        "unused-event; T.B is not used; fault tree T { top = A event A event B }",
        "unused-event; T.Above is not used; fault tree T { Above = top or A  top = A event A }",
        "duplicate-name; already defined; component P component P",
        "given-twice; the rate of P; component P { failure rate 1 per h  failure rate 2 * 1 per h }",
        "conflicting-data; keep one; component P { failure rate 1 per h  mtbf 2 h }",
        "conflicting-data; needs a share; component P { life weibull(2, 9 h)  mode A failure rate 1 per h }",
        "same-level-value; A and B of f; factor f { level A = 1  level B = 1 } factor g = if f is A then 1 else 2",
        "bad-life; a life is a distribution; component P { life 5 h }",
        "bad-arguments; triangular(lowest, likeliest, highest); parameter x = triangular(1, 2)",
        "bad-arguments; in the order; parameter x = triangular(3, 2, 1)",
        "not-a-number; has no value; parameter x = 0 / 0",
        "mixed-currencies; USD elsewhere; parameter a = 1 USD parameter b = 1 EUR",
        "unknown-property; did you mean repair?; component P scenario S { P.repiar = 1 h }",
        "no-top; add top; fault tree T {}",
        "syntax; did you mean 'component'; componnt P",
        "syntax; write decimals with a point; parameter x = 1,5",
        "syntax; needs backticks; parameter price = 1",
        "syntax; goes in backticks; component pump-1",
        "syntax; 'months' is not a unit; component G { tested every 6 months }",
        "syntax; 'hrs' is not a unit; parameter x = 6 hrs",
        "syntax; write a rate as per h; parameter x = 6 per week",
        "syntax; did you mean 'component'; parameter x = 6 componnt P",
        "syntax; bracket left open; component P {",
        "syntax; outside the numbers; parameter x = 1e999",
        "syntax; outside the numbers; parameter x = 1e-999",
      })
  void eachMistakeHasItsCodeAndSaysWhatToDo(String code, String words, String text) {
    Models.assertFinds(code, words, text);
  }

  @Test
  void aFindingPointsAtTheValueAtFault() {
    Location place =
        Models.study("component P {\n  repair 4 h\n  mtbf   12\n}")
            .findings()
            .get(0)
            .location()
            .orElseThrow();
    assertEquals(List.of(3, 10), List.of(place.line(), place.column()));
  }

  @Test
  void aValueOnTheLineAfterAModeIsNotQuietlyGivenToThatMode() {
    assertEquals(
        List.of("mode-line"), Models.codes("component P {\n  mode A share 100%\n  repair 4 h\n}"));
    assertEquals(
        List.of(), Models.codes("component P {\n  repair 4 h\n  mode A share 100% repair 2 h\n}"));
  }

  @Test
  void commonWordsAndAnyScriptServeAsNames() {
    assertEquals(
        List.of(),
        Models.codes(
            """
            parameter rate = 1 per h
            parameter beta = 0.1
            parameter `if` = beta * 2
            component Насос "Топливный насос ⛽" { failure rate rate * `if` }
            component 水泵 { failure rate rate }
            component `pump 3.b` { failure rate rate }
            fault tree Défaillance over 1 h { top = Насос and 水泵 and `pump 3.b` }
            """));
  }
}
