package nomen.identity;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Stream;
import nomen.authority.AccessPoint;
import nomen.authority.EntityType;
import nomen.authority.Languages;
import nomen.authority.Link;
import nomen.authority.Rules;
import nomen.text.Cleaning;
import nomen.text.NameText;
import nomen.text.Word;
import org.jspecify.annotations.Nullable;

/**
 * Reads headings into their parts, and decides whether two name one thing. A comparison has a direction: the asker may
 * leave out dates and qualifiers, but not add them. What differs is the same in both directions. Thread-safe.
 */
public final class Headings {
    private static final Map<Rules, Headings> MADE = Collections.synchronizedMap(new WeakHashMap<>());

    private final Vocabulary vocabulary;
    private final Languages languages;
    private final Queue<Spellings> idle = new ConcurrentLinkedQueue<>();

    private Headings(Rules rules) {
        languages = rules.languages();
        vocabulary = new Vocabulary(rules.config(), rules.analyzer());
    }

    /** The one instance for a configuration. */
    public static Headings of(Rules rules) {
        return MADE.computeIfAbsent(rules, Headings::new);
    }

    /** Everything in the configuration that decides a heading's stored keys. */
    public String essence() {
        return vocabulary.essence();
    }

    public Heading heading(AccessPoint point) {
        String language = point.impliedLanguage();
        return heading(point.name(), point.type()).inLanguage(language == null ? null : languages.canonical(language));
    }

    /** A heading whose marks say what its subfields were. */
    public Heading heading(NameText name, EntityType type) {
        return new Heading(
                name, type, false, FormReader.read(name.marked(), type, false, vocabulary), Particulars.NONE, null);
    }

    /** Text whose parts only its punctuation shows. */
    public Heading typed(String text, @Nullable EntityType type) {
        String plain = Cleaning.plain(text);
        return new Heading(
                new NameText(plain),
                type,
                true,
                FormReader.read(plain, type, true, vocabulary),
                Particulars.NONE,
                null);
    }

    /** The heading that a link names: a tracing's, or the text of a note. */
    public Heading heading(Link link) {
        return link.name() == null || link.type() == null
                ? typed(link.heading(), null)
                : heading(link.name(), link.type());
    }

    public Comparison compare(Heading asked, Heading found) {
        return requireNonNull(compare(asked, found, Headings::closestForms));
    }

    /** The same, but null for names with other words, which never agree. Saying how they differ is most of the cost. */
    public @Nullable Comparison compareIfAlike(Heading asked, Heading found) {
        return compare(
                asked,
                found,
                pair -> asked.isEmpty() || found.isEmpty() ? null : closest(pair, Headings::withSameWords));
    }

    private @Nullable Comparison compare(Heading asked, Heading found, Function<Pair, @Nullable Comparison> byName) {
        Spellings spellings = requireNonNullElseGet(idle.poll(), () -> new Spellings(vocabulary));
        try {
            spellings.readIn(asked.language(), found.language());
            Pair pair = new Pair(asked, found, spellings);
            Comparison names = byName.apply(pair);
            if (names == null) {
                return null;
            }
            List<Reason> reasons = new ArrayList<>(names.reasons());
            CodeComparison.compare(pair, reasons);
            return new Comparison(reasons);
        } finally {
            idle.add(spellings);
        }
    }

    /** Compares only what is known beside the names, which costs far less. */
    public Comparison compare(Particulars asked, Particulars found) {
        List<Reason> reasons = DateComparison.compare(asked.dates(), found.dates());
        CodeComparison.compare(asked, found, vocabulary, reasons);
        return new Comparison(reasons);
    }

    private static Comparison closestForms(Pair pair) {
        if (pair.asked().isEmpty() || pair.found().isEmpty()) {
            return new Comparison(List.of(pair.reason(Part.NAME, Fit.DIFFERS)));
        }
        Comparison best = closest(pair, Headings::withSameWords);
        return best != null ? best : requireNonNull(closest(pair, Headings::withOtherWords));
    }

    private interface FormComparison {
        @Nullable
        List<Reason> compare(Pair pair, Form asked, Form found);
    }

