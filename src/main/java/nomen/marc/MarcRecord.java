package nomen.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import nomen.Internal;
import org.jspecify.annotations.Nullable;

/** A record as it was read, with nothing trimmed or normalised. The leader may be short or empty. Tags have three characters. */
public record MarcRecord(String leader, List<Field> fields) {
    /** A position of the leader, or a blank where the leader is too short. */
    public char leaderAt(int position) {
        return position < leader.length() ? leader.charAt(position) : ' ';
    }

    public @Nullable Field first(String tag) {
        for (Field field : fields) {
            if (field.tag().equals(tag)) {
                return field;
            }
        }
        return null;
    }

    public List<Field> all(String tag) {
        return fields.stream().filter(field -> field.tag().equals(tag)).toList();
    }

    /** About the bytes that it would take in ISO 2709. */
    public int size() {
        int size = leader.length();
        for (Field field : fields) {
            size += 15 + (field.data() == null ? 0 : field.data().length());
            for (Subfield subfield : field.subfields()) {
                size += 2 + subfield.value().length();
            }
        }
        return size;
    }

    public MarcRecord with(List<Field> others) {
        return new MarcRecord(leader, others);
    }

    @Internal
    public MarcRecord mapText(UnaryOperator<String> change) {
        List<Field> changed = new ArrayList<>(fields);
        changed.replaceAll(field -> field.mapText(change));
        return with(changed);
    }
}
