package nomen.text;

/**
 * Every way to read one word, as a graph whose paths are strings of sounds. Nodes are numbered so that every arc
 * leads forward, from 0 to the last. Immutable.
 */
final class Reading {
    /** Of a word that cannot be read, such as one with digits. It is like no other. */
    static final Reading NONE = new Reading(new int[] {0, 0}, new long[0], false, false);

    /** The arc holds only against Latin letters. */
    static final long BARE = 1L << 32;

    /** The arc guesses at letters not yet typed, which is worth it only across scripts. */
    static final long GUESSED = 1L << 33;

    /** The arc is free, but a more usual romanisation ranks before it. */
    static final long RARE = 1L << 34;

    private static final int LANGUAGE_SHIFT = 35;

    /** Each node's first arc, and then the number of arcs. */
    final int[] firstArc;

    final long[] arcs;
    final boolean latin;
    final boolean consonantal;

    /** The sounds with which it may start at no cost, one bit each. */
    final long firstSounds;

    Reading(int[] firstArc, long[] arcs, boolean latin, boolean consonantal) {
        this.firstArc = firstArc;
        this.arcs = arcs;
        this.latin = latin;
        this.consonantal = consonantal;
        long sounds = 0;
        for (int i = 0; i < firstArc[1]; i++) {
            sounds |= cost(arcs[i]) > 0 ? 0 : sound(arcs[i]) == Sounds.SILENT ? -1L : 1L << sound(arcs[i]);
        }
        this.firstSounds = sounds;
    }

    int nodes() {
        return firstArc.length - 1;
    }

    static long arc(int target, int sound, int cost, long conditions) {
        return target | sound << 16 | cost << 24 | conditions;
    }

    static long inLanguages(int languages) {
        return (long) languages << LANGUAGE_SHIFT;
    }

    static int target(long arc) {
        return (int) arc & 0xFFFF;
    }

    static int sound(long arc) {
        return (int) (arc >>> 16) & 0xFF;
    }

    static int cost(long arc) {
        return (int) (arc >>> 24) & 0xFF;
    }

    static int languages(long arc) {
        return (int) (arc >>> LANGUAGE_SHIFT);
    }
}
