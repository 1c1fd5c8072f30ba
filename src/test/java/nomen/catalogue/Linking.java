package nomen.catalogue;

import static nomen.testing.Records.marc21;
import static nomen.testing.Records.record;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import nomen.Codes;
import nomen.marc.Field;
import nomen.marc.MarcRecord;
import nomen.search.AuthorityFile;
import nomen.testing.OnLucene;

/** The base of the tests of linking: books to link against an index that starts empty. */
abstract class Linking extends OnLucene {
    static final String BOOK = "00000nam a2200000   4500";

    /** MARC 21 record 1, from its fields with " + " between them. */
    void given(String fields) {
        given(marc21("1", fields.split(" \\+ ", -1)));
    }

    /** An authority's 008, with its thesaurus (11) and its uses as name, subject and series (14-16). */
    static String fixed(char thesaurus, String uses) {
        return "008 260101n| az" + thesaurus + "nn" + uses + "n          |a aaa      ";
    }

    /** A MARC 21 book of no known year. */
    static MarcRecord book(String... lines) {
        return record(BOOK, join(lines, "001 b", "245 10 $aCollected poems /"));
    }

    static MarcRecord bookOf(int year, String... lines) {
        return book(join(lines, "008 260101s" + year + "    xx "));
    }

    static MarcRecord comarcBook(String... lines) {
        return comarcBookIn("slv", "b", lines);
    }

    static MarcRecord comarcBookIn(String language, String id, String... lines) {
        return record(
                "",
                join(lines, "000 ## $x" + id, "001 ## $an$ba$cm", "101 0# $a" + language, "200 0# $aǂThe ǂBook " + id));
    }

    static MarcRecord unimarcBook(String... lines) {
        return record("00000nam  2200000   450 ", join(lines, "001 b", "200 1# $aPoèmes"));
    }

    private static String[] join(String[] last, String... first) {
        return Stream.concat(Stream.of(first), Stream.of(last)).toArray(String[]::new);
    }

    Linker.Linked link(MarcRecord book) {
        return link(book, null);
    }

    Linker.Linked link(MarcRecord book, String source) {
        try (AuthorityFile file = open()) {
            return new Linker(file, source).link(book, null);
        }
    }

    /** The report on the book's first heading. */
    Linker.Finding finding(MarcRecord book) {
        return link(book).findings().get(0);
    }

    /** The linked book's fields, apart from those that only describe it. */
    List<String> fields(MarcRecord book) {
        return link(book).record().fields().stream()
                .filter(field -> !field.tag().matches("[02]..|101"))
                .map(Field::line)
                .toList();
    }

    String written(MarcRecord book) {
        return fields(book).get(0);
    }

    String written(String line) {
        return written(book(line));
    }

    /** The report on a heading that must have been left as it was. */
    Linker.Finding left(MarcRecord book) {
        Linker.Linked linked = link(book);
        assertThat(linked.record()).isEqualTo(book);
        assertThat(linked.findings().get(0).id()).isNull();
        return linked.findings().get(0);
    }

    /** The status of such a heading, and the part that stood in its way. */
    String refusal(MarcRecord book) {
        Linker.Finding finding = left(book);
        Objection objection = finding.reasons().get(0);
        return Codes.of(finding.status()) + ": " + objection.part() + " " + Codes.of(objection.agreement());
    }

    String refusal(String line) {
        return refusal(book(line));
    }
}
