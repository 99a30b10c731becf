package org.ramify.exchange.openpsa;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.ramify.model.source.Location;
import org.ramify.model.source.ModelException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Reads XML files and those they include. It expands no entity, fetches no DTD, and follows no
 * include out of the first file's folder.
 */
final class XmlFiles {
  static final int DEEPEST_NESTING = 90;
  static final int DEEPEST_INCLUDE = 16;
  static final int MOST_INCLUDES = 10_000;
  static final long MOST_BYTES = 200L << 20;

  private static final Set<String> IGNORED_NAMESPACES =
      Set.of(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, XMLConstants.XML_NS_URI);
  private static final String XINCLUDE = "http://www.w3.org/2001/XInclude";
  private static final Pattern CHILD_PATH = Pattern.compile("xpointer\\(/([\\w*/-]+)\\)");

  private static final Pattern ENTITY =
      Pattern.compile("&(?!(?:amp|lt|gt|quot|apos);)([\\w.-]{1,99});");

  private final Set<Path> included = new HashSet<>();
  private final Deque<Path> including = new ArrayDeque<>();
  private Path folder;
  private long bytes;
  private int includes;

  /** The root element of a file, with its includes resolved. */
  XmlElement read(Path file) {
    Location start = Location.of(file, 1, 1);
    try {
      folder = file.toAbsolutePath().getParent().toRealPath();
      return parse(file, start, 0);
    } catch (IOException unreadable) {
      throw XmlElement.fault(start, "the file cannot be read: " + reason(unreadable));
    }
  }

  /** Whether a file that was read includes the given one. */
  boolean hasIncluded(Path file) throws IOException {
    return included.contains(file.toRealPath());
  }

