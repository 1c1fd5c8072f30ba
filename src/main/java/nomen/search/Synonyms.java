package nomen.search;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nomen.Internal;
import nomen.Phases;
import nomen.authority.AccessPoint;
import nomen.authority.Authority;
import nomen.authority.EntityType;
import nomen.authority.RecordKind;
import nomen.authority.Role;
import nomen.authority.Rules;
import nomen.index.Hashes;
import nomen.index.IndexView;
import nomen.index.LongSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes Solr's synonyms file: a line for each record, with its headings and variants in both orders and without
 * dates. Rules with a term in common merge, so a form that two records share is never on the left of one.
 */
public final class Synonyms {
    private final Rules rules;
    private final LongSet seen = new LongSet();
    private final LongSet shared = new LongSet();

    private Synonyms(Rules rules) {
        this.rules = rules;
    }

    /** With a null source, for all of them. */
    public static void write(IndexView view, Rules rules, @Nullable String source, Consumer<String> lines) {
        write(view, rules, source, lines, Phases.NONE);
    }

    /** The same, telling of its two passes. */
    @Internal
    public static void write(
            IndexView view, Rules rules, @Nullable String source, Consumer<String> lines, Phases phases) {
        long records = view.expectedRecords();
        Synonyms synonyms = new Synonyms(rules);
        BiConsumer<LongConsumer, Consumer<Authority>> pass = (progress, visitor) -> view.forEachRecord(stored -> {
            progress.accept(1);
            Authority authority = source == null || source.equals(stored.source()) ? stored.authority(rules) : null;
            if (authority != null && authority.isLiving() && authority.kind() == RecordKind.AUTHORITY) {
                visitor.accept(authority);
            }
        });
        pass.accept(phases.begin("Reading", records), synonyms::count);
        pass.accept(
                phases.begin("Exporting", records),
                authority -> Optional.of(synonyms.line(authority))
                        .filter(line -> !line.isEmpty())
                        .ifPresent(lines));
    }

    private void count(Authority authority) {
        forms(authority.accessPoints()).stream()
                .map(this::key)
                .distinct()
                .filter(key -> !seen.add(key))
                .forEach(shared::add);
    }

    private String line(Authority authority) {
        Set<String> headings = forms(authority.names(Role.AUTHORIZED));
        Set<String> own = new LinkedHashSet<>(headings);
        own.addAll(forms(authority.accessPoints()));
        own.removeIf(form -> shared.contains(key(form)));
        if (own.containsAll(headings)) {
            return own.size() < 2 ? "" : joined(own);
        }
        // A namesake has the heading too, so the variants lead to it, but it leads nowhere.
        return own.isEmpty()
                ? ""
                : joined(own) + " => "
                        + joined(Stream.concat(own.stream(), headings.stream())
                                .distinct()
                                .toList());
    }

    private Set<String> forms(List<AccessPoint> points) {
        Set<String> forms = new LinkedHashSet<>();
        for (AccessPoint point : points) {
            String base = point.name().base();
            // A term that the catalogue's analyser reduces to nothing would fail the whole file.
            if (point.role() != Role.RELATED
                    && !point.tracing().suppressed()
                    && base.codePoints().filter(Character::isLetter).count() > 1) {
                forms.add(base);
                String[] halves = base.split(", *", 2);
                if (point.type() == EntityType.PERSON && halves.length == 2) {
                    forms.add(halves[1] + " " + halves[0]);
                }
            }
        }
        return forms;
    }

    private long key(String form) {
        return Hashes.of(rules.analyzer().query(form).normalised());
    }

    private static String joined(Collection<String> forms) {
        return forms.stream()
                .map(form -> form.replaceAll("[\\\\,=]|^#", "\\\\$0"))
                .collect(Collectors.joining(", "));
    }
}
