package nomen.authority;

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
}
