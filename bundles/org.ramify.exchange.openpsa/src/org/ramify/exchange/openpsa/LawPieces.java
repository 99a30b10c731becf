package org.ramify.exchange.openpsa;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ramify.analysis.faulttree.kernel.FailureLaw;

/** Takes a law apart into as few of the format's own laws as will say it exactly. */
final class LawPieces {
  private LawPieces() {}

  /** Independent laws, any of which makes the given one hold. */
  static List<FailureLaw> of(FailureLaw law) {
    if (!(law instanceof FailureLaw.Any)) {
      return List.of(law);
    }
    List<FailureLaw> pieces = new ArrayList<>();
    law.elements().forEach(element -> add(element, pieces));
    return pieces;
  }

  private static void add(FailureLaw law, List<FailureLaw> pieces) {
    for (int i = 0; i < pieces.size(); i++) {
      Optional<FailureLaw> both = merged(pieces.get(i), law);
      if (both.isPresent()) {
        pieces.set(i, both.get());
        return;
      }
    }
    pieces.add(law);
  }

  /** Rates add up, unless repair takes time: then each failure is repaired on its own. */
  private static Optional<FailureLaw> merged(FailureLaw one, FailureLaw other) {
    double initial = new FailureLaw.Any(List.of(one, other)).at(0);
    if (one instanceof FailureLaw.Fixed && other instanceof FailureLaw.Fixed) {
      return Optional.of(new FailureLaw.Fixed(initial));
    } else if (isUnrepaired(one) && isUnrepaired(other)) {
      return Optional.of(new FailureLaw.Exponential(initial, rate(one) + rate(other)));
    } else if (one instanceof FailureLaw.Tested a
        && other instanceof FailureLaw.Tested b
        && a.repairTime() + b.repairTime() == 0
        && a.first() == b.first()
        && a.interval() == b.interval()) {
      return Optional.of(
          new FailureLaw.Tested(initial, a.rate() + b.rate(), a.first(), a.interval(), 0));
    }
    return Optional.empty();
  }

  private static boolean isUnrepaired(FailureLaw law) {
    return law instanceof FailureLaw.Fixed || law instanceof FailureLaw.Exponential;
  }

  private static double rate(FailureLaw unrepaired) {
    return unrepaired instanceof FailureLaw.Exponential timed ? timed.rate() : 0;
  }
}
