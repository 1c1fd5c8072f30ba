package nomen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import nomen.ingest.LoadOptions;
import nomen.ingest.LoadReport;
import nomen.marc.MarcRecord;
import nomen.search.AuthorityFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests of rules that are the same on every engine. Each starts with an empty embedded index. */
public abstract class OnLucene {
    protected Library library;

    @BeforeEach
    protected void openIndex(@TempDir Path folder) {
        library = new Library(folder);
    }

    @AfterEach
    protected void closeIndex() {
        library.close();
    }

    protected void given(MarcRecord... records) {
        given("", records);
    }

    protected void given(String source, MarcRecord... records) {
        LoadReport report = library.load(LoadOptions.into(source), Records.input("test.xml", Records.xml(records)));
        assertThat(report.rejected()).as(report.toString()).isZero();
    }

    protected AuthorityFile open() {
        return new AuthorityFile(library.index().view(), Records.RULES);
    }
}
