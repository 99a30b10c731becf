package org.ramify.analysis.run;

import java.util.List;
import org.ramify.model.Model;

/** A resource whose model may go on in other files. */
public interface ModelFile {
  /** The other files of the same model, and the user's files that it imports. */
  List<Model> otherFiles();
}
