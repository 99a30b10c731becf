package org.ramify.dsl.io;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.ramify.model.source.Location;
import org.ramify.model.source.Locations;
import org.ramify.model.source.ModelException;
import org.xml.sax.helpers.DefaultHandler;

/** XMI that refuses what EMF would drop without a word, and remembers the line of each object. */
final class StrictXmi extends XMIResourceImpl {
  private final Path file;

  StrictXmi(Path file) {
    super(URI.createFileURI(file.toString()));
    this.file = file;
  }

  @Override
  protected XMLLoad createXMLLoad() {
    return new XMILoadImpl(createXMLHelper()) {
      @Override
      protected DefaultHandler makeDefaultHandler() {
        return new Handler(resource, helper, options);
      }
    };
  }

  private final class Handler extends SAXXMIHandler {
    Handler(XMLResource resource, XMLHelper helper, Map<?, ?> options) {
      super(resource, helper, options);
    }

    private Location here() {
      return Location.of(file, getLineNumber(), getColumnNumber());
    }

    @Override
    protected void processObject(EObject object) {
      if (object != null) {
        Locations.attach(object, here());
      }
      super.processObject(object);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      if (text == null && !new String(characters, start, length).isBlank()) {
        throw new ModelException(
            here(), "syntax", "this element holds text; its values belong in attributes");
      }
      super.characters(characters, start, length);
    }

    @Override
    protected void setFeatureValue(
        EObject object, EStructuralFeature feature, Object value, int position) {
      if (feature instanceof EReference reference && value instanceof EObject target) {
        String where = "the " + feature.getName() + " of this " + object.eClass().getName();
        if (reference.isContainment() && !feature.isMany() && object.eIsSet(feature)) {
          throw new ModelException(here(), "given-twice", where + " is given twice; keep one");
        } else if (!reference.getEReferenceType().isInstance(target)) {
          throw new ModelException(
              Locations.of(object).orElseGet(this::here),
              "syntax",
              where + " cannot be a " + target.eClass().getName());
        }
      }
      super.setFeatureValue(object, feature, value, position);
    }
  }
}
