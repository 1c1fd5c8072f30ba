package nomen.text.reading;

import java.util.Arrays;
import java.util.List;
import nomen.NomenException;
import nomen.config.Setting;
import nomen.config.Table;

/** The inventory of sounds, numbered from 1, and what it costs to take one for another. */
public final class Sounds {
    static final int SILENT = 0;
    static final int MAX = 64;
    static final int UNLIKE = 100;

    private final StringBuilder symbols = new StringBuilder("-");
    private final char[] spellingLetters = new char[MAX];
    private final char[] soundLetters = new char[MAX];
    private final int[] gaps = new int[MAX];
    private final int[] gapsBesideConsonants = new int[MAX];
    private final byte[] swaps = new byte[MAX * MAX];

    public Sounds(Table table) {
        Setting unwritten = table.get("scripts", "unwritten-vowel-cost");
        for (Setting line : table.section("sounds")) {
            List<String> values = line.values();
            if (values.size() != 3 || symbols.length() + line.keys().size() > MAX) {
                throw line.fault("expected two letters and a cost, for at most " + (MAX - 1) + " sounds in all");
            }
            for (String symbol : line.keys()) {
                int sound = symbols.length();
                symbols.append(symbol.charAt(0));
                spellingLetters[sound] = values.get(0).charAt(0);
                soundLetters[sound] = values.get(1).charAt(0);
                gaps[sound] = line.read(() -> cost(values.get(2)));
                boolean vowel = "aeiouə".contains(symbol);
                gapsBesideConsonants[sound] = vowel ? unwritten.read(() -> cost(unwritten.value())) : gaps[sound];
            }
        }
        for (int i = 0; i < swaps.length; i++) {
            swaps[i] = (byte) (i / MAX == i % MAX ? 0 : UNLIKE);
        }
        for (Setting line : table.section("near")) {
            int cost = line.read(() -> cost(line.key()));
            line.values().forEach(group -> near(line.read(() -> parse(group)), cost));
        }
    }

    private void near(int[] group, int cost) {
        for (int one : group) {
            for (int other : group) {
                swaps[one * MAX + other] = (byte) Math.min(cost, swaps[one * MAX + other]);
            }
        }
    }

    static int cost(String text) {
        int cost = Integer.parseInt(text);
        if (cost < 0 || cost > UNLIKE) {
            throw new NomenException("a cost is from 0 to " + UNLIKE + ", not " + cost);
        }
        return cost;
    }

    /** The sounds that the symbols name; "-" is silence. */
    int[] parse(String text) {
        int[] sounds = text.chars()
                .map(symbol -> symbols.indexOf(String.valueOf((char) symbol)))
                .toArray();
        if (text.isEmpty() || Arrays.stream(sounds).anyMatch(sound -> sound < 0)) {
            throw new NomenException("'" + text + "' is not made of the sounds in sounds.txt: " + symbols);
        }
        return sounds;
    }

    String symbol(int sound) {
        return symbols.substring(sound, sound + 1);
    }

    int swap(int one, int other) {
        return swaps[one * MAX + other];
    }

    /** The cost of each sound that the other word lacks, where that word may be in a script without vowels. */
    int[] gaps(boolean otherIsConsonantal) {
        return otherIsConsonantal ? gapsBesideConsonants : gaps;
    }

    /** A spelling key, one sound longer. An h counts only at the start, and "ts" is as "s". */
    public String spell(String key, int sound) {
        char letter = spellingLetters[sound];
        if (sound == SILENT || (letter == 'h' && !key.isEmpty())) {
            return key;
        }
        return extend(letter == 's' && key.endsWith("t") ? key.substring(0, key.length() - 1) : key, letter);
    }

    /** A sound key, one sound longer. A stop before a sibilant is part of it. */
    public String sound(String key, int sound) {
        char letter = soundLetters[sound];
        if (sound == SILENT || letter == '-') {
            return key;
        }
        return extend(letter == 's' && key.endsWith("t") ? key.substring(0, key.length() - 1) : key, letter);
    }

    private static String extend(String key, char letter) {
        return !key.isEmpty() && key.charAt(key.length() - 1) == letter ? key : key + letter;
    }

    /** The letters of which sound keys are made. */
    public String soundAlphabet() {
        return new String(soundLetters)
                .chars()
                .filter(c -> c != 0 && c != '-')
                .distinct()
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
