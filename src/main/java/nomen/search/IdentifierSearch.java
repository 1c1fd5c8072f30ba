package nomen.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nomen.authority.Identity;
import nomen.authority.Role;
import nomen.index.IndexedName;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.index.RecordSummary;
import nomen.text.Cleaning;
import nomen.text.Likeness;
import nomen.text.NameText;

/** Finds records by their id, their own or a cancelled number, or any identifier that they hold. */
final class IdentifierSearch {
    private static final int MAX_HOLDERS = 100;

    private IdentifierSearch() {}

    static void find(AuthorityFile file, String text, Pool pool) {
        for (RecordSummary record : holders(file, text)) {
            IndexedName name = new IndexedName(
                    record, Role.IDENTIFIER, new NameText(Cleaning.plain(text)), null, false, null, List.of(), 0);
            pool.add(new Match(name, record, Likeness.IDENTICAL, DateFit.AGREES));
        }
    }

    /** The living records to which it leads. */
    static List<RecordSummary> holders(AuthorityFile file, String text) {
        String typed = Cleaning.plain(text);
        boolean numbered = typed.chars().anyMatch(Character::isDigit);
        if (!numbered && typed.indexOf(' ') >= 0) {
            return List.of();
        }
        // A URI ends with the number.
        Set<String> numbers = new LinkedHashSet<>(List.of(Identity.withoutSpaces(typed)));
        if (typed.matches("https?://.*")) {
            numbers.add(typed.replaceFirst("/$", "").replaceFirst(".*/", ""));
        }
        List<RecordSummary> holders = new ArrayList<>();
        for (String number : numbers) {
            Set<String> ids = new LinkedHashSet<>(List.of(number));
            file.view().sources().forEach(source -> ids.add(Identity.id(source, number)));
            ids.forEach(id -> Optional.ofNullable(file.record(id)).ifPresent(held -> holders.add(held.summary())));
        }
        if (numbered) {
            List<String> keys =
                    new ArrayList<>(numbers.stream().map(Keys::identifier).toList());
            keys.add(Keys.number("", Identity.withoutSpaces(typed)));
            file.view().names(NameQuery.anyKey(keys), MAX_HOLDERS).forEach(name -> holders.add(name.record()));
        }
        return holders.stream().flatMap(holder -> file.living(holder).stream()).toList();
    }
}
