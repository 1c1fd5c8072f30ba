package nomen.text.reading;

import java.util.Arrays;

/**
 * The cheapest way to turn some reading of one word into some reading of another: an edit distance over two graphs.
 * It gives up on any path that passes the limit, so a low limit is fast. Not thread-safe.
 */
public final class SoundDistance {
    public static final int FAR = 100_000;

    /** Costs are counted in sixteenths here; the rare readings on a path make up the remainder. */
    private static final int SCALE = 16;

    /** For a reading that holds only against Latin letters, or in another language than the name's. */
    private static final int UNUSUAL = 10;

    private final Sounds sounds;
    private int[] costs = new int[256];
    private int rareReadings;
    private int[] typedCosts = new int[32];
    private int[] foundCosts = new int[32];

    public SoundDistance(Sounds sounds) {
        this.sounds = sounds;
    }

    /**
     * The distance, or {@link #FAR} if it is over the limit.
     *
     * @param language the bit of the found word's language, or 0
     * @param prefix whether the typed word need only be the start of the other
     */
    public int between(Reading typed, Reading found, int language, boolean prefix, int limit) {
        if (typed.arcs.length == 0
                || found.arcs.length == 0
                || (limit == 0 && (typed.firstSounds & found.firstSounds) == 0)) {
            return FAR;
        }
        int width = found.nodes();
        int size = typed.nodes() * width;
        costs = costs.length < size ? new int[size] : costs;
        Arrays.fill(costs, 1, size, FAR);
        costs[0] = 0;
        typedCosts = arcCosts(typed, found, 0, typedCosts);
        foundCosts = arcCosts(found, typed, language, foundCosts);
        int[] typedGaps = sounds.gaps(found.consonantal && !typed.consonantal);
        int[] foundGaps = sounds.gaps(typed.consonantal && !found.consonantal);
        int furthest = 0;
        for (int from = 0; from < typed.nodes() && from <= furthest; from++) {
            for (int to = 0; to < width; to++) {
                int cost = costs[from * width + to];
                if (cost / SCALE > limit) {
                    continue;
                }
                for (int j = found.firstArc[to]; j < found.firstArc[to + 1]; j++) {
                    lower(
                            from * width + Reading.target(found.arcs[j]),
                            cost + foundCosts[j] + SCALE * foundGaps[Reading.sound(found.arcs[j])]);
                }
                for (int i = typed.firstArc[from]; i < typed.firstArc[from + 1]; i++) {
                    int row = Reading.target(typed.arcs[i]) * width;
                    int sound = Reading.sound(typed.arcs[i]);
                    int taken = cost + typedCosts[i];
                    furthest = Math.max(furthest, Reading.target(typed.arcs[i]));
                    lower(row + to, taken + SCALE * typedGaps[sound]);
                    for (int j = found.firstArc[to]; sound != Sounds.SILENT && j < found.firstArc[to + 1]; j++) {
                        lower(
                                row + Reading.target(found.arcs[j]),
                                taken + foundCosts[j] + SCALE * sounds.swap(sound, Reading.sound(found.arcs[j])));
                    }
                }
            }
        }
        int best = costs[size - 1];
        for (int to = 1; prefix && to < width; to++) {
            best = Math.min(best, costs[size - width + to]);
        }
        rareReadings = best % SCALE;
        return best / SCALE > limit ? FAR : best / SCALE;
    }

    /** How many rare readings the last distance needed. */
    public int rareReadings() {
        return rareReadings;
    }

    private void lower(int cell, int cost) {
        if (cost < costs[cell]) {
            costs[cell] = cost;
        }
    }

    private static int[] arcCosts(Reading own, Reading other, int language, int[] buffer) {
        int[] result = buffer.length < own.arcs.length ? new int[own.arcs.length] : buffer;
        for (int i = 0; i < own.arcs.length; i++) {
            long arc = own.arcs[i];
            boolean foreign = language != 0 && Reading.languages(arc) != 0 && (Reading.languages(arc) & language) == 0;
            boolean unusual = foreign || ((arc & Reading.BARE) != 0 && !other.latin);
            boolean idle = (arc & Reading.GUESSED) != 0 && own.latin == other.latin;
            result[i] = idle
                    ? FAR
                    : SCALE * (Reading.cost(arc) + (unusual ? UNUSUAL : 0)) + ((arc & Reading.RARE) == 0 ? 0 : 1);
        }
        return result;
    }
}
