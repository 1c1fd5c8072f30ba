package nomen.testing;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The base of the tests that say what Nomen does, whatever its engine. Each test has an empty index. */
public abstract class Behaviour {
    protected Library library;

    @BeforeEach
    protected void openLibrary(@TempDir Path folder) {
        library = new Library(folder);
    }

    @AfterEach
    protected void closeLibrary() {
        library.close();
    }
}
