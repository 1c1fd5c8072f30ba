package nomen.index;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nomen.Internal;

/**
 * The bibliographic records that use an authority, and a few of their titles.
 *
 * @param users a hash of each record's id, in order, so that none counts twice
 */
public record Usage(String users, List<String> titles) {
    public static final Usage NONE = new Usage("", List.of());

    public int count() {
        return users.length() / Hashes.TEXT_LENGTH;
    }

    /** The users and titles of both. */
    @Internal
    public Usage plus(Usage other) {
        Builder more = new Builder();
        more.users.append(other.users);
        more.titles.addAll(other.titles);
        return more.addedTo(this);
    }

    /** Gathers users and titles, to be added to those already known. */
    public static final class Builder {
        private static final int MAX_TITLES = 3;
        private static final int MAX_TITLE_LENGTH = 200;

        private final StringBuilder users = new StringBuilder();
        private final List<String> titles = new ArrayList<>(1);

        /** The title may be empty. */
        public void add(String recordKey, String title) {
            users.append(Hashes.text(recordKey));
            if (!title.isEmpty()
                    && title.length() <= MAX_TITLE_LENGTH
                    && titles.size() < MAX_TITLES
                    && !titles.contains(title)) {
                titles.add(title);
            }
        }

        public Usage addedTo(Usage known) {
            String all = known.users() + users;
            Stream<String> hashes = IntStream.range(0, all.length() / Hashes.TEXT_LENGTH)
                    .mapToObj(i -> all.substring(i * Hashes.TEXT_LENGTH, (i + 1) * Hashes.TEXT_LENGTH));
            return new Usage(
                    hashes.distinct().sorted().collect(Collectors.joining()),
                    Stream.concat(known.titles().stream(), titles.stream())
                            .distinct()
                            .limit(MAX_TITLES)
                            .toList());
        }
    }
}
