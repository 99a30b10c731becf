package org.ramify.dsl.io;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ExtensibleURIConverterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.ramify.analysis.Context;
import org.ramify.analysis.Exporter;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Importer;
import org.ramify.analysis.Progress;
import org.ramify.analysis.Settings;
import org.ramify.dsl.Language;
import org.ramify.dsl.scoping.ModelFiles;
import org.ramify.model.Model;
import org.ramify.model.source.Location;
import org.ramify.model.source.ModelException;
import org.xml.sax.SAXParseException;

/** Reads and writes models as XMI, for other EMF tools. */
public class XmiFormat implements Importer, Exporter {
  private static final Map<String, Object> SAFE_PARSER =
      Map.of(
          XMLResource.OPTION_PARSER_FEATURES,
          Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
          XMLResource.OPTION_PARSER_PROPERTIES,
          Map.of("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", "900"),
          XMLResource.OPTION_DEFER_IDREF_RESOLUTION,
          true,
          XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION,
          false);

  @Override
  public List<Model> read(
      List<Path> files, Settings settings, Progress progress, Consumer<Finding> findings)
      throws IOException {
    List<Model> models = new ArrayList<>();
    for (Path file : files) {
      progress.checkpoint();
      Model model = load(file);
      // XMI can hold what the grammar cannot say, and no analysis expects: a gate without logic.
      ModelPrinter.print(List.of(model));
      models.add(model);
    }
    return models;
  }

  @Override
  public void write(Context context, OutputStream out, Consumer<Finding> findings)
      throws IOException {
    List<Model> models = MergedModel.sources(context);
    Resource resource = new XMIResourceImpl();
    resource.getContents().add(MergedModel.of(models, Language.newResourceSet()));
    resource.getAllContents().forEachRemaining(XmiFormat::replaceControlCharacters);
    resource.save(
        out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_LINE_DELIMITER, "\n"));
  }

  /** XML 1.0 cannot hold them, even escaped. */
  private static void replaceControlCharacters(EObject copy) {
    for (EAttribute attribute : copy.eClass().getEAllAttributes()) {
      if (copy.eGet(attribute) instanceof String text) {
        copy.eSet(
            attribute,
            text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]", "\uFFFD"));
      }
    }
  }

  private static Model load(Path file) throws IOException {
    ResourceSet set = Language.newResourceSet();
    // With no other handler, nothing that the file names is opened but the shipped libraries.
    set.setURIConverter(new ExtensibleURIConverterImpl(List.of(), List.of()));
    ModelFiles.openLibrariesIn(set);
    Resource resource = new StrictXmi(file);
    set.getResources().add(resource);
    try (InputStream in = Files.newInputStream(file)) {
      resource.load(in, SAFE_PARSER);
    } catch (Resource.IOWrappedException | RuntimeException e) {
      if (Throwables.getRootCause(e) instanceof ModelException refusal) {
        throw refusal;
      }
      Resource.Diagnostic error =
          resource.getErrors().isEmpty() ? null : resource.getErrors().get(0);
      Throwable cause = Throwables.getRootCause(e);
      Location place =
          cause instanceof SAXParseException xml
              ? Location.of(file, xml.getLineNumber(), xml.getColumnNumber())
              : Location.of(
                  file, error == null ? 0 : error.getLine(), error == null ? 0 : error.getColumn());
      throw new ModelException(
          place, "syntax", "this is not a Ramify model in XMI: " + cause.getMessage());
    }
    if (resource.getContents().size() != 1
        || !(resource.getContents().get(0) instanceof Model model)) {
      throw new ModelException(
          Location.of(file, 0, 0), "syntax", "this XMI file does not hold one Ramify model");
    }
    for (EObject missing : EcoreUtil.UnresolvedProxyCrossReferencer.find(resource).keySet()) {
      throw new ModelException(
          Location.of(file, 0, 0),
          "unknown-name",
          "it refers to "
              + EcoreUtil.getURI(missing)
              + ", which is neither in the file nor in a shipped library");
    }
    return model;
  }
}
