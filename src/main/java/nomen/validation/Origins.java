package nomen.validation;

import nomen.index.StoredRecord;
import nomen.marc.Origin;

/** Keeps a record's place in the temporary index, as its stored item, so that it takes no memory. */
final class Origins {
    private Origins() {}

    static String pack(Origin origin) {
        return origin.ordinal() + " " + origin.unit() + " " + origin.position() + " " + origin.file();
    }

    static Origin of(StoredRecord stored) {
        String[] parts = stored.item().split(" ", 4);
        return new Origin(
                parts[3], Long.parseLong(parts[0]), Origin.Unit.valueOf(parts[1]), Long.parseLong(parts[2]), "");
    }
}
