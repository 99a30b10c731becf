package org.ramify.analysis.uncertainty;

import java.util.IdentityHashMap;
import java.util.Set;
import org.ramify.model.Expression;
import org.ramify.model.source.ModelException;

/** The draws of one trial. It lets no distribution stay at its mean unnoticed. */
final class Chances extends IdentityHashMap<Expression, Double> {
  private static final long serialVersionUID = 1L;

  private final transient Set<Expression> lives;

  Chances(int size, Set<Expression> lives) {
    super(size);
    this.lives = lives;
  }

  @Override
  public Double get(Object distribution) {
    Double chance = super.get(distribution);
    if (chance == null && !lives.contains(distribution)) {
      throw new ModelException(
          (Expression) distribution,
          "not-drawn",
          "the result reads this distribution only for some values of its other inputs, so the study has no draw for it; write a number in its place");
    }
    return chance;
  }
}
