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
import nomen.search.RecordStream;
import nomen.search.SearchRequest;
import org.jspecify.annotations.Nullable;

/** The searchRetrieve operation. */
final class SearchRetrieve {
    static final String SCHEMA = "info:srw/schema/1/marcxml-v1.1";
    static final int DEFAULT_RECORDS = 10;
    private static final int KEPT_IDS = 1000;

    /** YAZ asks for one record a request, so the last page of ids is kept for as long as the index is unchanged. */
    private volatile @Nullable Result last;

    private record Result(String query, IndexState state, RecordStream.Page page) {}

    void answer(SruRequest request, AuthorityFile file, Flavour flavour, SruReply reply) {
        String query = request.required("query");
        int start = request.number("startRecord", 1, 1);
        int most = Math.min(request.number("maximumRecords", DEFAULT_RECORDS, 0), SearchRequest.MAX_LIMIT);
        check(request, flavour, reply);
        RecordStream.Page page = page(query, start - 1, most, file);
        reply.text("numberOfRecords", page.total());
        if (start > Math.max(1, page.total()) && most > 0) {
            throw new Diagnostic(Diagnostic.Code.START, Integer.toString(start));
        }
        long end = Math.min(page.total(), start - 1L + most);
        if (end < start) {
            return;
        }
        // Read first, so that a failure leaves no element open.
        List<String> records = page.ids().stream()
                .skip(start - 1L - page.start())
                .limit(most)
                .map(id -> MarcXml.element(marc(file, id, flavour)))
                .toList();
        reply.open("records");
        for (int i = 0; i < records.size(); i++) {
            reply.record(SCHEMA, records.get(i), start + i);
        }
        reply.close("records");
        if (end < page.total()) {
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

    private RecordStream.Page page(String query, int start, int most, AuthorityFile file) {
        Result result = last;
        if (result == null
                || !result.query().equals(query)
                || !result.state().equals(file.view().state())
                || start < result.page().start()
                || start + most > result.page().start() + KEPT_IDS) {
            result = new Result(
                    query,
                    file.view().state(),
                    new CqlSearch(file).records(CqlParser.parse(query)).page(start, KEPT_IDS));
            last = result;
        }
        return result.page();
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
