package nomen.text.reading;

import org.jspecify.annotations.Nullable;

/** What a Korean input method shows while a name is typed. */
public final class Hangul {
    private static final int FIRST = 0xAC00;
    private static final int LAST = 0xD7A3;
    private static final int FINALS = 28;

    /** By a syllable's final consonant: the letter that starts the next syllable if a vowel follows, and the final that then stays. */
    private static final String MOVED = " ㄱㄲㅅㄴㅈㅎㄷㄹㄱㅁㅂㅅㅌㅍㅎㅁㅂㅅㅅㅆㅇㅈㅊㅋㅌㅍㅎ";

    private static final int[] KEPT = {
        0, 0, 0, 1, 0, 4, 4, 0, 0, 8, 8, 8, 8, 8, 8, 8, 0, 0, 17, 0, 0, 0, 0, 0, 0, 0, 0, 0
    };

    private Hangul() {}

    /** 간 may be on its way to 가나, and gives 가ㄴ. Null unless the text ends in a syllable with a final consonant. */
    public static @Nullable String withLastLetterApart(String text) {
        char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
        int end = last < FIRST || last > LAST ? 0 : (last - FIRST) % FINALS;
        return end == 0
                ? null
                : text.substring(0, text.length() - 1) + (char) (last - end + KEPT[end]) + MOVED.charAt(end);
    }
}
