package nomen.marc;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.InputStream;
import java.io.StringReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** XML in and out. Nothing read here loads a DTD or an external entity. */
public final class Xml {
    public static final int MAX_DEPTH = 100;

    private static final XMLInputFactory FACTORY = factory();

    private Xml() {}

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Namespaces vary from file to file, and a record cut out of its document has lost their declarations.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, MAX_DEPTH);
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        return factory;
    }

    public static XMLStreamReader reader(String xml) throws XMLStreamException {
        return FACTORY.createXMLStreamReader(new StringReader(xml));
    }

    /** The text of the current element, up to its end or its first child. */
    public static String textOrEmpty(XMLStreamReader reader) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (reader.next() != XMLStreamConstants.START_ELEMENT && !reader.isEndElement()) {
            text.append(
                    reader.getEventType() == XMLStreamConstants.COMMENT || !reader.hasText() ? "" : reader.getText());
        }
        return text.toString();
    }

    /** The text that an element's content stands for, or the content itself if it is not well-formed. */
    public static String unescape(String content) {
        try {
            XMLStreamReader reader = reader("<a>" + content + "</a>");
            reader.nextTag();
            return reader.getElementText();
        } catch (XMLStreamException e) {
            return content;
        }
    }

    public static XMLStreamReader reader(InputStream xml) throws XMLStreamException {
        return FACTORY.createXMLStreamReader(xml);
    }

    /** The current element's name without its prefix. */
    public static String name(XMLStreamReader reader) {
        String name = reader.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    /** The parser's complaint without its position, which is relative to the fragment. */
    public static String cause(XMLStreamException e) {
        return String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    }

    /** Text for an element or attribute. A character that XML cannot hold becomes U+FFFD. */
    public static String escape(String text) {
        StringBuilder out = new StringBuilder(text.length() + 16);
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\t', '\n', '\r' -> out.append("&#").append(c).append(';');
                default ->
                    out.appendCodePoint(
                            c < ' ' || c == 0xFFFE || c == 0xFFFF || (c >= 0xD800 && c <= 0xDFFF) ? 0xFFFD : c);
            }
        });
        return out.toString();
    }
}
