package nomen.identity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nomen.authority.EntityType;
import nomen.identity.Lexer.Token;
import nomen.identity.Term.Break;
import nomen.text.NameText;
import org.jspecify.annotations.Nullable;

/** Reads a heading's terms as name, qualifiers and subdivisions, in each way that its punctuation allows. */
final class FormReader {
    private static final int MAX_GUESSED_WORDS = 3;
    private static final int MAX_RUN_ON = 3;

    private enum Zone {
        NAME,
        SKIPPED,
        QUALIFIER,
        DATES
    }

    private final Vocabulary vocabulary;
    private final String text;
    private final @Nullable EntityType type;
    private final List<Token> tokens;
    private final List<List<Term>> subdivisions = new ArrayList<>(0);
    private final List<Form> forms = new ArrayList<>(2);

    private FormReader(
            Vocabulary vocabulary, String text, @Nullable EntityType type, List<Token> all, Break subdivision) {
        this.vocabulary = vocabulary;
        this.text = text;
        this.type = type;
        int end = all.size();
        for (int i = all.size() - 1; i > 0; i--) {
            Break before = all.get(i).term().before();
            if (before == Break.SUBDIVISION || before == subdivision) {
                subdivisions.add(
                        0, all.subList(i, end).stream().map(Token::term).toList());
                end = i;
            }
        }
        tokens = all.subList(0, end);
    }

    /** The plain form comes first. */
    static List<Form> read(String marked, @Nullable EntityType type, boolean typed, Vocabulary vocabulary) {
        List<Token> all = Lexer.tokens(marked, vocabulary);
        FormReader reader = new FormReader(vocabulary, marked, type, all, Break.SUBDIVISION);
        reader.readAll(typed);
        if (typed && all.stream().anyMatch(token -> token.term().before() == Break.DASH)) {
            FormReader dashed = new FormReader(vocabulary, marked, type, all, Break.DASH);
            reader.forms.add(dashed.form(Form.Kind.GUESSED, dashed.zones(false)));
        }
        return reader.forms;
    }

    private void readAll(boolean typed) {
        Zone[] plain = zones(true);
        if (type == EntityType.PERSON && !typed) {
            // Some files leave additions in the name itself.
            setAside(plain, afterSecondComma(plain));
        }
        Form first = form(Form.Kind.PLAIN, plain);
        forms.add(first);
        Zone[] whole = plain.clone();
        Arrays.setAll(whole, i -> plain[i] == Zone.SKIPPED ? Zone.NAME : plain[i]);
        add(Form.Kind.PLAIN, whole, plain);
        if (!first.qualifiers().isEmpty()) {
            addRunOn(forms.get(forms.size() - 1));
            addFullerForm(first);
            if (!typed && first.qualifiers().stream().anyMatch(Qualifier::inner)) {
                // What a person gets by typing the heading as it is displayed.
                add(Form.Kind.RUN_ON, zones(false), whole);
            }
        }
        if (type == null || type == EntityType.PERSON) {
            Zone[] bare = withTrailingDates(whole);
            guess(bare, bare.length, whole);
            guess(bare, afterSecondComma(bare), bare);
            guess(bare, generation(bare), bare);
        } else if (!type.isTopical()) {
            guess(withTrailingDates(whole), uncodedPlace(whole), whole);
        }
    }

    private void add(Form.Kind kind, Zone[] zones, Zone[] known) {
        if (!Arrays.equals(zones, known)) {
            forms.add(form(kind, zones));
        }
    }

    private void guess(Zone[] from, int end, Zone[] known) {
        Zone[] zones = from.clone();
        setAside(zones, end);
        add(Form.Kind.GUESSED, zones, known);
    }

    private static void setAside(Zone[] zones, int from) {
        for (int i = from; i < zones.length; i++) {
            zones[i] = zones[i] == Zone.NAME ? Zone.QUALIFIER : zones[i];
        }
    }

    private Zone[] zones(boolean byMarks) {
        Zone[] zones = new Zone[tokens.size()];
        boolean named = false;
        for (int i = 0; i < zones.length; i++) {
            Token token = tokens.get(i);
            boolean qualifies = token.bracketed() || (byMarks && token.marked());
            zones[i] = qualifies ? Zone.QUALIFIER : byMarks && token.nonSorting() ? Zone.SKIPPED : Zone.NAME;
            named |= zones[i] == Zone.NAME;
        }
        if (!named) {
            Arrays.fill(zones, Zone.NAME);
            return zones;
        }
        for (int i = Arrays.asList(zones).indexOf(Zone.NAME) + 1; i < zones.length; i++) {
            if (term(i).before().atLeast(Break.BRACKET) && zones[i] != Zone.DATES) {
                Arrays.fill(zones, i, endOfDates(i), Zone.DATES);
            }
        }
        return zones;
    }

