package nomen.server;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import nomen.authority.EntityType;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.search.AuthorityFile;
import nomen.search.Presentation;
import nomen.search.Scope;
import nomen.search.Search;
import nomen.search.SearchRequest;
import nomen.search.Status;

/**
 * Runs queries made of an index's own names, so that Java has compiled the query path and the index is in
 * memory before the first reader comes. A library's own traffic would take hours to do that.
 */
final class WarmUp {
    private static final int NAMES = 400;

    /** A small index answers quickly enough with little warming, and should start at once. */
    private static final int RECORDS_PER_MILLISECOND = 250;

    private static final Duration LONGEST = Duration.ofSeconds(Long.getLong("nomen.warmUpSeconds", 4));

    private WarmUp() {}

    static void run(Search search) {
        List<String> names = new ArrayList<>();
        long records;
        try (AuthorityFile file = search.open()) {
            records = Status.of(file.view()).records();
            file
                    .view()
                    .names(
                            NameQuery.anyKey(List.of(Keys.type(EntityType.PERSON), Keys.type(EntityType.CORPORATE))),
                            NAMES)
                    .stream()
                    .map(name -> name.name().base())
                    .filter(name -> name.length() > 4 && name.length() < 60)
                    .forEach(names::add);
        }
        long end = System.nanoTime()
                + Math.min(LONGEST.toNanos(), TimeUnit.MILLISECONDS.toNanos(records / RECORDS_PER_MILLISECOND));
        Presentation presentation =
                new Presentation(null, search.rules().relations().defaultPhrases());
        for (int i = 0; !names.isEmpty() && (i == 0 || System.nanoTime() < end); i++) {
            String name = names.get(i % names.size());
            int cut = 1 + i % (name.length() - 1);
            Function<String, SearchRequest> request =
                    text -> new SearchRequest(text, Scope.ALL, presentation, 0, 10, false);
            Json.bytes(search.suggest(request.apply(name.substring(0, cut))));
            Json.bytes(
                    search.lookup(request.apply(i % 2 == 0 ? name.substring(0, cut) + name.substring(cut + 1) : name)));
        }
    }
}
