package nomen.cli.output;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import nomen.NomenException;
import org.jspecify.annotations.Nullable;

/** Writes a result to standard output, or to a file that appears only once it is whole. */
public final class Output {
    public interface Body {
        void write(OutputStream out) throws IOException;
    }

    private Output() {}

    public static boolean isStandard(@Nullable Path file) {
        return file == null || file.toString().equals("-");
    }

    /** For a report. */
    public static void write(@Nullable Path file, Body body) {
        write(file, false, body);
    }

    public static void writeRecords(@Nullable Path file, Body body) {
        write(file, true, body);
    }

    private static void write(@Nullable Path file, boolean records, Body body) {
        boolean standard = isStandard(file);
        try {
            if (file == null || standard) {
                OutputStream out = new BufferedOutputStream(Screen.results(records), 1 << 16);
                body.write(out);
                out.flush();
            } else if (Files.exists(file) && !Files.isRegularFile(file)) {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                    body.write(out);
                }
            } else {
                replace(file, body);
            }
        } catch (IOException e) {
            throw NomenException.cannot("write " + (standard ? "the output" : file), e);
        } catch (UncheckedIOException e) {
            throw NomenException.cannot("write " + (standard ? "the output" : file), requireNonNull(e.getCause()));
        }
    }

    /** Runs the body in any case, but keeps what it writes only if a file is named. */
    public static void writeIfNamed(@Nullable Path file, Body body) {
        writeRecords(
                requireNonNullElse(file, Path.of("-")),
                out -> body.write(file == null ? OutputStream.nullOutputStream() : out));
    }

    private static void replace(Path file, Body body) throws IOException {
        Path partial = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".partial");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16)) {
                body.write(out);
            }
            try (java.nio.channels.FileChannel written =
                    java.nio.channels.FileChannel.open(partial, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
