package org.ramify.analysis.heffr.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Searches for sequences of modes on which a function's static cut sets are wrong. Modes may change
 * at any step; a hardware fault stays one.
 */
public final class TimingCheck {
  /** The positions that one search may visit. */
  public static final int MAX_POSITIONS = 100_000;

  private final Influence influence;
  private final Behaviour behaviour;
  private final List<List<Fault>> cutSets;
  private final Runnable checkpoint;
  private final Simulation simulation;
  private final Simulation.Snapshot start;
  private int budget;

  /**
   * What a search came to.
   *
   * @param decided false if it gave up before it found an example or had tried everything
   */
  public record Verdict(boolean decided, Optional<Scenario> example) {
    static final Verdict NONE = new Verdict(true, Optional.empty());
    static final Verdict UNDECIDED = new Verdict(false, Optional.empty());
  }

  private record Position(List<Integer> modes, List<Integer> state, Set<Fault> seen) {}

  /** How a position was reached: by a step, or by changing one mode before the next step. */
  private record Arrival(Position from, boolean stepped) {}

  public TimingCheck(
      Behaviour whole, int function, List<List<Fault>> cutSets, Runnable checkpoint) {
    influence = new Influence(whole, function);
    behaviour = influence.behaviour();
    this.cutSets = cutSets;
    this.checkpoint = checkpoint;
    simulation = new Simulation(behaviour);
    start = simulation.snapshot();
  }

  /** A sequence that loses the function though its faulty modes hold no cut set. */
  public Verdict lossWithoutCutSet() {
    List<Fault> changes = new ArrayList<>();
    boolean otherNominalModes = false;
    for (int c : influence.components()) {
      Behaviour.Component component = behaviour.components().get(c);
      for (int mode = 0; mode < component.modes().size(); mode++) {
        if (!cutSets.contains(List.of(new Fault(c, mode)))) {
          changes.add(new Fault(c, mode));
        }
        otherNominalModes |= mode != component.start() && component.kind(mode) == ModeKind.NOMINAL;
      }
    }
    if (!influence.hasMemory() && !otherNominalModes) {
      return Verdict.NONE;
    }
    budget = MAX_POSITIONS;
    Search search = new Search(changes);
    while (search.hasNext()) {
      Position at = search.next();
      Set<Fault> seen = new HashSet<>(at.seen());
      IntStream.range(0, at.modes().size())
          .mapToObj(c -> new Fault(c, at.modes().get(c)))
          .filter(fault -> kind(fault.component(), fault.mode()) != ModeKind.NOMINAL)
          .forEach(seen::add);
      if (cutSets.stream().anyMatch(seen::containsAll)) {
        continue;
      }
      if (losesInOneStep(at)) {
        return search.exampleEndingAt(at);
      }
      search.offer(new Position(at.modes(), simulation.state(), seen), new Arrival(at, true));
      search.offerChanges(at);
    }
    return budget < 0 ? Verdict.UNDECIDED : Verdict.NONE;
  }

  /** A sequence in which all modes of a cut set arrive and stay, and yet the function survives. */
  public Verdict cutSetWithoutLoss() {
    if (!influence.hasMemory()) {
      return Verdict.NONE;
    }
    budget = MAX_POSITIONS;
    for (List<Fault> cutSet : cutSets) {
      Search search = new Search(cutSet);
      while (search.hasNext()) {
        Position at = search.next();
        if (cutSet.stream().allMatch(each -> at.modes().get(each.component()) == each.mode())) {
          if (survivesForEver(at)) {
            return search.exampleEndingAt(at);
          }
          continue;
        }
        if (!losesInOneStep(at)) {
          search.offer(
              new Position(at.modes(), simulation.state(), Set.of()), new Arrival(at, true));
        }
        search.offerChanges(at);
      }
    }
    return budget < 0 ? Verdict.UNDECIDED : Verdict.NONE;
  }

  private ModeKind kind(int component, int mode) {
    return behaviour.components().get(component).kind(mode);
  }

  private boolean losesInOneStep(Position at) {
    simulation.restore(at.state());
    simulation.setModes(at.modes().stream().mapToInt(Integer::intValue).toArray());
    simulation.step();
    return simulation.criticalFunctionLost();
  }

  private boolean survivesForEver(Position at) {
    Set<List<Integer>> states = new HashSet<>();
    boolean lost = losesInOneStep(at);
    while (!lost && states.add(simulation.state())) {
      if (--budget < 0) {
        return false;
      }
      simulation.step();
      lost = simulation.criticalFunctionLost();
    }
    return !lost;
  }

  /** Breadth first, so that examples are short. */
  private final class Search {
    private final List<Fault> changes;
    private final Map<Position, Arrival> arrivals = new HashMap<>();
    private final Deque<Position> open = new ArrayDeque<>();

    Search(List<Fault> changes) {
      this.changes = changes;
      offer(new Position(start.modes(), start.states(), Set.of()), new Arrival(null, false));
    }

    boolean hasNext() {
      return budget >= 0 && !open.isEmpty();
    }

    Position next() {
      checkpoint.run();
      return open.poll();
    }

    void offer(Position position, Arrival arrival) {
      if (arrivals.putIfAbsent(position, arrival) == null) {
        budget--;
        open.add(position);
      }
    }

    void offerChanges(Position at) {
      for (Fault change : changes) {
        int c = change.component();
        if (kind(c, at.modes().get(c)) != ModeKind.HARDWARE
            || kind(c, change.mode()) == ModeKind.HARDWARE) {
          List<Integer> modes = new ArrayList<>(at.modes());
          modes.set(c, change.mode());
          offer(new Position(modes, at.state(), at.seen()), new Arrival(at, false));
        }
      }
    }

    Verdict exampleEndingAt(Position last) {
      Deque<List<Integer>> steps = new ArrayDeque<>(List.of(last.modes()));
      for (Arrival by = arrivals.get(last); by.from() != null; by = arrivals.get(by.from())) {
        if (by.stepped()) {
          steps.addFirst(by.from().modes());
        }
      }
      List<Scenario.Event> events = new ArrayList<>();
      List<Integer> before = start.modes();
      int step = 0;
      for (List<Integer> modes : steps) {
        step++;
        if (!modes.equals(before)) {
          events.add(new Scenario.Event(step, modes));
        }
        before = modes;
      }
      return new Verdict(true, Optional.of(new Scenario(events, step, Double.NaN, Double.NaN)));
    }
  }
}
