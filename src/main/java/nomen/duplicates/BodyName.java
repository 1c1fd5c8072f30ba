package nomen.duplicates;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nomen.authority.AccessPoint;
import nomen.authority.EntityType;
import nomen.authority.Role;
import nomen.text.Name;
import nomen.text.NameAnalyzer;
import nomen.text.Word;

/**
 * The name of anything but a person, as it is compared.
 *
 * @param words its telling words
 * @param tail the last of those, where they follow a stop or comma in an uncoded name and may be a place
 * @param places the words of its qualifiers
 * @param number a meeting's or work's number; 0 for none
 */
record BodyName(
        AccessPoint point,
        List<Word> words,
        List<Word> tail,
        List<Word> places,
        int number,
        int year,
        boolean acronym,
        boolean generic) {
    private static final Pattern ORDINAL = Pattern.compile("(\\d{1,4})(st|nd|rd|th|e|er|eme|o|a)?");
    private static final Pattern BREAK = Pattern.compile("(?<=\\p{L}{3}|\\d|\\))[.,] ");
    private static final int MAX_PLACE_WORDS = 3;

    static BodyName of(AccessPoint point, NameAnalyzer analyzer, Vocabulary vocabulary) {
        Name name = analyzer.analyse(point.name());
        List<Word> words = new ArrayList<>();
        List<Word> places = new ArrayList<>(0);
        int number = 0;
        int year = 0;
        for (int i = 0; i < name.size(); i++) {
            Word word = name.word(i);
            Matcher ordinal = ORDINAL.matcher(word.folded());
            if (ordinal.matches()) {
                int value = Integer.parseInt(ordinal.group(1));
                year = year == 0 && value >= 1000 ? value : year;
                number = value < 1000 && (number == 0 || point.type() == EntityType.WORK)
                        ? number * 1000 % 1_000_000 + value
                        : number;
            } else if (!name.isNonSorting(i) && !vocabulary.isIgnored(word)) {
                (name.isQualifier(i) ? places : words).add(bare(name, i));
            }
        }
        String base = point.name().base();
        boolean acronym = "acronym".equals(point.tracing().relation())
                || base.replaceAll("[\\s,]+\\d.*", "").matches("[\\p{Lu}\\d.&/ -]{1,9}|\\S{1,4}");
        return new BodyName(
                point,
                words,
                tail(point, base, words, analyzer, vocabulary),
                places,
                number,
                year,
                acronym,
                words.stream().allMatch(vocabulary::isGeneric));
    }

    /** The word without an elided article. */
    private static Word bare(Name name, int position) {
        return name.spans().stream()
                .filter(span -> span.from() == position && span.to() == position)
                .map(Name.Span::word)
                .findFirst()
                .orElse(name.word(position));
    }

    private static List<Word> tail(
            AccessPoint point, String base, List<Word> words, NameAnalyzer analyzer, Vocabulary vocabulary) {
        String[] segments = BREAK.split(base, 2);
        if (segments.length < 2
                || point.parts().stream()
                                .filter(part -> !part.kind().isQualifier())
                                .count()
                        > 1) {
            return List.of();
        }
        Set<String> after =
                analyzer.query(segments[1]).words().stream().map(Word::folded).collect(Collectors.toSet());
        int start = words.size();
        while (start > 1 && after.contains(words.get(start - 1).folded())) {
            start--;
        }
        List<Word> tail = words.subList(start, words.size());
        return tail.size() > MAX_PLACE_WORDS || tail.stream().anyMatch(vocabulary::isGeneric) ? List.of() : tail;
    }

    /** The words that are surely part of the name. */
    List<Word> core() {
        return words.subList(0, words.size() - tail.size());
    }

    boolean isVariant() {
        return point.role() != Role.AUTHORIZED && point.role() != Role.PARALLEL;
    }
}
