package nomen.ingest.harvest;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import nomen.NomenException;

/** The pages of an unfinished harvest and where it stopped, in a folder that outlives the run. */
public final class HarvestProgress implements AutoCloseable {
    private static final Pattern DATESTAMP = Pattern.compile("<(?:\\w+:)?datestamp>\\s*([\\d:TZ-]{10,20})\\s*<");
    private static final String UNORDERED = "-";

    private final Path folder;
    private final Properties values = new Properties();
    private final java.nio.channels.FileChannel lock;

    private final String request;

    /** Fails if another process is harvesting into the folder. Pages of another request would soon be stale, and are dropped. */
    public HarvestProgress(Path folder, String request) throws IOException {
        this.request = request;
        this.folder = Files.createDirectories(folder);
        lock = java.nio.channels.FileChannel.open(
                folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new NomenException("another process is harvesting the same records; try again when it has finished");
        }
        if (Files.exists(folder.resolve("progress"))) {
            try (Reader in = Files.newBufferedReader(folder.resolve("progress"))) {
                values.load(in);
            }
        }
        if (!request.equals(values.getProperty("request"))) {
            forget();
        }
    }

    public int pages() {
        return Integer.parseInt(values.getProperty("pages", "0"));
    }

    public Path page(int number) {
        return folder.resolve("page" + number);
    }

    /** The repository's own time at the first page. */
    String started() {
        return values.getProperty("started", "");
    }

    /** Empty before the first page. */
    String token() {
        return values.getProperty("token", "");
    }

    /** The last datestamp, if all so far came in order over several pages; else empty. */
    String reached() {
        String last = values.getProperty("last", "");
        return pages() < 2 || last.equals(UNORDERED) || last.equals(values.getProperty("first")) ? "" : last;
    }

    /** Keeps the page that was just saved, which the token follows. */
    void add(String responseDate, String token) throws IOException {
        try (java.util.Scanner page = new java.util.Scanner(
                new GZIPInputStream(Files.newInputStream(page(pages()))), StandardCharsets.ISO_8859_1)) {
            page.findAll(DATESTAMP).forEach(found -> {
                String last = values.getProperty("last", "");
                values.putIfAbsent("first", found.group(1));
                values.setProperty(
                        "last",
                        last.equals(UNORDERED) || last.compareTo(found.group(1)) > 0 ? UNORDERED : found.group(1));
            });
        }
        values.putIfAbsent("started", responseDate);
        values.setProperty("token", token);
        values.setProperty("request", request);
        values.setProperty("pages", Integer.toString(pages() + 1));
        // A whole harvest is loaded at once, and is not worth going on from.
        if (!token.isEmpty()) {
            Path next = folder.resolve("progress.new");
            try (Writer out = Files.newBufferedWriter(next)) {
                values.store(out, null);
            }
            Files.move(
                    next,
                    folder.resolve("progress"),
                    StandardCopyOption.REPLACE_EXISTING,
                    StandardCopyOption.ATOMIC_MOVE);
        }
    }

    public void forget() throws IOException {
        Files.deleteIfExists(folder.resolve("progress"));
        values.clear();
    }

    /** Removes the folder, unless there is something to go on from. */
    @Override
    public void close() throws IOException {
        try (lock) {
            if (!Files.exists(folder.resolve("progress"))) {
                try (Stream<Path> files = Files.list(folder)) {
                    for (Path file : files.toList()) {
                        Files.delete(file);
                    }
                }
                Files.delete(folder);
            }
        }
    }
}
