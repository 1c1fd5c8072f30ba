package nomen.index;

import java.util.ArrayList;
import java.util.List;
import nomen.Internal;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.Description;
import nomen.authority.EntityType;
import nomen.authority.Identity;
import nomen.authority.PartialDate;
import nomen.authority.RecordKind;
import nomen.authority.Role;
import nomen.text.NameText;
import nomen.text.Scripts;
import org.jspecify.annotations.Nullable;

/**
 * What a hit shows of its record, kept with each name so that suggesting never reads a stored record.
 *
 * @param birth the year as people write it; 0 if unknown
 * @param plain whether the record has no notes, links, other forms or other numbers
 * @param thesaurus the one in which its links to topics resolve; null for an agent, or if it names none
 */
public record RecordSummary(
        String source,
        String number,
        EntityType type,
        RecordKind kind,
        boolean living,
        List<NameText> headings,
        @Nullable String description,
        int birth,
        int death,
        int usage,
        boolean plain,
        @Internal @Nullable String thesaurus) {

    /** The headings are repeated with every name, so no more are added once they have this many characters. */
    private static final int HEADINGS_LENGTH = 600;

    /** Of a record in no thesaurus. */
    public RecordSummary(
            String source,
            String number,
            EntityType type,
            RecordKind kind,
            boolean living,
            List<NameText> headings,
            @Nullable String description,
            int birth,
            int death,
            int usage,
            boolean plain) {
        this(source, number, type, kind, living, headings, description, birth, death, usage, plain, null);
    }

    public static RecordSummary of(Authority authority, Usage usage) {
        List<NameText> headings = new ArrayList<>(1);
        boolean plain = authority.textualReferences().isEmpty()
                && authority.documentation().notes().isEmpty()
                && authority.identity().aliases().isEmpty()
                && authority.identity().formerNumbers().isEmpty();
        int length = 0;
        for (AccessPoint point : authority.accessPoints()) {
            if (point.role() == Role.AUTHORIZED && length < HEADINGS_LENGTH) {
                length += point.name().marked().length();
                headings.add(point.name());
            }
            plain &= point.role() != Role.RELATED && point.role() != Role.PARALLEL;
        }
        return new RecordSummary(
                authority.source(),
                authority.identity().number(),
                authority.type(),
                authority.kind(),
                authority.isLiving(),
                headings,
                authority.isLiving() ? Description.of(authority, usage.titles()) : null,
                year(authority.dates().birth()),
                year(authority.dates().death()),
                usage.count(),
                plain && headings.size() == 1,
                authority.thesaurusOfLinks());
    }

    private static int year(@Nullable PartialDate date) {
        return date == null ? 0 : date.writtenYear();
    }

    public String id() {
        return Identity.id(source, number);
    }

    /** The heading in a script, or else the first. */
    public NameText heading(@Nullable String script) {
        NameText chosen = script == null || headings.size() == 1
                ? null
                : Scripts.choose(headings, heading -> Scripts.of(heading.marked()), script);
        return chosen == null ? headings.get(0) : chosen;
    }
}
