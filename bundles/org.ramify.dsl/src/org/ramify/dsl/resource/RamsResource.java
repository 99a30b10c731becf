package org.ramify.dsl.resource;

import com.google.common.base.Throwables;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.LineAndColumn;
import org.ramify.analysis.run.AtomicFile;
import org.ramify.analysis.run.ModelFile;
import org.ramify.dsl.scoping.ModelFiles;
import org.ramify.model.Model;
import org.ramify.model.source.Location;
import org.ramify.model.source.Locator;

/** A {@code .rams} file. */
public class RamsResource extends LazyLinkingResource implements Locator, ModelFile {
  private Diagnostic refusal;

  /** The model of this file; null before loading. */
  public Model model() {
    return !getContents().isEmpty() && getContents().get(0) instanceof Model model ? model : null;
  }

  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    try {
      String text =
          TextLimits.checked(
              in instanceof LazyStringInputStream typed
                  ? typed.getString()
                  : SourceText.decode(in));
      try {
        super.doLoad(new LazyStringInputStream(text), options);
      } catch (StackOverflowError | ParseException e) {
        if (!(Throwables.getRootCause(e) instanceof StackOverflowError)) {
          throw e;
        }
        throw TextLimits.tooDeep(1);
      }
      TextLimits.checkDepth(model());
      refusal = null;
    } catch (Refusal e) {
      if (model() != null) {
        // Unloading a deep tree would take quadratic time.
        model().getMembers().clear();
      }
      getContents().clear();
      super.doLoad(new LazyStringInputStream(""), options);
      refusal = e.diagnostic();
      getErrors().add(refusal);
    }
  }

  @Override
  protected void doLinking() {
    // The linker's walk takes quadratic time on a tree that is about to be refused.
    if (TextLimits.tooDeepIn(model()).isEmpty()) {
      super.doLinking();
    }
  }

  /** Prints the model before the file is touched, so that a failure leaves the file whole. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    if (refusal != null) {
      throw new IOException(getURI().lastSegment() + " was not read: " + refusal.getMessage());
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    save(text, options);
    if (getURI().isFile()) {
      AtomicFile.write(Path.of(getURI().toFileString()), text::writeTo);
      return;
    }
    try (OutputStream out = getURIConverter().createOutputStream(getURI(), options)) {
      text.writeTo(out);
    }
  }

  @Override
  public Optional<Location> locate(EObject object) {
    INode node = NodeModelUtils.getNode(object);
    if (node == null) {
      return Optional.empty();
    }
    LineAndColumn start = NodeModelUtils.getLineAndColumn(node, node.getOffset());
    return Optional.of(place(start.getLine(), start.getColumn()));
  }

  /** A place in this file. */
  public Location place(int line, int column) {
    URI local = CommonPlugin.resolve(getURI());
    return new Location(local.isFile() ? local.toFileString() : local.toString(), line, column);
  }

  @Override
  public List<Model> otherFiles() {
    return Stream.concat(
            ModelFiles.siblings(model()).stream(), ModelFiles.imported(model()).stream())
        .toList();
  }
}
