package org.ramify.analysis.dynamic.kernel;

import java.util.HashMap;
import java.util.Map;

/** Which way the failure of a node of the skeleton can move the top, judging by the gates alone. */
enum Polarity {
  RAISES,
  LOWERS,
  EITHER;

  /** The polarity of each node of a skeleton. */
  static Map<Integer, Polarity> of(Modules modules) {
    int[] skeleton = modules.skeleton();
    Map<Integer, Polarity> found = new HashMap<>(Map.of(skeleton[skeleton.length - 1], RAISES));
    for (int position = skeleton.length - 1; position >= 0; position--) {
      int index = skeleton[position];
      if (!modules.isModule(index)) {
        Node gate = modules.node(index);
        Polarity below = found.get(index).below(gate.kind());
        for (int input : gate.inputs()) {
          found.merge(input, below, (one, other) -> one == other ? one : EITHER);
        }
      }
    }
    return found;
  }

  private Polarity below(Node.Kind gate) {
    if (gate == Node.Kind.XOR || this == EITHER) {
      return EITHER;
    }
    return (gate == Node.Kind.NOT) == (this == RAISES) ? LOWERS : RAISES;
  }
}
