package org.ramify.analysis.fmeca.rating;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.common.ModelText;
import org.ramify.model.Assignment;
import org.ramify.model.Expression;
import org.ramify.model.Factor;
import org.ramify.model.FactorSource;
import org.ramify.model.Level;
import org.ramify.model.Matrix;
import org.ramify.model.MatrixLine;
import org.ramify.model.Rule;
import org.ramify.model.Term;
import org.ramify.model.Variable;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.Expressions;
import org.ramify.model.eval.Members;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Works out the factors and matrices of a scheme for one row or hazard, each on first use. */
public final class Rating {
  /** Rounding to these digits keeps a share of 0.6 / 3 from counting as below 0.2. */
  private static final MathContext DIGITS = new MathContext(14);

  private final RatingScheme scheme;
  private final Sources sources;
  private final Evaluator model;
  private final Evaluator values;
  private final Map<Variable, Expression> given = new HashMap<>();
  private final Map<Variable, Optional<Rated>> known = new HashMap<>();
  private final Set<Variable> started = new HashSet<>();
  private final List<Factor> gaps = new ArrayList<>();

  /** The data from which a factor written with {@code from} is taken. */
  @FunctionalInterface
  public interface Sources {
    Sources NONE = source -> OptionalDouble.empty();

    OptionalDouble valueOf(FactorSource source);
  }

  /** Of two assignments to one variable, the later holds. */
  public Rating(
      RatingScheme scheme, List<Assignment> assignments, Sources sources, Evaluator model) {
    this.scheme = scheme;
    this.sources = sources;
    this.model = model;
    values = model.with(this::bound);
    assignments.forEach(a -> given.put(scheme.inForce(a.getTarget()), a.getValue()));
  }

  /** The rating of a name; empty if the scheme has none, or something that it needs is missing. */
  public Optional<Rated> of(String name) {
    return scheme.variable(name).flatMap(this::of);
  }

  /**
   * The rating of a variable in force; empty if something that it needs is missing.
   *
   * @throws ModelException if it is out of range, or its rules contradict each other
   */
  public Optional<Rated> of(Variable variable) {
    Optional<Rated> rated = known.get(variable);
    if (rated != null) {
      return rated;
    }
    if (!started.add(variable)) {
      throw new ModelException(variable, "cycle", Names.of(variable) + " depends on itself");
    }
    try {
      rated = compute(variable);
    } catch (ModelException e) {
      if (!e.code().equals(Evaluator.OPEN_VALUE)) {
        throw e;
      }
      rated = Optional.empty();
    }
    known.put(variable, rated);
    return rated;
  }

  /** A rating by the same scheme in which nothing is known but the levels of some variables. */
  Rating at(Map<Variable, Level> levels) {
    Rating rating = new Rating(scheme, List.of(), Sources.NONE, model);
    levels.forEach((variable, level) -> rating.given.put(variable, Expressions.reference(level)));
    return rating;
  }

  public RatingScheme scheme() {
    return scheme;
  }

  public boolean isGiven(Variable variable) {
    return given.containsKey(variable);
  }

  /** The factors asked for so far that had all their inputs, but no rule for them. */
  public List<Factor> gaps() {
    return List.copyOf(gaps);
  }

  /** What would have to be given, at the root, for a variable to have a value. */
  public Set<Variable> missingFor(Variable variable) {
    Set<Variable> missing = new LinkedHashSet<>();
    if (of(variable).isEmpty()) {
      // Rules are tried in order, so later inputs may never be needed; those asked for are known.
      scheme.inputs(variable).stream()
          .filter(
              input ->
                  known.containsKey(input)
                      || variable instanceof Factor f && f.getRules().isEmpty())
          .forEach(input -> missing.addAll(missingFor(input)));
      if (missing.isEmpty()) {
        missing.add(variable);
      }
    }
    return missing;
  }

  /** The evaluator that knows this rating's variables. */
  public Evaluator evaluator() {
    return values;
  }

  /** The rules of a factor whose conditions hold; only the first, where the first match wins. */
  static List<Rule> matching(Factor factor, Evaluator values) {
    List<Rule> matching = new ArrayList<>();
    for (Rule rule : factor.getRules()) {
      if (rule.getCondition() != null && values.holds(rule.getCondition())) {
        matching.add(rule);
        if (factor.isFirstMatch()) {
          break;
        }
      }
    }
    return matching.isEmpty()
        ? factor.getRules().stream().filter(rule -> rule.getCondition() == null).toList()
        : matching;
  }

