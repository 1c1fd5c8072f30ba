package nomen.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Random;
import java.util.function.Supplier;

/** Seeded damage for the fuzz tests. -Dnomen.fuzz=100 runs a hundred times as many rounds. */
public final class Mutations {
    private static final String DELIMITERS = "\u001D\u001E\u001F\u001B<>\"{}$\n0 ,(";

    private Mutations() {}

    public static int rounds(int usual) {
        return usual * Integer.getInteger("nomen.fuzz", 1);
    }

    public static byte[] of(byte[] clean, Random random) {
        return mutate(
                        new String(clean, ISO_8859_1),
                        random,
                        () -> random.nextBoolean()
                                ? (char) random.nextInt(256)
                                : DELIMITERS.charAt(random.nextInt(DELIMITERS.length())))
                .getBytes(ISO_8859_1);
    }

    /** New characters come from the alphabet. */
    public static String of(String clean, String alphabet, Random random) {
        return mutate(clean, random, () -> alphabet.charAt(random.nextInt(alphabet.length())));
    }

    private static String mutate(String clean, Random random, Supplier<Character> character) {
        StringBuilder text = new StringBuilder(clean);
        for (int count = 1 + random.nextInt(4); count > 0 && !text.isEmpty(); count--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(1 + text.length() / 20));
            switch (random.nextInt(5)) {
                case 0 -> text.setCharAt(at, character.get());
                case 1 -> text.insert(at, character.get().charValue());
                case 2 -> text.delete(at, end);
                case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                default -> text.setLength(random.nextInt(4) == 0 ? at : text.length());
            }
        }
        return text.toString();
    }
}
