package org.ramify.analysis.availability.attitude;

import com.google.common.base.Joiner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ramify.analysis.Finding;
import org.ramify.analysis.availability.kernel.Crew;
import org.ramify.analysis.common.Numbers;
import org.ramify.analysis.uncertainty.DataFile;
import org.ramify.exchange.table.Cell;
import org.ramify.exchange.table.HeadedTable;
import org.ramify.exchange.table.Row;
import org.ramify.exchange.table.Sheet;
import org.ramify.exchange.table.TableException;
import org.ramify.model.Domain;
import org.ramify.model.RiskAttitude;
import org.ramify.model.Survey;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.ModelException;

/**
 * Scores a spreadsheet with a row for each person and a column for each item. An attitude is the
 * mean answer in its domain, with the survey's range mapped onto -1 to 1.
 */
final class SurveyAnswers {
  /** An item's number, after any letters, and before any text: 7, Q7, Item 7, "7. Camping". */
  private static final Pattern ITEM =
      Pattern.compile("\\D*(\\d{1,6})(?![.,]?\\d).*", Pattern.DOTALL);

  private final Survey survey;
  private final double lowest;
  private final double highest;
  private final Consumer<Finding> findings;
  private final Map<Integer, Integer> itemColumns = new HashMap<>();
  private final Sheet sheet;

  private SurveyAnswers(Survey survey, Evaluator values, Sheet sheet, Consumer<Finding> findings) {
    this.survey = survey;
    this.lowest = values.value(survey.getLowest());
    this.highest = values.value(survey.getHighest());
    this.sheet = sheet;
    this.findings = findings;
  }

  static List<Crew.Member> read(
      RiskAttitude study, Survey survey, Evaluator values, Consumer<Finding> findings) {
    for (Domain domain : survey.getDomains()) {
      if (domain.getItems().isEmpty()) {
        throw new ModelException(
            study,
            "bad-survey",
            "answers cannot be scored, since the domain " + domain.getName() + " has no 'items'");
      }
    }
    return DataFile.read(
        study,
        study.getAnswers(),
        findings,
        book -> new SurveyAnswers(survey, values, book.firstSheet(), findings).members());
  }

  private List<Crew.Member> members() throws TableException {
    List<Row> rows = sheet.rows();
    int headerIndex = HeadedTable.headerIndex(sheet);
    Row header = rows.get(headerIndex);
    findItems(header);
    OptionalInt nameColumn =
        IntStream.range(0, header.width()).filter(c -> !itemColumns.containsValue(c)).findFirst();
    List<Crew.Member> members = new ArrayList<>();
    for (Row row : rows.subList(headerIndex + 1, rows.size())) {
      if (row.width() > header.width()) {
        throw new TableException(sheet.place(row), "this row has more cells than the header");
      }
      DataFile.refuseSummary(sheet, row);
      double[] attitudes = new double[survey.getDomains().size()];
      for (int i = 0; i < attitudes.length; i++) {
        attitudes[i] = attitude(row, survey.getDomains().get(i));
      }
      String name = nameColumn.isPresent() ? row.text(nameColumn.getAsInt()) : "";
      members.add(new Crew.Member(name.isEmpty() ? "row " + row.number() : name, 1, attitudes));
    }
    if (members.isEmpty()) {
      throw new TableException(sheet.place(header), "there are no answers below the header");
    }
    return members;
  }

  private void findItems(Row header) throws TableException {
    Set<Integer> missing = new TreeSet<>();
    survey.getDomains().forEach(domain -> missing.addAll(domain.getItems()));
    for (Cell cell : header.filled()) {
      Matcher heading = ITEM.matcher(cell.text());
      int item = heading.matches() ? Integer.parseInt(heading.group(1)) : -1;
      if (itemColumns.containsKey(item)) {
        throw new TableException(
            sheet.place(cell), "a second column is headed with item " + item + "; keep one");
      } else if (missing.remove(item)) {
        itemColumns.put(item, cell.column());
      }
    }
    if (!missing.isEmpty()) {
      throw new TableException(
          sheet.place(header),
          "no column for item %s of %s; head each column with its number, as in Q1"
              .formatted(Joiner.on(", ").join(missing), survey.getName()));
    }
  }

  private double attitude(Row row, Domain domain) throws TableException {
    double sum = 0;
    int answered = 0;
    for (int item : domain.getItems()) {
      Cell cell = row.cell(itemColumns.get(item));
      if (!cell.isBlank()) {
        double centred = 2 * (answer(cell) - lowest) / (highest - lowest) - 1;
        sum += domain.getReversed().contains(item) ? -centred : centred;
        answered++;
      }
    }
    int items = domain.getItems().size();
    String tally =
        "%s of the %s items on %s are answered".formatted(answered, items, domain.getName());
    if (2 * answered < items) {
      throw new TableException(
          sheet.place(row), "only " + tally + "; complete the row, or remove it");
    } else if (answered < items) {
      findings.accept(
          DataFile.warning(sheet.place(row), "missing-answer", tally + ", and their mean is used"));
    }
    return sum / answered;
  }

  private double answer(Cell cell) throws TableException {
    double answer = sheet.requireNumber(cell);
    if (answer < lowest || answer > highest) {
      throw new TableException(
          sheet.place(cell),
          "an answer is from %s to %s, but this is %s"
              .formatted(Numbers.brief(lowest), Numbers.brief(highest), Numbers.brief(answer)));
    }
    return answer;
  }
}
