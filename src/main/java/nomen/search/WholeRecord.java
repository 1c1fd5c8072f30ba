package nomen.search;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.Documentation;
import nomen.authority.EntityType;
import nomen.authority.Flavour;
import nomen.authority.Identifier;
import nomen.authority.Role;
import nomen.authority.StaffFields;
import nomen.index.RecordSummary;
import nomen.index.Usage;
import nomen.text.Cleaning;
import org.jspecify.annotations.Nullable;

/**
 * All that the public may know of a record.
 *
 * @param dates birth and death in ISO 8601; start and end for what is not a person
 * @param usedBy how many bibliographic records are known to use it; null if none are
 * @param display the authority entry as text
 * @param staffFields null unless staff ask
 */
public record WholeRecord(
        @JsonUnwrapped Brief record,
        @Nullable String source,
        Flavour flavour,
        @Nullable String language,
        @JsonUnwrapped Surroundings surroundings,
        List<Variant> variants,
        List<String> formerHeadings,
        List<Identifier> identifiers,
        Map<String, String> dates,
        boolean undifferentiated,
        List<Documentation.Citation> sources,
        List<String> notFoundIn,
        List<String> usage,
        Map<String, List<String>> coded,
        @Nullable Integer usedBy,
        List<String> titles,
        String display,
        @Nullable List<String> staffFields) {

    public record Variant(
            String text,
            String script,
            @Nullable String language,
            @Nullable String relation) {}

    /** With a {@code textLanguage}, variants that are coded for another language are left out. */
    public static WholeRecord of(
            AuthorityFile file,
            AuthorityFile.Held held,
            Presentation presentation,
            @Nullable String textLanguage,
            boolean staff) {
        Authority authority = held.authority();
        Documentation about = authority.documentation();
        RecordSummary summary = held.summary();
        Brief brief = Brief.of(summary, presentation.script());
        Surroundings around = new References(file, presentation).around(summary);
        List<Variant> variants = authority.names(Role.VARIANT).stream()
                .filter(point ->
                        textLanguage == null || file.rules().languages().applies(point, List.of(textLanguage)))
                .map(point -> new Variant(
                        point.text(),
                        point.script(),
                        point.language(),
                        point.tracing().relation()))
                .distinct()
                .toList();
        Usage usage = held.stored().usage();
        StaffFields hidden = file.rules().flavours().reader(authority.flavour()).staffFields();
        return new WholeRecord(
                brief,
                authority.source().isEmpty() ? null : authority.source(),
                authority.flavour(),
                authority.language(),
                around,
                variants,
                authority.names(Role.FORMER).stream().map(AccessPoint::text).toList(),
                authority.identity().identifiers(),
                dates(authority),
                authority.undifferentiated(),
                about.sources(),
                about.notFoundIn(),
                about.usage(),
                about.coded(),
                usage.count() == 0 ? null : usage.count(),
                usage.titles(),
                AuthorityEntry.text(brief, around, variants, presentation.phrases()),
                staff
                        ? hidden.of(held.stored().marc()).stream()
                                .map(field -> Cleaning.plain(field.line()))
                                .toList()
                        : null);
    }

    private static Map<String, String> dates(Authority authority) {
        boolean person = authority.type() == EntityType.PERSON;
        Map<String, String> dates = new LinkedHashMap<>();
        Optional.ofNullable(authority.dates().birth())
                .ifPresent(date -> dates.put(person ? "birth" : "start", date.iso()));
        Optional.ofNullable(authority.dates().death())
                .ifPresent(date -> dates.put(person ? "death" : "end", date.iso()));
        return dates;
    }
}
