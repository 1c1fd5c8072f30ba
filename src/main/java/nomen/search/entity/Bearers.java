package nomen.search.entity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import nomen.authority.EntityType;
import nomen.authority.RecordKind;
import nomen.authority.Role;
import nomen.identity.Agreement;
import nomen.identity.Comparison;
import nomen.identity.Fit;
import nomen.identity.Heading;
import nomen.identity.Headings;
import nomen.identity.Part;
import nomen.identity.Particulars;
import nomen.index.IndexedName;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.index.RecordSummary;
import nomen.search.AuthorityFile;
import nomen.search.Scope;
import nomen.search.candidates.Questions;
import nomen.text.Name;

/** Finds every name that may be a given heading, by its whole-name keys, and has {@link Headings} judge each. */
public final class Bearers {
    /** Bounds the memory of one request. So many namesakes are ambiguous, whatever the rest would add. */
    private static final int MAX_NAMES = 100_000;

    private static final int MAX_NEAR = 20;

    private final AuthorityFile file;
    private final Headings headings;
    private final Heading asked;
    private final Scope scope;
    /** Namesakes share their text, and so their comparison. */
    private final Map<List<Object>, Comparison> compared = new HashMap<>();

    public Bearers(AuthorityFile file, Heading asked, Scope scope) {
        this.file = file;
        this.headings = file.headings();
        this.asked = asked;
        this.scope = scope;
    }

    /** Those that agree. A name with other accents does so only if no record has it as it was asked for. */
    public static List<Bearer> agreeing(List<Bearer> candidates) {
        List<Bearer> agreeing = where(candidates, bearer -> bearer.comparison().agrees());
        List<Bearer> asTyped = where(agreeing, bearer -> !bearer.comparison().has(Part.ACCENTS));
        boolean inScript = asTyped.stream().anyMatch(bearer -> !bearer.isTransliterated());
        return asTyped.isEmpty()
                ? agreeing
                : where(
                        agreeing,
                        bearer -> !bearer.comparison().has(Part.ACCENTS) || !(inScript || bearer.isTransliterated()));
    }

    /**
     * The names that a person at a search box means. They may leave out dates and qualifiers; but if they give some,
     * and a record has just those, its barer and fuller namesakes are not meant. Nobody is meant if all only go by another's name.
     */
    public List<Bearer> meant(Predicate<RecordSummary> wanted) {
        List<Bearer> agreeing = agreeing(where(
                alike(withKeys(headings.askedKeys(asked), MAX_NAMES)),
                bearer -> bearer.record().kind() != RecordKind.EXPLANATORY && wanted.test(bearer.record())));
        if (agreeing.stream().allMatch(this::borrowsName)) {
            return List.of();
        }
        if (agreeing.size() < 2) {
            return agreeing;
        }
        agreeing = preferring(agreeing, bearer -> bearer.comparison().has(Part.IDENTIFIER, Fit.SAME));
        return asked.isQualified()
                ? preferring(agreeing, bearer -> bearer.comparison().agreesInFull())
                : agreeing;
    }

    private boolean borrowsName(Bearer bearer) {
        return bearer.record().type() == EntityType.PERSON && headings.borrowsName(bearer.comparison());
    }

    /** The living records whose heading this is in full, one name for each: in its own spelling if any has that. */
    public List<Bearer> established() {
        // Only these are compared: a retired name would lead through its successors, and so perhaps back here.
        List<IndexedName> authorized = authorized(record -> true);
        List<Bearer> whole =
                agreeing(where(alike(authorized), bearer -> bearer.comparison().agreesInFull()));
        return onePerRecord(preferring(whole, bearer -> !bearer.isTransliterated()));
    }

    /** The headings of living records that share a key with this one, not yet compared. */
    public List<IndexedName> authorized(Predicate<RecordSummary> wanted) {
        List<IndexedName> names = new ArrayList<>(withKeys(headings.askedKeys(asked), MAX_NAMES));
        names.removeIf(name -> name.role() != Role.AUTHORIZED || !wanted.test(name.record()));
        return names;
    }

    /** Every name that shares a key with the heading, the closest first. */
    public List<Bearer> candidates() {
        return compare(withKeys(headings.askedKeys(asked), MAX_NAMES));
    }

