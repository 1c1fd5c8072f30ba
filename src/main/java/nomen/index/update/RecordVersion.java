package nomen.index.update;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.Identity;
import nomen.authority.Role;
import nomen.index.Hashes;
import nomen.index.Packer;
import nomen.index.Unpacker;
import nomen.marc.MarcRecord;
import nomen.text.Scripts;
import org.jspecify.annotations.Nullable;

/**
 * As much of a record as tells how another with its id differs.
 *
 * @param fate what retired it; null if it lives
 * @param successors as a retired record names them
 * @param cancels the ids that it lists as cancelled
 */
public record RecordVersion(
        String id,
        long digest,
        HeadingChange.@Nullable Kind fate,
        List<String> headings,
        List<String> successors,
        List<String> cancels) {
    /** Status, type and level. The leader's other positions depend on the container. */
    private static final int[] TELLING_POSITIONS = {5, 6, 7, 17};

    static RecordVersion of(MarcRecord marc, Authority authority) {
        HeadingChange.Kind fate = switch (authority.status()) {
            case LIVING -> null;
            case SPLIT -> HeadingChange.Kind.SPLIT;
            case REPLACED -> HeadingChange.Kind.MERGED;
            case DELETED -> authority.successors().isEmpty() ? HeadingChange.Kind.DELETED : HeadingChange.Kind.MERGED;
        };
        return new RecordVersion(
                authority.id(),
                digest(marc),
                fate,
                headings(authority),
                authority.successors().stream()
                        .map(link -> link.numbers().isEmpty()
                                ? link.heading()
                                : link.numbers().toString())
                        .toList(),
                authority.identity().formerNumbers().stream()
                        .map(number -> Identity.id(authority.source(), number))
                        .toList());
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

    /** What a catalogue must follow: one change for each form that gives way to another. The last change knows a stub's heading. */
    List<HeadingChange> since(RecordVersion old, @Nullable HeadingChange last) {
        if (fate != null) {
            boolean known = fate == old.fate && successors.equals(old.successors);
            return known
                    ? List.of()
                    : List.of(new HeadingChange(
                            id, fate, old.heading() == null && last != null ? last.from() : old.heading(), null));
        }
        if (old.fate != null) {
            return List.of(revived());
        }
        List<String> gained = new ArrayList<>(headings);
        gained.removeAll(old.headings);
        List<HeadingChange> changes = new ArrayList<>(0);
        List<String> unpaired = new ArrayList<>(0);
        for (String lost :
                old.headings.stream().filter(text -> !headings.contains(text)).toList()) {
            Optional<String> inScript = gained.stream()
                    .filter(text -> Scripts.of(text).equals(Scripts.of(lost)))
                    .findFirst();
            inScript.ifPresentOrElse(text -> changes.add(renamed(lost, text)), () -> unpaired.add(lost));
            inScript.ifPresent(gained::remove);
        }
        unpaired.forEach(lost -> changes.add(renamed(lost, gained.isEmpty() ? heading() : gained.remove(0))));
        gained.forEach(text -> changes.add(renamed(null, text)));
        return changes;
    }

    private HeadingChange renamed(@Nullable String from, @Nullable String to) {
        return new HeadingChange(id, HeadingChange.Kind.HEADING, from, to);
    }

    HeadingChange revived() {
        return renamed(null, heading());
    }

    byte[] pack() {
        return new Packer()
                .text(id)
                .text(Long.toString(digest))
                .optional(fate == null ? null : fate.name())
                .texts(headings)
                .texts(successors)
                .texts(cancels)
                .bytes();
    }

    static RecordVersion unpack(byte[] bytes) {
        Unpacker in = new Unpacker(bytes, 0);
        String id = in.text();
        long digest = Long.parseLong(in.text());
        String fate = in.optional();
        return new RecordVersion(
                id, digest, fate == null ? null : HeadingChange.Kind.valueOf(fate), in.texts(), in.texts(), in.texts());
    }
}
