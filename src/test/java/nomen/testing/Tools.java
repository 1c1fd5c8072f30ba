package nomen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** Programs that some tests drive. A missing one skips its tests, unless NOMEN_REQUIRE_TOOLS is set, as in CI. */
public final class Tools {
    private Tools() {}

    public static Path require(String... names) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(java.io.File.pathSeparator))
                .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isEmpty()) {
            assertThat(System.getenv("NOMEN_REQUIRE_TOOLS"))
                    .as(names[0] + " is required, but is not on the PATH")
                    .isNull();
            System.err.println("SKIPPED: these tests need " + names[0] + ", which is not on the PATH");
            Assumptions.abort(names[0] + " is not on the PATH");
        }
        return found.get();
    }
}
