package nomen.server.sru;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import nomen.marc.Xml;
import nomen.server.Bodies;
import nomen.server.Params;
import nomen.server.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A request's parameters, however they came.
 *
 * @param soap the namespace of its SOAP envelope; null for GET and form POST
 */
record SruRequest(Map<String, String> parameters, @Nullable String soap) {
    private static final String SOAP_11 = "http://schemas.xmlsoap.org/soap/envelope/";
    private static final String SOAP_12 = "http://www.w3.org/2003/05/soap-envelope";
    private static final int OPERATION_DEPTH = 2;

    static SruRequest of(Context context) throws IOException {
        Params params = new Params(context);
        byte[] body = context.req().getMethod().equals("POST") ? Bodies.small(context) : new byte[0];
        String text = new String(body, UTF_8);
        if (text.replace("\uFEFF", "").stripLeading().startsWith("<")) {
            return new SruRequest(
                    fromSoap(body, text.contains("ns/search-ws/")), text.contains(SOAP_12) ? SOAP_12 : SOAP_11);
        }
        params.add(text);
        return new SruRequest(params.all(), null);
    }

    /** The operation is the element in the body, and its children are the parameters. */
    private static Map<String, String> fromSoap(byte[] body, boolean second) {
        Map<String, String> parameters = new HashMap<>(second ? Map.of("version", "2.0") : Map.of());
        try {
            XMLStreamReader xml = Xml.reader(new ByteArrayInputStream(body));
            List<String> path = new ArrayList<>();
            StringBuilder text = new StringBuilder();
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    path.add(Xml.name(xml));
                    text.setLength(0);
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    String name = path.remove(path.size() - 1);
                    if (path.size() == OPERATION_DEPTH && path.get(1).equals("Body")) {
                        parameters.put("operation", name.replaceFirst("Request$", ""));
                    } else if (path.size() == OPERATION_DEPTH + 1 && path.get(1).equals("Body")) {
                        parameters.put(name, text.toString().strip());
                    }
                } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                    text.append(xml.getText());
                }
            }
        } catch (XMLStreamException e) {
            throw new Problem(400, "the SOAP request is not well-formed: " + Xml.cause(e));
        }
        return parameters;
    }

    String get(String name) {
        return parameters.getOrDefault(name, "");
    }

    String required(String name) {
        if (get(name).isEmpty()) {
            throw new Diagnostic(Diagnostic.Code.MISSING_PARAMETER, name);
        }
        return get(name);
    }

    int number(String name, int absent, int least) {
        if (!get(name).isEmpty() && (!get(name).matches("\\d{1,9}") || Integer.parseInt(get(name)) < least)) {
            throw new Diagnostic(Diagnostic.Code.PARAMETER_VALUE, name);
        }
        return get(name).isEmpty() ? absent : Integer.parseInt(get(name));
    }

    /** SRU 2.0 leaves out both the version and the operation. */
    String version() {
        return !get("version").isEmpty() ? get("version") : get("operation").isEmpty() ? "2.0" : "1.2";
    }

    boolean isSecondVersion() {
        return version().equals("2.0");
    }

    String operation() {
        return !get("operation").isEmpty()
                ? get("operation")
                : parameters.containsKey("query")
                        ? "searchRetrieve"
                        : parameters.containsKey("scanClause") ? "scan" : "explain";
    }
}
