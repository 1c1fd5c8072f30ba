package nomen.testing;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The base of the tests that say what Nomen does. Each runs on both real engines, and starts with an empty index. */
@ParameterizedClass
@MethodSource("engines")
public abstract class Behaviour {
    @Parameter
    protected String engine;

    protected Library library;

    /** -Dengines=lucene leaves out the slower one. */
    protected static List<String> engines() {
        return List.of(System.getProperty("engines", "lucene,solr").split(",", -1));
    }

    @BeforeEach
    protected void openLibrary(@TempDir Path folder) {
        library = engine.equals("solr") ? new Library(SolrCluster.get().emptyIndex()) : new Library(folder);
    }

    @AfterEach
    protected void closeLibrary() {
        library.close();
    }
}
