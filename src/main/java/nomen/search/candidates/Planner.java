package nomen.search.candidates;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nomen.index.NameQuery;
import nomen.search.Scope;
import nomen.text.Likeness;
import nomen.text.Name;
import nomen.text.NameAnalyzer;
import nomen.text.reading.Hangul;

/** The stages of a lookup and of a suggestion, from the cheap and close to the costly and loose. */
public final class Planner {
    private static final int PAGE = 32;
    private static final int WHOLE_NAMES = 200;
    private static final int FEW = 12;

    /** Keys find more names than match, as when one word of a name meets two clauses. */
    private static final int NAMES_PER_HIT = 12;

    private static final int MIN_LETTERS = 3;
    private static final int KOREAN_NAME = 4;
    private static final int LOOSE = 100;
    private static final int WIDE = 300;

    /** The doubt of a good match from another script. */
    private static final int CLOSE = 16;

    /** A later stage seldom finds a name with less doubt than this. */
    private static final int CONVINCING = 62;

    private static final int WRONG_LAYOUT = 40;
    private static final int WRONG_SPACING = 4;

    private final NameAnalyzer analyzer;
    private final String text;
    private final boolean unfinished;
    private final Scope scope;
    private final Questions close;
    private final Comparer strict;
    private final Comparer forgiving;

    public Planner(NameAnalyzer analyzer, String text, Name query, boolean unfinished, Scope scope) {
        this.analyzer = analyzer;
        this.text = text;
        this.unfinished = unfinished;
        this.scope = scope;
        close = new Questions(query, unfinished, scope);
        strict = new Comparer(query, unfinished, false, 0);
        forgiving = new Comparer(query, unfinished, true, 0);
    }

    public Comparer strict() {
        return strict;
    }

    public NameQuery allWords() {
        return close.allWords();
    }

    public Plan lookup() {
        return new Plan(List.of(
                new Stage(
                        "all words",
                        Need.ALWAYS,
                        strict,
                        () -> List.of(new Step(close.allWords(), PAGE, Tier.LAST, WHOLE_NAMES, true))),
                new Stage(
                        "whole names",
                        Need.CROWDED,
                        strict,
                        () -> Step.each(WHOLE_NAMES, List.of(close.wholeName(true), close.wholeName(false)))),
                new Stage("likeliest names", Need.CROWDED, strict, () -> Step.each(PAGE, close.narrower())),
                nearlyWhole(Need.NO_WHOLE_NAME)));
    }

    public Plan suggestion(int places) {
        Name query = close.query();
        List<Stage> stages = new ArrayList<>();
        if (query.size() > 1) {
            stages.add(new Stage(
                    "first letters",
                    Need.ALWAYS,
                    strict,
                    () -> List.of(new Step(close.roughly(), FEW, Tier.LAST, FEW, true))));
        }
        if (query.essentialCount() < query.size()) {
            addTiers(stages, close.withQualifiers(), 0, places);
        }
        addTiers(stages, close, query.essentialCount() < query.size() ? Tier.UNDATED : 0, places);
        String divided = unfinished ? Hangul.withLastLetterApart(text) : null;
        if (divided != null) {
            Name other = analyzer.query(divided);
            stages.add(new Stage(
                    "a syllable being composed",
                    Need.placesLeft(Tier.WHOLE_IN_OTHER_SCRIPT, places),
                    new Comparer(other, true, false, 0),
                    () -> List.of(new Step(
                            new Questions(other, true, scope).ownScript(),
                            places,
                            Tier.LAST,
                            places * NAMES_PER_HIT,
                            false))));
        }
        stages.add(nearlyWhole(
                Need.NO_WHOLE_NAME.and(Need.WHOLE_WORDS).and(Need.placesLeft(Tier.WHOLE_IN_OTHER_SCRIPT, places))));
        return new Plan(stages);
    }

    private void addTiers(List<Stage> stages, Questions ask, int first, int places) {
        stages.add(tier("whole names", first + Tier.WHOLE, places, () -> ask.wholeName(false)));
        if (Questions.isAccented(ask.query())) {
            stages.add(tier("accents as typed", first + Tier.ACCENTED, places, () -> ask.leading(ask.accented())));
        }
        stages.add(
                tier("filed under the first word", first + Tier.LEADING, places, () -> ask.leading(ask.ownScript())));
        stages.add(tier("own script", first + Tier.OWN_SCRIPT, places, ask::ownScript));
        stages.add(tier(
                "whole names in any script", first + Tier.WHOLE_IN_OTHER_SCRIPT, places, () -> ask.wholeName(true)));
        stages.add(tier("any script", first + Tier.OTHER_SCRIPT, places, ask::allWords));
    }

    private Stage tier(String name, int tier, int places, Supplier<NameQuery> query) {
        int wanted = Tier.isInFixedOrder(tier) ? places : Math.max(places, FEW);
        return new Stage(
                name,
                Need.CROWDED.and(Need.placesLeft(tier, places)),
                strict,
                () -> List.of(new Step(query.get(), wanted, tier, Math.max(wanted, FEW) * NAMES_PER_HIT, false)));
    }

