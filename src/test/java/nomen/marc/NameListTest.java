package nomen.marc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Random;
import nomen.BadInputException;
import nomen.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameListTest {
    private static Collected read(String list) throws IOException {
        return Collected.from(list.getBytes(UTF_8));
    }

    @Test
    void forenamesAndYearsInColumnsOfTheirOwnKeepPeopleApart() throws IOException {
        Collected list =
                read("Surname;First name;Born;Died\nNovak;Janez;1873;1923\nNovak;Janez;1901;\nNovak;Marija;;\n");
        assertThat(list.headings()).containsExactly("Novak, Janez, 1873-1923", "Novak, Janez, 1901-", "Novak, Marija");
        assertThat(list.records.stream().map(record -> record.first("001"))).doesNotHaveDuplicates();
    }

    @Test
    void everyVariantColumnIsRead() throws IOException {
        assertThat(read("heading;Variant 1;Variant 2\nA;B|C;D\n").records.get(0).all("400"))
                .hasSize(3);
    }

    @Test
    void anIgnoredColumnIsNamedOnce() throws IOException {
        assertThat(read("heading;Poklic;Empty\nA;x;\nB;y;\n").warnings)
                .containsExactly("column 2, 'Poklic', is ignored");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1250 | Kovačič, Lojze;Jančar, Drago;Župančič, Oton
            windows-1251 | Вазов, Иван;Ботев, Христо;Яворов, Пейо;Смирненски, Христо
            windows-1253 | Καζαντζάκης, Νίκος;Σεφέρης, Γιώργος;Ρίτσος, Γιάννης
            """)
    void oneEncodingIsChosenForTheWholeList(String encoding, String names) throws IOException {
        byte[] list = ("heading\n" + names.replace(';', '\n')).getBytes(Charset.forName(encoding));
        assertThat(Collected.from(list).headings()).containsExactly(names.split(";", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1254 | Şafak, Elif;Ağaoğlu, Adalet
            windows-1255 | עגנון, שמואל;עוז, עמוס
            windows-1257 | Žemaitė, Julija;Bērziņš, Uldis
            """)
    void anEncodingIsReadRightlyOrAskedFor(String encoding, String names) throws IOException {
        byte[] list = ("heading\n" + names.replace(';', '\n')).getBytes(Charset.forName(encoding));
        try {
            assertThat(Collected.from(list).headings()).containsExactly(names.split(";", -1));
        } catch (BadInputException e) {
            assertThat(e).hasMessageContaining("--encoding").hasMessageContaining(encoding);
        }
        assertThat(Collected.from(list, Encoding.parse(encoding)).headings()).containsExactly(names.split(";", -1));
    }

    private static byte[] workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "About this list");
            org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("Names");
            sheet.value(0, 0, "Heading");
            sheet.value(0, 1, "Born");
            sheet.value(1, 0, "Čop, \"Matija\"");
            sheet.value(1, 1, 1797);
            sheet.value(3, 0, "Kos, Ana");
            sheet.value(3, 1, LocalDate.of(1950, 2, 3));
            sheet.style(3, 1).format("dd.mm.yyyy").set();
        }
        return bytes.toByteArray();
    }

    @Test
    void aWorkbookIsReadWithItsNumbersAndDates() throws IOException {
        assertThat(Collected.from(workbook()).headings())
                .containsExactly("Čop, \"Matija\", 1797-", "Kos, Ana, 03.02.1950-");
    }

    @Test
    void aDamagedWorkbookIsRefusedWithAMessage() throws IOException {
        byte[] clean = workbook();
        Random random = new Random(3);
        for (int round = 0; round < Mutations.rounds(60); round++) {
            try {
                assertThat(Collected.from(Mutations.of(clean, random)).records).hasSizeLessThan(3);
            } catch (BadInputException e) {
                assertThat(e.getMessage()).startsWith("file");
            }
        }
    }
}
