package org.ramify.model.edit;

import com.google.common.base.Ascii;
import com.google.common.base.CaseFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.emf.edit.provider.ViewerNotification;
import org.ramify.model.Element;
import org.ramify.model.Row;
import org.ramify.model.source.Names;

/** The one item provider, for every class of the metamodel. */
final class PartProvider extends ReflectiveItemProvider {
  /** Parts that are shown as a property of their owner, not as its children. */
  private static final Set<String> INLINE =
      Set.of("Expression", "Standby", "Dependence", "HeartRating", "Slot", "Logic", "Structure");

  private final Map<EClass, List<IItemPropertyDescriptor>> properties = new HashMap<>();

  PartProvider(AdapterFactory factory) {
    super(factory);
  }

  @Override
  public String getText(Object object) {
    if (object instanceof Element element) {
      String name =
          Objects.requireNonNullElse(element.getName(), words(element.eClass().getName()));
      return element.getLabel() == null ? name : name + " \"" + element.getLabel() + "\"";
    } else if (object instanceof Row row && row.getSubject() != null) {
      return "row " + Names.of(row.getSubject());
    }
    return Ascii.truncate(Snippets.print((EObject) object), 80, "...");
  }

  @Override
  public Object getImage(Object object) {
    return TypeIcons.of(((EObject) object).eClass());
  }

  @Override
  public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
    return properties.computeIfAbsent(((EObject) object).eClass(), this::describe);
  }

  @Override
  protected Collection<? extends EStructuralFeature> getChildrenFeatures(Object object) {
    return ((EObject) object)
        .eClass().getEAllContainments().stream().filter(feature -> !isInline(feature)).toList();
  }

  /** An empty object could not be written as text, so only the diagrams' tools create. */
  @Override
  protected void collectNewChildDescriptors(Collection<Object> descriptors, Object object) {}

  @Override
  public void notifyChanged(Notification notification) {
    updateChildren(notification);
    if (!notification.isTouch()) {
      fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier()));
    }
  }

  private List<IItemPropertyDescriptor> describe(EClass type) {
    List<IItemPropertyDescriptor> descriptors = new ArrayList<>();
    AdapterFactory root = ((ItemProviders) adapterFactory).getRootAdapterFactory();
    for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
      String name = feature.getName().equals("mtbf") ? "MTBF" : words(feature.getName());
      String help = Objects.requireNonNullElse(EcoreUtil.getDocumentation(feature), name);
      if (!(feature instanceof EReference reference && reference.isContainment())) {
        descriptors.add(new ValueProperty(root, name, help, feature));
      } else if (isInline(reference)) {
        descriptors.add(new TextProperty(root, name, help, reference));
      }
    }
    return descriptors;
  }

  private static boolean isInline(EReference feature) {
    return !feature.isMany() && INLINE.contains(feature.getEReferenceType().getName());
  }

  private static String words(String camelCase) {
    String spaced = CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_HYPHEN, camelCase).replace('-', ' ');
    return Character.toUpperCase(spaced.charAt(0)) + spaced.substring(1);
  }
}
