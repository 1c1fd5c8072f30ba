package nomen.duplicates;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.authority.Authority;
import nomen.authority.Documentation;
import nomen.authority.EntityType;
import nomen.authority.Languages;
import nomen.authority.Note;
import nomen.authority.Rules;
import nomen.identity.Headings;
import nomen.search.AuthorityFile;
import nomen.text.NameAnalyzer;
import nomen.text.Word;
import org.jspecify.annotations.Nullable;

/** Finds what two records' notes and codes say against their being one. */
final class Notes {
    /** Words with this many first letters in common are taken for one, so that "poet" meets "poetry". */
    private static final int STEM = 4;

    private static final int SHOWN_NOTES = 4;
    private static final int SHOWN_LENGTH = 400;

    private final Headings headings;
    private final Languages languages;
    private final NameAnalyzer analyzer;
    private final Set<String> identityWords;
    private final Rules rules;

    Notes(Rules rules) {
        this.headings = Headings.of(rules);
        this.languages = rules.languages();
        this.analyzer = rules.analyzer();
        this.identityWords = headings.otherIdentityWords();
        this.rules = rules;
    }

    void weigh(Authority one, Authority other, Evidence evidence) {
        if (one.undifferentiated() || other.undifferentiated()) {
            evidence.doubt("undifferentiated");
        }
        if (!identities(one).equals(identities(other))) {
            evidence.doubt("other-identity");
        }
        if (Stream.of(one, other)
                .flatMap(Notes::gender)
                .collect(Collectors.toSet())
                .equals(Set.of("male", "female"))) {
            evidence.doubt("genders");
        }
        boolean oneLanguage = one.language() == null
                || other.language() == null
                || languages.canonical(one.language()).equals(languages.canonical(other.language()));
        if (evidence.isIdentified() || !oneLanguage || one.type() != EntityType.PERSON) {
            return;
        }
        List<String> own = one.documentation().occupations();
        List<String> theirs = other.documentation().occupations();
        if (areUnlike(own, theirs, one, other)) {
            evidence.doubt("occupations", own.get(0), theirs.get(0));
        } else if (areUnlike(descriptions(one), descriptions(other), one, other)) {
            evidence.doubt("unlike-notes");
        }
    }

    /** Whether a note, public or not, says "not the same as" or the like. A draft has no stored record. */
    boolean warnOfDouble(Authority authority, AuthorityFile.@Nullable Held held) {
        Documentation documentation = authority.documentation();
        return Stream.of(
                        documentation.notes().stream()
                                .filter(note -> note.kind() != Note.Kind.BIOGRAPHY)
                                .map(Note::text)
                                .toList(),
                        documentation.sources().stream()
                                .flatMap(source -> Stream.ofNullable(source.found()))
                                .toList(),
                        documentation.notFoundIn(),
                        documentation.usage(),
                        held == null ? List.<String>of() : ofStaff(held, rules))
                .flatMap(List::stream)
                .anyMatch(headings::warnsOfDouble);
    }

    static List<String> ofStaff(AuthorityFile.Held held, Rules rules) {
        return rules.flavours()
                .reader(held.stored().flavour())
                .staffFields()
                .notes(held.stored().marc());
    }

    /** The public notes on a heading's scope and use, which may say whom it is not to be taken for. */
    static List<Ground> grounds(Authority authority) {
        Stream<String> scope = authority.documentation().notes().stream()
                .filter(note -> note.kind() == Note.Kind.SCOPE)
                .map(Note::text);
        return grounds(
                authority.id(),
                Stream.concat(scope, authority.documentation().usage().stream()).toList());
    }

    static List<Ground> grounds(String id, List<String> notes) {
        // Some files keep codes here, which must not crowd out a sentence.
        Stream<Ground> shown = notes.stream()
                .sorted(Comparator.comparing(text -> text.matches("[!-~]*")))
                .limit(SHOWN_NOTES)
                .map(text -> text.codePointCount(0, text.length()) > SHOWN_LENGTH
                        ? text.substring(0, text.offsetByCodePoints(0, SHOWN_LENGTH)) + "…"
                        : text)
                .map(text -> Ground.of(Ground.Stance.NOTE, "note", id, text));
        Ground more = Ground.of(Ground.Stance.NOTE, "more-notes", id, Integer.toString(notes.size() - SHOWN_NOTES));
        return Stream.concat(shown, notes.size() > SHOWN_NOTES ? Stream.of(more) : Stream.empty())
                .toList();
    }

    private Set<String> identities(Authority authority) {
        return authority.heading(null).parts().stream()
                .filter(part -> part.kind().isQualifier())
                .flatMap(part -> analyzer.query(part.text()).words().stream())
                .map(Word::folded)
                .filter(identityWords::contains)
                .collect(Collectors.toSet());
    }

    private static Stream<String> gender(Authority authority) {
        return authority.documentation().coded().getOrDefault("gender", List.of()).stream()
                .limit(1)
                .map(gender -> gender.toLowerCase(Locale.ROOT).replaceFirst("s$", ""));
    }

    private static List<String> descriptions(Authority authority) {
        return Stream.concat(
                        authority.documentation().occupations().stream(),
                        authority.documentation().notes().stream().map(Note::text))
                .toList();
    }

    /** Whether both say something, and share no telling word but the name itself. */
    private boolean areUnlike(List<String> own, List<String> theirs, Authority one, Authority other) {
        if (own.isEmpty() || theirs.isEmpty()) {
            return false;
        }
        Set<String> shared = stems(own);
        shared.retainAll(stems(theirs));
        shared.removeAll(stems(List.of(
                one.heading(null).name().base(), other.heading(null).name().base())));
        return shared.isEmpty();
    }

    private Set<String> stems(List<String> texts) {
        return texts.stream()
                .flatMap(text -> headings.tellingWords(text).stream())
                .filter(word -> word.folded().length() >= STEM || word.isSyllable())
                .map(word ->
                        word.folded().substring(0, Math.min(STEM, word.folded().length())))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
