package org.ramify.exchange.galileo;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.analysis.Context;
import org.ramify.analysis.Exporter;
import org.ramify.analysis.Finding;
import org.ramify.analysis.dynamic.DynamicLogic;
import org.ramify.analysis.dynamic.kernel.EventData;
import org.ramify.model.Expression;
import org.ramify.model.FaultTree;
import org.ramify.model.Quantity;
import org.ramify.model.RamifyPackage;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.Expressions;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Writes one fault tree as a Galileo file, with rates per hour. */
public final class GalileoExporter implements Exporter {
  private static final String CODE = "galileo";

  @Override
  public void write(Context context, OutputStream out, Consumer<Finding> findings)
      throws IOException {
    FaultTree tree = chosenTree(context);
    OptionalDouble mission = context.missionTime(tree.getMission());
    Set<Expression> uncertain = new LinkedHashSet<>();
    Evaluator values =
        context
            .evaluator()
            .with(
                object -> {
                  if (Expressions.isDistribution(object)) {
                    uncertain.add((Expression) object);
                  }
                  return OptionalDouble.empty();
                });
    DynamicLogic logic = DynamicLogic.of(tree, context);
    EventData data = logic.data(mission.isPresent() ? values.at(mission.getAsDouble()) : values);
    String text = new GalileoText(logic, data).write();
    if (mission.isPresent()) {
      text = "// Rates are per hour. The mission lasts " + mission.getAsDouble() + " h.\n" + text;
      findings.accept(
          Finding.info(
              tree,
              CODE,
              "Galileo has no mission time, so it is written as a comment; analyse the file with --time "
                  + mission.getAsDouble()));
    }
    uncertain.stream()
        .filter(call -> !isLife(call))
        .findFirst()
        .ifPresent(
            call ->
                findings.accept(
                    Finding.warning(
                        call,
                        CODE,
                        "Galileo has no uncertain inputs, so each distribution is written as its nominal value")));
    if (logic.hasCommonCauses()) {
      findings.accept(
          Finding.warning(
              tree,
              CODE,
              "common causes are written as dependencies that take their fraction of the rate; a static tree takes it of the probability, which differs when that is large"));
    }
    if (context.inputs().stream().anyMatch(model -> model.getMembers().size() > 1)) {
      findings.accept(
          Finding.warning(
              tree,
              CODE,
              "Galileo holds only the gates and numbers of "
                  + Names.of(tree)
                  + "; labels, formulas, scenarios and other studies are left out"));
    }
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  private static boolean isLife(EObject expression) {
    return expression.eContainingFeature() == RamifyPackage.Literals.ITEM__LIFE
        || expression.eContainer() instanceof Quantity unit && isLife(unit);
  }

  private static FaultTree chosenTree(Context context) {
    String wanted = context.settings().options().get("tree");
    List<FaultTree> trees =
        context.all(FaultTree.class).stream()
            .filter(tree -> context.inputs().contains(EcoreUtil.getRootContainer(tree)))
            .toList();
    List<FaultTree> matching =
        trees.stream().filter(tree -> wanted == null || Names.of(tree).equals(wanted)).toList();
    if (matching.size() == 1) {
      return matching.get(0);
    }
    throw new ModelException(
        context.inputs().get(0),
        CODE,
        trees.isEmpty()
            ? "there is no fault tree to write as Galileo"
            : "a Galileo file holds one tree; choose it with --option tree=NAME, from "
                + trees.stream().map(Names::of).collect(Collectors.joining(", ")));
  }
}
