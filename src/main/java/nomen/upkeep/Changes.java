package nomen.upkeep;

import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import nomen.BadInputException;
import nomen.Codes;
import nomen.index.Entry;
import nomen.index.update.HeadingChange;
import nomen.search.AuthorityFile;
import nomen.search.Retirements;
import org.jspecify.annotations.Nullable;

/** The headings that were changed, merged, split or deleted, oldest first. */
public final class Changes {
    private static final List<String> COLUMNS = List.of("time", "id", "change", "from", "to", "successors");

    private static final DateTimeFormatter DATE_OR_TIME = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendLiteral('T')
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .optionalStart()
            .parseLenient()
            .appendOffset("+HH", "Z")
            .appendPattern("['['VV']']")
            .optionalEnd()
            .optionalEnd()
            .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
            .parseDefaulting(ChronoField.OFFSET_SECONDS, 0)
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private final AuthorityFile file;
    private final Retirements retirements;
    private final long from;
    private final @Nullable String source;

    /**
     * One change.
     *
     * @param to the new heading, or that of the one record into which this was merged
     * @param successors for a record that was merged or split
     */
    public record Change(
            String time,
            String id,
            HeadingChange.Kind change,
            @Nullable String from,
            @Nullable String to,
            @Nullable List<HeadingChange.Successor> successors) {}

    /**
     * Some changes.
     *
     * @param next the cursor of the next page; null on the last
     * @param resume the cursor of whatever follows this page, now or later
     */
    public record Page(List<Change> changes, @Nullable String next, String resume) {}

    /** From a place among entries, which {@link #since} and {@link #cursor} give; of one source, or null for all. */
    public Changes(AuthorityFile file, long from, @Nullable String source) {
        this.file = file;
        this.retirements = new Retirements(file);
        this.from = from;
        this.source = source;
    }

    /** A date or a time in ISO 8601, in UTC unless it has an offset. */
    public static long since(String text) {
        // An address that was not encoded turns the plus of an offset into a space.
        String time = text.strip().replaceFirst("(?<=^.{10}) ", "T").replace(' ', '+');
        try {
            return Entry.placeAt(OffsetDateTime.parse(time, DATE_OR_TIME).toInstant());
        } catch (DateTimeParseException e) {
            throw new BadInputException(
                    "'" + text + "' is not a date or a time such as 2026-01-31 or 2026-01-31T08:00:00Z");
        }
    }

    public static long cursor(String text) {
        if (!text.matches("c\\d{1,17}")) {
            throw new BadInputException("it is not a cursor that this list gave");
        }
        return Long.parseLong(text.substring(1));
    }

    public Page page(int limit) {
        List<Entry> entries = new ArrayList<>();
        forEach(entry -> entries.add(entry) && entries.size() <= limit);
        List<Entry> shown = entries.subList(0, Math.min(limit, entries.size()));
        String resume =
                "c" + (shown.isEmpty() ? from : shown.get(shown.size() - 1).place() + 1);
        return new Page(file.readEach(shown, this::change), entries.size() > limit ? resume : null, resume);
    }

    public void forEachChange(Consumer<Change> visitor) {
        forEach(entry -> {
            visitor.accept(change(entry));
            return true;
        });
    }

    public void write(Sheet sheet) {
        sheet.row(COLUMNS);
        forEachChange(change -> sheet.row(Arrays.asList(
                change.time(),
                change.id(),
                Codes.of(change.change()),
                change.from(),
                change.to(),
                change.successors() == null
                        ? null
                        : change.successors().stream()
                                .map(HeadingChange.Successor::id)
                                .collect(Collectors.joining(" ")))));
    }

    private void forEach(Predicate<Entry> visitor) {
        file.view()
                .forEachEntry(
                        Entry.Kind.CHANGE,
                        from,
                        entry ->
                                (source != null && !HeadingChange.of(entry).id().startsWith(source + ":"))
                                        || visitor.test(entry));
    }

    private Change change(Entry entry) {
        HeadingChange made = retirements.read(entry);
        List<HeadingChange.Successor> successors = made.successors();
        boolean merged = made.kind() == HeadingChange.Kind.MERGED && !successors.isEmpty();
        return new Change(
                entry.time().toString(),
                made.id(),
                made.kind(),
                made.from(),
                merged ? successors.get(0).heading() : made.to(),
                successors.isEmpty() ? null : successors);
    }
}
