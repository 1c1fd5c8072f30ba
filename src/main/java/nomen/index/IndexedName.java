package nomen.index;

import java.util.ArrayList;
import java.util.List;
import nomen.Internal;
import nomen.authority.EntityType;
import nomen.authority.Link;
import nomen.authority.RecordKind;
import nomen.authority.Role;
import nomen.text.NameText;
import org.jspecify.annotations.Nullable;

/**
 * One access point as the index returns it.
 *
 * @param language the name's language in ISO 639-2, where the record tells it
 * @param links the numbers by which a related or parallel name points to its own record
 * @param rank its fixed place among all names, lowest first: see {@link Ranks}
 * @param type what the name itself names: a place may have a body's name as a variant
 */
public record IndexedName(
        RecordSummary record,
        Role role,
        NameText name,
        @Nullable String relation,
        boolean suppressed,
        @Nullable String language,
        List<String> links,
        long rank,
        @Internal EntityType type) {
    private static final List<EntityType> TYPES = List.of(EntityType.values());
    private static final List<RecordKind> KINDS = List.of(RecordKind.values());
    private static final List<Role> ROLES = List.of(Role.values());
    private static final int SUPPRESSED = 1;
    private static final int RETIRED = 2;
    private static final int PLAIN = 4;
    private static final int TRACED = 8;
    private static final int DESCRIBED = 16;
    private static final int DATED = 32;
    private static final int CLASSED = 64;

    /** A name of its record's own type. */
    public IndexedName(
            RecordSummary record,
            Role role,
            NameText name,
            @Nullable String relation,
            boolean suppressed,
            @Nullable String language,
            List<String> links,
            long rank) {
        this(record, role, name, relation, suppressed, language, links, rank, record.type());
    }

    public Link link() {
        return new Link(links, name.display(), name, type);
    }

    /** The rank is stored apart. What most names lack takes no room. */
    @Internal
    public byte[] pack() {
        boolean traced = relation != null || language != null || !links.isEmpty();
        boolean described = record.description() != null || record.usage() > 0 || record.kind() != RecordKind.AUTHORITY;
        boolean dated = record.birth() + record.death() > 0;
        boolean classed = type != record.type() || record.thesaurus() != null;
        Packer out = new Packer();
        out.number((suppressed ? SUPPRESSED : 0)
                | (record.living() ? 0 : RETIRED)
                | (record.plain() ? PLAIN : 0)
                | (traced ? TRACED : 0)
                | (described ? DESCRIBED : 0)
                | (dated ? DATED : 0)
                | (classed ? CLASSED : 0));
        out.number(TYPES.indexOf(record.type()) * ROLES.size() + ROLES.indexOf(role));
        out.text(record.source())
                .text(record.number())
                .text(name.marked())
                .number(record.headings().size());
        for (NameText heading : record.headings()) {
            out.text(heading.equals(name) ? "" : heading.marked());
        }
        if (classed) {
            out.number(TYPES.indexOf(type)).optional(record.thesaurus());
        }
        if (described) {
            out.optional(record.description()).number(record.usage()).number(KINDS.indexOf(record.kind()));
        }
        if (dated) {
            out.number(record.birth()).number(record.death());
        }
        if (traced) {
            out.optional(relation).optional(language).texts(links);
        }
        return out.bytes();
    }

    public static IndexedName unpack(byte[] bytes, int offset, long rank) {
        Unpacker in = new Unpacker(bytes, offset);
        int flags = in.number();
        int typeAndRole = in.number();
        String source = in.text();
        String number = in.text();
        NameText name = new NameText(in.text());
        int count = in.number();
        List<NameText> headings = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            String heading = in.text();
            headings.add(heading.isEmpty() ? name : new NameText(heading));
        }
        boolean classed = (flags & CLASSED) != 0;
        EntityType type = TYPES.get(classed ? in.number() : typeAndRole / ROLES.size());
        String thesaurus = classed ? in.optional() : null;
        boolean described = (flags & DESCRIBED) != 0;
        String description = described ? in.optional() : null;
        int usage = described ? in.number() : 0;
        RecordKind kind = described ? KINDS.get(in.number()) : RecordKind.AUTHORITY;
        boolean dated = (flags & DATED) != 0;
        RecordSummary record = new RecordSummary(
                source,
                number,
                TYPES.get(typeAndRole / ROLES.size()),
                kind,
                (flags & RETIRED) == 0,
                headings,
                description,
                dated ? in.number() : 0,
                dated ? in.number() : 0,
                usage,
                (flags & PLAIN) != 0,
                thesaurus);
        boolean traced = (flags & TRACED) != 0;
        return new IndexedName(
                record,
                ROLES.get(typeAndRole % ROLES.size()),
                name,
                traced ? in.optional() : null,
                (flags & SUPPRESSED) != 0,
                traced ? in.optional() : null,
                traced ? in.texts() : List.of(),
                rank,
                type);
    }
}
