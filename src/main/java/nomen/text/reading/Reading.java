package nomen.text.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Every way to read one word, as a graph whose paths are strings of sounds. Nodes are numbered so that every arc
 * leads forward, from 0 to the last. Immutable.
 */
public final class Reading {
    /** Of a word that cannot be read, such as one with digits. It is like no other. */
    public static final Reading NONE = new Reading(new int[] {0, 0}, new long[0], false, false);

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
    public final boolean consonantal;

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

    /** Any one of several readings of a word, each at its own further cost. */
    public static Reading anyOf(List<Reading> readings, List<Integer> costs) {
        List<List<Long>> leaving = new ArrayList<>(List.of(new ArrayList<>()));
        int last = 1
                + readings.stream()
                        .mapToInt(reading -> Math.max(0, reading.nodes() - 2))
                        .sum();
        for (int i = 0; i < readings.size(); i++) {
            Reading reading = readings.get(i);
            int shift = leaving.size() - 1;
            for (int node = 0; node < reading.nodes() - 1; node++) {
                if (node > 0) {
                    leaving.add(new ArrayList<>());
                }
                for (int at = reading.firstArc[node]; at < reading.firstArc[node + 1]; at++) {
                    long arc = reading.arcs[at];
                    int target = target(arc) == reading.nodes() - 1 ? last : target(arc) + shift;
                    leaving.get(node == 0 ? 0 : node + shift)
                            .add(arc(target, sound(arc), cost(arc) + (node == 0 ? costs.get(i) : 0), arc >>> 32 << 32));
                }
            }
        }
        int[] firstArc = new int[last + 2];
        for (int node = 0; node <= last; node++) {
            firstArc[node + 1] =
                    firstArc[node] + (node < last ? leaving.get(node).size() : 0);
        }
        return new Reading(
                firstArc,
                leaving.stream()
                        .flatMap(List::stream)
                        .mapToLong(Long::longValue)
                        .toArray(),
                true,
                false);
    }

    /** Without the respellings: only the paths that cost nothing. */
    public Reading certain() {
        int[] first = new int[firstArc.length];
        long[] free = Arrays.stream(arcs).filter(arc -> cost(arc) == 0).toArray();
        for (int node = 0; node < nodes(); node++) {
            first[node + 1] = first[node]
                    + (int) Arrays.stream(arcs, firstArc[node], firstArc[node + 1])
                            .filter(arc -> cost(arc) == 0)
                            .count();
        }
        return new Reading(first, free, latin, consonantal);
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
