package nomen.text.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import nomen.NomenException;
import nomen.config.Config;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inventory of sounds, as a library's own table gives it. */
class SoundsTest {
    private static final int A = 1;
    private static final int P = 2;
    private static final int B = 3;

    private static Sounds sounds(String lastSound, String near) {
        String table = "[scripts]\nunwritten-vowel-cost = 7\n[sounds]\na = a - 36\np = p b 85\n" + lastSound
                + "\n[near]\n" + near;
        return new Sounds(
                Config.of(Map.of("text/sounds.txt", table.getBytes(UTF_8))).table("text/sounds.txt"));
    }

    @Test
    void twoSoundsCostTheLeastOfTheGroupsThatHaveBoth() {
        Sounds sounds = sounds("b = b b 85", "10 = pb\n40 = apb");
        assertThat(new int[] {sounds.swap(P, B), sounds.swap(B, P), sounds.swap(A, B), sounds.swap(B, B)})
                .containsExactly(10, 10, 40, 0);
    }

    @Test
    void soundsInNoGroupAreUnlike() {
        assertThat(sounds("b = b b 85", "10 = pb").swap(A, B)).isEqualTo(Sounds.UNLIKE);
    }

    @Test
    void onlyAVowelIsCheapToLeaveOutBesideAScriptWithoutVowels() {
        Sounds sounds = sounds("b = b b 100", "0 = pb");
        assertThat(sounds.gaps(false)).startsWith(0, 36, 85, 100);
        assertThat(sounds.gaps(true)).startsWith(0, 7, 85, 100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b = b b 101 | 10 = pb | a cost is from 0 to 100
            b = b b 85 | -1 = pb | a cost is from 0 to 100
            b = b 85 | 10 = pb | expected two letters and a cost
            b = b b 85 | 10 = pq | is not made of the sounds
            """)
    void aFaultNamesItsLineAndCause(String sound, String near, String cause) {
        assertThatThrownBy(() -> sounds(sound, near))
                .isInstanceOf(NomenException.class)
                .hasMessageContainingAll("sounds.txt, line", cause);
    }
}
