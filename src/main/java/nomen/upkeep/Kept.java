package nomen.upkeep;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.List;
import java.util.function.LongConsumer;
import nomen.authority.Rules;
import nomen.index.Entry;
import nomen.index.IndexDamagedException;
import nomen.index.IndexUnavailableException;
import nomen.index.IndexUpdate;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.index.update.Entries;
import org.jspecify.annotations.Nullable;

/** Values as an index's entries keep them: in JSON, so that a later release may add to them. */
final class Kept {
    private static final int MAX_TRIES = 60;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .disable(com.fasterxml.jackson.databind.DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    /** What a scan or a check found, and when it finished. */
    record Report<T>(String finished, T value) {}

    private Kept() {}

    static String text(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    static <T> T value(String text, Class<T> type) {
        try {
            return JSON.readValue(text, type);
        } catch (JsonProcessingException e) {
            throw new IndexDamagedException("a stored report cannot be read", e);
        }
    }

    /** The values of the entry that is about its own key; none if there is no such entry. */
    static List<String> values(IndexView view, Entry.Kind kind, String key) {
        return view.entries(kind, List.of(key)).stream()
                .findFirst()
                .map(Entry::values)
                .orElse(List.of());
    }

    /** The result of long work outwaits a long load, which one try would not. Each try is told as no steps. */
    static IndexUpdate update(NameIndex index, Rules rules, LongConsumer progress) {
        for (int tries = 1; ; tries++) {
            try {
                return IndexUpdate.begin(index, rules);
            } catch (IndexUnavailableException e) {
                if (tries == MAX_TRIES) {
                    throw e;
                }
                progress.accept(0);
            }
        }
    }

    static void putReport(Entries entries, String name, Object value) {
        entries.put(Entry.Kind.REPORT, name, List.of(name), List.of(text(value)));
    }

    static <T> @Nullable Report<T> report(IndexView view, String name, Class<T> type) {
        return view.entries(Entry.Kind.REPORT, List.of(name)).stream()
                .findFirst()
                .map(entry -> new Report<>(
                        entry.time().toString(), value(entry.values().get(0), type)))
                .orElse(null);
    }
}
