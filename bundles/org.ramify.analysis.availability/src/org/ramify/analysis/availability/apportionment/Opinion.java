package org.ramify.analysis.availability.apportionment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ramify.analysis.Finding;
import org.ramify.analysis.availability.kernel.Comparison;
import org.ramify.analysis.availability.kernel.PairwiseMatrix;
import org.ramify.analysis.availability.kernel.Priorities;
import org.ramify.analysis.common.Numbers;
import org.ramify.model.Expert;
import org.ramify.model.Hierarchy;
import org.ramify.model.source.ModelException;

/** One expert's solved matrices, and the priorities that follow from them. */
record Opinion(
    Expert expert, double weight, Map<Question, PairwiseMatrix> matrices, Priorities priorities) {
  private static final double SCALE_TOP = 9;

  static Opinion of(
      Expert expert,
      double weight,
      List<Answer> answers,
      List<Question> questions,
      int subsystems,
      Consumer<Finding> findings) {
    Map<Question, PairwiseMatrix> matrices = new LinkedHashMap<>();
    for (Question question : questions) {
      List<Answer> own = answers.stream().filter(a -> a.question() == question).toList();
      matrices.put(question, solve(expert, question, own, findings));
    }
    return new Opinion(
        expert,
        weight,
        matrices,
        new Priorities(
            synthesis(Hierarchy.FAILURE, matrices, subsystems),
            synthesis(Hierarchy.REPAIR, matrices, subsystems)));
  }

  static double[] equalWeights(int count) {
    return DoubleStream.generate(() -> 1.0 / count).limit(count).toArray();
  }

  double worstConsistencyRatio() {
    return matrices.values().stream().mapToDouble(PairwiseMatrix::consistencyRatio).max().orElse(0);
  }

  /** The subsystems' weights, summed over the criteria by theirs. Equal without criteria. */
  private static double[] synthesis(
      Hierarchy hierarchy, Map<Question, PairwiseMatrix> matrices, int subsystems) {
    List<double[]> weights =
        matrices.keySet().stream()
            .filter(question -> question.hierarchy() == hierarchy)
            .map(question -> matrices.get(question).weights())
            .toList();
    return weights.isEmpty()
        ? equalWeights(subsystems)
        : Priorities.weightedMean(weights.subList(1, weights.size()), weights.get(0));
  }

  private static PairwiseMatrix solve(
      Expert expert, Question question, List<Answer> answers, Consumer<Finding> findings) {
    List<Comparison> comparisons = answers.stream().map(Answer::comparison).toList();
    List<List<Integer>> groups =
        PairwiseMatrix.connectedGroups(question.items().size(), comparisons);
    if (groups.size() > 1) {
      throw gap(expert, question, groups);
    }
    answers.stream()
        .filter(a -> Math.abs(Math.log(a.comparison().ratio())) > Math.log(SCALE_TOP) + 1e-9)
        .findFirst()
        .map(a -> a.warning("off-scale", "'" + a.sentence() + "' is past the scale's end at 9"))
        .ifPresent(findings);
    PairwiseMatrix matrix = new PairwiseMatrix(question.items().size(), comparisons);
    if (matrix.consistencyRatio() > PairwiseMatrix.CONSISTENCY_LIMIT) {
      findings.accept(inconsistency(expert, question, answers, matrix));
    }
    return matrix;
  }

  private static ModelException gap(Expert expert, Question question, List<List<Integer>> groups) {
    String sets =
        groups.stream()
            .map(g -> g.stream().map(question::name).collect(Collectors.joining(", ", "(", ")")))
            .collect(Collectors.joining(" with "));
    return new ModelException(
        expert,
        "judgement-gap",
        "for %s, nothing that %s says links %s; add a line such as '%s'"
            .formatted(
                question.title(),
                expert.getName(),
                sets,
                question.sentence(groups.get(0).get(0), groups.get(1).get(0), 1)));
  }

  private static Finding inconsistency(
      Expert expert, Question question, List<Answer> answers, PairwiseMatrix matrix) {
    String code = "inconsistent-judgements";
    String problem =
        "%s's judgements on %s have a consistency ratio of %s, above 0.1; "
            .formatted(
                expert.getName(), question.title(), Numbers.brief(matrix.consistencyRatio(), 3));
    Optional<PairwiseMatrix.Mend> best = matrix.bestMend();
    if (best.isEmpty()) {
      return Finding.warning(expert, code, problem + "no single change helps, so review them all");
    }
    PairwiseMatrix.Mend mend = best.get();
    Answer worst = answers.get(mend.comparison());
    return worst.warning(
        code,
        problem
            + "'%s' hurts most, and '%s' would bring it to %s"
                .formatted(
                    worst.sentence(),
                    question.sentence(
                        worst.comparison().left(), worst.comparison().right(), mend.ratio()),
                    Numbers.brief(Math.round(mend.consistencyRatio() * 1000) / 1000.0)));
  }
}