    /** A longer name that merely contains the query must not hide the name itself. */
    private Stage nearlyWhole(Need need) {
        return new Stage(
                "whole names respelt",
                Need.EXPLAINED.and(need),
                forgiving,
                () -> close.query().normalised().length() <= MIN_LETTERS
                        ? List.of()
                        : Step.each(PAGE, new LooseQuestions(close).nearlyWhole()));
    }

    /** For a query that no name explains. Each stage is needed only while nothing convincing has been found. */
    public Plan loose() {
        Name query = close.query();
        if (query.normalised().length() < MIN_LETTERS && !query.word(0).isSyllable()) {
            return new Plan(List.of());
        }
        Name runs = query.withWholeRuns();
        if (runs.size() < query.size()) {
            // As a Korean name first, whose syllables are its words, and then as a foreign one.
            return new Planner(analyzer, text, runs, unfinished, scope)
                    .loose()
                    .after(new Stage(
                            "syllables respelt",
                            Need.ALWAYS,
                            forgiving,
                            () -> query.size() > KOREAN_NAME
                                    ? List.of()
                                    : Step.each(
                                            LOOSE,
                                            List.of(close.allWords(), new LooseQuestions(close).respellings()))));
        }
        LooseQuestions ask = new LooseQuestions(close);
        Need unsure = Need.doubtAbove(Likeness.ONE_SLIP);
        Need unconvinced = Need.doubtAbove(CONVINCING);
        Need notCloseNorOneSlip = Need.doubtAbove(CLOSE).and(Need.doubtOtherThan(Likeness.ONE_SLIP));
        List<Stage> stages = List.of(
                new Stage(
                        "other wording",
                        ask.isRewordable() ? Need.ALWAYS : Need.NAMES_READ,
                        forgiving,
                        () -> Step.each(LOOSE / 2, ask.reworded())),
                eachWord(
                        "typos in unknown words",
                        Need.doubtAbove(Likeness.ONE_SLIP / 2),
                        ask.mistypable(),
                        Need::unknown,
                        word -> Step.first(PAGE, ask.mistyped(word))),
                eachWord(
                        "typos in known words",
                        unsure,
                        ask.mistypable(),
                        Need::known,
                        word -> Step.first(LOOSE, ask.mistyped(word))),
                new Stage(
                        "likeliest respellings",
                        Need.ALWAYS,
                        forgiving,
                        () -> List.of(Step.first(FEW, ask.asLong(ask.likeliestRespellings())))),
                new Stage(
                        "respellings",
                        unsure,
                        forgiving,
                        () -> Step.each(WIDE, List.of(ask.likeliestRespellings(), ask.respellings()))),
                new Stage(
                        "respellings in other scripts",
                        Need.doubtAbove(CLOSE),
                        forgiving,
                        () -> List.of(Step.first(2 * PAGE, ask.respeltInOtherScripts()))),
                new Stage(
                        "respellings of as many words",
                        notCloseNorOneSlip.and(Need.NO_SLIP),
                        forgiving,
                        () -> Step.each(
                                WIDE, List.of(ask.asLong(ask.likeliestRespellings()), ask.asLong(ask.respellings())))),
                eachWord(
                        "one word respelt",
                        notCloseNorOneSlip,
                        ask.oneOfSeveral(),
                        Need::suspect,
                        word -> Step.first(PAGE, ask.respelt(word))),
                new Stage("other spacing", unsure, () -> changed(ask.joined(), WRONG_SPACING, Questions::allWords)),
                new Stage(
                        "another keyboard layout",
                        unconvinced,
                        () -> changed(
                                analyzer.keyboards().retype(text),
                                WRONG_LAYOUT,
                                other -> new LooseQuestions(other).likeliestRespellings())),
                new Stage(
                        "fewer words, other consonants",
                        unconvinced,
                        forgiving,
                        () -> Stream.concat(
                                        Step.each(LOOSE, ask.shorterNames()).stream(),
                                        Step.each(WIDE, ask.otherConsonants()).stream())
                                .toList()),
                new Stage("single words", unconvinced, forgiving, () -> Step.each(LOOSE, ask.singleWords())));
        return new Plan(stages, close.asTyped());
    }

    /** A stage with a step for each of the words at some positions. */
    private Stage eachWord(
            String name, Need need, List<Integer> positions, IntFunction<Need> ofWord, IntFunction<Step> step) {
        return new Stage(
                name,
                need,
                () -> positions.stream()
                        .map(word -> new Stage.Task(ofWord.apply(word), () -> step.apply(word), forgiving))
                        .toList());
    }

    /** For other texts that may have been meant. */
    private List<Stage.Task> changed(Collection<String> texts, int penalty, Function<Questions, NameQuery> question) {
        return texts.stream()
                .map(analyzer::query)
                .filter(query ->
                        query.words().stream().anyMatch(word -> word.folded().length() >= MIN_LETTERS))
                .map(query -> new Stage.Task(
                        Step.first(LOOSE / 2, question.apply(new Questions(query, unfinished, scope))),
                        new Comparer(query, unfinished, true, penalty)))
                .toList();
    }
}
