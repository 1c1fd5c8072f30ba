package nomen.marc;

/** Receives what the readers find, in file order. */
public interface RecordSink {
    /** A file, or a member of an archive, starts. */
    default void begin(String file, Container container) {}

    void record(MarcRecord record, Origin origin);

    /** A record that could not be read, with its bytes as the file has them. */
    void damaged(byte[] content, String cause, Origin origin);

    /** Something was mended or assumed. Like warnings have equal text, so that they can be counted. */
    void warning(String text, Origin origin);
}
