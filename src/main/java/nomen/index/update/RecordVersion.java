package nomen.index.update;

import java.text.Normalizer;
import java.util.List;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.Role;
import nomen.index.Hashes;
import nomen.index.Packer;
import nomen.index.Unpacker;
import nomen.marc.MarcRecord;
import org.jspecify.annotations.Nullable;

/**
 * As much of a record as tells how another with its id differs.
 *
 * @param fate what retired it; null if it lives
 */
public record RecordVersion(String id, long digest, HeadingChange.@Nullable Kind fate, List<String> headings) {
    /** Status, type and level. The leader's other positions depend on the container. */
    private static final int[] TELLING_POSITIONS = {5, 6, 7, 17};

    static RecordVersion of(MarcRecord marc, Authority authority) {
        HeadingChange.Kind fate = switch (authority.status()) {
            case LIVING -> null;
            case SPLIT -> HeadingChange.Kind.SPLIT;
            case REPLACED -> HeadingChange.Kind.MERGED;
            case DELETED -> authority.successors().isEmpty() ? HeadingChange.Kind.DELETED : HeadingChange.Kind.MERGED;
        };
        return new RecordVersion(authority.id(), digest(marc), fate, headings(authority));
    }

    /** Its authorized forms, in every script. */
    public static List<String> headings(Authority authority) {
        return authority.names(Role.AUTHORIZED).stream().map(AccessPoint::text).toList();
    }

    /** Equal for one record in any container and either Unicode form. */
    public static long digest(MarcRecord marc) {
        StringBuilder text = new StringBuilder();
        for (int position : TELLING_POSITIONS) {
            text.append(marc.leaderAt(position));
        }
        marc.fields().forEach(field -> text.append('\n').append(field.line()));
        return Hashes.of(Normalizer.normalize(text, Normalizer.Form.NFC));
    }

    @Nullable
    String heading() {
        return headings.isEmpty() ? null : headings.get(0);
    }

    /** Null if a catalogue has nothing to follow. */
    @Nullable
    HeadingChange since(RecordVersion old) {
        if (fate != null) {
            return fate == old.fate ? null : new HeadingChange(id, fate, old.heading(), null);
        }
        if (old.fate != null) {
            return new HeadingChange(id, HeadingChange.Kind.HEADING, null, heading());
        }
        return headings.equals(old.headings)
                ? null
                : new HeadingChange(id, HeadingChange.Kind.HEADING, old.firstNotIn(this), firstNotIn(old));
    }

    private @Nullable String firstNotIn(RecordVersion other) {
        return headings.stream()
                .filter(text -> !other.headings.contains(text))
                .findFirst()
                .orElse(heading());
    }

    byte[] pack() {
        return new Packer()
                .text(id)
                .text(Long.toString(digest))
                .optional(fate == null ? null : fate.name())
                .texts(headings)
                .bytes();
    }

    static RecordVersion unpack(byte[] bytes) {
        Unpacker in = new Unpacker(bytes, 0);
        String id = in.text();
        long digest = Long.parseLong(in.text());
        String fate = in.optional();
        return new RecordVersion(id, digest, fate == null ? null : HeadingChange.Kind.valueOf(fate), in.texts());
    }
}
