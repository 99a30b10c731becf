package org.ramify.analysis.check;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Finding;
import org.ramify.analysis.common.Composition;
import org.ramify.analysis.common.Numbers;
import org.ramify.model.Component;
import org.ramify.model.Item;
import org.ramify.model.Mode;
import org.ramify.model.ModeKind;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.FailureData;

/** Checks that the failure data of events, components and modes say one thing. */
final class ItemData {
  private static final String CONFLICT = "conflicting-data";

  private final Consumer<Finding> findings;
  private final Evaluator values = new Evaluator();

  ItemData(Consumer<Finding> findings) {
    this.findings = findings;
  }

  void check(EObject object) {
    if (object instanceof Mode mode) {
      checkMode(mode);
    } else if (object instanceof Item item) {
      checkLaw(item);
      if (item instanceof Component component) {
        checkShares(component);
      }
    }
  }

  private void checkLaw(Item item) {
    String name = item.getName();
    if (Stream.of(item.getRate(), item.getMtbf(), item.getLife()).filter(Objects::nonNull).count()
        > 1) {
      error(item, CONFLICT, name + " has more than one of failure rate, mtbf and life; keep one");
    }
    if (item.getFirstTest() != null && item.getTestInterval() == null) {
      error(item, CONFLICT, name + " has a first test but no interval; add 'tested every'");
    }
    if (item.getLife() != null && values.distribution(item.getLife()).isEmpty()) {
      error(
          item.getLife(),
          "bad-life",
          "a life is a distribution, such as weibull(1.5, 8000 h); for a mean, write mtbf");
    }
  }

  private void checkMode(Mode mode) {
    if (mode.getShare() != null && mode.getRate() != null) {
      error(mode, CONFLICT, mode.getName() + " has both a share and a failure rate; keep one");
    } else if (mode.getKind() != ModeKind.HARDWARE
        && (mode.getShare() != null || mode.getRate() != null)) {
      error(
          mode,
          CONFLICT,
          mode.getName() + " is no hardware fault, so it has no share or failure rate");
    }
  }

  private void checkShares(Component component) {
    List<Mode> faults = FailureData.faults(component);
    boolean hasLaw =
        component.getRate() != null || component.getMtbf() != null || component.getLife() != null;
    if (component.getLife() != null && FailureData.statedRate(component, values).isEmpty()) {
      faults.stream()
          .filter(mode -> mode.getRate() != null)
          .forEach(
              mode ->
                  error(
                      mode,
                      CONFLICT,
                      component.getName()
                          + " has a life with no constant rate, so "
                          + mode.getName()
                          + " needs a share, not a failure rate"));
    }
    double sum = 0;
    int open = 0;
    for (Mode mode : faults) {
      if (mode.getShare() == null && mode.getRate() == null) {
        open++;
      } else if (mode.getShare() != null || hasLaw) {
        sum += FailureData.share(mode, values).orElse(0);
      }
    }
    String total =
        "the modes of " + component.getName() + " add up to " + Numbers.brief(100 * sum) + "%";
    if (sum > 1 + Composition.SHARE_TOLERANCE) {
      error(component, "shares-sum", total + " of its failures; they cannot exceed 100%");
    } else if (open == 0 && sum > 0 && sum < 1 - Composition.SHARE_TOLERANCE) {
      findings.accept(
          Finding.warning(
              component, "shares-sum", total + " of its failures; add a mode for the rest"));
    }
  }

  private void error(EObject where, String code, String message) {
    findings.accept(Finding.error(where, code, message));
  }
}
