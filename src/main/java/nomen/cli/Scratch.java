package nomen.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import nomen.NomenException;

/** A temporary folder, removed with its files on closing. */
final class Scratch implements AutoCloseable {
    private final Path folder;

    Scratch(String prefix) {
        try {
            folder = Files.createTempDirectory(prefix);
        } catch (IOException e) {
            throw NomenException.cannot("make a temporary folder", e);
        }
    }

    Path folder() {
        return folder;
    }

    @Override
    public void close() {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            Terminal.say("could not remove " + folder);
        }
    }
}
