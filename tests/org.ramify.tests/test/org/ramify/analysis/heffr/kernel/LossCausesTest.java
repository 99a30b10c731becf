package org.ramify.analysis.heffr.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramify.analysis.heffr.kernel.Formula.is;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LossCausesTest {
  private static final Runnable GO_ON = () -> {};
  private static final Behaviour.Component PART =
      new Behaviour.Component(
          "Part",
          List.of(
              new Behaviour.Mode("Good", ModeKind.NOMINAL),
              new Behaviour.Mode("Broken", ModeKind.HARDWARE)),
          0,
          Optional.empty());

  @Test
  void cutSetsEqualThoseFoundByTryingEveryCombination() {
    int multiple = 0;
    int masked = 0;
    for (int seed = 0; seed < 300; seed++) {
      Behaviour behaviour = RandomSystem.of(new Random(seed), 4).behaviour();
      int function = seed % 2;
      Map<Set<Fault>, Boolean> loses = tryEveryCombination(behaviour, function);
      Set<Set<Fault>> losing =
          loses.keySet().stream().filter(loses::get).collect(Collectors.toSet());
      Set<Set<Fault>> minimal = new HashSet<>(losing);
      minimal.removeIf(
          set -> losing.stream().anyMatch(less -> set.containsAll(less) && !less.equals(set)));
      LossCauses causes = new LossCauses(behaviour, function, GO_ON);
      assertEquals(minimal.size(), causes.cutSets().size(), "seed " + seed);
      assertEquals(minimal, causes.cutSets().stream().map(Set::copyOf).collect(Collectors.toSet()));

      Set<Set<Fault>> masking = new HashSet<>(loses.keySet());
      masking.removeIf(set -> loses.get(set) || minimal.stream().noneMatch(set::containsAll));
      assertEquals(masking.isEmpty(), causes.masking().isEmpty());
      causes.masking().ifPresent(example -> assertTrue(masking.contains(Set.copyOf(example))));
      masked += masking.isEmpty() ? 0 : 1;
      multiple += minimal.stream().anyMatch(set -> set.size() > 1) ? 1 : 0;
    }
    assertTrue(multiple > 30 && masked > 30, multiple + " and " + masked);
  }

  private static Map<Set<Fault>, Boolean> tryEveryCombination(Behaviour behaviour, int function) {
    Map<Set<Fault>, Boolean> loses = new HashMap<>();
    for (List<Integer> event : RandomSystem.events(behaviour)) {
      Set<Fault> faults = faults(behaviour, event);
      if (faults.size() == event.stream().filter(mode -> mode != 0).count()) {
        double[] slots = PlainEnumeration.startSlots(behaviour);
        boolean lost = false;
        // The random models have 8 states, so 9 steps see all there is.
        for (int step = 0; step < 9; step++) {
          slots = PlainEnumeration.step(behaviour, slots, event);
          lost |= behaviour.functions().get(function).lost().holds(slots);
        }
        loses.put(faults, lost);
      }
    }
    return loses;
  }

  private static Set<Fault> faults(Behaviour behaviour, List<Integer> event) {
    Set<Fault> faults = new HashSet<>();
    for (int c = 0; c < event.size(); c++) {
      if (behaviour.components().get(c).kind(event.get(c)) != ModeKind.NOMINAL) {
        faults.add(new Fault(c, event.get(c)));
      }
    }
    return faults;
  }

  @Test
  void aLossThatNoCutSetExplainsIsFoundWheneverEnumerationFindsOne() {
    int found = 0;
    for (int seed = 0; seed < 150; seed++) {
      RandomSystem system = RandomSystem.of(new Random(seed), 2);
      Behaviour behaviour = new Influence(system.behaviour(), 0).behaviour();
      List<List<Fault>> cutSets = new LossCauses(behaviour, 0, GO_ON).cutSets();
      TimingCheck.Verdict verdict =
          new TimingCheck(behaviour, 0, cutSets, GO_ON).lossWithoutCutSet();
      assertTrue(verdict.decided());
      if (verdict.example().isPresent()) {
        Scenario example = verdict.example().get();
        assertFalse(holdsCutSet(behaviour, example, cutSets));
        assertEquals(
            List.of(Health.LOST), example.timeline(behaviour).get(example.lastStep()).health());
        found++;
      } else {
        for (Scenario each : PlainEnumeration.of(behaviour, system.figures(), new Horizon(3, 1))) {
          assertTrue(holdsCutSet(behaviour, each, cutSets), "seed " + seed);
        }
      }
    }
    assertTrue(found > 5, "only " + found);
  }

  private static boolean holdsCutSet(
      Behaviour behaviour, Scenario scenario, List<List<Fault>> cutSets) {
    Set<Fault> seen = new HashSet<>();
    scenario.events().forEach(event -> seen.addAll(faults(behaviour, event.modes())));
    return cutSets.stream().anyMatch(seen::containsAll);
  }

  @Test
  void aCutSetThatIsHarmlessInOneOrderIsReported() {
    // A standby takes over for good if the first part fails while the switch still works.
    Formula takesOver = is(0, 1).apply(Operator.AND, is(1, 0)).apply(Operator.OR, is(2, 1));
    Formula lost = is(0, 1).apply(Operator.AND, is(2, 0));
    Behaviour standby =
        new Behaviour(
            List.of(PART, PART),
            List.of(),
            List.of(new Behaviour.State("Switched", 0, 1, 0, takesOver)),
            List.of(new Behaviour.Function("Supply", lost, Formula.FALSE, true)));
    List<List<Fault>> cutSets = new LossCauses(standby, 0, GO_ON).cutSets();
    assertEquals(List.of(List.of(new Fault(0, 1), new Fault(1, 1))), cutSets);
    TimingCheck check = new TimingCheck(standby, 0, cutSets, GO_ON);
    assertEquals(TimingCheck.Verdict.NONE, check.lossWithoutCutSet());
    assertEquals(
        List.of(new Scenario.Event(1, List.of(1, 0)), new Scenario.Event(2, List.of(1, 1))),
        check.cutSetWithoutLoss().example().orElseThrow().events());
  }

  @Test
  void sixtyComponentsNeedNoEnumeration() {
    Formula lost = Formula.FALSE;
    List<List<Fault>> pairs = new ArrayList<>();
    for (int c = 0; c < 60; c += 2) {
      lost = lost.apply(Operator.OR, is(c, 1).apply(Operator.AND, is(c + 1, 1)));
      pairs.add(List.of(new Fault(c, 1), new Fault(c + 1, 1)));
    }
    Behaviour chain =
        new Behaviour(
            Collections.nCopies(60, PART),
            List.of(),
            List.of(),
            List.of(new Behaviour.Function("Chain", lost, Formula.FALSE, true)));
    assertEquals(pairs, new LossCauses(chain, 0, GO_ON).cutSets());
  }

  @Test
  void anInjectedLeakDrainsTheStoreInThreeSteps() {
    Fault leak = new Fault(0, 1);
    Injection injection = Injection.of(FeedLine.behaviour(), leak);
    assertEquals(Map.of(0, new Injection.FlowChange(1, 0, 1)), injection.flows());
    assertEquals(
        Map.of(
            0, new Injection.HealthChange(Health.DEGRADED, 1),
            1, new Injection.HealthChange(Health.LOST, 3)),
        injection.functions());
    assertEquals(
        100_000 + (1000 + 100) * 4 + 1000,
        injection.cost(FeedLine.behaviour(), FeedLine.FIGURES, leak));
  }
}
