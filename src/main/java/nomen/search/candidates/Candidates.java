package nomen.search.candidates;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.authority.EntityType;
import nomen.authority.Role;
import nomen.index.NameQuery;
import nomen.search.AuthorityFile;
import nomen.search.DateFit;
import nomen.search.Match;
import nomen.search.Scope;
import nomen.text.Likeness;
import nomen.text.Quality;
import nomen.text.WordMatch;

/** The best match so far for each record, among the names that the index has offered for one query. */
public final class Candidates {
    /** Hits that raise this much more doubt than the best are not worth showing. */
    private static final int DOUBT_MARGIN = 70;

    private final AuthorityFile file;
    private final Scope scope;
    private final Map<String, Entry> best = new HashMap<>();
    private final List<StageReport> stages = new ArrayList<>();
    private final Map<NameQuery.AnyOf, Boolean> known = new HashMap<>();
    private List<NameQuery.AnyOf> words = List.of();

    /** The positions of the query's words that are the only fault in some name, as bits. */
    private long misspelt;

    private int namesRead;
    private boolean complete;
    private boolean explained;
    private boolean whole;
    private boolean finished;
    private int leastDoubt = Integer.MAX_VALUE;

    /** A record's match, and the tier and rank of the name that gives it its place among suggestions. */
    private record Entry(Match match, int tier, long rank) {
        static final Comparator<Entry> PLACE = (one, other) -> one.tier != other.tier
                ? Integer.compare(one.tier, other.tier)
                : Tier.isInFixedOrder(one.tier)
                        ? Long.compare(one.rank, other.rank)
                        : Ranking.compare(one.match, other.match);

        Entry or(Entry other) {
            Entry placed = tier < other.tier || (tier == other.tier && rank <= other.rank) ? this : other;
            return new Entry(better(match, other.match), placed.tier, placed.rank);
        }
    }

    public Candidates(AuthorityFile file, Scope scope) {
        this.file = file;
        this.scope = scope;
    }

    /** Runs the stages that are needed, in order. */
    public void fetch(Plan plan) {
        words = plan.words();
        for (Stage stage : plan.stages()) {
            int before = namesRead;
            boolean needed = stage.need().holds().test(this);
            for (Stage.Task task : needed ? stage.tasks().get() : List.<Stage.Task>of()) {
                if (task.need().holds().test(this)) {
                    fetch(task.step().get(), task.comparer());
                }
            }
            stages.add(new StageReport(stage.name(), stage.need().words(), needed, namesRead - before));
        }
    }

    private void fetch(Step step, Comparer comparer) {
        Set<String> matched = new HashSet<>();
        int[] read = {0};
        file.view().forEachName(step.query(), step.likely(), name -> {
            for (Comparer.Candidate candidate : comparer.compare(name, file)) {
                if (add(candidate.match(), candidate.tier()) && candidate.tier() <= step.tier()) {
                    matched.add(candidate.match().record().id());
                }
            }
            return ++read[0] < step.reach() && matched.size() < step.wanted();
        });
        namesRead += read[0];
        complete |= step.covering() && read[0] < step.reach() && matched.size() < step.wanted();
    }

    /** False if the record is out of scope. */
    public boolean add(Match match, int tier) {
        if (!scope.contains(match, file)) {
            return false;
        }
        Likeness likeness = match.likeness();
        explained |= likeness.accounted();
        whole |= likeness.accounted() && (isWhole(match) || isSurname(match));
        finished |= likeness.accounted()
                && likeness.words().stream().noneMatch(pair -> pair.kind() == WordMatch.Kind.PREFIX);
        leastDoubt = Math.min(leastDoubt, likeness.doubt());
        misspelt |= likeness.accounted() ? 0 : onlyFault(likeness);
        best.merge(match.record().id(), new Entry(match, tier, match.name().rank()), Entry::or);
        return true;
    }

    /** The one word with a slip, in a name of several whose others are as typed; else nothing. */
    private static long onlyFault(Likeness likeness) {
        if (likeness.doubt() > Likeness.ONE_SLIP || likeness.words().size() < 2) {
            return 0;
        }
        List<WordMatch> off = new ArrayList<>(likeness.words());
        off.removeIf(pair -> pair.kind() == WordMatch.Kind.SAME);
        return off.size() == 1 && off.get(0).isOneSlip() && off.get(0).cost() == likeness.doubt()
                ? off.get(0).query().bits()
                : 0;
    }

