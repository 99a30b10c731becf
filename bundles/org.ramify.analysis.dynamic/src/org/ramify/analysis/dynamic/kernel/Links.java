package org.ramify.analysis.dynamic.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A tree's links in both directions, as {@link Semantics} and {@link Relevance} need them. Never
 * changed once made.
 *
 * <p>An event with a fixed probability becomes a dependency that the start triggers.
 */
final class Links {
  final Node[] nodes;
  final int top;
  final Dependency[] dependencies;
  final Influences influences;
  final int[][] parents;

  /** The basic events that fail by ageing. */
  final int[] ageing;

  /** By node: the dependencies that it is a dependent of. */
  final int[][] incoming;

  /** By node: the restrictions that its failure could violate. */
  final Restriction[][] guards;

  /** By node: the nodes that start together with it, itself included. */
  final int[][] standbyGroups;

  /** By node: the spare gates that can start it. */
  final int[][] activators;

  /** Whether some gate or rule turns on which of two failures is first. */
  final boolean hasRaces;

  Links(DynamicTree tree, EventData data) {
    nodes = tree.nodes().toArray(Node[]::new);
    top = tree.top();
    influences = new Influences(tree);
    parents = tree.parents();
    int[] events =
        all()
            .filter(
                node -> nodes[node].kind() == Node.Kind.EVENT && data.canOccur(nodes[node].event()))
            .toArray();
    ageing = Arrays.stream(events).filter(node -> !data.isDemand(nodes[node].event())).toArray();
    Stream<Dependency> demands =
        Arrays.stream(events)
            .filter(node -> data.isDemand(nodes[node].event()))
            .mapToObj(
                node ->
                    new Dependency(
                        nodes[node].name(),
                        Dependency.START,
                        new int[] {node},
                        nodes[node].event()));
    dependencies = Stream.concat(demands, tree.dependencies().stream()).toArray(Dependency[]::new);
    incoming = invert(dependencies.length, i -> Arrays.stream(dependencies[i].dependents()));
    List<Restriction> rules = tree.restrictions();
    hasRaces = !rules.isEmpty() || all().anyMatch(this::isRace);
    guards =
        Arrays.stream(
                invert(
                    rules.size(),
                    i ->
                        Arrays.stream(
                            Traversal.postOrder(
                                node -> nodes[node].inputs(), rules.get(i).members()))))
            .map(found -> Arrays.stream(found).mapToObj(rules::get).toArray(Restriction[]::new))
            .toArray(Restriction[][]::new);
    standbyGroups = new int[nodes.length][];
    activators = new int[nodes.length][];
    for (List<Integer> group :
        all().boxed().collect(Collectors.groupingBy(node -> nodes[node].standby())).values()) {
      int[] members = group.stream().mapToInt(Integer::intValue).toArray();
      int[] gates =
          Arrays.stream(members)
              .flatMap(node -> Arrays.stream(parents[node]))
              .filter(gate -> nodes[gate].kind() == Node.Kind.SPARE)
              .distinct()
              .toArray();
      for (int member : members) {
        standbyGroups[member] = members;
        activators[member] = gates;
      }
    }
  }

  private IntStream all() {
    return IntStream.range(0, nodes.length);
  }

  /** For each node, those of the items that list it. */
  private int[][] invert(int items, IntFunction<IntStream> listed) {
    List<IntStream.Builder> found = all().mapToObj(node -> IntStream.builder()).toList();
    IntStream.range(0, items)
        .forEach(item -> listed.apply(item).forEach(node -> found.get(node).add(item)));
    return found.stream().map(builder -> builder.build().toArray()).toArray(int[][]::new);
  }

  private boolean isRace(int node) {
    return nodes[node].kind() == Node.Kind.PAND
        || nodes[node].kind() == Node.Kind.POR
        || Arrays.stream(parents[node])
                .filter(gate -> nodes[gate].kind() == Node.Kind.SPARE)
                .count()
            > 1;
  }
}