    /** A few names that come near the heading without sharing its keys, to say why they are not it. */
    public List<Bearer> near() {
        List<IndexedName> names = new ArrayList<>(withKeys(headings.otherwiseNumberedKeys(asked), MAX_NEAR));
        Name words = file.rules().analyzer().query(asked.text());
        if (words.size() > 0) {
            Questions ask = new Questions(words, false, scope);
            names.addAll(file.view().names(ask.wholeName(true), MAX_NEAR));
            if (asked.type() == EntityType.WORK) {
                names.addAll(file.view().names(ask.allWords(), MAX_NEAR));
            }
        }
        return compare(names);
    }

    private List<IndexedName> withKeys(Set<Long> keys, int limit) {
        if (keys.isEmpty()) {
            return List.of();
        }
        List<String> texts = new ArrayList<>(keys.size());
        keys.forEach(key -> texts.add(Keys.wholeName(key)));
        // A merged record's names have its own type, which need not be its successor's.
        return file.view().names(NameQuery.anyKey(texts).and(new Scope(null, scope.source()).clauses()), limit);
    }

    /** Only those with the heading's words. */
    private List<Bearer> alike(List<IndexedName> names) {
        List<IndexedName> alike = new ArrayList<>(names.size());
        Set<List<Object>> unlike = new HashSet<>();
        for (IndexedName name : names) {
            List<Object> key = key(name);
            if (!unlike.contains(key)
                    && compared.computeIfAbsent(key, absent -> headings.compareIfAlike(asked, heading(name))) != null) {
                alike.add(name);
            } else {
                unlike.add(key);
            }
        }
        return compare(alike);
    }

    private static List<Object> key(IndexedName name) {
        return Arrays.asList(name.name(), name.type(), name.language());
    }

    private List<Bearer> compare(List<IndexedName> names) {
        List<Bearer> bearers = new ArrayList<>(names.size());
        for (IndexedName name : names) {
            for (RecordSummary record :
                    name.role() == Role.RELATED ? List.<RecordSummary>of() : file.living(name.record())) {
                if (scope.contains(record, file)) {
                    bearers.add(new Bearer(name, record, compare(name, record)));
                }
            }
        }
        bearers.sort(Bearer.ORDER);
        return bearers;
    }

    /** The stored record is read only where what it says beside the name may change the answer. */
    private Comparison compare(IndexedName name, RecordSummary record) {
        Comparison byName = compared.computeIfAbsent(key(name), key -> headings.compare(asked, heading(name)));
        boolean undated = byName.reasons().stream()
                .anyMatch(reason -> reason.part().isOfLife() && reason.fit() == Fit.UNCONFIRMED);
        boolean coded =
                !asked.particulars().equals(Particulars.NONE) || !record.type().isAgent();
        boolean open = byName.only(reason -> reason.part() != Part.TYPE).agreement() != Agreement.DIFFERS;
        AuthorityFile.Held held = open && (undated || coded) ? file.record(record.id()) : null;
        return held == null ? byName : headings.compare(asked, heading(name).with(Particulars.of(held.authority())));
    }

    private Heading heading(IndexedName name) {
        // A former heading is one string, whose parts only its punctuation shows.
        boolean uncoded = name.role() == Role.FORMER && name.record().living();
        return uncoded
                ? headings.typed(name.name().display(), name.type())
                : headings.heading(name.name(), name.type()).inLanguage(name.language());
    }

    /** Those that meet the condition, if any do; else all. */
    public static List<Bearer> preferring(List<Bearer> bearers, Predicate<Bearer> condition) {
        List<Bearer> preferred = where(bearers, condition);
        return preferred.isEmpty() ? bearers : preferred;
    }

    public static List<Bearer> onePerRecord(List<Bearer> bearers) {
        Set<String> seen = new HashSet<>();
        return where(bearers, bearer -> seen.add(bearer.id()));
    }

    public static List<Bearer> where(List<Bearer> bearers, Predicate<Bearer> condition) {
        List<Bearer> kept = new ArrayList<>(bearers);
        kept.removeIf(condition.negate());
        return kept;
    }
}
