package org.ramify.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.ramify.analysis.Attachment;
import org.ramify.analysis.Context;
import org.ramify.analysis.Result;
import org.ramify.analysis.heffr.kernel.Figures;
import org.ramify.analysis.heffr.kernel.Horizon;
import org.ramify.analysis.heffr.kernel.ScenarioGraph;
import org.ramify.analysis.heffr.system.CompiledSystem;
import org.ramify.analysis.heffr.system.SystemFigures;
import org.ramify.analysis.run.Study;
import org.ramify.model.Heffr;
import org.ramify.model.eval.Evaluator;
import org.ramify.testing.Models;
import org.ramify.testing.SharedData;

/**
 * Times the coolant tank: totals against listing, a study of over 1e12 scenarios, or with the
 * argument "sobol" the paper's Sobol study. Run it with -Xmx1g.
 */
public final class HeffrBenchmark {
  private static final Runnable GO_ON = () -> {};
  private static final int REPEATS = 15;

  private HeffrBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    if (List.of(arguments).contains("sobol")) {
      sobol();
      return;
    }
    totalsAgainstListing(4, 2);
    totalsAgainstListing(6, 2);
    totalsAgainstListing(3, 1);
    long began = System.nanoTime();
    Result large = Models.result(variant("Study.steps = 16"), "heffr", null, "Variant");
    print(
        "16 steps: %,d scenarios, whole analysis in %.1f s, heap limit %d MB",
        large.value("scenarioCount").orElseThrow().content(),
        since(began),
        Runtime.getRuntime().maxMemory() >> 20);
  }

  private static void sobol() throws IOException {
    long began = System.nanoTime();
    Result sobol =
        Models.result(variant("Drivers.`samples` = 10000"), "sensitivity", null, "Variant");
    print(
        "%s evaluations in %.0f s",
        sobol.value("evaluations").orElseThrow().content(), since(began));
    sobol.table("groups").orElseThrow().rows().forEach(row -> print("  %s", row.cells()));
  }

  private static void totalsAgainstListing(int steps, int propagate) throws IOException {
    Study study = variant("Study.steps = " + steps + " Study.propagate = " + propagate);
    Context context = study.context(null);
    Heffr heffr = Models.element(context, Heffr.class, "Study");
    CompiledSystem system = CompiledSystem.of(heffr, context);
    Evaluator values = context.evaluator();
    Figures figures = SystemFigures.of(system, heffr, values.value(heffr.getLife()), values);
    double totals = Double.POSITIVE_INFINITY;
    double reweighing = Double.POSITIVE_INFINITY;
    double expectedCost = 0;
    BigInteger count = BigInteger.ZERO;
    for (int i = 0; i < REPEATS; i++) {
      long began = System.nanoTime();
      ScenarioGraph graph =
          ScenarioGraph.of(system.behaviour(), new Horizon(steps, propagate), GO_ON);
      count = graph.scenarioCount();
      long built = System.nanoTime();
      expectedCost = graph.weigh(figures, GO_ON).expectedCost();
      reweighing = Math.min(reweighing, since(built));
      totals = Math.min(totals, since(began));
    }
    Attachment list = Models.result(study, "heffr", null, "Variant").attachments().get(0);
    double listing = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 2; i++) {
      long began = System.nanoTime();
      list.content().writeTo(OutputStream.nullOutputStream());
      listing = Math.min(listing, since(began));
    }
    print(
        "%d steps, propagate %d: %,d scenarios, expected cost %.0f; totals %.1f ms (%.2f ms with new"
            + " figures), CSV %.2f s, ratio %.0f",
        steps,
        propagate,
        count,
        expectedCost,
        1000 * totals,
        1000 * reweighing,
        listing,
        listing / totals);
  }

  private static Study variant(String changes) throws IOException {
    StringBuilder text = new StringBuilder("model CoolantTank\nimport ramify.heart.*\n");
    for (String file : List.of("functions.rams", "components.rams", "study.rams")) {
      Files.readAllLines(SharedData.project().resolve("examples/coolant-tank").resolve(file))
          .stream()
          .filter(line -> !line.startsWith("model ") && !line.startsWith("import "))
          .forEach(line -> text.append(line).append('\n'));
    }
    return Models.study(text + "scenario Variant { " + changes + " }\n");
  }

  private static double since(long began) {
    return (System.nanoTime() - began) / 1e9;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
