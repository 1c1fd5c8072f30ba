package nomen.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import nomen.NomenException;
import org.jspecify.annotations.Nullable;

/** Finds the files of index-config: in the library's own folder first, then packed in the program. */
public final class Config {
    private final @Nullable Path overrides;

    private Config(@Nullable Path overrides) {
        this.overrides = overrides;
    }

    public static Config defaults() {
        return new Config(null);
    }

    public static Config overriddenBy(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new NomenException("the configuration folder " + folder + " does not exist");
        }
        return new Config(folder);
    }

    /** Reads the table at a path such as {@code phrases/sl.txt}. */
    public Table table(String name) {
        Path own = own(name);
        return Table.parse(own == null ? "index-config/" + name : own.toString(), bytes(name));
    }

    public byte[] bytes(String name) {
        Path own = own(name);
        try (InputStream in = own == null
                ? Config.class.getResourceAsStream("/nomen/index-config/" + name)
                : Files.newInputStream(own)) {
            if (in == null) {
                throw new NomenException("the configuration names " + name + ", but there is no such file");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw NomenException.cannot("read the configuration file " + name, e);
        }
    }

    private @Nullable Path own(String name) {
        return overrides != null && Files.exists(overrides.resolve(name)) ? overrides.resolve(name) : null;
    }
}
