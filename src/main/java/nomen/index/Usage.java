package nomen.index;

import java.util.List;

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
}
