package org.ramify.cli;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Numbers;
import org.ramify.analysis.review.diff.Difference;

/** The forms in which a difference is shown. Only JSON lists every cut set. */
enum DiffFormat {
  TEXT,
  MARKDOWN,
  JSON;

  private static final int CUT_SETS_SHOWN = 20;

  String write(Difference difference) {
    if (this == JSON) {
      return json(difference);
    } else if (difference.isEmpty()) {
      return "No input or result changed.\n";
    }
    List<Section> sections =
        List.of(
            new Section("Requirements", List.of("Change", "Requirement"), requirements(difference)),
            new Section(
                "Single points of failure",
                List.of("Change", "Of", "Event"),
                cutSets(difference, true)),
            new Section(
                "Other minimal cut sets",
                List.of("Change", "Of", "Events"),
                cutSets(difference, false)),
            new Section(
                "Results", List.of("Result", "Before", "After", "Change"), results(difference)),
            new Section("Inputs", List.of("Input", "Before", "After"), inputs(difference)));
    return sections.stream()
        .filter(section -> !section.rows.isEmpty())
        .map(section -> this == TEXT ? section.text() : section.markdown())
        .collect(Collectors.joining("\n"));
  }

  private static List<List<String>> requirements(Difference difference) {
    return difference.requirements().stream()
        .map(change -> List.of(change.change().name().toLowerCase(Locale.ROOT), change.detail()))
        .toList();
  }

  private static List<List<String>> cutSets(Difference difference, boolean single) {
    List<List<String>> rows = new ArrayList<>();
    for (Difference.CutSetChange change : difference.cutSets()) {
      String subject = change.subject() + under(change.scenario());
      for (String fate : List.of("new", "gone")) {
        List<List<String>> sets =
            ("new".equals(fate) ? change.added() : change.removed())
                .stream().filter(set -> set.size() == 1 == single).toList();
        sets.stream()
            .limit(single ? sets.size() : CUT_SETS_SHOWN)
            .forEach(
                set ->
                    rows.add(
                        List.of(
                            fate,
                            subject,
                            set.isEmpty() ? "(always fails)" : String.join(", ", set))));
        if (!single && sets.size() > CUT_SETS_SHOWN) {
          rows.add(List.of(fate, subject, "and " + (sets.size() - CUT_SETS_SHOWN) + " more"));
        }
      }
      if (!single && change.highestOrder() > 0) {
        rows.add(
            List.of(
                "unknown",
                subject,
                "larger sets than those of order " + change.highestOrder() + " were not compared"));
      }
    }
    return rows;
  }

  private static List<List<String>> results(Difference difference) {
    return difference.results().stream()
        .map(
            change ->
                List.of(
                    change.subject() + "." + change.value() + under(change.scenario()),
                    shown(change.before(), change.unit()),
                    shown(change.after(), change.unit()),
                    change.relative() == null
                        ? ""
                        : (change.relative() > 0 ? "+" : "")
                            + Numbers.brief(100 * change.relative(), 3)
                            + "%"))
        .toList();
  }

  private static List<List<String>> inputs(Difference difference) {
    return difference.inputs().stream()
        .map(
            change ->
                List.of(change.input(), shortened(change.before()), shortened(change.after())))
        .toList();
  }

  private static String under(String scenario) {
    return scenario.isEmpty() ? "" : " under " + scenario;
  }

  private static String shown(Object value, String unit) {
    return value instanceof Double number
        ? (Numbers.brief(number, 6) + " " + unit.replace(Value.MONEY, "").strip()).strip()
        : Objects.toString(value, "-");
  }

  private static String shortened(String text) {
    return text == null ? "-" : Ascii.truncate(text, 200, "...");
  }

  private static String json(Difference difference) {
    JsonSerializer<Double> numbers =
        (value, type, context) ->
            Double.isFinite(value) ? new JsonPrimitive(value) : new JsonPrimitive(value.toString());
    JsonSerializer<Difference.Fate> fates =
        (fate, type, context) -> new JsonPrimitive(fate.name().toLowerCase(Locale.ROOT));
    Map<String, Object> all =
        ImmutableMap.of(
            "requirements",
            difference.requirements(),
            "cutSets",
            difference.cutSets(),
            "results",
            difference.results(),
            "inputs",
            difference.inputs());
    return new GsonBuilder()
            .registerTypeAdapter(Double.class, numbers)
            .registerTypeAdapter(Difference.Fate.class, fates)
            .serializeNulls()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .create()
            .toJson(all)
        + "\n";
  }

  private record Section(String title, List<String> headings, List<List<String>> rows) {
    private static final int WIDEST_PADDED = 44;

    String text() {
      List<List<String>> lines = Stream.concat(Stream.of(headings), rows.stream()).toList();
      int[] widths =
          IntStream.range(0, headings.size())
              .map(
                  i ->
                      Math.min(
                          WIDEST_PADDED,
                          lines.stream().mapToInt(l -> l.get(i).length()).max().orElse(0)))
              .toArray();
      StringBuilder out = new StringBuilder(title).append('\n');
      for (List<String> line : lines) {
        String padded =
            IntStream.range(0, widths.length)
                .mapToObj(i -> "  " + Strings.padEnd(oneLine(line.get(i)), widths[i], ' '))
                .collect(Collectors.joining());
        out.append(padded.stripTrailing()).append('\n');
      }
      return out.toString();
    }

    String markdown() {
      return "### "
          + title
          + "\n\n"
          + row(headings)
          + "|"
          + " --- |".repeat(headings.size())
          + "\n"
          + rows.stream().map(Section::row).collect(Collectors.joining());
    }

    /** A backslash keeps a user's text from becoming markup, a link or a mention. */
    private static String row(List<String> cells) {
      return cells.stream()
          .map(cell -> oneLine(cell).replaceAll("[\\\\`*_\\[\\]<>|&~@#$]", "\\\\$0"))
          .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String oneLine(String text) {
      return text.replaceAll("\\p{Cntrl}+", " ");
    }
  }
}
