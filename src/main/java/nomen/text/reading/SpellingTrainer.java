package nomen.text.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import nomen.config.Config;
import nomen.text.NameAnalyzer;

/**
 * Learns a table of spellings from pairs of a Latin word and the same word in another script; scripts/learn-spellings runs
 * it. It aligns each word's letters with the sounds of the Latin reading, again and again, and a reading then costs by how
 * much rarer it is than the letters' usual one. Every tenth pair is left out, and says whether the result is better.
 */
final class SpellingTrainer {
    private static final int ROUNDS = 4;
    private static final int LONGEST_READING = 3;
    private static final int DEAREST_LATIN = 20;
    private static final int LONGEST_WORD = 24;
    private static final int TRIALS = 1000;

    /** In nats for each letter. A dearer pair is a translation or a mistake. */
    private static final double WORST_PAIR = 2.6;

    private static final double COST_PER_NAT = 7;
    private static final int LEAST_COST = 2;
    private static final int MOST_COST = 32;
    private static final int LEAST_COUNT = 12;

    private record Pair(String latin, String own, String letters) {}

    /** Some sounds in a row of a Latin reading. */
    private record Stretch(int end, String sounds, double nats) {}

    private final NameAnalyzer analyzer;
    private final String script;
    private final SpellingTable table;

    /** How often each spelling had each reading. A spelling is a letter, alone or with a neighbour or the word's edge. */
    private Map<String, Map<String, Integer>> counts = new TreeMap<>();

    private final Map<String, Map<String, Double>> nats = new HashMap<>();

    private SpellingTrainer(NameAnalyzer analyzer, String script) {
        this.analyzer = analyzer;
        this.script = script;
        this.table = requireNonNull(
                analyzer.transliteration().table(script), "the script needs a table of its letters first");
    }

    /** Takes a script's code, the table to write, a line of credit, and files of pairs in gzip. */
    public static void main(String[] arguments) throws IOException {
        String script = arguments[0];
        String sounds =
                new String(Config.defaults().bytes("text/sounds.txt"), UTF_8).replaceAll(" text/learned-\\S+", "");
        NameAnalyzer before = new NameAnalyzer(Config.of(Map.of("text/sounds.txt", sounds.getBytes(UTF_8))));
        SpellingTrainer trainer = new SpellingTrainer(before, script);
        Map<Boolean, List<Pair>> pairs = trainer.read(Arrays.asList(arguments).subList(3, arguments.length)).stream()
                .collect(Collectors.partitioningBy(
                        pair -> Math.floorMod(pair.latin().hashCode(), 10) == 0));
        String learned = trainer.learn(requireNonNull(pairs.get(false)));
        NameAnalyzer after = new NameAnalyzer(Config.of(Map.of(
                "text/sounds.txt",
                        sounds.replaceFirst("(?m)^" + script + " = .*", "$0 text/new.txt")
                                .getBytes(UTF_8),
                "text/new.txt", learned.getBytes(UTF_8))));
        List<Pair> trials = new ArrayList<>(requireNonNull(pairs.get(true)));
        Collections.shuffle(trials, new Random(0));
        trials = trials.subList(0, Math.min(TRIALS, trials.size()));
        String verdict = String.format(
                Locale.ROOT,
                "Of %d pairs left out, the right Latin word is the closest for %.1f%% with this table, and %.1f%% without.",
                trials.size(),
                accuracy(after, trials),
                accuracy(before, trials));
        Files.writeString(
                Path.of(arguments[1]),
                "# Learned by scripts/learn-spellings from " + arguments[2] + "\n# " + verdict + "\n\n" + learned);
        System.out.println(verdict);
    }

    private List<Pair> read(List<String> files) throws IOException {
        List<Pair> pairs = new ArrayList<>();
        for (String file : files) {
            try (BufferedReader lines = new BufferedReader(
                    new InputStreamReader(new GZIPInputStream(Files.newInputStream(Path.of(file))), UTF_8))) {
                lines.lines()
                        .map(line -> line.split("\t", -1))
                        .filter(cells -> cells.length == 2)
                        .forEach(cells -> {
                            String letters = analyzer.transliteration()
                                    .letters(analyzer.word(cells[1]).text(), script, table);
                            if (letters != null
                                    && !letters.isEmpty()
                                    && Math.max(letters.length(), cells[0].length()) <= LONGEST_WORD) {
                                pairs.add(new Pair(cells[0], cells[1], letters));
                            }
                        });
            }
        }
        return pairs;
    }

