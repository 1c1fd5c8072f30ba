package nomen.authority;

import nomen.Internal;

public enum EntityType {
    PERSON,
    FAMILY,
    CORPORATE,
    MEETING,
    PLACE,
    WORK,
    TOPIC,
    GENRE,
    TRADEMARK;

    public boolean isAgent() {
        return this == PERSON || this == FAMILY || this == CORPORATE || this == MEETING;
    }

    /** Whether its headings are words of a language, not names. */
    @Internal
    public boolean isTopical() {
        return this == TOPIC || this == GENRE;
    }
}