    /** Where the dates that start at a term end; the term itself if none start there. */
    private int endOfDates(int start) {
        int end = start;
        int numbers = 0;
        boolean year = false;
        while (end < tokens.size()) {
            Term term = term(end);
            // A capital letter before a year is an initial.
            boolean belongs = term.isDigits()
                    || (vocabulary.isDateWord(term) && (numbers > 0 || !(term.capitals() && term.isInitial())));
            if (!belongs || (end > start && (term.before().atLeast(Break.BRACKET) || endsSentence(end)))) {
                break;
            }
            numbers += term.isDigits() ? 1 : 0;
            boolean ordinal = Character.isLetter(text.charAt(tokens.get(end).end() - 1));
            year |= term.isDigits() && !ordinal && (term.number() > 99 || isOpen(tokens.get(end)));
            end++;
        }
        boolean whole = end == tokens.size() || term(end).before().atLeast(Break.STOP);
        return whole && numbers > 0 && (year || end - start > 1) ? end : start;
    }

    private boolean endsSentence(int position) {
        Term last = term(position - 1);
        return last.isDigits() && last.number() > 999 && term(position).before() == Break.STOP && last.stopped();
    }

    /** As in "19.." or "45-". */
    private boolean isOpen(Token number) {
        return text.startsWith("..", number.end()) || text.startsWith("-", number.end());
    }

    /** With years at the end read as dates, though no comma sets them off. */
    private Zone[] withTrailingDates(Zone[] plain) {
        for (int i = 1; i < plain.length; i++) {
            Term term = term(i);
            boolean starts = term.isDigits()
                    ? term.number() > (type == null || type == EntityType.PERSON ? 99 : 999)
                    : vocabulary.isDateWord(term) && term.folded().length() > 3;
            if (plain[i] == Zone.NAME && starts && plain[i - 1] == Zone.NAME && endOfDates(i) == plain.length) {
                Zone[] zones = plain.clone();
                Arrays.fill(zones, i, zones.length, Zone.DATES);
                return zones;
            }
        }
        return plain;
    }

    private int afterSecondComma(Zone[] zones) {
        int commas = 0;
        for (int i = 1; i < zones.length; i++) {
            if (zones[i] == Zone.NAME && term(i).before() == Break.COMMA && ++commas == 2) {
                return i;
            }
        }
        return zones.length;
    }

    /** The last word of the name, if it may be a "Jr." */
    private int generation(Zone[] zones) {
        int last = Arrays.asList(zones).lastIndexOf(Zone.NAME);
        return last > 1 && vocabulary.generation(term(last).word()) != null ? last : zones.length;
    }

    /** Where a place, number and year start that a file left in the name: "Realschule. Schönberg". */
    private int uncodedPlace(Zone[] zones) {
        for (int i = 1; i < zones.length; i++) {
            Term last = term(i - 1);
            boolean divides = term(i).before() == Break.COMMA
                    || (term(i).before() == Break.STOP
                            && last.stopped()
                            && last.folded().length() > 2);
            if (divides && zones[i] != Zone.QUALIFIER && isPlace(i, zones)) {
                return i;
            }
        }
        return zones.length;
    }

    private boolean isPlace(int start, Zone[] zones) {
        int words = 0;
        for (int i = start; i < zones.length; i++) {
            Term term = term(i);
            if (term.startsUnit() || (zones[i] == Zone.NAME && vocabulary.isGeneric(term.word()))) {
                return false;
            }
            words += zones[i] == Zone.NAME && !term.numeral() && !vocabulary.isIgnored(term.word()) ? 1 : 0;
        }
        return words <= MAX_GUESSED_WORDS && type != EntityType.WORK;
    }

