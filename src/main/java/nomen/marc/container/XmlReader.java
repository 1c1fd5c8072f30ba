package nomen.marc.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import nomen.marc.DamagedRecordException;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.marc.Origin;
import nomen.marc.Subfield;
import nomen.marc.Xml;
import org.jspecify.annotations.Nullable;

/**
 * Reads MARC XML and MarcXchange under any root or namespace. Each innermost {@code record} element is cut out and
 * parsed alone: a parser cannot go on after a fault, and the records around a damaged one must load.
 */
public final class XmlReader {
    private static final Pattern RECORD_TAG = Pattern.compile("<(/?)(?:[\\w.-]+:)?record(?=[\\s>/])");
    private static final Pattern NAME = Pattern.compile("<([^\\s>/?!]{0,28})(?=[^?!]|$)");
    private static final int LONGEST_TAG = 4096;
    private static final Pattern MARC_CONTENT =
            Pattern.compile("<(?:[\\w.-]+:)?(?:leader|controlfield|datafield)[\\s>]");
    private static final Pattern FIELDS_END = Pattern.compile("</(?:[\\w.-]+:)?(?:controlfield|datafield)>");

    private static final Pattern ITEM =
            Pattern.compile("(?s)<(?:\\w+:)?header(\\s[^>]*)?>\\s*<(?:\\w+:)?identifier>(.{1,1000}?)</");

    private final ByteScanner in;
    private final Delivery delivery;
    private @Nullable Origin open;
    private String item = "";

    /** The start of the document element's name, and how many elements of that name are open. */
    private String root = "";

    private int openRoots;
    private boolean started;

    private XmlReader(ByteScanner in, Delivery delivery) {
        this.in = in;
        this.delivery = delivery;
    }

    public static void read(ByteScanner in, Delivery delivery) throws IOException {
        new XmlReader(in, delivery).scan();
    }

    private void scan() throws IOException {
        Matcher tag = RECORD_TAG.matcher("");
        while (in.readUntil('<')) {
            String ahead = in.ahead(32);
            started |= ahead.length() > 1 && "?!".indexOf(ahead.charAt(1)) < 0;
            if (ahead.startsWith("<!--")) {
                skipTo("-->");
            } else if (ahead.startsWith("<![CDATA[")) {
                skipTo("]]>");
            } else if (!ahead.contains("record") || !tag.reset(ahead).lookingAt()) {
                followRoot(ahead);
                in.read();
            } else if (tag.group(1).isEmpty()) {
                abandon("the record has no end tag");
                open = delivery.atLine(in.line()).of(item);
                in.read();
            } else {
                skipTo(">");
                close();
            }
        }
        if (open != null || openRoots > 0 || !started) {
            delivery.endsEarly(true);
        }
        abandon("the file ends inside the record");
    }

    /** A file may be several documents joined, or records with no element around them. */
    private void followRoot(String ahead) throws IOException {
        if (openRoots == 0 && open == null && !ahead.startsWith("</")) {
            Matcher name = NAME.matcher(ahead);
            root = name.lookingAt() ? name.group(1) : "";
        }
        boolean closes = ahead.startsWith("</");
        int after = (closes ? 2 : 1) + root.length();
        boolean named = !root.isEmpty()
                && ahead.startsWith(root, after - root.length())
                && (after >= Math.min(ahead.length(), 29) || " \t\r\n>/".indexOf(ahead.charAt(after)) >= 0);
        if (named) {
            String tag = in.ahead(LONGEST_TAG);
            int end = tag.indexOf('>');
            boolean empty = end > 0 && tag.charAt(end - 1) == '/';
            openRoots = Math.max(0, openRoots + (closes ? (end < 0 ? 0 : -1) : empty ? 0 : 1));
        }
    }

    private void skipTo(String end) throws IOException {
        while (in.readUntil(end.charAt(0)) && !in.ahead(end.length()).equals(end)) {
            in.read();
        }
        for (int i = 0; i < end.length(); i++) {
            in.read();
        }
    }

    /** What was kept is a wrapper's start, such as OAI-PMH's, or else a broken record. */
    private void abandon(String cause) {
        String text = new String(in.kept(), ISO_8859_1);
        if (open != null && MARC_CONTENT.matcher(text).find()) {
            delivery.damaged(in.kept(), cause, open);
        } else if (open == null && FIELDS_END.matcher(text).find()) {
            delivery.damaged(in.kept(), "the record has no start tag", delivery.atLine(in.line()));
        }
        Matcher header = ITEM.matcher(text);
        item = open != null && header.find() ? Xml.unescape(header.group(2)).strip() : "";
        if (open != null && !item.isEmpty() && isDeletion(header)) {
            delivery.deletion(open.of(item));
            item = "";
        }
        open = null;
        in.startRecord();
    }

    private static boolean isDeletion(Matcher header) {
        return header.group(1) != null && header.group(1).contains("deleted");
    }

    private void close() {
        Origin origin = open;
        byte[] content = in.kept();
        if (origin == null || (content.length < 1 << 12 && isHeaderAlone(new String(content, ISO_8859_1)))) {
            abandon("");
        } else if (in.overflowed()) {
            delivery.damaged(content, ByteScanner.TOO_LARGE, origin);
        } else {
            delivery.deliver(content, origin, () -> parse(delivery.decode(content, origin), origin));
        }
        open = null;
        item = "";
        in.startRecord();
    }

    private static boolean isHeaderAlone(String text) {
        return text.contains("header") && !MARC_CONTENT.matcher(text).find();
    }

    private @Nullable MarcRecord parse(String xml, Origin origin) {
        try {
            XMLStreamReader reader = Xml.reader(xml);
            try {
                return record(reader, origin);
            } finally {
                reader.close();
            }
        } catch (XMLStreamException e) {
            throw new DamagedRecordException("the XML is not well-formed: " + Xml.cause(e));
        }
    }

    private @Nullable MarcRecord record(XMLStreamReader xml, Origin origin) throws XMLStreamException {
        String leader = "";
        List<Field> fields = new ArrayList<>();
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            switch (Xml.name(xml)) {
                case "leader" -> leader = xml.getElementText();
                case "controlfield" -> fields.add(Field.control(tag(xml), xml.getElementText()));
                case "datafield" -> fields.add(dataField(xml));
                case "recordData" -> {
                    // An SRU reply may pack its record as a string.
                    String packed = Xml.textOrEmpty(xml).strip();
                    if (packed.startsWith("<") && !packed.contains("recordData")) {
                        return parse(packed, origin);
                    }
                }
                default -> {}
            }
        }
        return leader.isEmpty() && fields.isEmpty() ? null : new MarcRecord(leader, fields);
    }

    private static Field dataField(XMLStreamReader xml) throws XMLStreamException {
        String tag = tag(xml);
        char ind1 = Delivery.indicator(xml.getAttributeValue(null, "ind1"));
        char ind2 = Delivery.indicator(xml.getAttributeValue(null, "ind2"));
        List<Subfield> subfields = new ArrayList<>();
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            char code = Delivery.checkedCode(xml.getAttributeValue(null, "code"), tag);
            subfields.add(new Subfield(code, xml.getElementText()));
        }
        return Field.of(tag, ind1, ind2, subfields);
    }

    private static String tag(XMLStreamReader xml) {
        return Delivery.checkedTag(xml.getAttributeValue(null, "tag"));
    }
}
