package nomen.catalogue;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import nomen.authority.Flavour;
import nomen.authority.NamePart;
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
     */
    public record Finding(
            String record,
            String tag,
            String heading,
            Standing status,
            @Nullable String id,
            @Nullable String established,
            List<String> candidates,
            @Nullable String note) {}

    /**
     * A record with its certain headings linked.
     *
     * @param key tells this record from all others
     */
    public record Linked(MarcRecord record, String key, String title, List<Finding> findings) {}

    /** With a null source, every source is searched. */
    public Linker(AuthorityFile file, @Nullable String source) {
        this.rules = file.rules();
        this.resolver = new HeadingResolver(file, source);
        this.rewriter = new HeadingRewriter(rules);
    }

    /** With a null flavour, it is detected. */
    public Linked link(MarcRecord record, @Nullable Flavour flavour) {
        BibliographicFormat format = formats.computeIfAbsent(
                flavour == null ? BibliographicFormat.detect(record) : flavour,
                key -> new BibliographicFormat(rules, key));
        String id = format.id(record);
        List<Field> fields = new ArrayList<>(record.fields());
        List<Finding> findings = new ArrayList<>();
        ReferenceFields references = new ReferenceFields(rules, format, record);
        for (int i = 0; i < fields.size(); i++) {
            BibliographicFormat.Heading heading = format.heading(fields.get(i), true);
            if (heading == null) {
                continue;
            }
            String text = heading.name().text();
            Decision decision = resolver.resolve(heading, id);
            // Most subdivided subjects have an authority only for their first part.
            BibliographicFormat.Heading main =
                    heading.name().part(NamePart.Kind.SUBJECT) == null ? null : format.heading(fields.get(i), false);
            AuthorityFile.Held held = decision.authority();
            if (main != null
                    && (held == null
                            ? decision.standing() == Standing.UNKNOWN
                            : held.authority().heading(null).part(NamePart.Kind.SUBJECT) == null
                                    && decision.standing() != Standing.VARIANT)) {
                heading = main;
                decision = resolver.resolve(main, id);
                held = decision.authority();
            }
            if (held != null) {
                fields.set(i, rewriter.rewrite(heading, decision, format));
                references.add(heading, held.authority());
            }
            String established = held == null
                    ? null
                    : held.authority().heading(heading.name().script()).text();
            findings.add(new Finding(
                    id,
                    heading.field().tag(),
                    text,
                    decision.standing(),
                    held == null ? null : held.id(),
                    established,
                    decision.candidates(),
                    decision.note()));
        }
        references.applyTo(fields);
        String title = format.title(record);
        return new Linked(
                record.with(fields),
                id.isEmpty() ? title + findings.stream().map(Finding::tag).toList() : id,
                title,
                findings);
    }
}