    private String learn(List<Pair> pairs) {
        for (int round = 0; round < ROUNDS; round++) {
            List<List<String>> alignments =
                    pairs.parallelStream().map(this::align).toList();
            counts = new TreeMap<>();
            for (int i = 0; i < pairs.size(); i++) {
                count(pairs.get(i).letters(), alignments.get(i));
            }
            counts.forEach((spelling, readings) -> {
                double total = total(readings);
                nats.put(
                        spelling,
                        readings.entrySet().stream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey, entry -> Math.log((total + 5) / entry.getValue()))));
            });
        }
        return counts.keySet().stream().map(this::line).collect(Collectors.joining());
    }

    private static double total(Map<String, Integer> readings) {
        return readings.values().stream().mapToInt(Integer::intValue).sum();
    }

    private void count(String letters, List<String> readings) {
        for (int at = 0; at < readings.size(); at++) {
            String letter = letters.substring(at, at + 1);
            count(letter, readings.get(at));
            if (at == 0) {
                count("^" + letter, readings.get(at));
            }
            if (at + 1 == readings.size()) {
                count(letter + "$", readings.get(at));
            } else {
                count(letters.substring(at, at + 2), readings.get(at) + readings.get(at + 1));
            }
        }
    }

    private void count(String spelling, String reading) {
        counts.computeIfAbsent(spelling, key -> new TreeMap<>()).merge(reading, 1, Integer::sum);
    }

    /** Each letter's sounds on the cheapest way through the Latin reading; none if the pair is not one word. */
    private List<String> align(Pair pair) {
        Reading latin = analyzer.word(pair.latin()).reading(false);
        String letters = pair.letters();
        List<List<Stretch>> stretches = IntStream.range(0, latin.nodes())
                .mapToObj(node -> stretches(latin, node))
                .toList();
        double[][] best = new double[letters.length() + 1][latin.nodes()];
        int[][] from = new int[letters.length() + 1][latin.nodes()];
        String[][] by = new String[letters.length() + 1][latin.nodes()];
        Arrays.stream(best).forEach(row -> Arrays.fill(row, Double.MAX_VALUE));
        best[0][0] = 0;
        for (int at = 0; at < letters.length(); at++) {
            Map<String, Double> known = readings(letters, at);
            for (int node = 0; node < latin.nodes(); node++) {
                for (Stretch stretch :
                        best[at][node] < WORST_PAIR * letters.length() ? stretches.get(node) : List.<Stretch>of()) {
                    double cost = best[at][node]
                            + stretch.nats()
                            + known.getOrDefault(stretch.sounds(), unseen(stretch.sounds()));
                    if (cost < best[at + 1][stretch.end()]) {
                        best[at + 1][stretch.end()] = cost;
                        from[at + 1][stretch.end()] = node;
                        by[at + 1][stretch.end()] = stretch.sounds();
                    }
                }
            }
        }
        List<String> readings = new ArrayList<>();
        boolean fits =
                latin.arcs.length > 0 && best[letters.length()][latin.nodes() - 1] < WORST_PAIR * letters.length();
        for (int at = letters.length(), node = latin.nodes() - 1; fits && at > 0; node = from[at--][node]) {
            readings.add(0, by[at][node]);
        }
        return readings;
    }

    /** The first round has only the given table to go by, and so must be more open. */
    private double unseen(String sounds) {
        return (nats.isEmpty() ? 3.5 : 7) + 1.5 * Math.max(0, sounds.length() - 1) + (sounds.isEmpty() ? 1 : 0);
    }

    private Map<String, Double> readings(String letters, int at) {
        Map<String, Double> readings = new HashMap<>(nats.getOrDefault(letters.substring(at, at + 1), Map.of()));
        for (SpellingRule rule : table.rulesAt(letters, at)) {
            String sounds = symbols(rule.sounds());
            if (rule.letters().length() == 1 && nats.isEmpty()) {
                readings.merge(sounds, 0.3 + rule.cost() / COST_PER_NAT, Math::min);
            }
        }
        return readings;
    }

    private String symbols(int... sounds) {
        return Arrays.stream(sounds)
                .filter(sound -> sound != Sounds.SILENT)
                .mapToObj(analyzer.transliteration().sounds()::symbol)
                .collect(Collectors.joining());
    }

    private List<Stretch> stretches(Reading latin, int start) {
        Map<String, Stretch> found = new LinkedHashMap<>();
        Deque<Stretch> open = new ArrayDeque<>(List.of(new Stretch(start, "", 0)));
        for (Stretch next = open.poll(); next != null; next = open.poll()) {
            Stretch known = found.get(next.end() + next.sounds());
            if (next.sounds().length() > LONGEST_READING
                    || next.nats() * COST_PER_NAT > DEAREST_LATIN
                    || (known != null && known.nats() <= next.nats())) {
                continue;
            }
            found.put(next.end() + next.sounds(), next);
            for (int i = latin.firstArc[next.end()]; i < latin.firstArc[next.end() + 1]; i++) {
                long arc = latin.arcs[i];
                open.add(new Stretch(
                        Reading.target(arc),
                        next.sounds() + symbols(Reading.sound(arc)),
                        next.nats() + Reading.cost(arc) / COST_PER_NAT));
            }
        }
        return List.copyOf(found.values());
    }

    /** Never free: only a romanisation makes two names one. */
    private int cost(String spelling, String reading) {
        Map<String, Integer> readings = counts.getOrDefault(spelling, Map.of());
        int count = readings.getOrDefault(reading, 0);
        return count < LEAST_COUNT
                ? SoundDistance.FAR
                : LEAST_COST
                        + (int) Math.round(
                                COST_PER_NAT * Math.log((double) Collections.max(readings.values()) / count));
    }

    /** What the letters' own lines make a reading cost. */
    private int costByLetters(String letters, String reading) {
        return letters.length() == 1
                ? Math.min(cost(letters, reading), given(letters, reading))
                : IntStream.rangeClosed(0, reading.length())
                        .map(cut -> costByLetters(letters.substring(0, 1), reading.substring(0, cut))
                                + costByLetters(letters.substring(1), reading.substring(cut)))
                        .min()
                        .orElseThrow();
    }

    private int given(String letters, String reading) {
        return table.rulesAt(" " + letters + " ", 1).stream()
                .filter(rule ->
                        rule.letters().equals(letters) && symbols(rule.sounds()).equals(reading))
                .mapToInt(SpellingRule::cost)
                .min()
                .orElse(SoundDistance.FAR);
    }

    /** A spelling's readings that are clearly cheaper than they would be without its line. */
    private String line(String spelling) {
        String letters = spelling.replaceAll("[$^]", "");
        String readings = requireNonNull(counts.get(spelling)).keySet().stream()
                .filter(reading -> cost(spelling, reading) <= MOST_COST)
                .filter(reading -> cost(spelling, reading) + COST_PER_NAT / 2
                        < Math.min(
                                given(letters, reading),
                                spelling.length() == 1
                                        ? SoundDistance.FAR
                                        : costByLetters(letters, reading) - COST_PER_NAT / 2))
                .sorted(Comparator.comparingInt(reading -> cost(spelling, reading)))
                .map(reading -> (reading.isEmpty() ? "-" : reading) + " " + cost(spelling, reading))
                .collect(Collectors.joining(" | "));
        return readings.isEmpty() || letters.contains("'") ? "" : spelling + " = " + readings + "\n";
    }

    /** For how many in a hundred their own Latin word is closer than every other trial's. */
    private static double accuracy(NameAnalyzer analyzer, List<Pair> trials) {
        return 100.0
                / trials.size()
                * trials.parallelStream()
                        .filter(pair -> {
                            SoundDistance distance =
                                    new SoundDistance(analyzer.transliteration().sounds());
                            Reading own = analyzer.word(pair.own()).reading(false);
                            int right = distance.between(
                                    own, analyzer.word(pair.latin()).reading(false), 0, false, 100);
                            return right <= 100
                                    && trials.stream()
                                            .noneMatch(other -> !other.latin().equals(pair.latin())
                                                    && distance.between(
                                                                    own,
                                                                    analyzer.word(other.latin())
                                                                            .reading(false),
                                                                    0,
                                                                    false,
                                                                    right)
                                                            <= right);
                        })
                        .count();
    }
}
