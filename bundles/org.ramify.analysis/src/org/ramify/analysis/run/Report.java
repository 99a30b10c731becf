package org.ramify.analysis.run;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.Settings;

/**
 * All that one run gives a renderer.
 *
 * @param title the name of what was analysed
 * @param version of Ramify
 * @param files the files that were read
 * @param currency the one that the model uses, or empty
 * @param findings those about the model; each result holds its own
 * @param results under the chosen scenario, or under none
 * @param comparisons the same analyses under each other scenario, for a side-by-side view
 */
public record Report(
    String title,
    String version,
    Settings settings,
    List<Path> files,
    String currency,
    List<Finding> findings,
    List<Result> results,
    List<Result> comparisons) {

  /** The findings about the model, then those of the results. */
  public List<Finding> allFindings() {
    return distinct(
        Stream.concat(
            findings.stream(), results.stream().flatMap(result -> result.findings().stream())));
  }

  /** Each finding once, though it may stand on several working copies of one object. */
  public static List<Finding> distinct(Stream<Finding> findings) {
    Set<String> seen = new HashSet<>();
    return findings.filter(finding -> seen.add(finding.toString())).toList();
  }
}
