package nomen.ingest;

import static nomen.testing.Records.marc21;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nomen.catalogue.Learning;
import nomen.catalogue.Linker;
import nomen.catalogue.Standing;
import nomen.index.UpdateOptions;
import nomen.marc.MarcRecord;
import nomen.testing.Behaviour;
import nomen.testing.Http;
import nomen.testing.Records;
import org.junit.jupiter.api.Test;

class SuccessionTest extends Behaviour {
    private static final MarcRecord OLD = marc21("n1", "100 1# $aOld, Name");
    private static final MarcRecord NEW = marc21("n2", "010 ## $an 2$zn 1", "100 1# $aNew, Name");

    private String fate(String id) {
        java.net.http.HttpResponse<String> reply = library.http().get("/api/v1/authorities/" + id);
        return (reply.statusCode() + " "
                        + reply.headers().firstValue("Location").orElse("").replaceFirst(".*/", ""))
                .strip();
    }

    private void learn(String id) {
        Learning learning = new Learning();
        learning.add(new Linker.Linked(
                OLD,
                "book",
                "A book",
                List.of(new Linker.Finding("book", "100", "", Standing.ESTABLISHED, id, "", List.of(), null))));
        learning.store(library.index(), Records.RULES);
    }

    @Test
    void aLoadedRecordWhoseNumberIsCancelledLaterRedirects() {
        library.load(OLD);
        Http http = library.load(NEW);
        assertThat(fate("n1")).isEqualTo("301 n2");
        assertThat(Http.at(http.lookup("Old, Name"), "/hits/0/id", "/hits/0/matched/role"))
                .isEqualTo("n2 | former");
    }

    @Test
    void aRecordWhoseNumberWasCancelledEarlierRedirects() {
        library.load(NEW);
        library.load(OLD);
        assertThat(fate("n1")).isEqualTo("301 n2");
    }

    @Test
    void itLivesAgainWhenTheCancellationIsWithdrawn() {
        library.load(OLD, NEW);
        assertThat(fate("n1")).isEqualTo("301 n2");
        library.load(marc21("n2", "100 1# $aNew, Name"));
        assertThat(fate("n1")).isEqualTo("200");
    }

    @Test
    void recordsThatCancelEachOtherBothStay() {
        library.load(marc21("n1", "010 ## $zn 2", "100 1# $aOld, Name"), NEW);
        assertThat(List.of(fate("n1"), fate("n2"))).containsOnly("200");
    }

    @Test
    void aGndRedirectNeedsNoStatusAndMayNameOnlyTheGndNumber() {
        library.load(
                marc21("g1", "003 DE-101", "035 ## $a(DE-588)40-8", "100 1# $aZiel"),
                marc21("g2", "003 DE-101", "100 1# $aAlt", "682 ## $iUmlenkung$0(DE-588)40-8"),
                marc21("g3", "003 DE-101", "100 1# $aBleibt", "682 ## $iHinweis"));
        assertThat(List.of(fate("g2"), fate("g3"))).containsExactly("301 g1", "200");
    }

    @Test
    void learnedUsageFollowsAMerge() {
        library.load(OLD, marc21("n3", "100 1# $aThird, Name"));
        learn("n1");
        Http http = library.load(marc21("n1", "100 1# $aOld, Name", "682 ## $iUmlenkung$0n3"));
        assertThat(Http.at(http.record("n3"), "/usedBy", "/titles/0")).isEqualTo("1 | A book");
    }

    @Test
    void learnedUsageSurvivesAReplacementThatCancelsItsRecord() {
        library.load(OLD);
        learn("n1");
        library.load(
                LoadOptions.into("").with(new UpdateOptions(UpdateOptions.Rebuild.IF_OUTDATED, null, "")),
                Records.input("all", Records.xml(NEW)));
        assertThat(library.http().record("n2").get("usedBy").asInt()).isOne();
    }
}