    /** Whether some name has the query's word at this position, as it was typed. */
    boolean isKnown(int position) {
        return known.computeIfAbsent(
                words.get(position),
                word -> !file.view().names(new NameQuery(List.of(word)), 1).isEmpty());
    }

    /** The positions, as bits, of the words that no name has and that are the only fault in some name. */
    long slips() {
        long slips = 0;
        for (int i = 0; i < words.size(); i++) {
            slips |= (misspelt >>> i & 1) != 0 && !isKnown(i) ? 1L << i : 0;
        }
        return slips;
    }

    /** A name that the entity bears speaks for its record first, and of two doubtful names the less doubtful. */
    private static Match better(Match one, Match other) {
        int order = Boolean.compare(other.bearsName(), one.bearsName());
        order = order != 0 ? order : Boolean.compare(isWhole(other), isWhole(one));
        order = order != 0
                ? order
                : Boolean.compare(other.likeness().accounted(), one.likeness().accounted());
        order = order != 0 || one.likeness().accounted()
                ? order
                : Integer.compare(one.likeness().doubt(), other.likeness().doubt());
        return (order != 0 ? order : Ranking.compare(one, other)) <= 0 ? one : other;
    }

    private static boolean isWhole(Match match) {
        return match.likeness().quality().isSameName()
                && match.name().role() != Role.RELATED
                && match.dates() != DateFit.CONFLICT;
    }

    /** A person who is asked for by surname does not merely contain the query. */
    private static boolean isSurname(Match match) {
        List<WordMatch> words = match.likeness().words();
        return match.name().type() == EntityType.PERSON
                && words.size() == 1
                && words.get(0).name().from() == 0;
    }

    public List<StageReport> stages() {
        return stages;
    }

    boolean hasReadNames() {
        return namesRead > 0;
    }

    /** Whether every close match has been seen. */
    public boolean isComplete() {
        return complete;
    }

    /** Whether some name has every word of the query, rightly spelt. */
    public boolean isExplained() {
        return explained;
    }

    /** Whether the query is some whole name, or a person's surname. */
    boolean hasWholeName() {
        return whole;
    }

    /** Whether some name has every word of the query in full. */
    boolean hasWholeWords() {
        return finished;
    }

    int leastDoubt() {
        return leastDoubt;
    }

    /** How many records are in tiers before this one. */
    int before(int tier) {
        int count = 0;
        for (Entry entry : best.values()) {
            count += entry.tier() < tier ? 1 : 0;
        }
        return count;
    }

    /** The plausible matches, in order. */
    public List<Match> ranked() {
        return sorted(plausible().stream());
    }

    /** Those that get a place among so many suggestions, in order. */
    public List<Match> placed(int places) {
        return explained ? sorted(plausible().stream().sorted(Entry.PLACE).limit(places)) : ranked();
    }

    private static List<Match> sorted(Stream<Entry> entries) {
        return entries.map(Entry::match).sorted(Ranking::compare).collect(Collectors.toCollection(ArrayList::new));
    }

    private List<Entry> plausible() {
        List<Entry> entries = new ArrayList<>(best.values());
        if (explained) {
            entries.removeIf(entry -> entry.match().likeness().quality() == Quality.FUZZY
                    && (whole || !entry.match().likeness().nearlyWhole()));
            return entries;
        }
        // A partial match ranks before a fuzzy one, so it must explain the query at least as well.
        int leastFuzzy = entries.stream()
                .map(entry -> entry.match().likeness())
                .filter(likeness -> likeness.quality() == Quality.FUZZY)
                .mapToInt(Likeness::doubt)
                .min()
                .orElse(Integer.MAX_VALUE);
        entries.removeIf(entry -> {
            Likeness likeness = entry.match().likeness();
            return likeness.doubt() - DOUBT_MARGIN > leastDoubt
                    || (likeness.quality() == Quality.PARTIAL && likeness.doubt() > leastFuzzy);
        });
        return entries;
    }
}
