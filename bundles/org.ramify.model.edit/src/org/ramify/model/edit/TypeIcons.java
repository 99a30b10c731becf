package org.ramify.model.edit;

import java.net.URL;
import org.eclipse.emf.ecore.EClass;
import org.ramify.model.RamifyPackage;

/** Which picture of the folder {@code icons} stands for a class of the metamodel. */
public final class TypeIcons {
  private TypeIcons() {}

  /** The picture of a class. */
  public static URL of(EClass type) {
    return TypeIcons.class.getResource("/icons/" + name(type) + ".png");
  }

  private static String name(EClass type) {
    return switch (type.getName()) {
      case "Model" -> "model";
      case "Component" -> "component";
      case "Mode" -> "mode";
      case "BasicEvent", "EventReference", "CommonCause", "Hazard" -> "event";
      case "HouseEvent" -> "house";
      case "Gate", "Combination" -> "or";
      case "FaultTree" -> "tree";
      case "BlockDiagram", "Block", "Group", "Network" -> "parallel";
      case "Function" -> "function";
      case "Fram" -> "hexagon";
      case "Flow", "State", "Aspect", "Link" -> "flow";
      case "Task", "Person", "Expert", "Sequence" -> "human";
      case "Outcome" -> "outcome";
      case "Fmeca", "Row", "RatingTable", "Matrix", "Records", "HazardLog" -> "table";
      case "Formula", "Factor" -> "value";
      default ->
          RamifyPackage.Literals.ELEMENT.isSuperTypeOf(type)
                  && !RamifyPackage.Literals.TERM.isSuperTypeOf(type)
              ? "study"
              : "value";
    };
  }
}
