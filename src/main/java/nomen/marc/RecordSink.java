package nomen.marc;

import nomen.Internal;

/** Receives what the readers find, in file order. A record's {@code content} is its bytes as the file has them. */
public interface RecordSink {
    /** A file, or a member of an archive, starts. */
    default void begin(Envelope envelope) {}

    void record(MarcRecord record, byte[] content, Origin origin);

    void damaged(byte[] content, String cause, Origin origin);

    /** An OAI-PMH header says that the item in the origin is deleted. */
    default void deletion(Origin origin) {}

    /** Something was mended or assumed. Like warnings have equal text, so that they can be counted. */
    void warning(String text, Object place);

    /**
     * The file stops short of its end, so records may be missing.
     *
     * @param certain false where the format has no end mark, and only a missing line break suggests it
     */
    @Internal
    default void endsEarly(String file, boolean certain) {
        if (certain) {
            warning("the file ends early, and may have been cut short", file);
        }
    }

    /** A member of an archive or folder holds no records. */
    default void skipped(NoRecordsException cause) {
        warning("skipped: " + cause.reason(), cause.file());
    }
}
