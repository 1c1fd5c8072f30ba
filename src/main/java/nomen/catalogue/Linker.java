package nomen.catalogue;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import nomen.Internal;
import nomen.authority.Flavour;
import nomen.authority.Rules;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.search.AuthorityFile;
import org.jspecify.annotations.Nullable;

/** Links the headings of bibliographic records. Not thread-safe. */
public final class Linker {
    private final Rules rules;
    private final HeadingResolver resolver;
    private final HeadingRewriter rewriter;
    private final Map<Flavour, BibliographicFormat> formats = new EnumMap<>(Flavour.class);

    /**
     * The report on one heading.
     *
     * @param id the authority, where the match is certain
     * @param candidates the authorities among which a person must choose
     * @param reasons what was unconfirmed or differed, where the match is not certain
     */
    public record Finding(
            String record,
            String tag,
            String heading,
            Standing status,
            @Nullable String id,
            @Nullable String established,
            List<String> candidates,
            @Nullable String note,
            @Internal List<Objection> reasons) {
        /** With no reasons. */
        public Finding(
                String record,
                String tag,
                String heading,
                Standing status,
                @Nullable String id,
                @Nullable String established,
                List<String> candidates,
                @Nullable String note) {
            this(record, tag, heading, status, id, established, candidates, note, List.of());
        }
    }

    /**
     * A record with its certain headings linked.
     *
     * @param key tells this record from all others
     */
    public record Linked(MarcRecord record, String key, String title, List<Finding> findings) {}

    /** With a null source, every source is searched. */
    public Linker(AuthorityFile file, @Nullable String source) {
        this.rules = file.rules();
        this.rewriter = new HeadingRewriter(rules);
        this.resolver = new HeadingResolver(file, rewriter, source);
    }

    /** With a null flavour, it is detected. */
    public Linked link(MarcRecord record, @Nullable Flavour flavour) {
        BibliographicFormat format = formats.computeIfAbsent(
                flavour == null ? BibliographicFormat.detect(record) : flavour,
                key -> new BibliographicFormat(rules, key));
        Book book = Book.of(record, format);
        List<Field> fields = new ArrayList<>(record.fields());
        List<Finding> findings = new ArrayList<>();
        ReferenceFields references = new ReferenceFields(rules, format, record);
        for (int i = 0; i < fields.size(); i++) {
            List<HeadingField> runs = HeadingField.runs(format, fields.get(i));
            if (runs.isEmpty()) {
                continue;
            }
            Decision decision = decide(runs, book);
            AuthorityFile.Held held = decision.authority();
            if (held != null) {
                fields.set(i, rewriter.rewrite(decision));
                references.add(decision.heading(), held.authority());
            }
            findings.add(new Finding(
                    book.id(),
                    runs.get(0).tag(),
                    runs.get(0).text(),
                    decision.standing(),
                    held == null ? null : held.id(),
                    held == null
                            ? null
                            : held.authority()
                                    .heading(decision.heading().script())
                                    .text(),
                    decision.candidates(),
                    note(decision, book),
                    decision.objections()));
        }
        references.applyTo(fields);
        return new Linked(
                record.with(fields),
                book.id().isEmpty()
                        ? book.title() + findings.stream().map(Finding::tag).toList()
                        : book.id(),
                book.title(),
                findings);
    }

    private static @Nullable String note(Decision decision, Book book) {
        boolean reworded = decision.authority() != null && decision.standing() != Standing.ESTABLISHED;
        return reworded && decision.heading().inOtherScript(book.record()) != null
                ? (decision.note() == null ? "" : decision.note() + "; ") + "its 880 is left as it was"
                : decision.note();
    }

    private Decision decide(List<HeadingField> runs, Book book) {
        Decision decision = resolver.resolve(runs, book);
        if (decision.authority() == null || rewriter.keepsText(decision)) {
            return decision;
        }
        Standing standing = decision.standing() == Standing.ESTABLISHED ? Standing.VARIANT : decision.standing();
        if (!decision.heading().equals(runs.get(0)) && runs.get(0).links().isEmpty()) {
            // With its first parts corrected, a subject may be a longer heading.
            List<HeadingField> corrected =
                    HeadingField.runs(runs.get(0).format(), rewriter.rewrite(decision.as(standing, true)));
            Decision longer = resolver.resolve(corrected, book);
            decision = longer.authority() == null ? decision : longer;
        }
        return decision.as(standing, decision.keepsNumber());
    }
}
