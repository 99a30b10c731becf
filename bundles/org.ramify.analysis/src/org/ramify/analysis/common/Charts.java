package org.ramify.analysis.common;

import java.util.List;
import org.ramify.analysis.Chart;
import org.ramify.model.Element;
import org.ramify.model.source.Names;

/** Builds the charts that many analyses give. */
public final class Charts {
  private Charts() {}

  /** One bar for each category, on a linear axis. */
  public static Chart bars(
      String name, String title, String category, String quantity, List<Chart.Point> bars) {
    return new Chart(
        name,
        title,
        Chart.Kind.BAR,
        new Chart.Axis(category),
        new Chart.Axis(quantity),
        List.of(new Chart.Series(quantity, bars)));
  }

  /** A quantity of one subject over the hours of its mission. */
  public static Chart overTime(
      String name, String title, String quantity, Element subject, List<Chart.Point> points) {
    return new Chart(
        name,
        title,
        Chart.Kind.LINE,
        new Chart.Axis("Time (h)"),
        new Chart.Axis(quantity),
        List.of(new Chart.Series(Names.of(subject), points)));
  }
}
