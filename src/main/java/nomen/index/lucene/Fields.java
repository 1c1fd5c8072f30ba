package nomen.index.lucene;

/** The names of the Lucene fields. A rebuild finds stored records by ID, RANK and RECORD, so those never change. */
final class Fields {
    static final String ID = "id";
    static final String RANK = "rank";
    static final String RECORD = "record";
    static final String KEYS = "keys";
    static final String NAME = "name";
    static final String FILING = "filing";

    private Fields() {}
}
