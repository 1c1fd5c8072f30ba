package nomen.server.sru;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nomen.Codes;
import nomen.authority.Flavour;
import nomen.marc.Xml;
import nomen.search.SearchRequest;

/** The explain operation: the server's description of itself, in ZeeRex. */
final class Explain {
    private static final String SCHEMA = "http://explain.z3950.org/dtd/2.0/";
    private static final String RECORD = """
            <explain xmlns="http://explain.z3950.org/dtd/2.0/">
              <serverInfo protocol="SRU" version="%s" transport="%s" method="GET POST SOAP"><host>%s</host><port>%s</port><database>%s</database></serverInfo>
              <databaseInfo><title>Nomen: authority records as %s</title></databaseInfo>
              <indexInfo>
                <set name="cql" identifier="info:srw/cql-context-set/1/cql-v1.2"/>
                <set name="bath" identifier="http://zing.z3950.org/cql/bath/2.0/"/>
                <set name="dc" identifier="info:srw/cql-context-set/1/dc-v1.1"/>
                <set name="rec" identifier="info:srw/cql-context-set/2/rec-1.1"/>
            %s  </indexInfo>
              <schemaInfo><schema identifier="%s" name="marcxml" retrieve="true"><title>MARC XML</title></schema></schemaInfo>
              <configInfo><default type="numberOfRecords">%s</default><setting type="maximumRecords">%s</setting></configInfo>
            </explain>
            """;

    private Explain() {}

    static void answer(SruRequest request, String address, Flavour flavour, SruReply reply) {
        Matcher parts = Pattern.compile("(https?)://(.*?)(?::(\\d+))?/(.*)").matcher(Xml.escape(address));
        if (!parts.matches()) {
            throw new Diagnostic(Diagnostic.Code.PARAMETER_VALUE, "Host");
        }
        String port = requireNonNullElse(parts.group(3), parts.group(1).equals("https") ? "443" : "80");
        String indexes = Arrays.stream(SruIndex.values()).map(Explain::index).collect(Collectors.joining());
        reply.record(
                SCHEMA,
                RECORD.formatted(
                        request.version(),
                        parts.group(1),
                        parts.group(2),
                        port,
                        parts.group(4),
                        flavour,
                        indexes,
                        SearchRetrieve.SCHEMA,
                        SearchRetrieve.DEFAULT_RECORDS,
                        SearchRequest.MAX_LIMIT),
                1);
    }

    private static String index(SruIndex index) {
        String[] name = index.announced().split("\\.", 2);
        return "    <index search=\"true\" scan=\"" + index.isScannable() + "\"><title>" + Codes.of(index)
                + "</title><map><name set=\"" + name[0] + "\">" + name[1] + "</name></map></index>\n";
    }
}
