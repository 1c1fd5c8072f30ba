package nomen.config;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nomen.Internal;
import nomen.NomenException;
import org.jspecify.annotations.Nullable;

/** Finds the files of index-config: among the library's own first, then packed in the program. */
public final class Config {
    private static final String PACKED = "/nomen/index-config/";
    private static final Pattern ADDED = Pattern.compile("(text|phrases|flavours|validation)/[^/.][^/]*");

    private final Map<String, byte[]> own;

    /** Where the library's files came from, for messages. */
    private final @Nullable Path folder;

    private Config(Map<String, byte[]> own, @Nullable Path folder) {
        this.own = own;
        this.folder = folder;
    }

    public static Config defaults() {
        return of(Map.of());
    }

    /** With the given files, by their paths, in place of the defaults. */
    @Internal
    public static Config of(Map<String, byte[]> own) {
        return new Config(own, null);
    }

    /** Reads the folder once. A file that is the same as the default is not the library's own, and follows upgrades. */
    public static Config overriddenBy(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new NomenException("the configuration folder " + folder + " does not exist");
        }
        Map<String, byte[]> own = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder, 2, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                byte[] packed = packed(name);
                if (packed != null || ADDED.matcher(name).matches()) {
                    byte[] content = Files.readAllBytes(file);
                    if (!Arrays.equals(content, packed)) {
                        own.put(name, content);
                    }
                }
            }
        } catch (IOException e) {
            throw NomenException.cannot("read the configuration in " + folder, e);
        } catch (UncheckedIOException e) {
            throw NomenException.cannot("read the configuration in " + folder, requireNonNull(e.getCause()));
        }
        return new Config(own, folder);
    }

    /** The library's own files, by their paths. */
    @Internal
    public Map<String, byte[]> ownFiles() {
        return Collections.unmodifiableMap(own);
    }

    /** Reads the table at a path such as {@code phrases/sl.txt}. */
    public Table table(String name) {
        String place = !own.containsKey(name)
                ? "index-config/" + name
                : folder == null
                        ? "the index's own " + name
                        : folder.resolve(name).toString();
        return Table.parse(place, bytes(name));
    }

    public byte[] bytes(String name) {
        byte[] content = own.containsKey(name) ? own.get(name) : packed(name);
        if (content == null) {
            throw new NomenException("the configuration names " + name + ", but there is no such file");
        }
        return content;
    }

    /** Whether the program has a default of this file. */
    @Internal
    public static boolean isPacked(String name) {
        return Config.class.getResource(PACKED + name) != null;
    }

    private static byte @Nullable [] packed(String name) {
        try (InputStream in = Config.class.getResourceAsStream(PACKED + name)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw NomenException.cannot("read the configuration file " + name, e);
        }
    }
}
