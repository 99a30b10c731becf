package org.ramify.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramify.dsl.ide.assist.Completion;
import org.ramify.dsl.ide.assist.Proposal;
import org.ramify.dsl.ide.assist.Template;
import org.ramify.dsl.ide.text.Span;
import org.ramify.dsl.ide.workspace.Source;
import org.ramify.dsl.resource.TextFindings;

class CompletionTest {
  private static final String PLANT =
      """
      model Plant
      parameter heat = 20
      flow Feed { none, full }
      table diagnosis { factor stress { level calm = 1  level extreme = 5 } }
      component Pump {
        failure rate 1e-3 per h
        mode Seized
      }
      """;

  @TempDir Path folder;

  private List<String> labels(String text) {
    Typed typed = Typed.in(folder, text);
    return Completion.at(typed.source(), typed.cursor()).stream().map(Proposal::label).toList();
  }

  @Test
  void aGateIsOfferedEventsAndNoKeywordThatIsOnlyAName() {
    List<String> labels = labels(PLANT + "fault tree T {\n  event A\n  top = A or ‸\n}");
    assertTrue(labels.containsAll(List.of("A", "Pump", "Pump.Seized", "pand")), labels::toString);
    assertTrue(Collections.disjoint(labels, List.of("heat", "cost", "fleet")), labels::toString);
  }

  @Test
  void aBegunNameNarrowsTheListInAnyCase() {
    assertEquals(List.of("Pump", "Pump.Seized"), labels(PLANT + "gate G = pu‸"));
    assertEquals(List.of("Pump.Seized"), labels(PLANT + "gate G = Pump.‸"));
  }

  @Test
  void aWholeWordIsItsOwnFirstProposal() {
    assertEquals(List.of("Pump", "Pump2"), labels("event Pump2\nevent Pump\ngate G = Pump‸"));
    assertEquals("h", labels("component C { repair 4 h‸ }").get(0));
  }

  @Test
  void aNameInTheCaseThatWasTypedComesFirst() {
    assertEquals(
        "pumpRate",
        labels("parameter pumpRate = 1 FIT\ncomponent Pump { failure rate pum‸ }").get(0));
  }

  @Test
  void aNumberIsOfferedUnits() {
    assertTrue(labels("component C { failure rate 4 p‸ }").contains("per million h"));
  }

  @Test
  void aComponentIsOfferedItsProperties() {
    List<String> labels = labels("component C {\n  ‸\n}");
    assertTrue(
        labels.containsAll(List.of("failure rate", "tested every", "mode")), labels::toString);
    assertFalse(labels.contains("fault tree"));
  }

  @Test
  void levelsAreOfferedWhereTheirVariableIsSetOrTested() {
    assertTrue(labels(PLANT + "task T { spar-h diagnosis { ‸ } }").contains("stress"));
    assertTrue(labels(PLANT + "task T { spar-h diagnosis { stress ‸ } }").contains("extreme"));
    assertTrue(labels(PLANT + "function F { lost when Feed is ‸ }").contains("none"));
    assertTrue(labels(PLANT + "component C { Feed = ‸ }").contains("full"));
  }

  @Test
  void aScenarioIsOfferedInputsAndARequirementResults() {
    assertTrue(labels(PLANT + "scenario S {\n  Pump.‸\n}").contains("Pump.mtbf"));
    assertTrue(
        labels(PLANT + "fault tree T { top = Pump }\nrequire T.‸").contains("T.probability"));
  }

  @Test
  void namesOfTheModelsOtherFilesAreOffered() throws IOException {
    Files.writeString(folder.resolve("other.rams"), PLANT);
    assertTrue(labels("model Plant\ngate G = ‸").contains("Pump"));
    assertTrue(labels("model Mine\nimport ‸").contains("Plant.*"));
  }

  @Test
  void anEarlierSyntaxErrorDoesNotStopProposals() {
    assertTrue(labels("parameter = = 1\nevent A\ngate G = ‸").contains("A"));
  }

  @Test
  void nothingIsOfferedInCommentsOrText() {
    assertEquals(List.of(), labels("// comp‸\n"));
    assertEquals(List.of(), labels("event A \"pro‸\""));
  }

  @Test
  void aTemplateIsOfferedWithItsFields() {
    Typed typed = Typed.in(folder, "fau‸");
    Proposal template =
        Completion.at(typed.source(), 3).stream()
            .filter(p -> p.kind() == Proposal.Kind.TEMPLATE)
            .findFirst()
            .orElseThrow();
    assertEquals(
        List.of("Name", "label", "mission", "First", "Second"),
        template.fields().stream().map(field -> field.in(template.edit().text())).toList());
  }

  @Test
  void everyTemplateParses() {
    for (Template template : Template.ALL) {
      String text = template.at(new Span(0, 0), "\n").edit().text();
      String holder =
          Map.of("Mode", "component C {%s}", "Row", "fmeca F {%s}")
              .getOrDefault(template.rule(), "%s");
      Source source = Typed.in(folder, holder.formatted(text)).source();
      assertEquals(Optional.empty(), TextFindings.syntaxError(source.resource()), text);
    }
  }
}
