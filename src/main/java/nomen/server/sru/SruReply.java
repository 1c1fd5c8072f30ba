package nomen.server.sru;

import java.util.List;
import nomen.marc.MarcXml;
import nomen.marc.Xml;

/** A response as it is written, in the elements and namespace of the request's version. */
final class SruReply {
    private final SruRequest request;
    private final String root;
    private final StringBuilder xml = new StringBuilder();

    SruReply(SruRequest request) {
        this.request = request;
        this.root = (List.of("searchRetrieve", "scan").contains(request.operation()) ? request.operation() : "explain")
                + "Response";
        if (!request.isSecondVersion()) {
            text("version", request.version().equals("1.1") ? "1.1" : "1.2");
        }
    }

    SruReply open(String element) {
        xml.append("<zs:").append(element).append('>');
        return this;
    }

    /** No line break follows: YAZ counts the space between scan terms as a term, and crashes on it. */
    SruReply close(String element) {
        xml.append("</zs:").append(element).append('>');
        return this;
    }

    SruReply text(String element, Object value) {
        open(element).xml.append(Xml.escape(value.toString()));
        return close(element);
    }

    /** Whether records go as escaped strings. Fails for a packing that SRU does not have. */
    boolean escapes() {
        String packing = request.get(packingName());
        if (!List.of("", "xml", "string").contains(packing)) {
            throw new Diagnostic(Diagnostic.Code.PACKING, packing);
        }
        return packing.equals("string");
    }

    private String packingName() {
        return request.isSecondVersion() ? "recordXMLEscaping" : "recordPacking";
    }

    void record(String schema, String content, int position) {
        boolean escapes = escapes();
        open("record").text("recordSchema", schema).text(packingName(), escapes ? "string" : "xml");
        open("recordData").xml.append(escapes ? Xml.escape(content) : content.strip());
        close("recordData").text("recordPosition", position).close("record");
    }

    void refuse(Diagnostic diagnostic) {
        if (root.startsWith("search") && xml.indexOf("<zs:numberOfRecords>") < 0) {
            text("numberOfRecords", 0);
        }
        open("diagnostics").xml.append(diagnostic.xml(request.isSecondVersion()));
        close("diagnostics");
    }

    /** YAZ accepts no other type than these, not even for SOAP 1.2. */
    String mediaType() {
        return (request.isSecondVersion() && request.soap() == null ? "application/sru+xml" : "text/xml")
                + "; charset=utf-8";
    }

    String document() {
        String namespace = !request.isSecondVersion()
                ? "http://www.loc.gov/zing/srw/"
                : "http://docs.oasis-open.org/ns/search-ws/" + (root.startsWith("scan") ? "scan" : "sruResponse");
        String response = "<zs:" + root + " xmlns:zs=\"" + namespace + "\">\n" + xml + "</zs:" + root + ">\n";
        String soap = request.soap();
        return MarcXml.DECLARATION
                + (soap == null
                        ? response
                        : "<SOAP:Envelope xmlns:SOAP=\"" + soap + "\"><SOAP:Body>" + response
                                + "</SOAP:Body></SOAP:Envelope>\n");
    }
}
