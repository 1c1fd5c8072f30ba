package nomen.search;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.Codes;
import nomen.Internal;
import nomen.authority.EntityType;
import nomen.authority.Languages;
import nomen.index.Facts;
import nomen.index.NameQuery;
import org.jspecify.annotations.Nullable;

/**
 * What narrows a search beyond one type and one source.
 *
 * @param types none for all
 * @param facts clauses of {@link Facts}, all of which a record must meet
 */
@Internal
public record Filters(Set<EntityType> types, List<NameQuery.AnyOf> facts) {
    public static final Filters NONE = new Filters(Set.of(), List.of());

    /** Gives the value of a parameter as a parser reads it; null if there is none. */
    public interface Parameters {
        <T> @Nullable T optional(String name, Function<String, T> parser);
    }

    /** From the parameters that the contract names. */
    public static Filters of(Parameters given, Languages languages) {
        Set<EntityType> types = given.optional(
                "type",
                codes -> Arrays.stream(codes.split(",", -1))
                        .map(code -> Codes.parse(EntityType.class, code.strip()))
                        .collect(Collectors.toSet()));
        return new Filters(
                types == null ? Set.of() : types,
                Stream.of(
                                given.optional("born", Facts::born),
                                given.optional("died", Facts::died),
                                given.optional("country", Facts::country),
                                given.optional("entityLanguage", code -> Facts.language(code, languages)),
                                given.optional("gender", Facts::gender))
                        .filter(Objects::nonNull)
                        .toList());
    }
}
