package org.ramify.analysis.faulttree;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ramify.analysis.Analysis;
import org.ramify.analysis.Context;
import org.ramify.analysis.Result;
import org.ramify.model.BlockDiagram;
import org.ramify.model.Element;
import org.ramify.model.eval.Evaluator;

/** Reliability block diagrams, solved as the fault tree of their failure. */
public final class BlockDiagramAnalysis implements Analysis {
  @Override
  public void run(Element subject, Context context, Result.Builder result) {
    BlockDiagram diagram = (BlockDiagram) subject;
    new StaticRun(diagram, diagram.getMission(), context, result).run();
  }

  @Override
  public Optional<ToDoubleFunction<Evaluator>> compile(
      Element subject, String value, Context context) {
    BlockDiagram diagram = (BlockDiagram) subject;
    return StaticRun.compile(diagram, diagram.getMission(), value, context);
  }
}
