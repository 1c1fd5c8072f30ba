package nomen.marc;

/** Writes MARC XML. */
public final class MarcXml {
    public static final String NAMESPACE = "http://www.loc.gov/MARC21/slim";
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private MarcXml() {}

    /** A {@code record} element that declares its own namespace, so that it can stand anywhere. */
    public static String element(MarcRecord record) {
        StringBuilder xml = new StringBuilder("<record xmlns=\"" + NAMESPACE + "\">\n");
        if (!record.leader().isEmpty()) {
            xml.append("  <leader>").append(Xml.escape(record.leader())).append("</leader>\n");
        }
        for (Field field : record.fields()) {
            if (field.data() != null) {
                xml.append("  <controlfield tag=\"").append(field.tag()).append("\">");
                xml.append(Xml.escape(field.data())).append("</controlfield>\n");
                continue;
            }
            xml.append("  <datafield tag=\"").append(field.tag());
            xml.append("\" ind1=\"")
                    .append(escape(field.ind1()))
                    .append("\" ind2=\"")
                    .append(escape(field.ind2()))
                    .append("\">\n");
            for (Subfield subfield : field.subfields()) {
                xml.append("    <subfield code=\"")
                        .append(escape(subfield.code()))
                        .append("\">");
                xml.append(Xml.escape(subfield.value())).append("</subfield>\n");
            }
            xml.append("  </datafield>\n");
        }
        return xml.append("</record>\n").toString();
    }

    private static String escape(char c) {
        return Xml.escape(String.valueOf(c));
    }
}
