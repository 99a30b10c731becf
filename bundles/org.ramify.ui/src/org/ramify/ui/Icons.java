package org.ramify.ui;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.ramify.analysis.Finding;
import org.ramify.model.RamifyPackage;
import org.ramify.model.edit.TypeIcons;

/** The pictures of the workbench. */
public final class Icons {
  private Icons() {}

  /** A picture of the folder {@code icons}. */
  public static ImageDescriptor descriptor(String name) {
    return ResourceLocator.imageDescriptorFromBundle(RamifyPlugin.ID, "icons/" + name + ".svg")
        .orElseThrow();
  }

  /** The same as an image, which the bundle disposes of. */
  public static Image image(String name) {
    return cached(name, () -> descriptor(name));
  }

  /** The picture of a class of the metamodel, the same as in diagrams and property sheets. */
  public static Image ofType(String type) {
    EClass known = (EClass) RamifyPackage.eINSTANCE.getEClassifier(type);
    return cached("type " + type, () -> ImageDescriptor.createFromURL(TypeIcons.of(known)));
  }

  /** The picture of a finding. */
  public static Image of(Finding.Severity severity) {
    return PlatformUI.getWorkbench()
        .getSharedImages()
        .getImage(
            switch (severity) {
              case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
              case WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
              case INFO -> ISharedImages.IMG_OBJS_INFO_TSK;
            });
  }

  private static Image cached(String key, java.util.function.Supplier<ImageDescriptor> picture) {
    ImageRegistry registry = RamifyPlugin.instance().getImageRegistry();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, picture.get());
    }
    return registry.get(key);
  }
}
