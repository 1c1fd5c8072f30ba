package nomen.authority;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one short line that tells namesakes apart. */
public final class Description {
    private static final int MAX_LENGTH = 100;
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=[\\p{Ll}\\d)]{4})\\.(?: |$)");

    private Description() {}

    /** The dates that the heading lacks, the researcher code as COBISS prints it, then who this is, then a work; null if the record tells nothing. */
    public static @Nullable String of(Authority authority, List<String> titles) {
        Documentation about = authority.documentation();
        List<String> parts = new ArrayList<>(0);
        if (authority.type() == EntityType.PERSON
                && authority.dates().isKnown()
                && authority.heading(null).part(NamePart.Kind.DATES) == null) {
            parts.add(authority.dates().years());
        }
        for (Identifier identifier : authority.identity().identifiers()) {
            if (identifier.scheme().equals(Identifier.RESEARCHER_CODE)) {
                parts.add("[" + identifier.value() + "]");
                break;
            }
        }
        String who = firstSentence(about, Note.Kind.BIOGRAPHY);
        if (!about.occupations().isEmpty() && (who == null || who.length() > MAX_LENGTH / 2)) {
            who = String.join(
                    ", ",
                    about.occupations()
                            .subList(0, Math.min(3, about.occupations().size())));
        }
        who = who == null ? firstSentence(about, Note.Kind.INFORMATION) : who;
        if (who != null) {
            parts.add(shorten(who, titles.isEmpty() ? MAX_LENGTH : MAX_LENGTH / 2));
        }
        List<String> works = titles.isEmpty() && who == null ? about.works() : titles;
        if (!works.isEmpty()) {
            parts.add("“" + shorten(works.get(0), MAX_LENGTH / 2 + 10) + "”");
        }
        return parts.isEmpty() ? null : String.join("; ", parts);
    }

    private static @Nullable String firstSentence(Documentation about, Note.Kind kind) {
        for (Note note : about.notes()) {
            if (note.kind() == kind) {
                return SENTENCE_END.split(note.text(), 2)[0];
            }
        }
        return null;
    }

    private static String shorten(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int space = text.lastIndexOf(' ', length);
        return text.substring(0, space > length / 2 ? space : text.offsetByCodePoints(0, length / 2)) + "…";
    }
}
