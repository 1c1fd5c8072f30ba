package nomen.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.BadInputException;
import nomen.Codes;
import nomen.Internal;
import nomen.authority.Authority;
import nomen.authority.EntityType;
import nomen.authority.Languages;
import nomen.authority.LifeDates;
import org.jspecify.annotations.Nullable;

/**
 * The coded facts by which a search is narrowed, as keys on every name of a record and as clauses that ask for them.
 * A clause fails with the cause if it cannot read what it is given.
 */
@Internal
public final class Facts {
    private static final String BORN = "fb";
    private static final String DIED = "fd";
    private static final String COUNTRY = "fc";
    private static final String LANGUAGE = "fl";
    private static final String GENDER = "fg";

    /** A retired record's names lead to another record, so they meet every clause, and that record is then read. */
    private static final String RETIRED = "f*";

    /** Gives every year five digits, so that a decade or a century is a prefix. */
    private static final int YEAR_ZERO = 20_000;

    private static final Pattern YEARS = Pattern.compile("(-?\\d{1,4})(?: ?[-–] ?(-?\\d{1,4}))?");

    /** GND puts a continent before the country, and may put a state after it. */
    private static final Pattern COUNTRY_CODE = Pattern.compile("(?:X[A-M]-)?([A-Z]{2,4})(?:-[A-Z\\d]{1,3})?");

    private static final Map<String, String> TWO_LETTERS = Arrays.stream(Locale.getISOCountries())
            .collect(Collectors.toMap(
                    code -> new Locale.Builder().setRegion(code).build().getISO3Country(), code -> code));

    private enum Gender {
        FEMALE,
        MALE,
        OTHER,
        UNKNOWN
    }

    private Facts() {}

    public static List<String> keys(Authority authority, Languages languages) {
        if (!authority.isLiving()) {
            return List.of(RETIRED);
        }
        List<String> keys = new ArrayList<>(0);
        LifeDates dates = authority.type() == EntityType.PERSON ? authority.dates() : LifeDates.UNKNOWN;
        Optional.ofNullable(dates.birth()).ifPresent(date -> keys.add(BORN + (YEAR_ZERO + date.year())));
        Optional.ofNullable(dates.death()).ifPresent(date -> keys.add(DIED + (YEAR_ZERO + date.year())));
        Map<String, List<String>> coded = authority.documentation().coded();
        for (String code : coded.getOrDefault("countries", List.of())) {
            Optional.ofNullable(countryCode(code)).ifPresent(country -> keys.add(COUNTRY + country));
        }
        for (String code : coded.getOrDefault("languages", List.of())) {
            Optional.ofNullable(languageCode(code, languages)).ifPresent(language -> keys.add(LANGUAGE + language));
        }
        coded.getOrDefault("gender", List.of()).forEach(term -> keys.add(GENDER + Codes.of(genderOf(term))));
        return keys.size() < 2 ? keys : keys.stream().distinct().toList();
    }

    /** Whether one is coded as female and the other as male. */
    public static boolean differInGender(Authority one, Authority other) {
        Set<Gender> own = genders(one);
        Set<Gender> theirs = genders(other);
        return Collections.disjoint(own, theirs)
                && Stream.of(own, theirs)
                        .allMatch(genders -> genders.contains(Gender.FEMALE) || genders.contains(Gender.MALE));
    }

    private static Set<Gender> genders(Authority authority) {
        return authority.documentation().coded().getOrDefault("gender", List.of()).stream()
                .map(Facts::genderOf)
                .collect(Collectors.toSet());
    }

    /** Whether a living record meets a clause of this class. */
    public static boolean meet(List<String> keys, NameQuery.AnyOf clause) {
        return keys.stream()
                .anyMatch(key -> clause.keys().contains(key)
                        || clause.prefixes().stream().anyMatch(key::startsWith));
    }

    public static NameQuery.AnyOf born(String years) {
        return years(BORN, years);
    }

    public static NameQuery.AnyOf died(String years) {
        return years(DIED, years);
    }

    private static NameQuery.AnyOf years(String event, String text) {
        Matcher years = YEARS.matcher(text.strip());
        if (!years.matches()) {
            throw new BadInputException("'" + text + "' is not a year or a span of years, such as 1800 or 1800-1850");
        }
        int from = YEAR_ZERO + Integer.parseInt(years.group(1));
        int last = years.group(2) == null ? from : YEAR_ZERO + Integer.parseInt(years.group(2));
        if (last < from) {
            throw new BadInputException("the span '" + text + "' ends before it starts");
        }
        List<String> keys = new ArrayList<>(List.of(RETIRED));
        List<String> prefixes = new ArrayList<>();
        while (from <= last) {
            int span = 1;
            while (from % (10 * span) == 0 && from + 10 * span - 1 <= last) {
                span *= 10;
            }
            (span == 1 ? keys : prefixes).add(event + from / span);
            from += span;
        }
        return new NameQuery.AnyOf(keys, prefixes);
    }

    public static NameQuery.AnyOf country(String code) {
        String country = countryCode(code);
        if (country == null
                || (country.length() == 4
                        && !Locale.getISOCountries(Locale.IsoCountryCode.PART3).contains(country))) {
            throw new BadInputException("'" + code + "' is not an ISO 3166 country code, such as SI or svn");
        }
        return NameQuery.AnyOf.keys(RETIRED, COUNTRY + country);
    }

    private static @Nullable String countryCode(String text) {
        Matcher code = COUNTRY_CODE.matcher(text.strip().toUpperCase(Locale.ROOT));
        return code.matches() ? TWO_LETTERS.getOrDefault(code.group(1), code.group(1)) : null;
    }

    public static NameQuery.AnyOf language(String code, Languages languages) {
        String language = languageCode(code, languages);
        if (language == null) {
            throw new BadInputException("'" + code + "' is not an ISO 639 language code, such as sl or slv");
        }
        return NameQuery.AnyOf.keys(RETIRED, LANGUAGE + language);
    }

    private static @Nullable String languageCode(String text, Languages languages) {
        String code = languages.canonical(text);
        return code.length() == 3 && code.chars().allMatch(c -> c >= 'a' && c <= 'z') ? code : null;
    }

    public static NameQuery.AnyOf gender(String code) {
        return NameQuery.AnyOf.keys(RETIRED, GENDER + Codes.of(Codes.parse(Gender.class, code)));
    }

    /** MARC 21 has words of several vocabularies here, and the codes of ISO 5218. */
    private static Gender genderOf(String term) {
        return switch (term.toLowerCase(Locale.ROOT).replace(".", "")) {
            case "female", "females", "woman", "women", "f" -> Gender.FEMALE;
            case "male", "males", "man", "men", "m" -> Gender.MALE;
            case "unknown", "not known", "0", "9", "x", "|" -> Gender.UNKNOWN;
            default -> Gender.OTHER;
        };
    }
}