  private OptionalDouble bound(EObject object) {
    if (!(object instanceof Term term)) {
      return OptionalDouble.empty();
    }
    if (term instanceof Factor || term instanceof Matrix) {
      return of(scheme.inForce((Variable) term)).stream().mapToDouble(Rated::value).findAny();
    }
    Term replaced = scheme.inForce(term);
    return replaced == term ? OptionalDouble.empty() : OptionalDouble.of(values.value(replaced));
  }

  private Optional<Rated> compute(Variable variable) {
    if (given.containsKey(variable)) {
      return Optional.of(checked(variable, given.get(variable), null));
    }
    if (variable instanceof Matrix matrix) {
      Optional<Level> row = of(scheme.inForce(matrix.getRows())).flatMap(Rated::level);
      int column = of(scheme.inForce(matrix.getColumns())).map(Rated::position).orElse(-1);
      return row.isEmpty() || column < 0
          ? Optional.empty()
          : Optional.of(cell(matrix, row.get(), column));
    }
    if (!(variable instanceof Factor factor)) {
      return Optional.empty();
    }
    if (factor.getSource() != FactorSource.NONE) {
      return sources.valueOf(factor.getSource()).stream()
          .mapToObj(value -> checked(factor, rounded(value), factor, null))
          .findAny();
    }
    if (factor.getValue() != null) {
      return Optional.of(checked(factor, factor.getValue(), null));
    }
    return factor.getRules().isEmpty() ? Optional.empty() : byRules(factor);
  }

  /** The cell of a matrix for a level of its rows and the position of a level of its columns. */
  public Rated cell(Matrix matrix, Level row, int column) {
    for (MatrixLine line : matrix.getLines()) {
      if (line.getLevel().getName().equals(row.getName()) && column < line.getCells().size()) {
        return checked(matrix, line.getCells().get(column), null);
      }
    }
    throw new ModelException(
        matrix,
        "matrix-shape",
        Names.of(matrix) + " has no cell " + (column + 1) + " for " + row.getName() + "; add it");
  }

  private Optional<Rated> byRules(Factor factor) {
    List<Rule> rules = matching(factor, values);
    if (rules.isEmpty()) {
      gaps.add(factor);
      return Optional.empty();
    }
    Rated rated = checked(factor, rules.get(0).getResult(), rules.get(0));
    for (Rule other : rules) {
      if (values.value(other.getResult()) != rated.value()) {
        throw new ModelException(
            other,
            "conflicting-rules",
            "'"
                + ModelText.of(other)
                + "' contradicts '"
                + ModelText.of(rules.get(0))
                + "'; change one, or write 'first match'");
      }
    }
    return Optional.of(rated);
  }

  /** The value of an expression as a rating of a variable. */
  Rated checked(Variable variable, Expression expression, Rule rule) {
    return checked(variable, values.value(expression), expression, rule);
  }

  private Rated checked(Variable variable, double value, EObject origin, Rule rule) {
    List<Level> levels = Members.levels(variable);
    Optional<Level> level = levels.stream().filter(l -> values.value(l) == value).findFirst();
    double lowest = values.optional(variable.getLowest()).orElse(Double.NEGATIVE_INFINITY);
    double highest = values.optional(variable.getHighest()).orElse(Double.POSITIVE_INFINITY);
    String expected = null;
    if (!levels.isEmpty() && level.isEmpty()) {
      expected = "one of " + levels.stream().map(Level::getName).collect(Collectors.joining(", "));
    } else if (value < lowest || value > highest) {
      expected = "from " + Rated.number(lowest) + " to " + Rated.number(highest);
    } else if (Double.isInfinite(value)) {
      expected = "finite";
    }
    if (expected != null) {
      throw new ModelException(
          origin,
          "rating-range",
          variable.getName() + " must be " + expected + ", but this is " + Rated.number(value));
    }
    return new Rated(variable, value, level, Optional.ofNullable(rule));
  }

  /** A value without the noise that arithmetic leaves in its last digits. */
  public static double rounded(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : value;
  }
}
