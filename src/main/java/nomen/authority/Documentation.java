package nomen.authority;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a record says in public about its entity.
 *
 * @param notFoundIn sources consulted in vain
 * @param usage notes on the use of the heading
 * @param coded coded data by name, such as gender or countries
 */
public record Documentation(
        List<Note> notes,
        List<Citation> sources,
        List<String> notFoundIn,
        List<String> usage,
        List<String> occupations,
        List<String> works,
        Map<String, List<String>> coded) {

    /** A source, and what was found there. */
    public record Citation(String citation, @Nullable String found) {}
}
