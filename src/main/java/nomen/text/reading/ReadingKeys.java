package nomen.text.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Turns the paths of a reading into keys, keeping the cheapest few. */
public final class ReadingKeys {
    public interface Encoder {
        String extend(String key, int sound);
    }

    private record Path(String key, int cost) {}

    private static final Comparator<Path> CHEAPEST = Comparator.comparingInt(Path::cost);

    private ReadingKeys() {}

    public static List<String> of(Reading reading, Encoder encoder, int maxCost, int most) {
        if (reading.arcs.length == 0) {
            return List.of();
        }
        List<List<Path>> reaching = new ArrayList<>(Collections.nCopies(reading.nodes(), List.of()));
        reaching.set(0, List.of(new Path("", 0)));
        for (int node = 0; node < reading.nodes() - 1; node++) {
            for (Path path : cheapest(reaching.get(node), most)) {
                for (int i = reading.firstArc[node]; i < reading.firstArc[node + 1]; i++) {
                    long arc = reading.arcs[i];
                    int cost = path.cost() + Reading.cost(arc);
                    if (cost <= maxCost) {
                        add(
                                reaching,
                                Reading.target(arc),
                                new Path(encoder.extend(path.key(), Reading.sound(arc)), cost));
                    }
                }
            }
        }
        List<String> keys = new ArrayList<>();
        for (Path path : cheapest(reaching.get(reading.nodes() - 1), most)) {
            keys.add(path.key());
        }
        return List.copyOf(keys);
    }

    private static void add(List<List<Path>> reaching, int node, Path path) {
        if (reaching.get(node).isEmpty()) {
            reaching.set(node, new ArrayList<>(2));
        }
        List<Path> paths = reaching.get(node);
        for (int i = 0; i < paths.size(); i++) {
            if (paths.get(i).key().equals(path.key())) {
                paths.set(i, path.cost() < paths.get(i).cost() ? path : paths.get(i));
                return;
            }
        }
        paths.add(path);
    }

    private static List<Path> cheapest(List<Path> paths, int most) {
        if (paths.size() > 1) {
            paths.sort(CHEAPEST);
        }
        return paths.size() > most ? paths.subList(0, most) : paths;
    }
}