    private static @Nullable Comparison closest(Pair pair, FormComparison comparison) {
        Comparison best = null;
        for (Form asked : pair.asked().forms()) {
            for (Form found : pair.found().forms()) {
                List<Reason> reasons = comparison.compare(pair, asked, found);
                Comparison next = reasons == null ? null : new Comparison(reasons);
                if (next != null && next.fit() == Fit.SAME) {
                    return next;
                }
                best = next != null && (best == null || Comparison.CLOSEST.compare(next, best) < 0) ? next : best;
            }
        }
        return best;
    }

    private static @Nullable List<Reason> withSameWords(Pair pair, Form asked, Form found) {
        // Where both have qualifiers, those are compared as qualifiers.
        boolean bothRunOn = asked.kind() == Form.Kind.RUN_ON && found.kind() == Form.Kind.RUN_ON;
        List<Reason> reasons = bothRunOn ? null : NameComparison.compare(pair, asked, found);
        if (reasons != null) {
            QualifierComparison.compare(pair, asked, found, reasons);
        }
        return reasons;
    }

    private static @Nullable List<Reason> withOtherWords(Pair pair, Form asked, Form found) {
        if (asked.kind() == Form.Kind.RUN_ON || found.kind() == Form.Kind.RUN_ON) {
            return null;
        }
        Form one = asked.withNumeralsApart();
        Form other = found.withNumeralsApart();
        boolean numbered = one.name().size() + other.name().size()
                < asked.name().size() + found.name().size();
        List<Reason> reasons = numbered ? NameComparison.compare(pair, one, other) : null;
        if (reasons == null) {
            reasons = new ArrayList<>(
                    pair.isPersonal() ? PersonDifference.of(pair, one, other) : BodyDifference.of(pair, one, other));
        }
        QualifierComparison.compare(pair, one, other, reasons);
        if (new Comparison(reasons).agrees()) {
            // The same words and numbers, in other places.
            reasons.add(pair.reason(Part.WORDING, Fit.UNCONFIRMED));
        }
        return reasons;
    }

    /** The keys under which a heading is stored. */
    public Set<Long> storedKeys(Heading heading) {
        return WholeNameKeys.stored(heading, vocabulary);
    }

    /** Every heading that agrees with this one is stored under one of these. */
    public Set<Long> askedKeys(Heading heading) {
        return WholeNameKeys.asked(heading, vocabulary);
    }

    /** The keys of the headings that have this one's words and other numerals. */
    public Set<Long> otherwiseNumberedKeys(Heading heading) {
        return WholeNameKeys.otherwiseNumbered(heading);
    }

    /** The folded words of additions that make a heading someone else's, as "Spirit" does. */
    public Set<String> otherIdentityWords() {
        return vocabulary.otherIdentities();
    }

    /** Whether the asker left out an addition, such as "Mrs." or "School of", without which the name is another's. */
    public boolean borrowsName(Comparison comparison) {
        return comparison.omitted().stream()
                .filter(reason -> reason.part() == Part.QUALIFIER)
                .flatMap(reason -> Stream.of(reason.found().split(",", -1)))
                .map(this::tellingWords)
                .map(words -> words.stream()
                        .filter(word -> vocabulary.generation(word) == null)
                        .toList())
                .anyMatch(words -> !words.isEmpty() && words.stream().allMatch(vocabulary::marksBorrowedName));
    }

    /** Whether a note says "not the same as" or the like. */
    public boolean warnsOfDouble(String note) {
        return vocabulary.isWarning(note);
    }

    public PersonName personName(Heading heading) {
        return PersonName.of(heading.plain());
    }

    /** On each reading of the heading that sets its qualifiers apart, the plain one first. */
    public List<BodyName> bodyNames(Heading heading) {
        return heading.forms().stream()
                .filter(form -> form.kind() != Form.Kind.RUN_ON)
                .map(form -> BodyName.of(form, vocabulary))
                .toList();
    }

    /** The words of a text that say something: not its numbers, articles or prepositions. */
    public List<Word> tellingWords(String text) {
        return BodyName.telling(
                Lexer.tokens(text, vocabulary).stream().map(Lexer.Token::term).toList(), vocabulary);
    }
}
