package nomen.server.sru;

import java.util.List;
import java.util.Locale;
import nomen.Codes;
import nomen.authority.Conversion;
import nomen.authority.Flavour;
import nomen.index.IndexState;
import nomen.marc.MarcRecord;
import nomen.marc.MarcXml;
import nomen.search.AuthorityFile;
import nomen.search.SearchRequest;
import org.jspecify.annotations.Nullable;

/** The searchRetrieve operation. */
final class SearchRetrieve {
    static final String SCHEMA = "info:srw/schema/1/marcxml-v1.1";
    static final int DEFAULT_RECORDS = 10;

    /** YAZ asks for one record a request, so the last result is kept for as long as the index is unchanged. */
    private volatile @Nullable Result last;

    private record Result(String query, IndexState state, List<String> ids) {}

    void answer(SruRequest request, AuthorityFile file, Flavour flavour, SruReply reply) {
        String query = request.required("query");
        int start = request.number("startRecord", 1, 1);
        int most = Math.min(request.number("maximumRecords", DEFAULT_RECORDS, 0), SearchRequest.MAX_LIMIT);
        check(request, flavour, reply);
        List<String> ids = ids(query, file);
        reply.text("numberOfRecords", ids.size());
        if (start > Math.max(1, ids.size()) && most > 0) {
            throw new Diagnostic(Diagnostic.Code.START, Integer.toString(start));
        }
        int end = Math.min(ids.size(), start - 1 + most);
        if (end < start) {
            return;
        }
        // Read first, so that a failure leaves no element open.
        List<String> records = ids.subList(start - 1, end).stream()
                .map(id -> MarcXml.element(marc(file, id, flavour)))
                .toList();
        reply.open("records");
        for (int i = 0; i < records.size(); i++) {
            reply.record(SCHEMA, records.get(i), start + i);
        }
        reply.close("records");
        if (end < ids.size()) {
            reply.text("nextRecordPosition", end + 1);
        }
    }

    private static void check(SruRequest request, Flavour flavour, SruReply reply) {
        String schema = request.get("recordSchema");
        if (!List.of(
                        "",
                        SCHEMA,
                        MarcXml.NAMESPACE.toLowerCase(Locale.ROOT),
                        "marcxml",
                        "marc",
                        Codes.of(flavour),
                        Codes.of(flavour) + "xml")
                .contains(schema.toLowerCase(Locale.ROOT))) {
            throw new Diagnostic(Diagnostic.Code.SCHEMA, schema);
        }
        if (!request.get("sortKeys").isEmpty()) {
            throw new Diagnostic(Diagnostic.Code.SORT, "sortKeys");
        }
        reply.escapes();
    }

    private List<String> ids(String query, AuthorityFile file) {
        Result result = last;
        if (result == null
                || !result.query().equals(query)
                || !result.state().equals(file.view().state())) {
            result = new Result(
                    query, file.view().state(), List.copyOf(new CqlSearch(file).records(CqlParser.parse(query))));
            last = result;
        }
        return result.ids();
    }

    /** MARC XML requires a whole leader, which some stored records lack. */
    private static MarcRecord marc(AuthorityFile file, String id, Flavour flavour) {
        AuthorityFile.Held held = file.record(id);
        if (held == null) {
            throw new Diagnostic(Diagnostic.Code.UNAVAILABLE, "the index changed during the search");
        }
        MarcRecord record =
                Conversion.of(file.rules(), held.stored().publicMarc(file.rules()), held.authority(), flavour);
        String usual = flavour == Flavour.MARC21 ? "00000nz  a2200000n  4500" : "00000nx   2200000   450 ";
        boolean whole = record.leader().length() >= usual.length()
                || (flavour == Flavour.COMARC && record.leader().isEmpty());
        return whole
                ? record
                : new MarcRecord(
                        record.leader() + usual.substring(record.leader().length()), record.fields());
    }
}
