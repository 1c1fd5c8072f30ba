package nomen.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nomen.index.NameQuery;
import nomen.text.Hangul;
import nomen.text.Name;
import nomen.text.NameAnalyzer;

/** The stages of a lookup and of a suggestion, from the cheap and close to the costly and loose. */
final class Plans {
    private static final int PAGE = 32;
    private static final int WHOLE_NAMES = 200;
    private static final int FEW = 12;

    /** Keys find more names than match, as when one word of a name meets two clauses. */
    private static final int NAMES_PER_HIT = 12;

    private static final int MIN_LETTERS = 3;
    private static final int KOREAN_NAME = 4;
    private static final int LOOSE = 100;
    private static final int WIDE = 300;

    /** The doubt of one slip in an otherwise exact name. */
    private static final int SURE = 48;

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
    private final QueryPlan close;
    private final Comparer strict;
    private final Comparer forgiving;

    Plans(NameAnalyzer analyzer, String text, Name query, boolean unfinished, Scope scope) {
        this.analyzer = analyzer;
        this.text = text;
        this.unfinished = unfinished;
        this.scope = scope;
        close = new QueryPlan(query, unfinished, scope);
        strict = new Comparer(query, unfinished, false, 0);
        forgiving = new Comparer(query, unfinished, true, 0);
    }

    Comparer strict() {
        return strict;
    }

    NameQuery allWords() {
        return close.allWords();
    }

    List<Stage> lookup() {
        return List.of(
                new Stage(
                        "all words",
                        found -> true,
                        strict,
                        () -> List.of(new Step(close.allWords(), PAGE, Tier.LAST, WHOLE_NAMES, true))),
                new Stage(
                        "whole names",
                        found -> !found.isComplete(),
                        strict,
                        () -> Step.each(WHOLE_NAMES, List.of(close.wholeName(true), close.wholeName(false)))),
                new Stage(
                        "likeliest names",
                        found -> !found.isComplete(),
                        strict,
                        () -> Step.each(PAGE, close.narrower())),
                nearlyWhole(found -> !found.hasWholeName()));
    }

    List<Stage> suggestion(int places) {
        Name query = close.query();
        List<Stage> stages = new ArrayList<>();
        if (query.size() > 1) {
            stages.add(new Stage(
                    "first letters",
                    found -> true,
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
                    found -> found.before(Tier.WHOLE_IN_OTHER_SCRIPT) < places,
                    new Comparer(other, true, false, 0),
                    () -> List.of(new Step(
                            new QueryPlan(other, true, scope).ownScript(),
                            places,
                            Tier.LAST,
                            places * NAMES_PER_HIT,
                            false))));
        }
        stages.add(nearlyWhole(found -> !found.hasWholeName() && found.hasWholeWords()));
        return stages;
    }

    private void addTiers(List<Stage> stages, QueryPlan plan, int first, int places) {
        stages.add(tier("whole names", first + Tier.WHOLE, places, () -> plan.wholeName(false)));
        if (QueryPlan.isAccented(plan.query())) {
            stages.add(tier("accents as typed", first + Tier.ACCENTED, places, () -> plan.leading(plan.accented())));
        }
        stages.add(
                tier("filed under the first word", first + Tier.LEADING, places, () -> plan.leading(plan.ownScript())));
        stages.add(tier("own script", first + Tier.OWN_SCRIPT, places, plan::ownScript));
        stages.add(tier(
                "whole names in any script", first + Tier.WHOLE_IN_OTHER_SCRIPT, places, () -> plan.wholeName(true)));
        stages.add(tier("any script", first + Tier.OTHER_SCRIPT, places, plan::allWords));
    }

    private Stage tier(String name, int tier, int places, Supplier<NameQuery> query) {
        int wanted = Tier.isInFixedOrder(tier) ? places : Math.max(places, FEW);
        return new Stage(
                name,
                found -> !found.isComplete() && found.before(tier) < places,
                strict,
                () -> List.of(new Step(query.get(), wanted, tier, Math.max(wanted, FEW) * NAMES_PER_HIT, false)));
    }

    /** A longer name that merely contains the query must not hide the name itself. */
    private Stage nearlyWhole(Predicate<Candidates> needed) {
        return new Stage(
                "whole names respelt",
                needed.and(Candidates::isExplained),
                forgiving,
                () -> close.query().normalised().length() <= MIN_LETTERS
                        ? List.of()
                        : Step.each(PAGE, new LoosePlan(close).nearlyWhole()));
    }

