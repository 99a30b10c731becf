package org.ramify.analysis.heffr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramify.analysis.Finding;
import org.ramify.analysis.run.Study;
import org.ramify.testing.Models;

class BehaviourValidationTest {
  private static final String TREE = "fault tree EmptyStore from Store in Study";

  private static void assertFinds(String code, String words, String... changes) {
    Models.assertFinds(code, words, FeedLineText.with(changes).replace(TREE, ""));
  }

  @Test
  void theFeedLineIsClean() {
    assertEquals(List.of(), Models.codes(FeedLineText.with(TREE, "")));
  }

  @Test
  void rulesThatOverlapAreShownWithACase() {
    assertFinds(
        "rules-overlap",
        "Detect is Seen and Turn is Turned",
        "otherwise LeftShut",
        "when Detect is Seen | Missed then LeftShut");
    assertFinds(
        "rules-overlap",
        "Pipe already sets Piped",
        "mode Open nominal {",
        "mode Open nominal { Piped = full");
    assertFinds(
        "rules-overlap", "join the conditions", "degraded when Stock < 3", "lost when Stock < 1");
  }

  @Test
  void casesThatNoRuleCoversAreShown() {
    assertFinds(
        "rules-incomplete",
        "Detect is Seen and Turn is NotAttempted",
        "otherwise LeftShut",
        "when Turn is TurnedWrong then LeftShut");
    assertFinds("rules-incomplete", "Pipe.Leak leaves Piped open", "{ Piped = reduced }", "");
    assertFinds("rules-incomplete", "nothing sets Supply", " start full", "");
  }

  @Test
  void modesAndRulesThatNothingReachesAreShown() {
    assertFinds(
        "unreachable-mode",
        "Valve.Ajar",
        "mode Open nominal",
        "mode Ajar human { Delivered = reduced } mode Open nominal");
    assertFinds(
        "idle-rule",
        "no possible combination",
        "otherwise LeftShut",
        "when Detect is Missed and Turn is Turned then Open otherwise LeftShut");
    assertFinds(
        "fleeting-mode",
        "Valve.LeftShut",
        "when Turn is Turned",
        "when Turn is Turned or Valve was LeftShut");
  }

  @Test
  void aLoopOfFlowsNeedsADelay() {
    assertFinds(
        "flow-loop", "Piped -> Delivered -> Piped", "{ Piped = Supply }", "{ Piped = Delivered }");
    String delayed = "{ Piped = if Delivered was none then reduced else Supply }";
    assertFinds("no-start", "give Delivered a 'start'", "{ Piped = Supply }", delayed);
    assertEquals(
        List.of(),
        Models.codes(
            FeedLineText.with(
                TREE,
                "",
                "{ Piped = Supply }",
                delayed,
                "Delivered like Supply",
                "Delivered like Supply start full")));
  }

  @Test
  void aStartThatHasAlreadyFailedIsShown() {
    assertFinds("failed-at-start", "Store is lost", "start 3", "start 0");
    assertFinds("out-of-range", "starts outside its range", "start 3", "start 4");
  }

  @Test
  void aLevelOfAnotherFlowIsNotTakenByItsPosition() {
    assertFinds(
        "wrong-level",
        "other levels",
        "flow Piped like Supply",
        "flow Piped { full, reduced, none }");
  }

  @Test
  void rulesThatAskWhatTheyCannotKnowAreRefused() {
    assertFinds("bad-condition", "only the outcomes", "when Turn is Turned", "when Stock > 1");
    assertFinds("bad-condition", "'Valve was'", "when Turn is Turned", "when Valve is Open");
    assertFinds(
        "bad-sequence", "nominal or human mode", "otherwise LeftShut", "otherwise StuckShut");
    assertFinds(
        "bad-rule", "no value in a behaviour rule", "Stock < 3", "Valve.Opening.Turn is Turned");
    assertFinds(
        "not-a-flow", "'next' formula", "{ Piped = reduced }", "{ Piped = reduced Stock = 1 }");
  }

  @Test
  void failureDataThatAStudyCannotUseIsPointedOut() {
    assertFinds(
        "no-hardware-mode",
        "Filter can fail",
        "person Operator",
        "person Operator component Filter { mtbf 1 year mode Clean nominal }");
    assertFinds(
        "independent-failures",
        "common cause Frost",
        "person Operator",
        "person Operator common cause Frost of Pipe, Valve beta 0.1",
        "rate 3 per",
        "rate 2 per");
  }

  @Test
  void aReplayCannotUndoAHardwareFault() {
    assertFinds(
        "bad-replay",
        "Pipe.Intact cannot follow Pipe.Leak",
        "step (Valve.LeftShut)",
        "step (Pipe.Intact)");
    assertFinds(
        "bad-replay", "one mode at a time", "step (Pipe.Leak)", "step (Pipe.Leak, Pipe.Rupture)");
  }

  @Test
  void aModelWithWordsSwappedGivesAResultOrALocatedMessage() {
    List<String> words =
        List.of(FeedLineText.with().replaceAll("//.*|\"[^\"]*\"", "").split("\\s+"));
    List<Integer> names =
        IntStream.range(0, words.size())
            .filter(i -> words.get(i).matches("[A-Z][a-z]\\w+|none|reduced|full|\\d"))
            .boxed()
            .toList();
    Random random = new Random(7);
    for (int round = 0; round < 80; round++) {
      List<String> changed = new ArrayList<>(words);
      changed.set(
          names.get(random.nextInt(names.size())),
          words.get(names.get(random.nextInt(names.size()))));
      Study study = Models.study(String.join(" ", changed));
      List<Finding> findings = new ArrayList<>(study.findings());
      if (study.isValid()) {
        study
            .run(null, (analysis, subject) -> analysis.id().equals("heffr"))
            .forEach(result -> findings.addAll(result.findings()));
      }
      for (Finding finding : findings) {
        assertTrue(
            finding.location().isPresent() && !finding.message().contains("Exception"),
            finding.toString());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "component Unit { mtbf 9 h  Power = Mid }  component Breaker { mtbf 99 h  Mid = Mains  mode Open { Mid = dead } }",
        "component Unit { mtbf 9 h  component Breaker { mtbf 99 h  Power = Mains  mode Open { Power = dead } } }"
      })
  void aRateOnAComponentWithoutModesIsPointedOut(String components) {
    String model =
        """
        flow Mains { dead, live } start live
        flow Mid like Mains
        flow Power like Mains
        function Light critical { lost when Power is dead immediate cost 1000 }
        heffr Study { life 1000 h steps 1 }
        """;
    assertTrue(Models.study(model + components).findings().toString().contains("Unit can fail"));
  }
}
