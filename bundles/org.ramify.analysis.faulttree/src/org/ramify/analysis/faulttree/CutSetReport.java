package org.ramify.analysis.faulttree;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramify.analysis.Attachment;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Tone;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Phrases;
import org.ramify.analysis.faulttree.kernel.CompiledTree;
import org.ramify.analysis.faulttree.kernel.CutSet;
import org.ramify.analysis.faulttree.kernel.MinimalCutSets;
import org.ramify.analysis.faulttree.kernel.TooComplexException;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** The single points of failure and the minimal cut sets of a result. */
final class CutSetReport {
  /** The option that sets how many cut sets are listed. */
  private static final String LISTED_OPTION = "cutSets";

  private static final int USUALLY_LISTED = 100;
  private static final int MOST_LISTED = 100_000;

  private final FailureLogic logic;
  private final Optional<double[]> probabilities;
  private final Context context;
  private final Result.Builder result;
  private final List<String> names;

  CutSetReport(
      FailureLogic logic,
      Optional<double[]> probabilities,
      Context context,
      Result.Builder result) {
    this.logic = logic;
    this.probabilities = probabilities;
    this.context = context;
    this.result = result;
    names = logic.causes().stream().map(cause -> cause.name(logic.top())).toList();
  }

  void addSinglePoints() {
    Event top = logic.top();
    if (logic.graph().evaluate(new boolean[names.size()])) {
      result.add(
          Finding.warning(
              top,
              "always-occurs",
              Names.of(top) + " occurs while nothing has failed, so its one cut set is empty"));
    }
    List<Integer> events = new ArrayList<>(Ints.asList(logic.graph().singlePointsOfFailure()));
    probabilities.ifPresent(p -> events.sort(Comparator.comparingDouble(event -> -p[event])));
    result.add(Value.of("singlePointCount", "Single points of failure", events.size()));
    if (events.isEmpty()) {
      return;
    }
    List<Table.Row> rows = new ArrayList<>();
    for (int event : events) {
      Element element = logic.causes().get(event).element();
      rows.add(
          Table.Row.of(
                  names.get(event),
                  element.getLabel(),
                  probabilities.map(p -> p[event]).orElse(null))
              .about(element)
              .toned(Tone.CRITICAL));
    }
    result.add(
        withoutEmptyColumns(
            "singlePoints",
            "Single points of failure",
            List.of(
                new Table.Column("event", "Event"),
                new Table.Column("label", "Description"),
                new Table.Column("eventProbability", "Probability")),
            rows));
    String listed = Phrases.firstFew(events, names::get);
    result.add(
        Finding.info(
            top,
            "single-point",
            Names.of(top)
                + (events.size() == 1 ? " has a single point" : " has single points")
                + " of failure: "
                + listed));
  }

  Optional<MinimalCutSets> addCutSets(CompiledTree tree) {
    int limit = listedLimit();
    context.progress().report("Cut sets of " + Names.of(logic.top()), Double.NaN);
    MinimalCutSets sets;
    try {
      sets = MinimalCutSets.of(tree, logic.budget());
    } catch (TooComplexException tooLarge) {
      result.add(
          Finding.warning(
              logic.top(), "too-complex", "cut sets are left out: " + tooLarge.getMessage()));
      return Optional.empty();
    }
    BigInteger count = sets.count();
    result.add(Value.of("cutSetCount", "Minimal cut sets", narrowed(count)));
    if (count.signum() > 0) {
      addList(tree, sets, limit, count);
      addOrders(sets, count);
    }
    result.add(
        new Attachment(
            "cutSets",
            "All minimal cut sets",
            Names.of(logic.top()) + "-cut-sets.csv",
            new CutSetFile(sets, names, probabilities, context.progress())));
    if (!logic.graph().isCoherent()) {
      result.note(
          "The logic has negation. Cut sets name only the events that occur, and Fussell-Vesely"
              + " shares are of their union.");
    }
    return Optional.of(sets);
  }

  private void addList(CompiledTree tree, MinimalCutSets sets, int limit, BigInteger count) {
    List<CutSet> listed =
        probabilities.map(p -> sets.mostProbable(p, limit)).orElseGet(() -> sets.shortest(limit));
    double top = probabilities.map(tree::probability).orElse(0.0);
    boolean shares = top > 0 && logic.graph().isCoherent();
    List<Table.Row> rows = new ArrayList<>();
    for (CutSet set : listed) {
      String events =
          Arrays.stream(set.events())
              .mapToObj(names::get)
              .collect(Collectors.joining(CutSetFile.AND));
      rows.add(
          Table.Row.of(
              events,
              set.events().length,
              probabilities.isPresent() ? set.probability() : null,
              shares ? set.probability() / top : null));
    }
    String which = probabilities.isPresent() ? " most probable" : " shortest";
    result.add(
        withoutEmptyColumns(
            "cutSets",
            count.equals(BigInteger.valueOf(rows.size()))
                ? "Minimal cut sets"
                : "The " + rows.size() + which + " minimal cut sets",
            List.of(
                new Table.Column("events", "Events"),
                new Table.Column("order", "Order"),
                new Table.Column("probability", "Probability"),
                new Table.Column("share", "Share of the top")),
            rows));
  }

  private void addOrders(MinimalCutSets sets, BigInteger count) {
    List<Table.Row> rows = new ArrayList<>();
    List<BigInteger> counts = sets.countByOrder();
    BigInteger rest = count;
    for (int order = 0; order < counts.size(); order++) {
      if (counts.get(order).signum() > 0) {
        rows.add(Table.Row.of(order, narrowed(counts.get(order))));
        rest = rest.subtract(counts.get(order));
      }
    }
    if (rest.signum() > 0) {
      rows.add(Table.Row.of("above " + MinimalCutSets.HIGHEST_COUNTED_ORDER, narrowed(rest)));
    }
    result.add(
        new Table(
            "cutSetOrders",
            "Cut sets by order",
            List.of(new Table.Column("order", "Order"), new Table.Column("count", "Cut sets")),
            rows));
  }

  private int listedLimit() {
    String text = context.settings().options().get(LISTED_OPTION);
    Integer limit = text == null ? Integer.valueOf(USUALLY_LISTED) : Ints.tryParse(text);
    if (limit == null || limit < 1 || limit > MOST_LISTED) {
      throw new ModelException(
          logic.top(),
          "bad-option",
          "the option cutSets takes a number from 1 to 100000; for all, use --save cutSets=FILE");
    }
    return limit;
  }

  private static Number narrowed(BigInteger count) {
    return count.bitLength() < Long.SIZE ? (Number) count.longValue() : count;
  }

  /** A table of those columns that have a cell. */
  static Table withoutEmptyColumns(
      String name, String title, List<Table.Column> columns, List<Table.Row> rows) {
    List<Integer> kept =
        IntStream.range(0, columns.size())
            .filter(column -> rows.stream().anyMatch(row -> row.cells().get(column) != null))
            .boxed()
            .toList();
    return new Table(
        name,
        title,
        kept.stream().map(columns::get).toList(),
        rows.stream()
            .map(
                row ->
                    new Table.Row(
                        kept.stream().map(row.cells()::get).toList(), row.element(), row.tone()))
            .toList());
  }
}