    /** For a query that no name explains. Each stage is needed only while nothing convincing has been found. */
    List<Stage> loose(Predicate<NameQuery> findsAny) {
        Name query = close.query();
        if (query.normalised().length() < MIN_LETTERS && !query.word(0).isSyllable()) {
            return List.of();
        }
        Name runs = query.withWholeRuns();
        if (runs.size() < query.size()) {
            // As a Korean name first, whose syllables are its words, and then as a foreign one.
            List<Stage> stages = new ArrayList<>(List.of(new Stage(
                    "syllables respelt",
                    found -> true,
                    forgiving,
                    () -> query.size() > KOREAN_NAME
                            ? List.of()
                            : Step.each(LOOSE, List.of(close.allWords(), new LoosePlan(close).respellings())))));
            stages.addAll(new Plans(analyzer, text, runs, unfinished, scope).loose(findsAny));
            return stages;
        }
        LoosePlan plan = new LoosePlan(close);
        Predicate<Candidates> unconvinced = found -> found.leastDoubt() > CONVINCING;
        Predicate<Candidates> notCloseNorOneSlip = found -> found.leastDoubt() > CLOSE && found.leastDoubt() != SURE;
        List<Stage> stages = new ArrayList<>();
        stages.add(new Stage(
                "other wording",
                found -> found.hasReadNames() || plan.isRewordable(),
                forgiving,
                () -> Step.each(LOOSE / 2, plan.reworded())));
        stages.add(new Stage(
                "typos in unknown words",
                found -> found.leastDoubt() > SURE / 2,
                forgiving,
                () -> Step.each(PAGE, plan.typos(findsAny.negate()))));
        stages.add(new Stage(
                "typos in known words",
                found -> found.leastDoubt() > SURE,
                forgiving,
                () -> Step.each(LOOSE, plan.typos(findsAny))));
        stages.add(new Stage(
                "likeliest respellings",
                found -> true,
                forgiving,
                () -> List.of(Step.first(FEW, plan.asLong(plan.likeliestRespellings())))));
        stages.add(new Stage(
                "respellings",
                found -> found.leastDoubt() > SURE,
                forgiving,
                () -> Step.each(WIDE, List.of(plan.likeliestRespellings(), plan.respellings()))));
        stages.add(new Stage(
                "respellings in other scripts",
                found -> found.leastDoubt() > CLOSE,
                forgiving,
                () -> List.of(Step.first(2 * PAGE, plan.respeltInOtherScripts()))));
        stages.add(new Stage(
                "respellings of as many words",
                notCloseNorOneSlip,
                forgiving,
                () -> Step.each(
                        WIDE, List.of(plan.asLong(plan.likeliestRespellings()), plan.asLong(plan.respellings())))));
        stages.add(
                new Stage("one word respelt", notCloseNorOneSlip, forgiving, () -> Step.each(PAGE, plan.oneRespelt())));
        stages.add(new Stage(
                "other spacing",
                found -> found.leastDoubt() > SURE,
                () -> changed(plan.joined(), WRONG_SPACING, QueryPlan::allWords)));
        stages.add(new Stage(
                "another keyboard layout",
                unconvinced,
                () -> changed(
                        analyzer.keyboards().retype(text),
                        WRONG_LAYOUT,
                        other -> new LoosePlan(other).likeliestRespellings())));
        stages.add(new Stage(
                "fewer words, other consonants",
                unconvinced,
                forgiving,
                () -> Stream.concat(
                                Step.each(LOOSE, plan.shorterNames()).stream(),
                                Step.each(WIDE, plan.otherConsonants()).stream())
                        .toList()));
        stages.add(new Stage("single words", unconvinced, forgiving, () -> Step.each(LOOSE, plan.singleWords())));
        return stages;
    }

    /** For other texts that may have been meant. */
    private List<Stage.Task> changed(Collection<String> texts, int penalty, Function<QueryPlan, NameQuery> question) {
        return texts.stream()
                .map(analyzer::query)
                .filter(query ->
                        query.words().stream().anyMatch(word -> word.folded().length() >= MIN_LETTERS))
                .map(query -> new Stage.Task(
                        Step.first(LOOSE / 2, question.apply(new QueryPlan(query, unfinished, scope))),
                        new Comparer(query, unfinished, true, penalty)))
                .toList();
    }
}
