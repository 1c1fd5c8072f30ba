package nomen.marc;

import java.util.Map;
import nomen.BadInputException;
import nomen.Internal;

/** A file is in none of the formats that hold records. */
public final class NoRecordsException extends BadInputException {
    private static final long serialVersionUID = 1L;
    private static final String EMPTY = "it is empty";
    private static final Map<String, String> SIGNATURES = Map.of(
            "\u0089PNG",
            "a picture",
            "\u00FF\u00D8\u00FF",
            "a picture",
            "GIF8",
            "a picture",
            "%PDF",
            "a PDF document",
            "\u00D0\u00CF\u0011\u00E0",
            "an Office document; save a name list as .xlsx or CSV",
            "BZh",
            "a bzip2 archive; unpack it, or use gzip or zip",
            "\u00FD7zXZ",
            "an xz archive; unpack it, or use gzip or zip",
            "7z\u00BC\u00AF",
            "a 7z archive; unpack it, or use gzip or zip");

    private final String file;
    private final String reason;

    NoRecordsException(String file, String reason) {
        super(file + " holds no records: " + reason);
        this.file = file;
        this.reason = reason;
    }

    static NoRecordsException of(String file, String head) {
        String unknown =
                "it is not ISO 2709, MARC XML, MARC-in-JSON, .mrk, YAZ line format, Aleph sequential, or a name list with a 'heading' or 'surname' column";
        String kind = SIGNATURES.entrySet().stream()
                .filter(known -> head.startsWith(known.getKey()))
                .map(known -> "it is " + known.getValue())
                .findAny()
                .orElse(unknown);
        return new NoRecordsException(file, head.isBlank() ? EMPTY : kind);
    }

    String file() {
        return file;
    }

    String reason() {
        return reason;
    }

    /** Whether the file is named like one of records, and so may be the start of one. */
    @Internal
    public boolean isNamedAsRecords() {
        return file.matches("(?is).*\\.(mrc|marc|iso|xml|json|jsonl|mrk|seq|gz|zip)");
    }

    /** An empty file may be an export that failed. */
    public boolean isEmpty() {
        return reason.equals(EMPTY);
    }
}