  private XmlElement parse(Path file, Location from, int depth) throws IOException {
    bytes += Files.size(file);
    if (bytes > MOST_BYTES) {
      throw XmlElement.fault(
          from, "the model is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
    }
    including.push(file.toRealPath());
    TreeBuilder builder = new TreeBuilder(file, depth);
    try (InputStream input = Files.newInputStream(file)) {
      newReader(builder).parse(new InputSource(input));
      return builder.roots.get(0);
    } catch (SAXParseException malformed) {
      throw XmlElement.fault(
          Location.of(
              file,
              Math.max(1, malformed.getLineNumber()),
              Math.max(1, malformed.getColumnNumber())),
          "this is not well-formed XML: " + malformed.getMessage() + encodingHint(malformed));
    } catch (SAXException stopped) {
      throw stopped.getException() instanceof ModelException refusal
          ? refusal
          : XmlElement.fault(
              builder.here(), "this is not well-formed XML: " + stopped.getMessage());
    } catch (UnsupportedEncodingException unknown) {
      throw XmlElement.fault(
          builder.here(), "the encoding " + unknown.getMessage() + " is unknown");
    } finally {
      including.pop();
    }
  }

  private static String encodingHint(SAXParseException malformed) {
    return malformed.getException() instanceof CharConversionException
        ? " Save the file as UTF-8, or name its encoding in the first line."
        : "";
  }

  private static XMLReader newReader(TreeBuilder builder) throws SAXException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", builder);
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", builder);
      reader.setContentHandler(builder);
      reader.setErrorHandler(builder);
      return reader;
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException("the JDK's XML parser lacks a standard feature", impossible);
    }
  }

  private List<XmlElement> include(XmlElement include, int depth) {
    include.allowing("href", "xpointer", "parse").arguments(0, 0);
    String href = include.required("href");
    if (!include.attributes().getOrDefault("parse", "xml").equals("xml")) {
      throw include.refusal("only XML can be included, not text");
    }
    if (including.size() > DEEPEST_INCLUDE || ++includes > MOST_INCLUDES) {
      throw include.refusal(
          "includes are limited to " + MOST_INCLUDES + ", and to " + DEEPEST_INCLUDE + " levels");
    }
    try {
      Path file =
          Path.of(include.place().file()).toAbsolutePath().resolveSibling(localPath(include, href));
      Path inFolder = including.peek().resolveSibling(localPath(include, href)).normalize();
      if (!inFolder.startsWith(folder) || !file.toRealPath().startsWith(folder)) {
        throw include.refusal(
            "the include '" + href + "' leaves the model's folder; move that file into it");
      }
      if (including.contains(file.toRealPath())) {
        throw include.refusal("the include '" + href + "' forms a cycle");
      }
      included.add(file.toRealPath());
      return select(parse(file.normalize(), include.place(), depth), include);
    } catch (IOException | InvalidPathException unreadable) {
      throw include.refusal("the include '" + href + "' cannot be read: " + reason(unreadable));
    }
  }

  private static String localPath(XmlElement include, String href) {
    String path = href.replace('\\', '/');
    if (path.contains(":") || path.startsWith("//")) {
      throw include.refusal("the include '" + href + "' must be a path within the model's folder");
    }
    try {
      return new URI(path).getPath();
    } catch (URISyntaxException unescaped) {
      return path;
    }
  }

  private static List<XmlElement> select(XmlElement root, XmlElement include) {
    String pointer = include.attributes().get("xpointer");
    List<XmlElement> selected = List.of(root);
    if (pointer == null) {
      return selected;
    }
    Matcher path = CHILD_PATH.matcher(pointer);
    if (!path.matches()) {
      throw include.refusal(
          "the pointer '" + pointer + "' is not supported; use a path like xpointer(/opsa-mef/*)");
    }
    List<XmlElement> candidates = selected;
    for (String step : path.group(1).split("/")) {
      selected = candidates.stream().filter(e -> step.equals("*") || step.equals(e.tag())).toList();
      candidates = selected.stream().flatMap(element -> element.children().stream()).toList();
    }
    if (selected.isEmpty()) {
      throw include.refusal("the pointer '" + pointer + "' selects nothing");
    }
    return selected;
  }

  private static String reason(Exception failure) {
    return failure instanceof NoSuchFileException ? "there is no such file" : failure.getMessage();
  }

  private record Open(
      Map<String, String> attributes,
      List<XmlElement> children,
      StringBuilder text,
      Location place) {}

  private final class TreeBuilder extends DefaultHandler2 {
    private final Path file;
    private final int outerDepth;
    private final Deque<Open> open = new ArrayDeque<>();
    private final List<XmlElement> roots = new ArrayList<>();
    private Locator locator;

    TreeBuilder(Path file, int outerDepth) {
      this.file = file;
      this.outerDepth = outerDepth;
    }

    Location here() {
      return locator == null
          ? Location.of(file, 1, 1)
          : Location.of(
              file, Math.max(1, locator.getLineNumber()), Math.max(1, locator.getColumnNumber()));
    }

    private SAXException refusal(String message) {
      return new SAXException(XmlElement.fault(here(), message));
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
      locator = documentLocator;
    }

    /** Beside a DTD that it has not read, the parser drops an unknown entity in an attribute. */
    @Override
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
      if (systemId == null) {
        return;
      }
      try {
        Matcher entity =
            ENTITY.matcher(Files.readString(file, StandardCharsets.ISO_8859_1).replace("\0", ""));
        if (entity.find()) {
          skippedEntity(entity.group(1));
        }
      } catch (IOException unreadable) {
        throw refusal("the file cannot be read: " + reason(unreadable));
      }
    }

    @Override
    public void internalEntityDecl(String name, String value) throws SAXException {
      skippedEntity(name);
    }

    @Override
    public void externalEntityDecl(String name, String publicId, String systemId)
        throws SAXException {
      skippedEntity(name);
    }

    @Override
    public void skippedEntity(String name) throws SAXException {
      throw refusal("the entity '" + name + "' is not expanded; write its text, or use XInclude");
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes found)
        throws SAXException {
      if (outerDepth + open.size() >= DEEPEST_NESTING) {
        throw refusal("elements nest deeper than " + DEEPEST_NESTING + "; name the inner gates");
      }
      Map<String, String> attributes = new LinkedHashMap<>(4);
      for (int i = 0; i < found.getLength(); i++) {
        // The place of a schema, or a label's language, says nothing of the model.
        if (!IGNORED_NAMESPACES.contains(found.getURI(i))) {
          attributes.put(found.getQName(i), found.getValue(i).strip());
        }
      }
      open.push(new Open(attributes, new ArrayList<>(), new StringBuilder(0), here()));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      StringBuilder text = open.peek().text;
      for (int i = start; i < start + length; i++) {
        if (characters[i] > ' ' && !Character.isSpaceChar(characters[i]) || !text.isEmpty()) {
          text.append(characters[i]);
        }
      }
    }

    @Override
    public void endElement(String uri, String name, String qualifiedName) throws SAXException {
      Open closed = open.pop();
      String text = closed.text.toString().strip();
      XmlElement element =
          new XmlElement(name, closed.attributes, closed.children, text, closed.place);
      try {
        if (!text.isEmpty() && !name.equals("label")) {
          throw element.refusal("<" + name + "> holds text, which belongs in a <label>");
        }
        if (open.isEmpty()) {
          roots.add(element);
        } else if (uri.equals(XINCLUDE) && name.equals("include")) {
          open.peek().children.addAll(include(element, outerDepth + open.size()));
        } else {
          open.peek().children.add(element);
        }
      } catch (ModelException refusal) {
        throw new SAXException(refusal);
      }
    }
  }
}