    private Form form(Form.Kind kind, Zone[] zones) {
        List<Term> name = new ArrayList<>(zones.length);
        List<Qualifier> qualifiers = new ArrayList<>(0);
        int lastOfName = Arrays.asList(zones).lastIndexOf(Zone.NAME);
        int entry = 0;
        Term skipped = null;
        for (int i = 0, end; i < zones.length; i = end) {
            end = i + 1;
            if (zones[i] == Zone.NAME) {
                Term term = skipped == null ? term(i) : term(i).after(skipped.before(), skipped.startsUnit());
                entry = entry == 0
                                && term.before() == Break.COMMA
                                && !tokens.get(i).marked()
                        ? name.size()
                        : entry;
                name.add(term);
                skipped = null;
            } else if (zones[i] == Zone.SKIPPED) {
                skipped = skipped == null ? term(i) : skipped;
            } else {
                while (end < zones.length
                        && zones[end] == zones[i]
                        && !term(end).before().atLeast(Break.BRACKET)) {
                    end++;
                }
                qualifiers.add(qualifier(i, end, zones[i], i < lastOfName));
            }
        }
        return new Form(kind, name, entry, qualifiers, subdivisions);
    }

    private Qualifier qualifier(int start, int end, Zone zone, boolean inner) {
        List<Term> terms = new ArrayList<>(end - start);
        boolean optional = true;
        for (Token token : tokens.subList(start, end)) {
            terms.add(token.term());
            optional &= token.bracketed() || token.marked();
        }
        Term first = terms.get(0);
        boolean number = terms.size() == 1 && first.numeral();
        Qualifier.Kind kind = zone == Zone.DATES && !(number && first.number() < 1000 && isBody())
                ? Qualifier.Kind.DATES
                : number ? Qualifier.Kind.NUMBER : Qualifier.Kind.WORDS;
        return new Qualifier(
                kind,
                terms,
                written(start, end, kind == Qualifier.Kind.DATES),
                inner && type != EntityType.PERSON,
                optional || type == EntityType.PERSON || (inner && type == EntityType.WORK && zone == Zone.DATES));
    }

    private boolean isBody() {
        return type == EntityType.CORPORATE || type == EntityType.MEETING;
    }

    /** Dates keep the marks at their ends, which say whether they are open or in doubt. */
    private String written(int start, int end, boolean dates) {
        int from = tokens.get(start).start();
        int to = tokens.get(end - 1).end();
        while (dates && from > 0 && "-–†+*.?".indexOf(text.charAt(from - 1)) >= 0) {
            from--;
        }
        while (dates
                && to < text.length()
                && "-–?;. ".indexOf(text.charAt(to)) >= 0
                && !text.startsWith(" --", to)
                && !text.startsWith(" ;", to)) {
            to++;
        }
        return new NameText(text.substring(from, to)).display().strip();
    }

    /** With the first qualifiers at its end read as words of the name, as in "Paris France" or "Augustine of Hippo". */
    private void addRunOn(Form plain) {
        List<Term> name = new ArrayList<>(plain.name());
        List<Qualifier> rest = new ArrayList<>(plain.qualifiers());
        List<Qualifier> ending = rest.stream()
                .filter(qualifier -> !qualifier.inner() && qualifier.kind() != Qualifier.Kind.DATES)
                .toList();
        for (int i = 0; i < ending.size(); i++) {
            List<Term> terms = ending.get(i).terms();
            name.add(terms.get(0).after(Break.JOINED, true));
            name.addAll(terms.subList(1, terms.size()));
            rest.remove(ending.get(i));
            if (i < MAX_RUN_ON || i == ending.size() - 1) {
                forms.add(
                        new Form(Form.Kind.RUN_ON, List.copyOf(name), plain.entry(), List.copyOf(rest), subdivisions));
            }
        }
    }

    /** "Barrie, J. M. (James Matthew)" is also "Barrie, James Matthew", with its qualifier left out. */
    private void addFullerForm(Form plain) {
        if (type != EntityType.PERSON || plain.entry() == 0) {
            return;
        }
        List<Term> forenames = plain.name().subList(plain.entry(), plain.name().size());
        for (Qualifier qualifier : plain.qualifiers()) {
            List<Term> fuller = qualifier.terms();
            if (fuller.size() >= forenames.size()
                    && IntStream.range(0, forenames.size())
                            .allMatch(i -> fuller.get(i)
                                    .folded()
                                    .startsWith(forenames.get(i).folded()))) {
                List<Term> name = new ArrayList<>(plain.name().subList(0, plain.entry()));
                name.addAll(fuller);
                forms.add(new Form(Form.Kind.PLAIN, name, plain.entry(), plain.qualifiers(), subdivisions));
            }
        }
    }

    private Term term(int position) {
        return tokens.get(position).term();
    }
}
