package nomen.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
    /** The lines below the titles. */
    private static List<String> lines(int width, String... cells) {
        List<String> lines = new ArrayList<>();
        Table table = new Table(List.of("NUMBER", "NAME"), width, lines::add);
        for (int i = 0; i < cells.length; i += 2) {
            table.row(cells[i], cells[i + 1]);
        }
        table.flush();
        return lines.subList(lines.indexOf("  NAME") < 0 ? 1 : 2, lines.size());
    }

    @Test
    void wideCharactersTakeTwoCellsAndMarksNone() {
        assertThat(lines(80, "魯迅", "a", "c\u030Cs", "b", "\u1112\u1161\u11AB", "c"))
                .containsExactly("魯迅    a", "c\u030Cs      b", "\u1112\u1161\u11AB      c");
    }

    @Test
    void textWithoutSpacesWrapsByItsWidth() {
        assertThat(lines(37, "1", "国".repeat(16))).containsExactly("1       " + "国".repeat(14), "        国国");
    }

    @Test
    void aMarkIsNeverPartedFromItsLetter() {
        assertThat(Width.wrapped("c\u030C".repeat(3), 2)).containsExactly("c\u030Cc\u030C", "c\u030C");
    }

    @Test
    void anItemOfAListHangsAfterItsMark() {
        assertThat(lines(36, "", "- the same year of birth and of death"))
                .containsExactly("        - the same year of birth and", "          of death");
    }

    @Test
    void rightToLeftTextStaysInItsCell() {
        assertThat(lines(80, "אב", "עגנון 1888")).containsExactly("\u2068אב\u2069      \u2068עגנון 1888\u2069");
    }

    @Test
    void controlsInTheDataDoNotReachTheTerminal() {
        assertThat(lines(80, "1", "a\033[2J\u202Eb\nc")).containsExactly("1       a?[2Jb c");
    }

    @Test
    void onANarrowTerminalTheLastColumnGoesBelowTheOthers() {
        assertThat(lines(20, "1", "Kette, Dragotin, 1876-1899"))
                .containsExactly("1", "  Kette, Dragotin,", "  1876-1899");
    }
}
