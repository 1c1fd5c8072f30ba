package nomen.index.lucene.format;

import java.io.EOFException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nomen.index.IndexDamagedException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.jspecify.annotations.Nullable;

/** Tells Lucene's reports of damage from other faults. */
public final class Damage {
    private static final Pattern FILE = Pattern.compile("(?:_[\\w-]+\\.\\w+|segments_\\w+)(?=\"|$)");

    private Damage() {}

    /** Lucene takes a zeroed file for one of an ancient format. */
    public static boolean isDamage(@Nullable Throwable fault) {
        return fault instanceof CorruptIndexException
                || fault instanceof IndexFormatTooOldException
                || fault instanceof EOFException;
    }

    public static IndexDamagedException of(Throwable fault) {
        Matcher file = FILE.matcher(String.valueOf(fault.getMessage()));
        return new IndexDamagedException(
                (file.find() ? "its file " + file.group() : "one of its files") + " is missing, cut short or altered",
                fault);
    }
}
