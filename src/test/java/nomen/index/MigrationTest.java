package nomen.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nomen.testing.Records.RULES;
import static nomen.testing.Records.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import nomen.NomenException;
import nomen.authority.Rules;
import nomen.config.Config;
import nomen.search.Search;
import nomen.testing.OnLucene;
import org.junit.jupiter.api.Test;

class MigrationTest extends OnLucene {
    @Test
    void aSearchWithOtherTablesThanTheIndexHasIsRefusedAndChangesNothing() {
        given(person("1", "Kos, Ana"));
        IndexState before = library.index().state();
        String latin = new String(Config.defaults().bytes("text/latin.txt"), UTF_8) + "[ours]\nxx = š\n";
        Rules other = Rules.of(Config.of(Map.of("text/latin.txt", latin.getBytes(UTF_8))));
        assertThatThrownBy(() -> new Search(library.index(), other))
                .isInstanceOf(NomenException.class)
                .hasMessageContaining("another configuration");
        assertThat(library.index().state()).isEqualTo(before);
    }

    @Test
    void aCurrentIndexIsNotWritten() {
        given(person("1", "Kos, Ana"));
        IndexState before = library.index().state();
        Migration.bringUpToDate(library.index(), RULES);
        assertThat(library.index().state()).isEqualTo(before);
    }

    @Test
    void anIndexThatIsYetToBeLoadedIsNotMade() {
        Migration.bringUpToDate(library.index(), RULES);
        assertThat(library.index().state()).isNull();
    }
}
