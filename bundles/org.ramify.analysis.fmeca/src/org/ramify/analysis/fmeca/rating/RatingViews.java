package org.ramify.analysis.fmeca.rating;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramify.analysis.Grid;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Tone;
import org.ramify.analysis.common.ModelText;
import org.ramify.exchange.table.OutputCell;
import org.ramify.model.Level;
import org.ramify.model.Matrix;
import org.ramify.model.Rule;
import org.ramify.model.Variable;
import org.ramify.model.eval.Members;

/** Shows ratings in a result: as columns, as the rules behind them, and as heat maps. */
public final class RatingViews {
  private static final int NAMES_PER_CELL = 3;
  private static final List<Tone> WORST_FIRST =
      List.of(Tone.CRITICAL, Tone.SERIOUS, Tone.CAUTION, Tone.GOOD);

  private RatingViews() {}

  /** A rated row or hazard, under the name that it is shown by. */
  public record Named(String name, Rating rating) {}

  /** The label of a variable, or else its name in words. */
  public static String title(Variable variable) {
    if (variable.getLabel() != null) {
      return variable.getLabel();
    }
    String words =
        variable.getName().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** The colour of the level at a position, among levels that run from the worst to the best. */
  public static Tone tone(int position, int levels) {
    int last = WORST_FIRST.size() - 1;
    // A fifth level, as "eliminated" in MIL-STD-882E, is as good as the fourth.
    int span = levels == last + 2 ? last : Math.max(1, levels - 1);
    return WORST_FIRST.get(Math.min(last, (int) Math.round((double) position * last / span)));
  }

  public static Tone tone(Rated risk) {
    return risk.level().isEmpty()
        ? Tone.NEUTRAL
        : tone(risk.position(), Members.levels(risk.variable()).size());
  }

  /** Adds, for each rating that a rule gave, that rule and the inputs that it saw. */
  public static void addRules(List<Named> rated, Result.Builder result) {
    List<Table.Row> rows = new ArrayList<>();
    for (Named one : rated) {
      RatingScheme scheme = one.rating().scheme();
      for (Variable variable : scheme.variables()) {
        Optional<Rated> rating = one.rating().of(variable);
        Optional<Rule> rule = rating.flatMap(Rated::rule);
        if (rule.isPresent()) {
          rows.add(
              Table.Row.of(
                  one.name(),
                  variable.getName(),
                  rating.get().shown().toString(),
                  ModelText.of(rule.get()),
                  rule.get().getLabel(),
                  inputs(scheme, variable, rule.get(), one.rating())));
        }
      }
    }
    if (!rows.isEmpty()) {
      result.add(
          new Table(
              "rules",
              "The rule behind each rating",
              List.of(
                  new Table.Column("subject", "Rated"), new Table.Column("factor", "Factor"),
                  new Table.Column("value", "Value"), new Table.Column("rule", "Rule"),
                  new Table.Column("meaning", "Meaning"), new Table.Column("inputs", "Inputs")),
              rows));
    }
  }

  private static String inputs(RatingScheme scheme, Variable variable, Rule rule, Rating rating) {
    Collection<Variable> inputs =
        rule.getCondition() == null
            ? scheme.inputs(variable)
            : scheme.variablesIn(rule.getCondition());
    return inputs.stream()
        .flatMap(input -> rating.of(input).stream())
        .map(
            input ->
                input.variable().getName()
                    + " = "
                    + input.level().map(Level::getName).orElseGet(() -> brief(input.value())))
        .collect(Collectors.joining(", "));
  }

  private static String brief(double value) {
    return OutputCell.plain(new BigDecimal(value, new MathContext(6)).doubleValue());
  }

  /** The scheme's risk matrix, or else its first, with what has been rated placed in it. */
  public static Optional<Grid> matrix(String name, String title, List<Named> rated) {
    if (rated.isEmpty()) {
      return Optional.empty();
    }
    RatingScheme scheme = rated.get(0).rating().scheme();
    Optional<Matrix> found =
        Stream.concat(scheme.variable(WellKnown.RISK).stream(), scheme.variables().stream())
            .filter(Matrix.class::isInstance)
            .map(Matrix.class::cast)
            .findFirst();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Matrix matrix = found.get();
    Variable down = scheme.inForce(matrix.getRows());
    Variable across = scheme.inForce(matrix.getColumns());
    Map<List<Integer>, List<String>> placed = new HashMap<>();
    for (Named one : rated) {
      List<Integer> cell =
          Stream.of(down, across)
              .map(axis -> one.rating().of(axis).map(Rated::position).orElse(-1))
              .toList();
      placed.computeIfAbsent(cell, key -> new ArrayList<>()).add(one.name());
    }
    List<Level> rows = Members.levels(down);
    List<List<Grid.Cell>> cells = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      List<Grid.Cell> line = new ArrayList<>();
      for (int column = 0; column < Members.levels(across).size(); column++) {
        Rating here =
            rated
                .get(0)
                .rating()
                .at(Map.of(down, rows.get(row), across, Members.levels(across).get(column)));
        Rated cell = here.cell(matrix, rows.get(row), column);
        Rated risk = here.of(WellKnown.RISK).orElse(cell);
        String text =
            risk.variable() == matrix ? risk.shown().toString() : cell.shown() + " " + risk.shown();
        String names = listed(placed.getOrDefault(List.of(row, column), List.of()));
        line.add(new Grid.Cell((text + "\n" + names).strip(), tone(risk)));
      }
      cells.add(line);
    }
    return Optional.of(
        new Grid(name, title, title(down), headings(down), title(across), headings(across), cells));
  }

  /** A few names on a line each, or how many there are. */
  public static String listed(List<String> names) {
    return names.size() > NAMES_PER_CELL ? names.size() + " entries" : String.join("\n", names);
  }

  /** The levels of a variable, each with its label. */
  public static List<String> headings(Variable variable) {
    return Members.levels(variable).stream()
        .map(level -> level.getName() + (level.getLabel() == null ? "" : " " + level.getLabel()))
        .toList();
  }
}
