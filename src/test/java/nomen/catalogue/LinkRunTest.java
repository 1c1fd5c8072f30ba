package nomen.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.testing.Records.xml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import nomen.NomenException;
import nomen.ingest.LoadReport;
import nomen.marc.MarcInput;
import nomen.marc.MarcRecord;
import nomen.search.AuthorityFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One pass over whole files. */
class LinkRunTest extends Linking {
    private static final String TEXT_BOOK =
            "=LDR  00000nam a2200000   4500\n=001  b1\n=100  1\\$aKos, Ana\n=245  10$aLetters\n\n";
    private static final String LINKED = TEXT_BOOK.replace("Ana", "Ana$01");
    private static final String BROKEN = "=001  b2\nbroken line\n\n";
    private static final String AUTHORITY = "=LDR  00000nz  a2200000n  4500\n=001  a\n=100  1\\$aKos, Ana\n\n";

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final List<Linker.Linked> reported = new ArrayList<>();

    @BeforeEach
    void loadAuthority() {
        given("100 1# $aKos, Ana");
    }

    private LinkRun run(OutputStream stream, String... files) throws IOException {
        try (AuthorityFile file = open()) {
            LinkRun run = new LinkRun(new Linker(file, null), null, stream, reported::add);
            for (String content : files) {
                new MarcInput(run, null).read(new ByteArrayInputStream(content.getBytes(UTF_8)), "books");
            }
            run.finish();
            return run;
        }
    }

    private static String asXml(MarcRecord book) {
        return new String(xml(book), UTF_8);
    }

    @Test
    void everyBookIsCountedAndReportedThoughNothingIsWritten() throws IOException {
        assertThat(run(null, TEXT_BOOK + BROKEN, asXml(book())).records()).isEqualTo(2);
        assertThat(reported).extracting(Linker.Linked::key).containsExactly("b1", "b");
    }

    @Test
    void theOutputHasTheInputsContainer() throws IOException {
        run(output, TEXT_BOOK);
        assertThat(output.toString(UTF_8)).isEqualTo(LINKED);
    }

    @Test
    void severalXmlFilesMakeOneWholeDocument() throws IOException {
        run(output, asXml(book()), asXml(book()));
        assertThat(output.toString(UTF_8).strip())
                .containsOnlyOnce("<collection")
                .endsWith("</collection>");
    }

    @ParameterizedTest
    @ValueSource(strings = {BROKEN, AUTHORITY})
    void whatIsNoReadableBookIsCopiedAsItCame(String other) throws IOException {
        run(output, TEXT_BOOK + other + TEXT_BOOK);
        assertThat(output.toString(UTF_8)).isEqualTo(LINKED + other + LINKED);
    }

    @ParameterizedTest
    @ValueSource(strings = {BROKEN, AUTHORITY})
    void whatIsNoReadableBookIsReportedAsRejected(String other) throws IOException {
        assertThat(run(null, TEXT_BOOK + other).problems().count(LoadReport.Severity.REJECTED))
                .isEqualTo(1);
    }

    @Test
    void twoContainersCannotGoToOneOutput() {
        assertThatThrownBy(() -> run(output, TEXT_BOOK, asXml(book())))
                .isInstanceOf(NomenException.class)
                .hasMessageContaining("different formats");
    }

    @Test
    void anInputWithNoBookFailsAndSaysWhy() {
        assertThatThrownBy(() -> run(null, AUTHORITY))
                .isInstanceOf(NomenException.class)
                .hasMessageContainingAll("the input has no bibliographic record", "'nomen index'");
    }
}
