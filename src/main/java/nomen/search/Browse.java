package nomen.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import nomen.BadInputException;
import nomen.authority.Role;
import nomen.index.FiledName;
import nomen.index.IndexedName;
import nomen.text.FilingOrder;
import nomen.text.Scripts;
import org.jspecify.annotations.Nullable;

/** Authorized, variant and parallel forms, interfiled in the alphabet of the index. */
public final class Browse {
    private static final String AFTER = "a";
    private static final String BEFORE = "b";
    private static final Map<String, FilingOrder> ORDERS = new ConcurrentHashMap<>();

    private final AuthorityFile file;
    private final Scope scope;
    private final Presentation presentation;

    public record Entry(
            String text,
            Role role,
            String id,
            String heading,
            @Nullable Reference reference) {}

    /** The cursors are null at the two ends of the alphabet. */
    public record Page(
            List<Entry> entries,
            @Nullable String previous,
            @Nullable String next) {}

    public Browse(AuthorityFile file, Scope scope, Presentation presentation) {
        this.file = file;
        this.scope = scope;
        this.presentation = presentation;
    }

    /** The page that starts where the text would file. */
    public Page from(String text, int limit) {
        return page(place(file, text), true, limit);
    }

    /** The place in the alphabet just before every name with these letters. */
    public static String place(AuthorityFile file, String text) {
        FilingOrder order = ORDERS.computeIfAbsent(file.view().state().collation(), FilingOrder::new);
        return HexFormat.of().formatHex(order.start(file.rules().analyzer().query(text)));
    }

    public Page at(String cursor, int limit) {
        if (!cursor.matches("[" + AFTER + BEFORE + "](?:[0-9a-f]{2}){0,1000}+")) {
            throw new BadInputException("parameter 'cursor': it must be the 'previous' or 'next' of an earlier page");
        }
        return page(cursor.substring(1), cursor.startsWith(AFTER), limit);
    }

    private Page page(String place, boolean forwards, int limit) {
        List<FiledName> found = file.view().filed(place, forwards, scope.clauses(), limit + 1);
        List<FiledName> names = new ArrayList<>(found.subList(0, Math.min(limit, found.size())));
        if (!forwards) {
            Collections.reverse(names);
        }
        String first = names.isEmpty() ? place : names.get(0).place();
        String last = names.isEmpty() ? place : names.get(names.size() - 1).place();
        boolean earlier =
                forwards ? !file.view().filed(first, false, scope.clauses(), 1).isEmpty() : found.size() > limit;
        boolean later = forwards
                ? found.size() > limit
                : !file.view().filed(last, true, scope.clauses(), 1).isEmpty();
        return new Page(
                names.stream().map(filed -> entry(filed.name())).toList(),
                earlier ? BEFORE + first : null,
                later ? AFTER + last : null);
    }

    private Entry entry(IndexedName name) {
        String script = presentation.orScript(Scripts.of(name.name().marked())).script();
        return new Entry(
                name.name().display(),
                name.role(),
                name.record().id(),
                name.record().heading(script).display(),
                Reference.from(name, presentation.phrases()));
    }
}
